import type { TreeIter } from '../../model/tree-model.js';
import { latestIter } from './moved-rows.js';
import type { SetValue } from './operations.js';

/** A value that could not be saved, and has been taken back. */
export interface FailedValue {
  readonly value: SetValue;
  readonly message: string;
}

/** Finds values by their cell, wherever their rows have moved. */
function byCell<Item>(items: Iterable<Item>, valueOf: (item: Item) => SetValue): (value: SetValue) => Item | undefined {
  const rows = new Map<TreeIter, Map<string, Item>>();
  for (const item of items) {
    const { model, iter, column } = valueOf(item);
    const row = latestIter(model, iter);
    rows.set(row, (rows.get(row) ?? new Map<string, Item>()).set(column, item));
  }
  return ({ model, iter, column }) => rows.get(latestIter(model, iter))?.get(column);
}

/**
 * The values that show while they are still being saved, and those that could not be. Answers come in any order, so
 * the values of one cell form a chain, and the cell goes back only when the last of them fails.
 */
export class PendingValues {
  failed: readonly FailedValue[] = [];

  readonly #waiting = new Set<SetValue>();
  /** For a waiting value, the one that the user gave the cell next. */
  readonly #later = new Map<SetValue, SetValue>();

  get isEmpty(): boolean {
    return this.#waiting.size === 0 && this.failed.length === 0;
  }

  get waiting(): Iterable<SetValue> {
    return this.#waiting;
  }

  /** Those of `waiting` that no later value has taken the place of. */
  get latest(): SetValue[] {
    return [...this.#waiting].filter((value) => !this.#later.has(value));
  }

  /** The waiting values whose place these have taken. */
  earlierThan(values: readonly SetValue[]): SetValue[] {
    const given = new Set(values);
    return Array.from(given.size > 0 ? this.#later : []).flatMap(([earlier, later]) =>
      given.has(later) ? earlier : [],
    );
  }

  /** The user has made these values, which may have to wait for an answer. */
  add(values: readonly SetValue[], waits: boolean): void {
    if (!this.isEmpty) {
      const lastIn = byCell(this.latest, (value) => value);
      const failureIn = byCell(this.failed, ({ value }) => value);
      const mended = new Set(values.map(failureIn));
      this.failed = this.failed.filter((failure) => !mended.has(failure));
      for (const value of values) {
        const earlier = lastIn(value);
        if (earlier) this.#later.set(earlier, value);
      }
    }
    if (waits) for (const value of values) this.#waiting.add(value);
  }

  saved(values: readonly SetValue[]): void {
    for (const value of values) {
      this.#waiting.delete(value);
      this.#later.delete(value);
    }
  }

  /** Returns the values that have to go back. Any other has a later value in its cell, which inherits its `before`. */
  fail(values: readonly SetValue[]): SetValue[] {
    const earlierOf = new Map(Array.from(this.#later, ([earlier, later]) => [later, earlier]));
    const last = values.filter((value) => {
      const [earlier, later] = [earlierOf.get(value), this.#later.get(value)];
      if (later) later.before = value.before;
      if (earlier && later) this.#later.set(earlier, later);
      else if (earlier) this.#later.delete(earlier);
      return !later;
    });
    this.saved(values);
    return last;
  }

  /** Gives the cells of values that have gone back a message. */
  markFailed(values: readonly SetValue[], message: string): void {
    this.failed = [...this.failed, ...values.map((value) => ({ value, message }))];
  }

  dismiss(failure: FailedValue): void {
    this.failed = this.failed.filter((other) => other !== failure);
  }
}
