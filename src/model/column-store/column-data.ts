import { quote } from '../../base/errors.js';
import type { BulkReader } from '../bulk-reader.js';
import { typeOfValue, type ColumnType } from '../columns.js';
import { sortByCodes, sortByNumbers } from './radix-sort.js';

/** One column's values. They are read where they are, and never changed. */
export interface ColumnData {
  /** A typed or a plain array. `NaN` is an empty cell. */
  readonly values: ArrayLike<unknown>;
  /** With this, `values` holds indexes into it, which makes the column small, and quick to sort, filter and group. */
  readonly dictionary?: readonly unknown[];
  /** Without it, the first values decide. Numbers in a `date` column are milliseconds since 1970. */
  readonly type?: ColumnType;
}

/** A column whose type is settled. */
export interface TypedColumn extends ColumnData {
  readonly type: ColumnType;
  /** Takes the place of `values[index]`, for a column that is in pieces or encoded. */
  readonly read?: (index: number) => unknown;
}

const TYPE_SAMPLE = 100;

/** The result of the latest `dateAt`. Neighbours in a long table often have the same time, and then share a date. */
let latestDate = new Date(NaN);

export function toTypedColumn(name: string, given: ArrayLike<unknown> | ColumnData): TypedColumn {
  const data = (typeof given === 'object' && isArrayLike(given) ? { values: given } : given) as ColumnData | null;
  if (!data || !isArrayLike(data.values)) {
    throw new TypeError(`The column ${quote(name)} is ${quote(given)}. Use an array, or { values, dictionary, type }.`);
  }
  const type = data.type ?? inferType(data.dictionary ?? data.values);
  // A reader that is still filling a column may swap its arrays, so its object is kept, not copied, if the type fits.
  return type === data.type ? (data as TypedColumn) : { ...data, type };
}

export function valueAt(column: TypedColumn, index: number): unknown {
  const stored = column.read ? column.read(index) : column.values[index];
  return toValue(column.dictionary ? column.dictionary[stored as number] : stored, column.type);
}

/** A reader for `topValues` in a model of your own, by which layers sort, filter and group it as they do a `ColumnStore`. */
export function readerOfColumn(data: ArrayLike<unknown> | ColumnData): BulkReader {
  const column = toTypedColumn('', data);
  return bulkReaderOf(
    (index) => valueAt(column, index),
    () => column,
  );
}

/** `whole` gives the same values as `read`, in arrays, if it can. */
export function bulkReaderOf(read: (index: number) => unknown, whole: () => TypedColumn | undefined): BulkReader {
  const codedOf = (column?: TypedColumn) =>
    column?.dictionary && {
      codes: column.values as ArrayLike<number>,
      values: column.dictionary.map((value) => toValue(value, column.type)),
    };
  const sorted: BulkReader['sorted'] = (indexes, order, collator) => {
    const column = whole();
    const coded = codedOf(column);
    if (coded) return sortByCodes(indexes, coded, order, collator);
    return column && hasNumbers(column) ? sortByNumbers(indexes, column.values as ArrayLike<number>, order) : undefined;
  };
  return Object.assign(read, { coded: () => codedOf(whole()), sorted });
}

/** Whether the values are in a typed array of numbers. */
export function hasNumbers({ values, read }: TypedColumn): boolean {
  return !read && ArrayBuffer.isView(values) && typeof values[0] === 'number';
}

function toValue(stored: unknown, type: ColumnType): unknown {
  if (typeof stored === 'bigint') return Number.isSafeInteger(Number(stored)) ? toValue(Number(stored), type) : stored;
  if (typeof stored !== 'number') return stored ?? null;
  if (Number.isNaN(stored)) return null;
  return type === 'date' ? dateAt(stored) : type === 'boolean' ? stored !== 0 : stored;
}

function dateAt(time: number): Date {
  return latestDate.getTime() === time ? latestDate : (latestDate = new Date(time));
}

function inferType(values: ArrayLike<unknown>): ColumnType {
  if (ArrayBuffer.isView(values)) return 'number';
  const types = new Set<ColumnType>();
  for (let index = 0, seen = 0; index < values.length && seen < TYPE_SAMPLE; index++) {
    const type = values[index] === '' ? null : typeOfValue(values[index]);
    if (!type) continue;
    types.add(type);
    seen++;
  }
  return types.size > 1 ? 'object' : ([...types].at(0) ?? 'string');
}

function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}
