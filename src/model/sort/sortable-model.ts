import type { ColumnRef } from '../columns.js';
import type { TreeModel } from '../tree-model.js';
import type { Sorting } from './sorting.js';
import { DEFAULT_SORT_COLUMN_ID, type SortableMembers, type SortColumn, type SortFunc } from './tree-sortable.js';
import type { SortOrder } from './value-order.js';

// The members are declared on each class. As an intersection with its base, they would hide from the linter that it is
// a `TreeModel`.
/* eslint-disable @typescript-eslint/no-empty-object-type */
declare module '../store/sorted-store.js' {
  interface SortedStore<R> extends SortableMembers<R> {}
}
declare module '../tree-model-sort.js' {
  interface TreeModelSort<R> extends SortableMembers<R> {}
}
declare module '../paged/paged-model.js' {
  interface PagedModel<R> extends SortableMembers<R> {}
}
/* eslint-enable @typescript-eslint/no-empty-object-type */

/** The constructor of a mixin has to take any arguments. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Mixin<Instance> = abstract new (...args: any[]) => Instance;

/** Makes a subclass that is a `TreeSortable` by way of a field `sorting`, which its own subclass must give it. */
export function withSorting<Base extends Mixin<TreeModel>>(base: Base): Base {
  abstract class Sortable extends base implements SortableMembers {
    protected abstract readonly sorting: Sorting;

    override get isSorted(): boolean {
      return this.sorting.isActive || super.isSorted;
    }

    get locale(): string | undefined {
      return this.sorting.locale;
    }

    set locale(locale: string | undefined) {
      this.sorting.locale = locale;
    }

    get sortColumns(): readonly SortColumn[] {
      return this.sorting.columns;
    }

    set sortColumns(columns: readonly SortColumn[]) {
      this.sorting.columns = columns;
    }

    getSortColumnId(): SortColumn | null {
      return this.sortColumns.at(0) ?? null;
    }

    setSortColumnId(sortColumnId: ColumnRef, order: SortOrder = 'ascending'): void {
      this.sortColumns = [{ sortColumnId, order }];
    }

    setSortFunc(sortColumnId: ColumnRef, func: SortFunc | null): void {
      this.sorting.setFunc(sortColumnId, func);
    }

    override sortKeysChanged(column: ColumnRef): void {
      this.sorting.orderChanged(column);
    }

    setDefaultSortFunc(func: SortFunc | null): void {
      this.setSortFunc(DEFAULT_SORT_COLUMN_ID, func);
    }

    hasDefaultSortFunc(): boolean {
      return this.sorting.hasDefaultFunc;
    }

    sortColumnChanged(): void {
      this.emitLater('sort-column-changed');
    }
  }
  return Sortable;
}
