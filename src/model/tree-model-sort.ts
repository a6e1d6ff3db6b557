import type { BulkReader } from './bulk-reader.js';
import type { Column } from './columns.js';
import { DerivedModel } from './derived-model.js';
import type { SlotList } from './slots/slot-list.js';
import { ROOT } from './slots/slots.js';
import { withSorting } from './sort/sortable-model.js';
import { Sorting } from './sort/sorting.js';
import { DEFAULT_SORT_COLUMN_ID } from './sort/tree-sortable.js';
import type { TreeModel } from './tree-model.js';

/**
 * Shows another model's rows in an order of its own, and leaves that model as it is. Rows that tie, and all rows until
 * a sort column is set, have the order of the model below. Sort funcs get that model and its iters.
 */
export class TreeModelSort<R = unknown> extends withSorting(DerivedModel)<R> {
  /** @internal */
  protected readonly sorting = new Sorting(
    {
      model: this.child,
      iterOf: (slot) => this.mirror.iterOf(slot),
      readerOf: (column) => this.readerOf(column),
      sortColumnChanged: () => this.sortColumnChanged(),
      resort: () => this.rearrangeAll(),
    },
    DEFAULT_SORT_COLUMN_ID,
  );

  constructor(
    /** The model below. */
    readonly model: TreeModel<R>,
  ) {
    super(model);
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

  /** @internal */
  override suggestLocale(locale: string | undefined): void {
    super.suggestLocale(locale);
    this.sorting.suggestLocale(locale);
  }

  /** @internal */
  protected readerOf(column: Column): BulkReader {
    // While the top level is all there is, and no row has come or gone, a row's slot is its index in the model below.
    if (this.child.isList && this.mirror.level(ROOT)?.isRange) return this.child.topValues(column.name);
    return (slot) => this.child.getValue(this.mirror.iterOf(slot), column.name);
  }

  /** @internal */
  protected get isTransparent(): boolean {
    return !this.sorting.isActive && !this.sorting.isReversedDefault;
  }

  /** @internal */
  protected arrange(level: SlotList): Int32Array {
    const slots = level.toArray();
    return this.sorting.isReversedDefault ? slots.reverse() : this.sorting.sort(slots);
  }

  /** @internal */
  protected override compare(a: number, b: number): number {
    if (this.sorting.isReversedDefault) return super.compare(b, a);
    return this.sorting.compare(a, b) || super.compare(a, b);
  }
}
