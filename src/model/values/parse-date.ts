// Reads dates and times as people write them.
import { DAY, clockAt, clockOfDay, clockOfTime, offsetOf, startOfDay } from './clock.js';
import { dateGrammarOf, type DateField, type DateGrammar } from './date-grammar.js';
import type { Notation } from './format.js';
import { toPlainLetters } from './plain-letters.js';
import { readStoredDate, toIsoText } from './stored-date.js';

const TIME_FIELDS: readonly DateField[] = ['hour', 'minute', 'second'];
const WITH_COLONS = /(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?/;
const ORDINAL_ENDING = /(?<=\d)(st|nd|rd|th|er)\b/;
/** A year of two digits is at most this far ahead. */
const YEARS_AHEAD = 20;
const LONGEST = 200;

/** What a text says of a date, as clocks. Either part may be missing. */
export interface TypedDate {
  readonly day: number | null;
  /** The milliseconds since midnight. */
  readonly time: number | null;
}

type Fields = Partial<Record<DateField, string>>;

/**
 * Reads a date in a notation, or in ISO 8601, and gives it as ISO text without a zone: `2024-03-09`, `2024-03-09T10:30` or,
 * in the format `time`, `10:30`. Gives `null` for anything else.
 */
export function parseDate(text: string, notation: Notation = {}): string | null {
  const date = readTypedDate(text, notation);
  return (
    date && toIsoText((date.day ?? 0) + (date.time ?? 0), { hasDay: date.day !== null, hasTime: date.time !== null })
  );
}

/** A year that the text leaves out is that of the clock `near`. */
export function readTypedDate(text: string, notation: Notation, near = clockAt(Date.now())): TypedDate | null {
  if (text.length > LONGEST) return null;
  const date = readIso(text, notation) ?? readWords(toPlainLetters(text).replace(ORDINAL_ENDING, ''), notation, near);
  if (!date || Number.isNaN((date.day ?? 0) + (date.time ?? 0))) return null;
  return (notation.format === 'time' ? date.time : date.day) === null ? null : date;
}

function readIso(text: string, { options }: Notation): TypedDate | null {
  const date = readStoredDate(text);
  if (!date || date.form === 'milliseconds') return null;
  const clock = date.zone ? clockAt(date.clock - offsetOf(date.zone), options?.timeZone) : date.clock;
  return { day: date.hasDay ? startOfDay(clock) : null, time: date.hasTime ? clock - startOfDay(clock) : null };
}

function readWords(text: string, notation: Notation, near: number): TypedDate | null {
  const grammar = dateGrammarOf(notation);
  const words = text.match(grammar.words) ?? [];
  const rest = text.replace(grammar.words, ' ');
  // A weekday may be spelt like a month, as "mar" is in Spanish.
  const months = words.filter((word) => grammar.months.has(word));
  const [month, otherMonth] = (months.length > 1 && grammar.fillers.has(months[0]) ? months.slice(1) : months) as (
    string | undefined
  )[];
  if (otherMonth || /[\p{L}\p{S}]/u.test(rest)) return null;

  const time: (string | undefined)[] | null = WITH_COLONS.exec(rest);
  const isTime = notation.format === 'time';
  const numbers = splitRun(rest.trim(), grammar, isTime) ?? rest.replace(WITH_COLONS, ' ').match(/\d+/g) ?? [];
  const order = orderOf(numbers, grammar, { namesMonth: !!month, hasTime: !!time, isTime });
  if (!order) return null;
  const fields: Fields = Object.fromEntries(numbers.map((number, index) => [order[index], number]));
  if (month) fields.month = String(grammar.months.get(month));
  if (time) Object.assign(fields, { hour: time[1], minute: time[2], second: time[3]?.replace(',', '.') });
  const period = words.map((word) => grammar.periods.get(word)).find(Boolean);
  return {
    day: (fields.month ?? fields.year ?? fields.day) ? dayOf(fields, grammar, near) : null,
    time: fields.hour
      ? clockOfTime(hourIn(Number(fields.hour), period), Number(fields.minute ?? 0), Number(fields.second ?? 0))
      : null,
  };
}

/** The numbers in digits without separators, as the browser's own fields take them: `31122024`, or the time `1430`. */
function splitRun(text: string, { numericOrder }: DateGrammar, isTime: boolean): string[] | undefined {
  const run = isTime ? /^(\d\d?)(\d\d)$/ : numericOrder[2] === 'year' ? /^(\d\d)(\d\d)(\d{4})$/ : null;
  return run?.exec(text)?.slice(1);
}

/** Which field each number is. `found` says what has been read already, from a name or from colons. */
function orderOf(
  numbers: readonly string[],
  { own, namedOrder, numericOrder }: DateGrammar,
  found: { namesMonth: boolean; hasTime: boolean; isTime: boolean },
): readonly DateField[] | null {
  const isOpen = (field: DateField) =>
    !(found.namesMonth && field === 'month') && !(found.hasTime && TIME_FIELDS.includes(field));
  const isYear = (index: number) => numbers[index]?.length > 2;
  const fits = (order: readonly DateField[]) =>
    numbers.every((_, index) => index < order.length && (!isYear(index) || order[index] === 'year'));
  const shown = own.order.filter(isOpen);
  if (own.namesMonth === found.namesMonth && shown.length === numbers.length && fits(shown)) return shown;
  if (found.isTime && !found.hasTime) return fits(TIME_FIELDS) ? TIME_FIELDS : null;

  const usual = (found.namesMonth ? namedOrder : numericOrder).filter(isOpen);
  if (numbers.length < usual.length) {
    const withoutYear = usual.filter((field) => field !== 'year');
    return numbers.length === withoutYear.length && fits(withoutYear) ? withoutYear : null;
  }
  // A year of four digits at the other end than usual still leaves one meaning.
  const orders: (readonly DateField[])[] = [
    usual,
    ['year', 'month', 'day'],
    ...(found.namesMonth ? [['day', 'year'] as const] : []),
  ];
  return orders.map((order) => [...order, ...TIME_FIELDS].filter(isOpen)).find(fits) ?? null;
}

function hourIn(hour: number, period: readonly number[] | undefined): number {
  if (!period || hour > 12) return hour;
  return [hour % 12, (hour % 12) + 12].find((each) => period.includes(each)) ?? NaN;
}

/** The year that two digits stand for. */
export function fullYear(twoDigits: number, thisYear = new Date().getFullYear()): number {
  const latest = thisYear + YEARS_AHEAD;
  return latest - ((latest - twoDigits) % 100);
}

function dayOf(fields: Fields, grammar: DateGrammar, near: number): number {
  const { calendar } = grammar;
  const [nearYear, nearMonth] = !fields.year || fields.year.length <= 2 || !fields.month ? grammar.dayOf(near) : [];
  const [month, day] = [Number(fields.month ?? (fields.day ? nearMonth : 1)), Number(fields.day ?? 1)];
  let year = Number(fields.year ?? nearYear);
  if (fields.year && fields.year.length <= 2 && nearYear > 1000) {
    year = nearYear % 100 === year ? nearYear : fullYear(year, grammar.dayOf(Date.now())[0]);
  }
  if (year < 1 || year > 9999) return NaN;
  // Thais also write Gregorian years. Read as Buddhist ones, those would be five centuries ago.
  if (/gregory|iso8601/.test(calendar) || (calendar === 'buddhist' && year < 2200)) return clockOfDay(year, month, day);

  // `Intl` only writes other calendars, so the day is found by correcting a guess.
  let guess = startOfDay(near);
  for (let tries = 0; tries < 12 && Math.abs(guess) < 1e15; tries++) {
    const [atYear, atMonth, atDay] = grammar.dayOf(guess);
    if (atYear === year && atMonth === month && atDay === day) return guess;
    const days = (year - atYear) * 365.25 + (month - atMonth) * 30.4 + day - atDay;
    guess += (Math.round(days) || (days < 0 ? -1 : 1)) * DAY;
  }
  return NaN;
}
