import { words } from '../../base/words.js';
import { DAY, startOfDay } from '../../model/values/clock.js';
import { formatterOf, isDateFormat, type Notation } from '../../model/values/format.js';
import { clockOfDate, readStoredDate } from '../../model/values/stored-date.js';
import { notADate } from '../../model/values/typed-date.js';
import { readDecimal } from '../../model/values/typed-value.js';
import './words.js';

type Limit = number | string | null;

/** What a text cell asks of a new value, under the names that HTML has for it. */
export interface Rules {
  readonly required: boolean;
  readonly pattern: string | null;
  readonly min: Limit;
  readonly max: Limit;
  readonly maxlength: number;
  readonly hint: string | null;
}

/** Throws a message for the user if a text, or the value that was read from it, breaks a rule. */
export function checkRules(rules: Rules, text: string, value: unknown, notation: Notation): void {
  const problem = problemWith(rules, text, value, notation);
  if (problem) throw new RangeError(problem);
}

/** A limit as the cell would show it, or nothing if there is none. */
export function showLimit(limit: Limit, notation: Notation): string {
  if (limit === null || Math.abs(Number(limit)) === Infinity) return '';
  const { format = 'none', options } = notation;
  const text = String(limit);
  if (format === 'none') return text;
  // A rounded limit would name a value that is refused.
  const isExact = isDateFormat(format) || format === 'currency';
  return formatterOf(isExact ? notation : { ...notation, options: { ...options, maximumFractionDigits: 20 } }).show(
    text,
    limit,
  );
}

function problemWith(rules: Rules, text: string, value: unknown, notation: Notation): string | null {
  const { pattern, maxlength, min, max } = rules;
  if (text.trim() === '') return rules.required ? words.valueMissing : null;
  if (maxlength >= 0 && text.length > maxlength) return words.tooLong(maxlength, text.length);
  if (pattern && !new RegExp(`^(?:${pattern})$`, 'u').test(text)) return words.patternMismatch(rules.hint ?? '');
  if (min === null && max === null) return null;

  const isDate = isDateFormat(notation.format) || value instanceof Date || typeof (min ?? max) === 'string';
  const beyond = (limit: Limit) => {
    if (limit === null) return 0;
    return isDate ? compareDates(text, value, limit, notation) : numberOf(value, notation) - Number(limit);
  };
  if (beyond(min) < 0) return (isDate ? words.tooEarly : words.tooLow)(showLimit(min, notation));
  return beyond(max) > 0 ? (isDate ? words.tooLate : words.tooHigh)(showLimit(max, notation)) : null;
}

/** Text in a column without a format has not been read as a number yet. */
function numberOf(value: unknown, notation: Notation): number {
  const isUnread = typeof value === 'string' && (notation.format ?? 'none') === 'none';
  return Number(isUnread ? readDecimal(value, notation) : value);
}

/** A limit that is only a day allows any time on it. One that is only a time applies to every day. */
function compareDates(text: string, value: unknown, given: number | string, notation: Notation): number {
  const isTime = notation.format === 'time';
  const [date, limit] = [readStoredDate(value, isTime), readStoredDate(given, isTime)];
  if (!date) throw notADate(text, notation);
  if (!limit) return 0;
  const [clock, limitClock] = [date, limit].map((each) => clockOfDate(each, notation.options?.timeZone));
  if (!limit.hasDay) return clock - startOfDay(clock) - (limitClock % DAY);
  return (limit.hasTime ? clock : startOfDay(clock)) - limitClock;
}
