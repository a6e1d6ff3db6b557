import { invalid, toChoice } from '../../base/property.js';
import type { ColumnRef } from '../columns.js';
import { DAY_LENGTH, timeOfIso } from '../values/stored-date.js';
import { isObject } from '../nested-fields.js';
import type { ColumnOf, NameOf } from '../row-types.js';
import { distinctKeyOf, type SortKey } from '../sort/value-order.js';

const PERIODS = ['year', 'month', 'day'] as const;

export type DatePeriod = (typeof PERIODS)[number];

/** One level of groups. With a `period`, the dates of one year, month or day in local time are one group. */
export interface GroupLevel {
  readonly column: string;
  readonly period?: DatePeriod;
}

/** A column, a column with a period as in `due:month`, or the same as an object. */
export type GroupBy<R = unknown> =
  ColumnOf<R> | `${NameOf<R>}:${DatePeriod}` | { readonly column: ColumnOf<R>; readonly period?: DatePeriod | null };

/** `nameOf` throws for an unknown column. A column whose own name ends in `:month` needs the object form. */
export function checkLevels(by: unknown, nameOf: (column: ColumnRef) => string): readonly GroupLevel[] {
  if (!Array.isArray(by)) throw invalid(by, "an array of columns such as ['status', 'due:month']");
  const levels = by.map((given: unknown) => {
    const [, before, after] = (typeof given === 'string' && /^(.*):(year|month|day)$/s.exec(given)) || [];
    const { column, period } = isObject(given) ? given : { column: before || given, period: after };
    if (typeof column !== 'string' && typeof column !== 'number') throw invalid(column, "a column's name");
    return Object.freeze({ column: nameOf(column), ...(period ? { period: toChoice(PERIODS, period) } : {}) });
  });
  return Object.freeze(levels);
}

/** The level as text that `checkLevels` reads. */
export function textOfLevel({ column, period }: GroupLevel): string {
  return period ? `${column}:${period}` : column;
}

/** The function that gives the same key for all values of one group, and `null` for empty ones. */
export function keyFuncOf({ period }: GroupLevel): (value: unknown) => SortKey | null {
  // `Number(true)` is a call into the engine, which this spares each row of a column of flags.
  if (!period) return (value) => (value === true ? 1 : value === false ? 0 : distinctKeyOf(value));
  return (value) => {
    const day = dayOf(value);
    if (Number.isNaN(day)) return distinctKeyOf(value);
    return period === 'day' ? day : day - (day % (period === 'month' ? 100 : 10_000));
  };
}

/** What a group holds in its column: the value, or the start of the period, as ISO text if the cell is text. */
export function valueOfGroup({ period }: GroupLevel, cell: unknown, key: SortKey | null): unknown {
  if (key === null) return null;
  if (!period || Number.isNaN(dayOf(cell))) return cell;
  const digits = String(key).padStart(8, '0');
  const [year, month, day] = [digits.slice(0, -4), digits.slice(-4, -2), digits.slice(-2)];
  if (typeof cell === 'string') return [year, month, day].slice(0, PERIODS.indexOf(period) + 1).join('-');
  const start = new Date(2000, 0);
  start.setFullYear(Number(year), Math.max(0, Number(month) - 1), Number(day) || 1);
  return start;
}

/** 20240309 for any moment of that day; `NaN` for what is no date. A number is a time in milliseconds. */
function dayOf(value: unknown): number {
  if (value instanceof Date) return value.getFullYear() * 10_000 + (value.getMonth() + 1) * 100 + value.getDate();
  if (typeof value === 'number') return dayOf(new Date(value));
  if (typeof value !== 'string') return NaN;
  if (value.length === DAY_LENGTH && /^\d{4}-\d\d-\d\d$/.test(value)) return Number(value.replaceAll('-', ''));
  return dayOf(timeOfIso(value));
}
