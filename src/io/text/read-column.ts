// Finds the type of a column from all of its cells: one cell that does not fit keeps the whole column as text.
import { quote } from '../../base/errors.js';
import type { ColumnType } from '../../model/columns.js';
import { excerpt, type ReadError } from '../read-error.js';
import { STEP, type Steps } from '../table.js';
import { readDate } from './dates.js';
import { readNumber } from './numbers.js';

type ParsedType = 'number' | 'boolean' | 'date';

/** Numbers and dates each have two notations. The second has a decimal comma, or the day before the month. */
export type Notation = 0 | 1;

export interface Reading {
  type: ColumnType;
  /** The values in each notation that fits all cells. If both fit and agree, only the first is given. */
  values: [first?: readonly unknown[], second?: readonly unknown[]];
  /** The notation, if the cells prove it. */
  proven?: Notation;
}

/** Makes the error for a cell, by its row. */
export type Complain = (row: number, reason: string) => ReadError;

const READERS: Record<ParsedType, (text: string, isSecond: boolean, isStated: boolean) => unknown> = {
  number: readNumber,
  date: readDate,
  boolean: (text, _, isStated) =>
    (isStated ? /^(true|false|yes|no|y|n|t|f|1|0)$/i : /^(true|false)$/i).test(text) ? /^[ty1]/i.test(text) : undefined,
};

/** Cells that the second notation could read differently. */
const DEPENDS_ON_NOTATION = { number: /[.,]/, date: /^(\d\d?)[-/.](?!\1\D)\d/ };
const NO_VALUE = /^\s*(#?n\/?a|nan|null|\\N)?\s*$/i;
/** Names of columns whose digits are no quantity, even when none starts with a zero. */
const CODE_NAME = /(^|[^a-z])(zip|plz|(zip|post|postal)[^a-z]?code|postal|(tele)?phone([^a-z]?number)?)$/i;

export function* inferColumn(name: string, cells: readonly string[]): Steps<Reading> {
  if (!CODE_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1 $2'))) {
    for (const type of ['number', 'boolean', 'date'] as const) {
      const reading = yield* readAs(type, cells, false);
      if (typeof reading !== 'number') return reading;
    }
  }
  return asText(cells);
}

export function* readColumn(name: string, cells: readonly string[], type: ColumnType, fail: Complain): Steps<Reading> {
  if (type === 'string' || type === 'object') return { type, values: [cells] };
  const reading = yield* readAs(type, cells, true);
  if (typeof reading !== 'number') {
    if (type !== 'date' || !isAmbiguous(reading)) return reading;
    const row = cells.findIndex((cell) => DEPENDS_ON_NOTATION.date.test(cell));
    throw fail(row, `${cellName(cells[row], name)} could have the day or the month first. Write it as 2024-12-31.`);
  }
  throw fail(reading, notOfType(cells[reading], name, type));
}

export function notOfType(text: string, name: string, type: ColumnType): string {
  return `${cellName(text, name)} cannot be read as a ${type}. Correct it, or make the column a string.`;
}

export function asText(cells: readonly string[]): Reading {
  return { type: 'string', values: [cells] };
}

export function isAmbiguous({ values }: Reading): boolean {
  return Boolean(values[0] && values[1]);
}

function cellName(text: string, name: string): string {
  return `${excerpt(text)} in column ${quote(name)}`;
}

/** Gives the row of the first cell that does not fit, if no notation fits all. */
function* readAs(type: ParsedType, cells: readonly string[], isStated: boolean): Steps<Reading | number> {
  const first = yield* convert(type, cells, false, isStated);
  const fits = typeof first !== 'number';
  if (fits && !(yield* dependsOnNotation(type, cells))) return { type, values: [first] };
  const second = yield* convert(type, cells, true, isStated);
  if (typeof second === 'number') return fits ? { type, values: [first], proven: 0 } : Math.max(first, second);
  return fits ? { type, values: [first, second] } : { type, values: [undefined, second], proven: 1 };
}

function* convert(type: ParsedType, cells: readonly string[], isSecond: boolean, isStated: boolean) {
  const read = READERS[type];
  const values: unknown[] = [];
  let hasValue = isStated;
  // The loop is a function of its own because engines optimise a long-running generator poorly.
  const convertUpTo = (end: number) => {
    for (let row = values.length; row < end; row++) {
      const cell = cells[row];
      const value = cell ? read(cell, isSecond, isStated) : undefined;
      if (value !== undefined) hasValue = true;
      else if (cell && !NO_VALUE.test(cell)) return false;
      values.push(value ?? null);
    }
    return true;
  };
  while (values.length < cells.length) {
    if (!convertUpTo(Math.min(values.length + STEP, cells.length))) return values.length;
    yield;
  }
  return hasValue ? values : 0;
}

function* dependsOnNotation(type: ParsedType, cells: readonly string[]): Steps<boolean> {
  for (let row = 0; type !== 'boolean' && row < cells.length; row += STEP) {
    if (cells.slice(row, row + STEP).some((cell) => DEPENDS_ON_NOTATION[type].test(cell))) return true;
    yield;
  }
  return false;
}
