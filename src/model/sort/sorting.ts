import { attempt } from '../../base/errors.js';
import { invalid, toChoice } from '../../base/property.js';
import type { BulkReader } from '../bulk-reader.js';
import { beforeChange, transact } from '../change-queue.js';
import type { Column, ColumnRef } from '../columns.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { sortByValue } from './sort-by-value.js';
import { DEFAULT_SORT_COLUMN_ID, UNSORTED_SORT_COLUMN_ID, type SortColumn, type SortFunc } from './tree-sortable.js';
import { collatorFor, compareValues } from './value-order.js';

/** What a sortable model gives its `Sorting`. */
export interface SortSubject {
  /** The model that sort funcs read. */
  readonly model: TreeModel;
  iterOf(slot: number): TreeIter;
  /** The function that gives a slot's value in a column. */
  readerOf(column: Column): BulkReader;
  sortColumnChanged(): void;
  /** Brings all rows into the order that now applies. */
  resort(): void;
}

/** The settings of a sortable model, and the order that follows from them. */
export class Sorting {
  /** Never empty. A special id stands alone. */
  #keys: readonly SortColumn[];
  readonly #funcs = new Map<ColumnRef, SortFunc>();
  #locale: string | undefined;
  #suggestedLocale: string | undefined;

  constructor(
    private readonly subject: SortSubject,
    initialId: number,
  ) {
    this.#keys = [{ sortColumnId: initialId, order: 'ascending' }];
  }

  get columns(): readonly SortColumn[] {
    return isSpecial(this.#keys[0].sortColumnId) ? [] : this.#keys;
  }

  set columns(columns: readonly SortColumn[]) {
    beforeChange();
    const given = columns.length ? columns : [{ sortColumnId: DEFAULT_SORT_COLUMN_ID, order: 'ascending' }];
    const keys = given.map(({ sortColumnId, order }) => {
      const isOwnId = (isSpecial(sortColumnId) && given.length === 1) || this.#funcFor(sortColumnId);
      if (!isOwnId) this.subject.model.columns.get(sortColumnId);
      return Object.freeze({ sortColumnId, order: toChoice(['ascending', 'descending'], order) });
    });
    const isSame = (key: SortColumn, index: number) =>
      key.order === this.#keys[index].order && this.isSameId(key.sortColumnId, this.#keys[index].sortColumnId);
    if (keys.length === this.#keys.length && keys.every(isSame)) return;

    this.#keys = Object.freeze(keys);
    transact(() => {
      this.subject.sortColumnChanged();
      this.subject.resort();
    });
  }

  /** Whether the order of the rows follows from their values. */
  get isActive(): boolean {
    const { sortColumnId } = this.#keys[0];
    return !isSpecial(sortColumnId) || this.#funcFor(sortColumnId) !== undefined;
  }

  /** Whether the default order is asked for backwards, and there is no func to give it. */
  get isReversedDefault(): boolean {
    return !this.isActive && !this.isUnsorted && this.#keys[0].order === 'descending';
  }

  get isUnsorted(): boolean {
    return this.#keys[0].sortColumnId === UNSORTED_SORT_COLUMN_ID;
  }

  get hasDefaultFunc(): boolean {
    return this.#funcs.has(DEFAULT_SORT_COLUMN_ID);
  }

  get locale(): string | undefined {
    return this.#locale ?? this.#suggestedLocale;
  }

  set locale(locale: string | undefined) {
    if (locale) Intl.getCanonicalLocales(locale); // Throws on a malformed tag.
    this.#changeLocale(() => (this.#locale = locale || undefined));
  }

  suggestLocale(locale: string | undefined): void {
    this.#changeLocale(() => (this.#suggestedLocale = locale));
  }

  setFunc(id: ColumnRef, func: SortFunc | null): void {
    if (func && typeof func !== 'function') throw invalid(func, 'a function or null');
    beforeChange();
    if (func) this.#funcs.set(this.#canonical(id), func);
    else this.#funcs.delete(this.#canonical(id));
    this.orderChanged(id);
  }

  /** The values of a column are in another order now. */
  orderChanged(id: ColumnRef): void {
    if (this.#keys.some((key) => this.isSameId(key.sortColumnId, id))) transact(() => this.subject.resort());
  }

  isSameId(a: ColumnRef, b: ColumnRef): boolean {
    return this.#canonical(a) === this.#canonical(b);
  }

  readonly compare = (a: number, b: number): number => {
    for (const key of this.#keys) {
      const result = this.#compareBy(key, a, b);
      if (result) return result;
    }
    return 0;
  };

  /** The slots in order. Those that tie keep the order given. It may reuse the given array. */
  sort(slots: Int32Array): Int32Array {
    if (slots.length < 2) return slots;
    // A stable sort by each key in turn, the most significant last, orders by all of them.
    return this.#keys.reduceRight((sorted, key) => {
      if (this.#funcFor(key.sortColumnId)) {
        return Int32Array.from(Array.from(sorted).sort((a, b) => this.#compareBy(key, a, b)));
      }
      const column = this.subject.model.columns.find(key.sortColumnId);
      if (!column) return sorted;
      const [valueOf, collator] = [this.#keyReaderOf(column), collatorFor(this.locale)];
      return valueOf.sorted?.(sorted, key.order, collator) ?? sortByValue(sorted, valueOf, key.order, collator);
    }, slots);
  }

  #compareBy({ sortColumnId, order }: SortColumn, a: number, b: number): number {
    const { subject } = this;
    const func = this.#funcFor(sortColumnId);
    if (func) {
      const result = attempt(func, 0, subject.model, subject.iterOf(a), subject.iterOf(b));
      return order === 'ascending' ? result : -result;
    }
    const column = subject.model.columns.find(sortColumnId);
    if (!column) return 0;
    const valueOf = this.#keyReaderOf(column);
    return compareValues(valueOf(a), valueOf(b), order, collatorFor(this.locale));
  }

  #keyReaderOf(column: Column): BulkReader {
    const { sortKey } = column;
    const valueOf = this.subject.readerOf(column);
    return sortKey ? (slot) => sortKey(valueOf(slot)) : valueOf;
  }

  #funcFor(id: ColumnRef): SortFunc | undefined {
    return this.#funcs.size > 0 ? this.#funcs.get(this.#canonical(id)) : undefined;
  }

  /** A column's name and index are one id, and so are `7` and the `'7'` of an attribute. */
  #canonical(id: ColumnRef): ColumnRef {
    return isSpecial(id) ? id : (this.subject.model.columns.find(id)?.name ?? String(id));
  }

  #changeLocale(change: () => void): void {
    beforeChange();
    const before = this.locale;
    change();
    if (this.locale !== before && this.columns.length > 0) transact(() => this.subject.resort());
  }
}

function isSpecial(id: ColumnRef): boolean {
  return id === DEFAULT_SORT_COLUMN_ID || id === UNSORTED_SORT_COLUMN_ID;
}
