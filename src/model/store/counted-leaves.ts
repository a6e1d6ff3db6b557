import type { Row } from '../columns.js';
import type { Nesting } from './nesting.js';

/**
 * The levels of a tree store that hold only leaves, and that have been counted but not read. Opening a whole tree counts
 * every level, and most never come into view. Each is a copy of the caller's array, so that the count stays true.
 */
export class CountedLeaves extends Map<number, readonly Row[]> {
  /** The number of children of the row in a slot; `undefined` unless it has some and they are all leaves. */
  count(slot: number, row: Row, nesting: Nesting): number | undefined {
    const known = this.get(slot);
    if (known) return known.length;
    const children: readonly (Row | null | undefined)[] | undefined = nesting.childrenOf(row);
    if (!children) return undefined;
    for (const child of children) if (child && nesting.childrenOf(child)) return undefined;
    this.set(slot, children.slice() as Row[]);
    return children.length;
  }

  /** Gives the rows of a level that is about to be read, and forgets them. */
  take(slot: number): readonly Row[] | undefined {
    const rows = this.get(slot);
    this.delete(slot);
    return rows;
  }
}
