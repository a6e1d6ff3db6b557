import { quote } from '../../base/errors.js';
import { invalid } from '../../base/property.js';
import { reordered, type BulkReader } from '../bulk-reader.js';
import { beforeChange, transact } from '../change-queue.js';
import { Columns, type Column, type ColumnRef, type ColumnTypes, type Row } from '../columns.js';
import { ListStore, type ListStoreOptions } from '../list-store.js';
import type { ColumnOf, GivenRow, Named, ValueOf } from '../row-types.js';
import { ROOT } from '../slots/slots.js';
import type { LoadState, TreeIter } from '../tree-model.js';
import { columnsOfArrow, isArrowTable, type ArrowTable } from './arrow-columns.js';
import { toTypedColumn, type ColumnData, type TypedColumn } from './column-data.js';
import { ColumnRows } from './column-rows.js';

/** Columns by name, all of one length. A `Map` keeps the order of names that are numbers. */
export type ColumnsByName =
  Readonly<Record<string, ArrayLike<unknown> | ColumnData>> | ReadonlyMap<string, ArrayLike<unknown> | ColumnData>;

/**
 * A list store that reads columns in place, and has no object for a row until that row is changed. It never changes the
 * arrays that it was given.
 */
export class ColumnStore<R = unknown> extends ListStore<R> {
  readonly #rows: ColumnRows;
  /** While a file is being read into the columns: how many of their rows have their values. */
  #filled = Infinity;

  /** Takes typed or plain arrays by name, or an Arrow table. An array of row objects is copied into columns. */
  static override from<R = unknown>(
    data: ColumnsByName | ArrowTable | readonly GivenRow<R>[],
    options: ListStoreOptions = {},
  ): ColumnStore<R> {
    if (typeof data !== 'object' || !(data as unknown)) throw invalid(data, 'arrays by name, or an Arrow table');
    const columns = typedColumnsOf(data, new Columns(options.columns));
    const lengths = [...columns].map(([name, { values }]) => ({ name, length: values.length }));
    const odd = lengths.find(({ length }) => length !== lengths[0].length);
    if (odd) {
      const [first, other] = [lengths[0], odd].map(({ name, length }) => `${quote(name)} has ${length}`);
      throw new RangeError(`The columns need the same number of values, but ${first} and ${other}.`);
    }
    const store = new this<R>({});
    for (const [name, { type }] of columns) store.columns.add(name, type);
    store.#rows.readColumns(columns, lengths.at(0)?.length ?? 0);
    store.childrenOf(ROOT);
    return store;
  }

  constructor(columns?: ColumnTypes) {
    const rows = new ColumnRows();
    super(columns, rows);
    this.#rows = rows;
  }

  override getValue<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>): ValueOf<R, Ref> {
    return this.#rows.valueIn(this.slotOf(iter), this.columns.get(column)) as ValueOf<R, Ref>;
  }

  override topValues(ref: ColumnRef): BulkReader {
    const [column, level] = [this.columns.find(ref), this.childrenOf(ROOT)];
    if (!column) return super.topValues(ref);
    const bySlot = this.readerOf(column);
    return level.isRange ? bySlot : reordered(bySlot, level.length, (index) => level.at(index));
  }

  override loadStateOf(iter: TreeIter | null): LoadState {
    if (!iter || this.#filled === Infinity) return 'ready';
    const slot = this.slotOf(iter);
    return slot < this.#filled || this.#rows.hasObject(slot) ? 'ready' : 'loading';
  }

  /** @internal The rows from `count` on are placeholders, until this is called with `Infinity`. */
  fillTo(count: number): void {
    this.#filled = count;
    if (count < Infinity) return;
    beforeChange();
    transact(() => {
      // Rows that tie must be in the order of the file, and not in that in which they were read.
      if (this.sorting.isActive) this.rearrange(this.childrenOf(ROOT), this.sorting.sort(this.#slotsInOrder()), true);
      this.loadStateChanged();
    });
  }

  /** @internal */
  protected override readerOf(column: Column): BulkReader {
    return this.#rows.readerOf(column);
  }

  #slotsInOrder(): Int32Array {
    return this.childrenOf(ROOT).toArray().sort();
  }
}

/** A stated column that the data lacks is empty. */
function typedColumnsOf(
  data: ColumnsByName | ArrowTable | readonly object[],
  stated: Columns,
): Map<string, TypedColumn> {
  const columns = new Map<string, TypedColumn>();
  if (isArrowTable(data)) for (const [name, column] of columnsOfArrow(data)) columns.set(name, column);
  else for (const [name, values] of entriesOf(data)) columns.set(name, toTypedColumn(name, values));
  const length = columns.values().next().value?.values.length ?? 0;
  for (const { name, type } of stated.all) {
    const column = columns.get(name) ?? { type, values: { length }, read: () => null };
    columns.set(name, column.type === type ? column : { ...column, type });
  }
  return columns;
}

function entriesOf(data: ColumnsByName | readonly object[]): Iterable<[string, ArrayLike<unknown> | ColumnData]> {
  if (data instanceof Map) return data as Map<string, ColumnData>;
  if (!Array.isArray(data)) return Object.entries(data as Record<string, ColumnData>);
  const rows = data as readonly Row[];
  const names = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) names.add(name);
  return Array.from(names, (name) => [name, rows.map((row) => (Object.hasOwn(row, name) ? row[name] : null))]);
}
