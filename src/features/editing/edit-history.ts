import { isSameValue, type CellWrite } from '../../layout/cell-target.js';
import { batch } from '../../model/change-queue.js';

const STEPS_KEPT = 200;

type Step = readonly CellWrite[];

/** The edits that the user made in one view. Taking one back never overwrites a value that was set since. */
export class EditHistory {
  #done: Step[] = [];
  #undone: Step[] = [];

  record(writes: Step): void {
    this.#done = [...this.#done.slice(1 - STEPS_KEPT), writes];
    this.#undone = [];
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  /** Returns the writes that it made: none if there was nothing to undo. */
  undo(): Step {
    return revertLast(this.#done, this.#undone);
  }

  redo(): Step {
    return revertLast(this.#undone, this.#done);
  }
}

function revertLast(from: Step[], to: Step[]): Step {
  for (let step = from.pop(); step; step = from.pop()) {
    const writes = step.filter(isCurrent).map((write) => ({ ...write, before: write.after, after: write.before }));
    if (writes.length === 0) continue;
    batch(() => {
      for (const { model, iter, column, after } of writes.reverse()) model.setValue?.(iter, column, after);
    });
    to.push(writes);
    return writes;
  }
  return [];
}

function isCurrent({ model, iter, column, after }: CellWrite): boolean {
  return model.iterIsValid(iter) && isSameValue(model.getValue(iter, column), after);
}
