import type { BulkReader } from '../bulk-reader.js';
import { isEmptyValue, readField, writeField, type Column, type Row } from '../columns.js';
import { readPath } from '../nested-fields.js';
import { RowTable } from '../store/row-table.js';
import { bulkReaderOf, hasNumbers, valueAt, type TypedColumn } from './column-data.js';

/** The rows of a column store. Slot n is row n of the columns, until it is written to: then it gets an object. */
export class ColumnRows extends RowTable {
  #columns = new Map<string, TypedColumn>();
  #length = 0;
  /** The rows that were added or changed. They are few, so an array by slot would be mostly holes. */
  readonly #objects = new Map<number, Row>();
  /** Of those, the ones that a caller holds too. */
  readonly #shared = new Set<number>();
  /** Every slot is below this. */
  #end = 0;

  override get sourceLength(): number {
    return this.#length;
  }

  readColumns(columns: Map<string, TypedColumn>, length: number): void {
    this.#columns = columns;
    this.#end = this.#length = length;
  }

  /** The store calls this once it has no row of the columns left. */
  override readFrom(): void {
    this.#columns = new Map();
    this.#length = 0;
  }

  override get(slot: number): Row {
    const held = this.#objects.get(slot);
    if (held) return held;
    const row: Row = {};
    for (const [name, column] of this.#columns) writeField(row, name, valueAt(column, slot));
    return row;
  }

  hasObject(slot: number): boolean {
    return this.#objects.has(slot);
  }

  override isWritable(slot: number): boolean {
    return this.#objects.has(slot) && !this.#shared.has(slot);
  }

  override put(slot: number, row: Row | null | undefined, isOwn = false): void {
    this.#objects.set(slot, row ?? {});
    this.#end = Math.max(this.#end, slot + 1);
    if (isOwn) this.#shared.delete(slot);
    else this.#shared.add(slot);
  }

  override delete(slot: number): void {
    this.#objects.delete(slot);
    this.#shared.delete(slot);
  }

  valueIn(slot: number, column: Column): unknown {
    const held = this.#objects.size > 0 ? this.#objects.get(slot) : undefined;
    if (held) return readField(held, column);
    const data = this.#columns.get(column.name);
    if (data) return valueAt(data, slot);
    const holder = column.path && this.#columns.get(column.path[0]);
    return holder ? readPath(valueAt(holder, slot), column.path, 1) : undefined;
  }

  /** Reads by slot, until the next change. */
  readerOf(column: Column): BulkReader {
    const data = this.#columns.get(column.name);
    if (!data || this.#objects.size > 0) {
      return bulkReaderOf(
        (slot) => this.valueIn(slot, column),
        () => data && this.#withChanges(data, column),
      );
    }
    return bulkReaderOf(
      (slot) => valueAt(data, slot),
      () => data,
    );
  }

  /** A copy of a column with the values of the rows that have objects, if arrays of numbers can hold those. */
  #withChanges(data: TypedColumn, column: Column): TypedColumn | undefined {
    if (!data.dictionary && !hasNumbers(data)) return undefined;
    const dictionary = data.dictionary?.slice();
    const values = dictionary ? new Uint32Array(this.#end) : new Float64Array(this.#end);
    values.set(data.values as ArrayLike<number>);
    for (const [slot, row] of this.#objects) {
      const value = readField(row, column);
      if (dictionary) values[slot] = dictionary.push(value) - 1;
      else if (isEmptyValue(value)) values[slot] = NaN;
      else if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date) values[slot] = +value;
      else return undefined;
    }
    return { type: data.type, values, dictionary };
  }
}
