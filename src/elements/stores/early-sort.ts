// A header can be clicked while the file loads, before the store has the column to sort by.
import { messageOf } from '../../base/errors.js';
import type { ListStore } from '../../model/list-store.js';
import type { SortColumn } from '../../model/sort/tree-sortable.js';
import type { Store } from '../../model/store/store.js';
import type { StoreClass } from './origins.js';

/** The stores that wait for a file, each with the sort that has been asked of it meanwhile. */
const waiting = new WeakMap<object, readonly SortColumn[] | null>();

/** Makes a class of stores that, while they wait, accept a sort by any column. */
export function withEarlySort<Model extends Store>(Base: StoreClass<Model>): StoreClass<Model> {
  const Store = Base as unknown as typeof ListStore;
  class Waiting extends Store {}
  // The mixin of sorting declares `sortColumns` as a field, which a class cannot override with an accessor.
  Object.defineProperty(Waiting.prototype, 'sortColumns', {
    get(this: ListStore) {
      return waiting.get(this) ?? Reflect.get(Store.prototype, 'sortColumns', this);
    },
    set(this: ListStore, sort: readonly SortColumn[]) {
      const isWaiting = waiting.has(this);
      const hadEarlySort = Boolean(waiting.get(this));
      try {
        if (isWaiting) waiting.set(this, null);
        Reflect.set(Store.prototype, 'sortColumns', sort, this);
        if (hadEarlySort) this.sortColumnChanged();
      } catch (error) {
        if (!isWaiting || !(error instanceof RangeError)) throw error;
        waiting.set(this, sort);
        this.sortColumnChanged();
      }
    },
  });
  return Waiting as unknown as StoreClass<Model>;
}

/** Carries a sort from the store that waits for a file to the one that gets its rows. */
export class EarlySort {
  #store: Store | null = null;
  #before: readonly SortColumn[] = [];

  start(store: Store): void {
    if (store === this.#store) return;
    this.#store = store;
    this.#before = store.sortColumns;
    waiting.set(store, null);
  }

  /** Returns why the sort cannot be applied, if so. */
  finish(filled: Store): string | undefined {
    const store = this.#store;
    if (!store) return undefined;
    const sort = store.sortColumns;
    waiting.delete(store);
    this.#store = null;
    try {
      if (sort.length > 0 && sort !== this.#before) filled.sortColumns = sort;
      return undefined;
    } catch (error) {
      filled.sortColumnChanged();
      return messageOf(error);
    }
  }
}
