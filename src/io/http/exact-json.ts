// JSON in which a whole number that a double cannot hold is text, as in a file.
import { DAY_LENGTH } from '../../model/values/stored-date.js';
import { toEditableText } from '../../model/value-text.js';
import { JsonParser } from '../json/json-parser.js';

/** A whole number of fewer digits is always exact. */
const MAYBE_INEXACT = /\d{16}/;

/** The answer is `undefined` for bad JSON. */
export function parseExactly(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (!MAYBE_INEXACT.test(text)) return value;
    const parser = new JsonParser();
    parser.push(text, true);
    return parser.values[0];
  } catch {
    return undefined;
  }
}

/** A date at local midnight is written as its day, which in UTC might be the day before. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    const day = this[key] instanceof Date ? toEditableText(this[key]) : '';
    if (day.length === DAY_LENGTH) return day;
    return typeof item === 'bigint' ? String(item) : item;
  });
}
