import type { SortOrder } from './sort/value-order.js';

/** A column with few different values. Each row has a code, which is the index of its value. */
export interface CodedValues {
  readonly codes: ArrayLike<number>;
  readonly values: readonly unknown[];
}

/** Gives a column's value for a row's index. One from `readerOfColumn` also has ways to deal with all rows at once. */
export interface BulkReader {
  (index: number): unknown;
  /** @internal Lets a filter or a grouping look at each different value once. It may have to copy the column. */
  readonly coded?: () => CodedValues | undefined;
  /** @internal Does as `readSome`, without a call for each row. */
  readonly readSome?: (indexes: Int32Array, target: unknown[], offset: number) => void;
  /** @internal Does as `sortByValue`, without reading each value, or gives `undefined`. */
  readonly sorted?: (indexes: Int32Array, order: SortOrder, collator: Intl.Collator) => Int32Array | undefined;
}

/**
 * Long columns are worked through in chunks of this many rows. A short loop that is called often is compiled sooner than
 * one that runs once over all rows, and the rows of a chunk stay in the processor's cache from one column to the next.
 */
const CHUNK = 1024;

/** Calls `visit` with the indexes of each chunk of the first `count` rows. It may change them, but not keep them. */
export function forEachChunk(count: number, visit: (indexes: Int32Array, start: number) => void): void {
  const buffer = new Int32Array(CHUNK);
  for (let start = 0; start < count; start += CHUNK) {
    visit(countFrom(start, count - start < CHUNK ? buffer.subarray(0, count - start) : buffer), start);
  }
}

function countFrom(start: number, indexes: Int32Array): Int32Array {
  for (let at = 0; at < indexes.length; at++) indexes[at] = start + at;
  return indexes;
}

/** Writes the values of some rows into `target`, from `offset` on. */
export function readSome(valueAt: BulkReader, indexes: Int32Array, target: unknown[], offset = 0): void {
  if (valueAt.readSome) valueAt.readSome(indexes, target, offset);
  else for (let at = 0; at < indexes.length; at++) target[offset + at] = valueAt(indexes[at]);
}

/** An array for `length` values of any type. One that began with numbers would be converted when another value came. */
export function roomForValues(length = CHUNK): unknown[] {
  return new Array<unknown>(length).fill(null);
}

/** The values of the first `count` rows. */
export function readAll(valueAt: BulkReader, count: number): unknown[] {
  const values = roomForValues(count);
  const coded = valueAt.coded?.();
  const reader = coded ? (index: number) => coded.values[coded.codes[index]] : valueAt;
  forEachChunk(count, (indexes, start) => readSome(reader, indexes, values, start));
  return values;
}

/** Reads `count` rows of a column in another order. */
export function reordered(valueAt: BulkReader, count: number, sourceOf: (index: number) => number): BulkReader {
  const coded = () => {
    const source = valueAt.coded?.();
    return source && { values: source.values, codes: gather(source.codes, count, sourceOf) };
  };
  return Object.assign((index: number) => valueAt(sourceOf(index)), { coded });
}

function gather(codes: ArrayLike<number>, count: number, sourceOf: (index: number) => number): Uint32Array {
  const gathered = new Uint32Array(count);
  for (let index = 0; index < count; index++) gathered[index] = codes[sourceOf(index)];
  return gathered;
}
