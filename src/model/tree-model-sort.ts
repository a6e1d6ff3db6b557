import type { ColumnRef } from './columns.js';
import { DerivedModel } from './derived-model.js';
import type { SlotList } from './slots/slot-list.js';
import { Sorting } from './sort/sorting.js';
import { DEFAULT_SORT_COLUMN_ID, type SortColumn, type SortFunc, type TreeSortable } from './sort/tree-sortable.js';
import type { SortOrder } from './sort/value-order.js';
import type { TreeModel } from './tree-model.js';

/**
 * Shows another model's rows in an order of its own, and leaves that model as it is. Rows that tie, and all rows until
 * a sort column is set, have the order of the model below. Sort funcs get that model and its iters.
 */
export class TreeModelSort extends DerivedModel implements TreeSortable {
  readonly #sorting = new Sorting(
    {
      model: this.child,
      iterOf: (slot) => this.mirror.iterOf(slot),
      valueOf: (slot, column) => this.child.getValue(this.mirror.iterOf(slot), column.name),
      sortColumnChanged: () => this.sortColumnChanged(),
      resort: () => this.rearrangeAll(),
    },
    DEFAULT_SORT_COLUMN_ID,
  );

  constructor(
    /** The model below. */
    readonly model: TreeModel,
  ) {
    super(model);
  }

  get locale(): string | undefined {
    return this.#sorting.locale;
  }

  set locale(locale: string | undefined) {
    this.#sorting.locale = locale;
  }

  get sortColumns(): readonly SortColumn[] {
    return this.#sorting.columns;
  }

  set sortColumns(columns: readonly SortColumn[]) {
    this.#sorting.columns = columns;
  }

  getSortColumnId(): SortColumn | null {
    return this.sortColumns.at(0) ?? null;
  }

  setSortColumnId(sortColumnId: ColumnRef, order: SortOrder = 'ascending'): void {
    this.sortColumns = [{ sortColumnId, order }];
  }

  setSortFunc(sortColumnId: ColumnRef, func: SortFunc | null): void {
    this.#sorting.setFunc(sortColumnId, func);
  }

  setDefaultSortFunc(func: SortFunc | null): void {
    this.#sorting.setFunc(DEFAULT_SORT_COLUMN_ID, func);
  }

  /** Always true: without a func of your own, the default is the order of the model below. */
  hasDefaultSortFunc(): boolean {
    return true;
  }

  /** Goes back to the order of the model below. */
  resetDefaultSortFunc(): void {
    this.setDefaultSortFunc(null);
    this.setSortColumnId(DEFAULT_SORT_COLUMN_ID);
  }

  sortColumnChanged(): void {
    this.emitLater('sort-column-changed');
  }

  /** @internal */
  override suggestLocale(locale: string | undefined): void {
    super.suggestLocale(locale);
    this.#sorting.suggestLocale(locale);
  }

  /** @internal */
  protected get isTransparent(): boolean {
    return !this.#sorting.isActive;
  }

  /** @internal */
  protected arrange(level: SlotList): Int32Array {
    return this.#sorting.sort(level.toArray());
  }

  /** @internal */
  protected override compare(a: number, b: number): number {
    return this.#sorting.compare(a, b) || super.compare(a, b);
  }
}
