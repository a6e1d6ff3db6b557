// Text such as `9,99 €` or `15.03.24` stays as it is written, but sorts by the amount or the date that it means.
import type { Row } from '../../model/columns.js';
import { STEP, type StatedTypes, type Steps, type TableColumn } from '../table.js';
import { splitAmount } from './amounts.js';
import { isCodeName } from './column-names.js';
import type { Conventions } from './conventions.js';
import { NO_VALUE, type Notation } from './notations.js';

/** What the cells of a column have in common. */
interface Survey {
  candidates: Notation[];
  /** The first cell with a value. */
  first: string;
  /** The cell that the candidates read in the most ways, and in how many. */
  ambiguous: string;
  readings: number;
  units: Set<string>;
  /** The few cells that mean no such value, as `#DIV/0!` or `Total`. */
  strays: string[];
}

/** Text that is in the right order as it is. */
const SORTS_AS_TEXT = /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+Z?)?$|^\d+$|^\d+(?:\.\d+){3}$/;

/**
 * Gives a `sortKey` to each column of text whose cells mean numbers or dates. In those that are stated to be text, a
 * bare number does not count, since `1.10` may be a version, and neither is a stray cell forgiven.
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
    if (!found) continue;
    const isBare = found.candidates[0].type === 'number' && found.units.size === 0;
    if (stated.of(column.name, index) && (isBare || found.strays.length > 0)) continue;
    if (found.candidates.length === 1 && found.strays.length === 0) conventions.prove(found.candidates[0]);
    surveys.set(column, found);
  }
  for (const [column, { candidates, first, ambiguous, readings, units, strays }] of surveys) {
    const { name } = column;
    const notation =
      readings > 1 ? conventions.forSorting({ column: name, candidates, cell: ambiguous }) : candidates[0];
    if (!notation) continue;
    if (notation.type === 'date') conventions.noteShortYear(name, first, notation);
    if (units.size > 1) conventions.noteUnits(name, [...units]);
    if (strays.length > 0) conventions.noteStrays(name, strays, notation);
    Object.defineProperty(column, 'sortKey', { value: (value: unknown) => meaningOf(value, notation) });
  }
}

/** Text that means nothing, in the file or entered since, sorts as text after the rest. */
function meaningOf(value: unknown, notation: Notation): unknown {
  if (typeof value !== 'string') return value;
  return notation.readLoosely(value) ?? (NO_VALUE.test(value) ? null : value);
}

/** Gives up once too many cells fit no notation, which in ordinary text is at the third. */
function* survey(name: string, rows: readonly Row[], notations: readonly Notation[]): Steps<Survey | undefined> {
  const cellOf = (row: Row) => {
    const cell = row[name];
    return typeof cell === 'string' && !NO_VALUE.test(cell) ? cell : undefined;
  };
  let isInOrder = true;
  for (let index = 0; index < rows.length && isInOrder; index++) {
    isInOrder = SORTS_AS_TEXT.test(cellOf(rows[index]) ?? '0');
    if (index % STEP === STEP - 1) yield;
  }
  if (isInOrder) return undefined;

  const candidates = notations.filter(({ type }) => type !== 'boolean');
  const found: Survey = { candidates, first: '', ambiguous: '', readings: 1, units: new Set(), strays: [] };
  let fitting = 0;
  let needsKey = false;
  for (let index = 0; index < rows.length; index++) {
    if (index % 256 === 255) yield;
    const cell = cellOf(rows[index]);
    if (cell === undefined) continue;
    if (narrow(found, cell)) {
      fitting++;
      needsKey ||= !SORTS_AS_TEXT.test(cell);
    } else if (found.strays.push(cell) > 2 + fitting / 20) return undefined;
  }
  return needsKey && fitting >= 2 * found.strays.length ? found : undefined;
}

/** Keeps the candidates that fit a cell. If none does, it keeps all and returns false. */
function narrow(found: Survey, cell: string): boolean {
  const values = found.candidates.map((notation) => notation.readLoosely(cell));
  const fitting = found.candidates.filter((_, at) => values[at] !== undefined);
  if (fitting.length === 0) return false;
  if (found.ambiguous && fitting.length < values.length) found.readings = readingsOf(found.ambiguous, fitting);
  found.candidates = fitting;
  found.first ||= cell;
  // Of three orders of a date, two can agree on one cell and differ on a later one.
  const readings = new Set(values.filter((value) => value !== undefined).map(Number)).size;
  if (readings > found.readings) Object.assign(found, { ambiguous: cell, readings });
  const unit = fitting[0].type === 'number' && found.units.size < 2 && splitAmount(cell)?.unit;
  if (unit) found.units.add(unit);
  return true;
}

/** In how many ways these notations read a cell. */
function readingsOf(cell: string, notations: readonly Notation[]): number {
  return new Set(notations.map((notation) => Number(notation.readLoosely(cell)))).size;
}
