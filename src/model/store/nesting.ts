import { quote } from '../../base/errors.js';
import type { Row } from '../columns.js';

/** How the rows that a tree store is given say what their children are. */
export interface Nesting {
  /** The field that holds children, and so is no column. */
  readonly childrenKey: string;
  /** `undefined` for a row without any. */
  childrenOf(row: Row): readonly Row[] | undefined;
}

export function nestedUnder(childrenKey: string): Nesting {
  return {
    childrenKey,
    childrenOf(row) {
      const children = row[childrenKey];
      return Array.isArray(children) && children.length > 0 ? (children as Row[]) : undefined;
    },
  };
}

const PROBLEMS_SHOWN = 5;

interface FlatOptions {
  idColumn: string;
  parentColumn: string;
  childrenKey: string;
  /** Gets what is wrong with the rows, in place of the console. */
  complain?: (problems: string) => void;
}

/**
 * Finds the tree in flat rows that name their parents. Ids are compared as text. No row is lost: one whose parent is
 * missing, or that is its own ancestor, is reported and goes to the top level.
 */
export function nestFlatRows(
  rows: readonly Row[],
  { idColumn, parentColumn, childrenKey, complain: report = logProblems }: FlatOptions,
): { top: Row[]; nesting: Nesting } {
  const problems: string[] = [];
  const complain = (index: number, problem: string) =>
    problems.push(`The row at index ${index} (${idColumn} ${quote(rows[index][idColumn])}) ${problem}.`);

  const indexById = new Map<string, number>();
  rows.forEach((row, index) => {
    const id = idOf(row[idColumn]);
    if (id === null) return;
    if (indexById.has(id)) complain(index, 'has the same id as an earlier row, which gets the children');
    else indexById.set(id, index);
  });

  const parents = rows.map((row, index) => {
    const id = idOf(row[parentColumn]);
    const parent = id === null ? undefined : indexById.get(id);
    if (parent === undefined && id) complain(index, `has the parent ${quote(row[parentColumn])}, which is missing`);
    return parent ?? -1;
  });
  for (const index of breakLoops(parents)) complain(index, 'is its own ancestor');

  const top: Row[] = [];
  const children = new Map<Row, Row[]>();
  parents.forEach((parent, index) => {
    if (parent >= 0 && !children.has(rows[parent])) children.set(rows[parent], []);
    (parent < 0 ? top : children.get(rows[parent]))?.push(rows[index]);
  });

  if (problems.length > 0) {
    const more = problems.length > PROBLEMS_SHOWN ? ` There are ${problems.length - PROBLEMS_SHOWN} more.` : '';
    report(`${problems.slice(0, PROBLEMS_SHOWN).join(' ')}${more}`);
  }
  const nested = nestedUnder(childrenKey);
  return { top, nesting: { childrenKey, childrenOf: (row) => children.get(row) ?? nested.childrenOf(row) } };
}

function logProblems(problems: string): void {
  console.error(`TreeStore: ${problems}`);
}

function idOf(value: unknown): string | null {
  return value === null || value === undefined ? null : (value as string | number).toString();
}

/** Makes one row of each loop a top-level row, and returns those rows. */
function breakLoops(parents: number[]): number[] {
  const firstReachedFrom = new Int32Array(parents.length).fill(-1);
  const broken: number[] = [];
  for (let start = 0; start < parents.length; start++) {
    let row = start;
    for (; row >= 0 && firstReachedFrom[row] < 0; row = parents[row]) firstReachedFrom[row] = start;
    if (row < 0 || firstReachedFrom[row] !== start) continue;
    parents[row] = -1;
    broken.push(row);
  }
  return broken;
}
