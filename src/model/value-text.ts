import { toText } from '../base/to-text.js';
import { clockAt } from './values/clock.js';

/** A value as plain text, in no language. A date reads `2024-03-09`, in local time, with its time unless that is midnight. */
export function toEditableText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (!(value instanceof Date)) return toText(value);
  const local = new Date(clockAt(value.getTime()));
  if (Number.isNaN(local.getTime())) return '';
  return local
    .toISOString()
    .replace('T', ' ')
    .replace(/(( 00:00)?:00)?\.000Z$|Z$/, '');
}
