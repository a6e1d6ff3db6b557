import { words } from '../../base/words.js';
import type { RowConflict } from './changes.js';
import './words.js';

/** Changes were not saved, since someone else had changed the same cells. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError';

  constructor(readonly conflicts: readonly RowConflict[]) {
    super(conflicts.some(({ row }) => row) ? words.changedMeanwhile : words.deletedMeanwhile);
  }
}
