// Values on their way from a request to the database, and back.
import { toText } from '../../base/property.js';
import { isYes } from '../../model/is-yes.js';
import { badPart } from '../http/request-error.js';

export type SqlColumnType = 'string' | 'number' | 'boolean' | 'date';

export const SQL_COLUMN_TYPES: readonly SqlColumnType[] = ['string', 'number', 'boolean', 'date'];

const DECIMAL = /^-?\d{1,70}(\.\d{1,70})?(e[+-]?\d{1,3})?$/i;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-](0\d|1[0-4]):[0-5]\d)?)?$/;

const EXPECTED = {
  string: 'text without the character U+0000',
  number: 'a number',
  boolean: 'true or false',
  date: 'a date such as 2024-12-31 or 2024-12-31T23:59:00Z',
};

/** A value as a column of this type takes it, or `undefined` if it takes no such value. */
export function toValue(type: SqlColumnType, value: unknown): string | number | boolean | undefined {
  if (type === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (type === 'date') return toIsoText(value);
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const text = String(value);
  if (type === 'string') return text.includes('\0') ? undefined : text;
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? toExactNumber(text) : undefined;
}

export function checkValue(column: { name: string; type: SqlColumnType }, given: unknown): string | number | boolean {
  const value = toValue(column.type, given);
  if (value === undefined) throw badPart(`The value for "${column.name}"`, given, EXPECTED[column.type]);
  return value;
}

/** As `checkValue`, but a date keeps a space before its time, since other programs may compare SQLite's dates as text. */
export function checkToStore(column: { name: string; type: SqlColumnType }, given: unknown): string | number | boolean {
  const value = checkValue(column, given);
  return column.type === 'date' && typeof given === 'string' ? given : value;
}

/** What a driver has given for a column, as a row has it. */
export function fromDatabase(type: SqlColumnType, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (type === 'boolean') return isYes(value);
  if (type !== 'number') return toText(value);
  if (typeof value !== 'string') return value;
  return DECIMAL.test(value) ? toExactNumber(value) : /^(-?nan)?$/i.test(value) ? null : value;
}

/** A number if one has exactly these digits, and otherwise the text. */
function toExactNumber(text: string): number | string {
  const number = Number(text);
  const digitsOf = (decimal: string) => decimal.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const isExact = /^-?\d+$/.test(text) ? Number.isSafeInteger(number) : digitsOf(text) === digitsOf(String(number));
  return isExact ? number : text;
}

function toIsoText(value: unknown): string | undefined {
  const text = value instanceof Date ? value.toJSON() : value;
  const [iso, day] = (typeof text === 'string' && ISO_DATE.exec(text.replace(' ', 'T'))) || [];
  if (!iso || Number.isNaN(Date.parse(iso))) return undefined;
  // `Date` takes 30 February for a day in March.
  return new Date(day).toISOString().startsWith(day) && day >= '0001' ? iso : undefined;
}
