import type { Column } from '../columns.js';
import type { SlotList } from '../slots/slot-list.js';
import { SlotModel } from '../slots/slot-model.js';
import { SlotValues } from '../slots/slot-values.js';
import { ROOT } from '../slots/slots.js';
import { sortByValue } from '../sort/sort-by-value.js';
import { withSorting } from '../sort/sortable-model.js';
import { Sorting } from '../sort/sorting.js';
import { UNSORTED_SORT_COLUMN_ID } from '../sort/tree-sortable.js';
import { collatorFor } from '../sort/value-order.js';

/** The part of a store that sorts its rows in place, and remembers their earlier order to go back to. */
export abstract class SortedStore<R = unknown> extends withSorting(SlotModel)<R> {
  /** @internal */
  protected readonly sorting = new Sorting(
    {
      model: this,
      iterOf: (slot) => this.slots.tokenOf(slot),
      readerOf: (column) => this.readerOf(column),
      sortColumnChanged: () => this.sortColumnChanged(),
      resort: () => this.#resort(),
    },
    UNSORTED_SORT_COLUMN_ID,
  );

  /**
   * While sorted: each row's place in the order before sorting, with rows that were added since at the end. For a row
   * that has no number here, its slot is its place.
   */
  #arrivals: SlotValues | null = null;
  #lastArrival = 0;

  /** @internal */
  protected abstract readerOf(column: Column): (slot: number) => unknown;

  /** @internal */
  override suggestLocale(locale: string | undefined): void {
    this.sorting.suggestLocale(locale);
  }

  /** @internal Adds a row at `index` or, in a sorted store, where it belongs. */
  protected admit(level: SlotList, index: number, slot: number): void {
    if (!this.#arrivals) {
      this.attach(level, index, slot);
      return;
    }
    this.#noteArrival([slot]);
    this.attach(level, this.placeIn(level, slot, this.sorting.compare), slot);
  }

  /** @internal The order in which to show rows that have come to a level in the given order. */
  protected inOrder(slots: Int32Array): Int32Array {
    if (!this.#arrivals) return slots;
    this.#noteArrival(slots);
    return this.sorting.sort(slots);
  }

  /** @internal The order that the rows of a level would have without the sort. */
  protected unsorted(level: SlotList): Int32Array {
    const arrivals = this.#arrivals;
    const slots = level.toArray();
    return arrivals ? slots.slice().sort((a, b) => (arrivals.get(a) || a) - (arrivals.get(b) || b)) : slots;
  }

  #noteArrival(slots: ArrayLike<number>): void {
    for (let index = 0; index < slots.length; index++) this.#arrivals?.set(slots[index], ++this.#lastArrival);
  }

  #resort(): void {
    const arrivals = this.#arrivals;
    if (this.sorting.isActive) {
      this.loadAllBelow(ROOT);
      this.#arrivals ??= new SlotValues();
      for (const level of this.tree.levelsFrom(ROOT)) {
        const slots = level.toArray();
        if (!arrivals && level.isRange) this.#lastArrival = level.length;
        else if (!arrivals) this.#noteArrival(slots);
        this.rearrange(level, this.sorting.sort(slots), true);
      }
      return;
    }

    this.#arrivals = null;
    this.#lastArrival = 0;
    if (!arrivals || this.sorting.isUnsorted) return;
    const arrivalOf = (slot: number) => arrivals.get(slot) || slot;
    for (const level of this.tree.levelsFrom(ROOT)) {
      this.rearrange(level, sortByValue(level.toArray(), arrivalOf, 'ascending', collatorFor(this.locale)));
    }
  }
}
