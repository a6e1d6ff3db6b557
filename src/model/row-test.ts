import type { BulkReader, CodedValues } from './bulk-reader.js';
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
    let indexes: number[] | null = null;
    for (const { column, passes } of tests) {
      const valueAt = model.topValues(column);
      const coded = valueAt.coded?.();
      if (coded && coded.values.length < count) indexes = passingCodes(indexes, count, coded, passes);
      else indexes = indexes ? keepPassing(indexes, valueAt, passes) : findPassing(count, valueAt, passes);
    }
    return indexes ?? findPassing(count, String, () => true);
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

// Each long loop has a function of its own, which the engine compiles much sooner than a large one.

/** Tests each different value once. `among` is `null` for all of the first `count` rows. */
function passingCodes(
  among: number[] | null,
  count: number,
  coded: CodedValues,
  passes: ValueTest['passes'],
): number[] {
  const { codes } = coded;
  const passing = Uint8Array.from(coded.values, (value) => Number(passes(value)));
  if (among) return among.filter((index) => passing[codes[index]]);
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) if (passing[codes[index]]) indexes.push(index);
  return indexes;
}

function findPassing(count: number, valueAt: BulkReader, passes: ValueTest['passes']): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) if (passes(valueAt(index))) indexes.push(index);
  return indexes;
}

function keepPassing(indexes: number[], valueAt: (index: number) => unknown, passes: ValueTest['passes']): number[] {
  let kept = 0;
  for (let at = 0; at < indexes.length; at++) if (passes(valueAt(indexes[at]))) indexes[kept++] = indexes[at];
  indexes.length = kept;
  return indexes;
}
