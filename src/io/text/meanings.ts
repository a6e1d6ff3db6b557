// Text such as `9,99 €` or `15.03.24` stays as it is written, but sorts by the amount or the date that it means.
import type { Row } from '../../model/columns.js';
import { STEP, type StatedTypes, type Steps, type TableColumn } from '../table.js';
import { splitAmount } from './amounts.js';
import { isCodeName } from './column-names.js';
import type { Conventions } from './conventions.js';
import { NO_VALUE, type Notation } from './notations.js';

/** What all cells of a column have in common. */
interface Survey {
  candidates: Notation[];
  /** The first cell with a value. */
  first: string;
  /** The cell on which the most candidates disagree, if any do. */
  telling?: string;
  units: Set<string>;
}

/** Text that is in the right order as it is. */
const SORTS_AS_TEXT = /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+Z?)?$|^\d+$|^\d+(?:\.\d+){3}$/;

/**
 * Gives a `sortKey` to each column of text whose cells all mean numbers or dates. In those that are stated to be text,
 * a bare number does not count, since `1.10` may be a version.
 */
export function* addSortKeys(
  columns: readonly TableColumn[],
  rows: readonly Row[],
  conventions: Conventions,
  stated: StatedTypes,
): Steps<void> {
  const surveys = new Map<TableColumn, Survey>();
  for (const [index, column] of columns.entries()) {
    if (column.type !== 'string' || isCodeName(column.name)) continue;
    const found = yield* survey(column.name, rows, conventions.notations);
    if (!found || (stated.of(column.name, index) && found.candidates[0].type === 'number' && !found.units.size))
      continue;
    if (found.candidates.length === 1) conventions.prove(found.candidates[0]);
    surveys.set(column, found);
  }
  for (const [column, { candidates, first, telling, units }] of surveys) {
    const { name } = column;
    const notation = telling ? conventions.forSorting({ column: name, candidates, cell: telling }) : candidates[0];
    if (!notation) continue;
    if (notation.type === 'date') conventions.noteShortYear(name, first, notation);
    if (units.size > 1) conventions.noteUnits(name, [...units]);
    Object.defineProperty(column, 'sortKey', { value: (value: unknown) => meaningOf(value, notation) });
  }
}

/** Text that a user has entered since may mean nothing. It then sorts as text, after the rest. */
function meaningOf(value: unknown, notation: Notation): unknown {
  if (typeof value !== 'string') return value;
  return notation.readLoosely(value) ?? (NO_VALUE.test(value) ? null : value);
}

/** Gives up at the first cell that fits no notation, which in ordinary text is the first of all. */
function* survey(name: string, rows: readonly Row[], notations: readonly Notation[]): Steps<Survey | undefined> {
  const cellOf = (row: Row) => {
    const cell = row[name];
    return typeof cell === 'string' && !NO_VALUE.test(cell) ? cell : undefined;
  };
  let needsKey = false;
  for (let index = 0; index < rows.length && !needsKey; index++) {
    needsKey = !SORTS_AS_TEXT.test(cellOf(rows[index]) ?? '0');
    if (index % STEP === STEP - 1) yield;
  }
  if (!needsKey) return undefined;

  let candidates = notations.filter(({ type }) => type !== 'boolean');
  let first = '';
  let telling: string | undefined;
  let mostReadings = 1;
  const units = new Set<string>();
  for (let index = 0; index < rows.length; index++) {
    if (index % 256 === 255) yield;
    const cell = cellOf(rows[index]);
    if (cell === undefined) continue;
    first ||= cell;
    const values = candidates.map((notation) => notation.readLoosely(cell));
    if (values.includes(undefined)) {
      candidates = candidates.filter((_, at) => values[at] !== undefined);
      if (candidates.length === 0) return undefined;
      mostReadings = telling ? readingsOf(telling, candidates) : 1;
    }
    const readings = candidates.length > mostReadings ? readingsOf(cell, candidates) : 0;
    if (readings > mostReadings) [telling, mostReadings] = [cell, readings];
    const unit = candidates[0].type === 'number' && units.size < 2 && splitAmount(cell)?.unit;
    if (unit) units.add(unit);
  }
  return { candidates, first, telling: mostReadings > 1 ? telling : undefined, units };
}

/** In how many ways these notations read a cell. */
function readingsOf(cell: string, notations: readonly Notation[]): number {
  return new Set(notations.map((notation) => Number(notation.readLoosely(cell)))).size;
}
