import { forEachChunk, readSome, roomForValues, type BulkReader } from './bulk-reader.js';
import type { ColumnRef } from './columns.js';
import type { TreeIter, TreeModel } from './tree-model.js';

/** Below this share of the rows, testing each is quicker than testing all in bulk. */
const FEW_LEFT = 0.05;

/** Says whether a row passes. */
export interface RowTest {
  (iter: TreeIter): boolean;
  /** The indexes of those of the first `count` top-level rows that pass, found without an iter for each. */
  readonly amongTop?: (count: number) => number[];
}

/** A test that needs only one of a row's values. */
export interface ValueTest {
  readonly column: ColumnRef;
  readonly passes: (value: unknown) => boolean;
}

/** Passes the rows whose values pass all the tests. A column that the model does not have counts as empty. */
export function testOfValues(model: TreeModel, tests: readonly ValueTest[]): RowTest {
  const test = (iter: TreeIter) => {
    for (const { column, passes } of tests) {
      if (!passes(model.columns.find(column) && model.getValue(iter, column))) return false;
    }
    return true;
  };
  const amongTop = (count: number) => {
    const sieves = tests.map(({ column, passes }) => sieveOf(model.topValues(column), passes, count));
    const found: number[] = [];
    forEachChunk(count, (indexes) => {
      let left = indexes;
      for (const sieve of sieves) left = left.subarray(0, sieve(left));
      appendTo(found, left);
    });
    return found;
  };
  return Object.assign(test, { amongTop });
}

export function testOfValue(model: TreeModel, column: ColumnRef, passes: (value: unknown) => boolean): RowTest {
  return testOfValues(model, [{ column, passes }]);
}

/** Passes the rows that pass both. Give the quicker one first. A missing test passes every row. */
export function bothTests(model: TreeModel, first: RowTest | null, second: RowTest | null): RowTest | null {
  if (!first || !second) return first ?? second;
  const test = (iter: TreeIter) => first(iter) && second(iter);
  const amongTop = (count: number) => {
    const indexes = model.indexesWhere(null, count, first);
    if (!second.amongTop || indexes.length < count * FEW_LEFT)
      return indexes.filter((index) => second(model.iterNthChild(null, index) as TreeIter));
    const passesSecond = new Uint8Array(count);
    for (const index of second.amongTop(count)) passesSecond[index] = 1;
    return indexes.filter((index) => passesSecond[index]);
  };
  return first.amongTop ? Object.assign(test, { amongTop }) : test;
}

/** Moves the indexes of the rows that pass to the front, and returns their number. */
type Sieve = (indexes: Int32Array) => number;

function sieveOf(valueAt: BulkReader, passes: ValueTest['passes'], count: number): Sieve {
  const coded = valueAt.coded?.();
  if (coded && coded.values.length < count) {
    // Each different value is tested once.
    const passing = Uint8Array.from(coded.values, (value) => Number(passes(value)));
    return (indexes) => keepPassingCodes(indexes, coded.codes, passing);
  }
  const values = roomForValues();
  return (indexes) => {
    readSome(valueAt, indexes, values);
    return keepPassing(indexes, values, passes);
  };
}

// Each loop has a function of its own, which the engine compiles much sooner than a large one.

function keepPassingCodes(indexes: Int32Array, codes: ArrayLike<number>, passing: Uint8Array): number {
  let kept = 0;
  for (let at = 0; at < indexes.length; at++) if (passing[codes[indexes[at]]]) indexes[kept++] = indexes[at];
  return kept;
}

function keepPassing(indexes: Int32Array, values: readonly unknown[], passes: ValueTest['passes']): number {
  let kept = 0;
  for (let at = 0; at < indexes.length; at++) if (passes(values[at])) indexes[kept++] = indexes[at];
  return kept;
}

function appendTo(list: number[], indexes: Int32Array): void {
  for (let at = 0; at < indexes.length; at++) list.push(indexes[at]);
}
