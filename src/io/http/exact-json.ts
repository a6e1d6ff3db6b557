// JSON in which a whole number that a double cannot hold is text, as in a file.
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

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}
