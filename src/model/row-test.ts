import type { ColumnRef } from './columns.js';
import type { TreeIter, TreeModel } from './tree-model.js';

/** Says whether a row passes. */
export interface RowTest {
  (iter: TreeIter): boolean;
  /** The same test, if it needs only one value. A store runs that over its rows without making an iter for each. */
  readonly ofValue?: { readonly column: ColumnRef; readonly passes: (value: unknown) => boolean };
}

export function testOfValue(model: TreeModel, column: ColumnRef, passes: (value: unknown) => boolean): RowTest {
  return Object.assign((iter: TreeIter) => passes(model.getValue(iter, column)), { ofValue: { column, passes } });
}
