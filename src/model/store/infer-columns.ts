import { quote } from '../../base/errors.js';
import { readField, typeOfValue, type Column, type Columns, type ColumnType, type Row } from '../columns.js';
import { isObject } from '../nested-fields.js';
import type { Nesting } from './nesting.js';

/** About a screenful, so that rows behind a framework's proxies cost little more to sample than to show. */
const SAMPLE_PER_LEVEL = 20;
const SAMPLE_LIMIT = 100;

/** Adds the columns that the first rows and their descendants have, in order of first appearance. */
export function inferColumns(columns: Columns, rows: readonly Row[], nesting: Nesting | null): void {
  const types = new Map<string, ColumnType | null>();
  for (const row of sample(rows, nesting)) {
    for (const [name, value] of Object.entries(row)) {
      if (name === nesting?.childrenKey) continue;
      const known = types.get(name) ?? null;
      const seen = value === '' ? null : typeOfValue(value);
      types.set(name, known && seen && known !== seen ? 'object' : (known ?? seen));
    }
  }
  for (const [name, type] of types) if (!columns.has(name)) columns.add(name, type);
}

/** Looks through rows and their descendants for a column's type, and answers as `Columns.search` does. */
export function findColumnType(
  column: Column,
  rows: Iterable<Row>,
  nesting: Nesting | null,
): ColumnType | null | undefined {
  const { name, isInherited } = column;
  if (name === nesting?.childrenKey) return undefined;
  const levels = new Set([rows]); // A set grows while it is walked, and meets rows that contain themselves only once.
  let isPresent = false;
  for (const level of levels) {
    for (const row of level) {
      if (!isObject(row)) continue;
      const value = readField(row, column);
      const type = value === '' ? null : typeOfValue(value);
      if (type) return type;
      isPresent ||= value !== undefined || (isInherited ? Object.hasOwn(row, name) : name in row);
      const children = nesting?.childrenOf(row);
      if (children) levels.add(children);
    }
  }
  return isPresent ? null : undefined;
}

/** Takes the levels breadth first, so that a deep first row does not use up the sample. */
function* sample(rows: readonly Row[], nesting: Nesting | null): Generator<Row> {
  const levels = [rows];
  let taken = 0;
  for (const level of levels) {
    const first = level.slice(0, SAMPLE_PER_LEVEL).filter((row: unknown) => row !== null && row !== undefined);
    const withChildren: (readonly Row[])[] = [];
    for (const row of first) {
      if (!isObject(row))
        throw new TypeError(`${quote(row)} is not a row. Use objects such as { name: ${quote(row)} }.`);
      if (taken++ === SAMPLE_LIMIT) return;
      yield row;
      const children = nesting?.childrenOf(row);
      if (children) withChildren.push(children);
    }
    // The first child level is taken whole and the others in part, so that the sample also reaches some way down.
    levels.push(...withChildren.slice(0, 3).map((children, index) => children.slice(0, index ? 2 : 8)));
  }
}
