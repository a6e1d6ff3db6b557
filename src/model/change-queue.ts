// A change to a model must reach every layer, reference and view before any user's handler hears of it. Otherwise a
// handler that changed the model again would find some of them out of step. So handlers wait here until the outermost
// change is complete, which is still before the call that made the change returns.

class Gate {
  #depth = 0;
  #next = 0;
  readonly #waiting: (() => void)[] = [];

  hold<Result>(work: () => Result): Result {
    this.#depth++;
    try {
      return work();
    } finally {
      if (--this.#depth === 0) this.#release();
    }
  }

  pass(task: () => void): void {
    this.#waiting.push(task);
    if (this.#depth === 0) this.#release();
  }

  /** A task may make a change of its own. That runs the tasks still waiting first, so the order holds. */
  #release(): void {
    if (this.#waiting.length === 0) return;
    while (this.#next < this.#waiting.length) this.#waiting[this.#next++]();
    this.#waiting.length = this.#next = 0;
  }
}

const changes = new Gate();
const batches = new Gate();

/** Runs `work` as one change. */
export function transact<Result>(work: () => Result): Result {
  return changes.hold(work);
}

/** Runs `task` once the change under way is complete, or now if there is none. */
export function afterChange(task: () => void): void {
  changes.pass(task);
}

/** Runs `work`, which may make many changes, as one batch. */
export function batch<Result>(work: () => Result): Result {
  return batches.hold(work);
}

/** Makes a function that runs `task` once after the changes and the batch under way, however often it is called. */
export function onceSettled(task: () => void): () => void {
  let waiting = false;
  const run = () => {
    waiting = false;
    task();
  };
  return () => {
    if (waiting) return;
    waiting = true;
    afterChange(() => batches.pass(run));
  };
}
