import type { ColumnRef } from '../columns.js';
import type { ColumnOf } from '../row-types.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import type { SortOrder } from './value-order.js';

/** Sorts by the default sort func or, without one, returns to the order before sorting. */
export const DEFAULT_SORT_COLUMN_ID = -1;
/** Stops sorting. A store leaves its rows where they are. */
export const UNSORTED_SORT_COLUMN_ID = -2;

/** Negative if `a` comes first in ascending order, positive if `b` does, and 0 for a tie. */
export type SortFunc = (model: TreeModel, a: TreeIter, b: TreeIter) => number;

export interface SortColumn {
  /** A column, or any other id that has a sort func. */
  readonly sortColumnId: ColumnRef;
  readonly order: SortOrder;
}

/** A model that can sort itself, and then stays sorted. It emits `sort-column-changed`. */
export interface TreeSortable extends TreeModel, SortableMembers {}

/** What a sortable model has beyond any other. */
export interface SortableMembers<R = unknown> {
  /** The language that text is sorted in. Unless set, it is that of the page around the view. */
  locale: string | undefined;
  /** Every column that is sorted by, the most significant first. */
  sortColumns: readonly SortColumn[];
  /** The most significant sort column, or `null` if the id is -1 or -2. */
  getSortColumnId(): SortColumn | null;
  setSortColumnId(sortColumnId: ColumnOf<R>, order?: SortOrder): void;
  setSortFunc(sortColumnId: ColumnOf<R>, func: SortFunc | null): void;
  setDefaultSortFunc(func: SortFunc | null): void;
  hasDefaultSortFunc(): boolean;
  sortColumnChanged(): void;
}

export function isSortable(model: TreeModel): model is TreeSortable {
  return 'setSortColumnId' in model;
}
