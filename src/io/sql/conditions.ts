import { isEmptyValue } from '../../model/columns.js';
import type { Comparison, Condition } from '../../model/conditions/condition.js';
import type { DatePeriod } from '../../model/groups/group-by.js';
import type { Dialect } from './dialects/dialect.js';
import type { Field } from './field.js';
import { allOf, anyOf, isAmong, raw, sql, TRUE, type Sql } from './sql.js';
import { hasText } from './text-search.js';
import { checkValue } from './values.js';

/** A condition as SQL that is true or false, and never NULL, so that NOT turns it round. */
export function toTest(dialect: Dialect, field: Field, { op, value }: Condition): Sql {
  const { isFilled } = field;
  switch (op) {
    case 'empty':
      return sql`NOT ${isFilled}`;
    case 'not-empty':
      return isFilled;
    case 'in':
      return isOneOf(dialect, field, value);
    case 'not-in':
      return sql`NOT ${isOneOf(dialect, field, value)}`;
    case 'contains':
    case 'starts-with':
      return hasTyped(dialect, field, value, op === 'starts-with');
    default:
      return allOf([isFilled, compare(dialect, field, op, value)]);
  }
}

/** Whether a cell has a text. */
export function hasTyped(dialect: Dialect, field: Field, typed: string, isAtStart = false): Sql {
  checkValue({ name: field.name, type: 'string' }, typed);
  return allOf([field.isFilled, hasText(dialect, dialect.text(field.selected), typed, isAtStart)]);
}

/** Whether a date is in the year, month or day that begins on `first`. As a range, this can use an index. */
export function isWithin(field: Field, period: DatePeriod, first: string): Sql {
  const { comparable } = field;
  return sql`(${comparable} >= ${field.bind(first)} AND ${isBeforeNext(field, period, first)})`;
}

function compare(dialect: Dialect, field: Field, op: Comparison, value: unknown): Sql {
  const day = dayOf(field, value);
  if (day && op === '=') return isWithin(field, 'day', day);
  if (day && op === '<=') return isBeforeNext(field, 'day', day);
  if (day && op === '>') return sql`NOT ${isBeforeNext(field, 'day', day)}`;
  const isByCode = field.type === 'string' && op !== '=';
  return sql`${isByCode ? dialect.byCode(field.comparable) : field.comparableTo(value)} ${raw(op)} ${field.bind(value)}`;
}

function isOneOf(dialect: Dialect, field: Field, values: readonly unknown[]): Sql {
  const filled = values.filter((value) => !isEmptyValue(value));
  const days = filled.filter((value) => dayOf(field, value)).map((day) => field.bind(day));
  const tests = [field.isAmong(filled.filter((value) => !dayOf(field, value)))];
  if (days.length > 0) tests.push(isAmong(dialect.instant(dialect.startOf('day', field.stored)), days));
  const isListed = allOf([field.isFilled, anyOf(tests)]);
  return filled.length < values.length ? anyOf([isListed, sql`NOT ${field.isFilled}`]) : isListed;
}

/** The value, if it is a date without a time. */
function dayOf(field: Field, value: unknown): string | null {
  const text = field.type === 'date' ? String(checkValue(field, value)) : '';
  return text && !text.includes('T') ? text : null;
}

function isBeforeNext(field: Field, period: DatePeriod, first: string): Sql {
  const next = new Date(first);
  if (period === 'day') next.setUTCDate(next.getUTCDate() + 1);
  else next.setUTCMonth(next.getUTCMonth() + (period === 'year' ? 12 : 1));
  return next.getUTCFullYear() > 9999
    ? TRUE
    : sql`(${field.comparable} < ${field.bind(next.toISOString().slice(0, 10))})`;
}
