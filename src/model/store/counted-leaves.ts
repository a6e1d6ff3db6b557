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
    const children = nesting.childrenOf(row);
    if (!children || anyHasChildren(children, nesting)) return undefined;
    this.set(slot, children.slice());
    return children.length;
  }

  /** Gives the rows of a level that is about to be read, and forgets them. */
  take(slot: number): readonly Row[] | undefined {
    const rows = this.get(slot);
    this.delete(slot);
    return rows;
  }
}

/** This sees every row of a tree before the engine has optimised it, when `for…of` would make an object for each. */
function anyHasChildren(rows: readonly (Row | null | undefined)[], nesting: Nesting): boolean {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row && nesting.childrenOf(row)) return true;
  }
  return false;
}
