import { Emitter } from '../base/emitter.js';
import type { CellWrite } from '../layout/cell-target.js';

/** What the user did, as one step that can be undone. */
export interface ChangeStep {
  readonly writes: readonly CellWrite[];
}

/** The one way in which a view changes its model for the user. */
export class UserChanges extends Emitter<{ made: [step: ChangeStep] }> {
  record(writes: readonly CellWrite[]): void {
    this.emit('made', { writes });
  }
}
