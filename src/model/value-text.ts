// A value as text that a user edits, and back. Each undoes the other, so an edit that changes nothing writes the same.
import { quote } from '../base/errors.js';
import { toText } from '../base/to-text.js';
import { typeOfValue, type ColumnType } from './columns.js';
import { clockAt } from './values/clock.js';

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{3}))?)?)?$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A date reads `2024-03-09`, in local time, and has its time only if that is not midnight. */
export function toEditableText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (!(value instanceof Date)) return toText(value);
  if (Number.isNaN(value.getTime())) return '';
  const local = new Date(clockAt(value.getTime())).toISOString();
  return local.replace('T', ' ').replace(/(( 00:00)?:00)?\.000Z$|Z$/, '');
}

/**
 * Reads text as a value of a column's type, or throws an error whose message is meant for the user. Blank text is
 * `null` in any column but one of text. In a column of any type, the value before the edit says what is expected.
 */
export function fromEditableText(text: string, type: ColumnType, before: unknown, locale?: string): unknown {
  const expected = type === 'object' ? typeOfValue(before) : type;
  const trimmed = text.trim();
  if (expected !== 'number' && expected !== 'boolean' && expected !== 'date') return text;
  if (trimmed === '') return null;
  if (expected === 'date') return toDate(trimmed);
  if (expected === 'boolean') return toFlag(trimmed);
  return typeof before === 'bigint' && /^-?\d+$/.test(trimmed) ? BigInt(trimmed) : toLocalNumber(trimmed, locale);
}

/** A point is always a decimal mark, and so is a comma in a language that writes one. */
function toLocalNumber(text: string, locale: string | undefined): number {
  let plain = text.replace('−', '-');
  if (usesDecimalComma(locale)) plain = plain.replace(/\.(?=.*,)|\s/g, '').replace(',', '.');
  else if (/^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(plain)) plain = plain.replaceAll(',', '');
  if (NUMBER.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  throw new RangeError(`${quote(text)} is not a number.`);
}

function usesDecimalComma(locale: string | undefined): boolean {
  try {
    return (1.5).toLocaleString(locale).includes(',');
  } catch {
    return false; // Pages often have a malformed `lang`.
  }
}

function toFlag(text: string): boolean {
  if (/^(true|yes|1|false|no|0)$/i.test(text)) return /^[ty1]/i.test(text);
  throw new RangeError(`${quote(text)} is neither true nor false.`);
}

function toDate(text: string): Date {
  const parts: (string | undefined)[] = DATE.exec(text)?.slice(1) ?? [];
  const [year, month, day, hour, minute, second, millisecond] = parts.map((part) => Number(part ?? 0));
  const date = new Date(year, month - 1, day, hour, minute, second, millisecond);
  if (date.getMonth() === month - 1 && date.getDate() === day && date.getMinutes() === minute) return date;
  throw new RangeError(`${quote(text)} is not a date. Write it as 2024-12-31.`);
}
