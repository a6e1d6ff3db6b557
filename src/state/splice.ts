import type { Slot } from '../model/slots/slots.js';

/** A stretch of the shown rows was replaced by another. */
export interface Splice {
  readonly index: number;
  readonly removed: number;
  readonly inserted: number;
  readonly cause: 'model' | 'reorder' | 'expansion' | 'filter' | 'reset';
  /** The slots of the old stretch. It is given when some of them may be in the new one too. */
  readonly before?: { at(offset: number): number | undefined };
  /** In place of `before`, where not all rows have slots: the new index for an old one, or -1. */
  readonly follow?: (index: number) => number;
  /** With `follow`: whether no row of the old stretch is left. */
  readonly isAllNew?: boolean;
}

/**
 * Where the row that had `index` is now or, if it has gone, where the first row after it is. That may be one past the
 * end. The answer is -1 if other rows took the place of the whole stretch. `indexOf` finds a slot after the splice.
 */
export function followSplice(splice: Splice, index: number, indexOf: (slot: Slot) => number): number {
  const { index: start, removed, inserted, before } = splice;
  if (index < start) return index;
  if (index >= start + removed) return index + inserted - removed;
  if (splice.cause === 'reorder') return index;
  if (splice.follow && inserted > 0) return splice.follow(index);
  if (!before || inserted === 0) return start;

  const indexAt = (offset: number) => indexOf(before.at(offset) ?? -1);
  for (let offset = index - start; offset < removed; offset++) {
    if (indexAt(offset) >= 0) return indexAt(offset);
  }
  for (let offset = index - start; offset >= 0; offset--) {
    if (indexAt(offset) >= 0) return indexAt(offset) + 1;
  }
  return -1;
}
