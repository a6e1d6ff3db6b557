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
  /** @internal Does as `sortByValue`, without reading each value, or gives `undefined`. */
  readonly sorted?: (indexes: Int32Array, order: SortOrder, collator: Intl.Collator) => Int32Array | undefined;
}

/** The values of the first `count` rows. */
export function readAll(valueAt: BulkReader, count: number): unknown[] {
  const values = new Array<unknown>(count);
  const coded = valueAt.coded?.();
  for (let index = 0; index < count; index++) values[index] = coded ? coded.values[coded.codes[index]] : valueAt(index);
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
