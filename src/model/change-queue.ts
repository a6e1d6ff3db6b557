// A change to a model must reach every layer, reference and view before any user's handler hears of it. Otherwise a
// handler that changed the model again would find some of them out of step. So handlers wait here until the outermost
// change is complete, which is still before the call that made the change returns.

/** Runs a task. `listener` is the handler that the task calls, if it calls one. */
interface Task {
  readonly run: () => void;
  readonly listener?: object;
}

/**
 * A handler that changes the model has other handlers called inside its own call. From this depth on, a handler that is
 * in the middle of a call finishes first, and hears of further changes afterwards.
 */
const NESTING_LIMIT = 32;

class TaskList {
  #next = 0;
  readonly #tasks: Task[] = [];

  get isEmpty(): boolean {
    return this.#next === this.#tasks.length;
  }

  add(task: Task): void {
    this.#tasks.push(task);
  }

  /** A task may call this again, which goes on from the next one, so the order holds. */
  drain(visit: (task: Task) => void): void {
    while (!this.isEmpty) visit(this.#tasks[this.#next++]);
    this.#tasks.length = this.#next = 0;
  }
}

/** Keeps tasks waiting while any `hold` is under way, and runs them in order when the outermost one ends. */
class Gate {
  #depth = 0;
  readonly #waiting = new TaskList();
  /** The listeners that are in the middle of a call, each with the tasks that `flush` has put aside for it. */
  readonly #busy = new Map<object, TaskList>();
  #nesting = 0;

  get isHeld(): boolean {
    return this.#depth > 0;
  }

  hold<Result>(work: () => Result): Result {
    this.#depth++;
    try {
      return work();
    } finally {
      if (--this.#depth === 0) this.#release();
    }
  }

  pass(task: Task): void {
    this.#waiting.add(task);
    if (this.#depth === 0) this.#release();
  }

  /**
   * Runs the waiting tasks. Those for a listener that is in the middle of a call are put aside for it, since it is
   * about to make a change that it has based on the model as it is now.
   */
  flush(): void {
    if (this.#depth > 0 || this.#waiting.isEmpty) return;
    this.#waiting.drain((task) => {
      const putAside = task.listener && this.#busy.get(task.listener);
      if (putAside) putAside.add(task);
      else this.#run(task);
    });
  }

  #release(): void {
    if (this.#nesting > 0 && this.#nesting < NESTING_LIMIT) {
      for (const putAside of [...this.#busy.values()]) putAside.drain(this.#call);
    }
    if (!this.#waiting.isEmpty) this.#waiting.drain(this.#run);
  }

  readonly #run = (task: Task): void => {
    const { listener } = task;
    const earlier = listener && this.#busy.get(listener);
    const tasks = earlier ?? new TaskList();
    tasks.add(task);
    if (listener) this.#busy.set(listener, tasks);
    try {
      tasks.drain(this.#call);
    } finally {
      if (listener && !earlier) this.#busy.delete(listener);
    }
  };

  readonly #call = ({ run }: Task): void => {
    this.#nesting++;
    try {
      run();
    } finally {
      this.#nesting--;
    }
  };
}

const changes = new Gate();
const batches = new Gate();

/** Runs `work` as one change. */
export function transact<Result>(work: () => Result): Result {
  return changes.hold(work);
}

/**
 * Comes first in every call that changes a model. If a handler makes that call, the other handlers hear of the earlier
 * changes now, while the paths in them are still true. They may change the model too, so look nothing up before this.
 */
export function beforeChange(): void {
  changes.flush();
}

/** Runs `task` once the change under way is complete, or now if there is none. `listener` is the handler it calls. */
export function afterChange(task: () => void, listener?: object): void {
  changes.pass({ run: task, listener });
}

/** Whether a change is under way. Only callbacks that the change itself calls, such as a sort func, can see one. */
export function isChanging(): boolean {
  return changes.isHeld;
}

/** Runs `work`, which may make many changes, as one batch. */
export function batch<Result>(work: () => Result): Result {
  return batches.hold(work);
}

export function isBatching(): boolean {
  return batches.isHeld;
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
    afterChange(() => batches.pass({ run }));
  };
}
