// A stored date as text to edit, and back in the form that it had.
import { words } from '../../base/words.js';
import { DAY, MINUTE, clockAt, clockOfDay, clockOfTime, offsetOf, startOfDay, timeAt } from './clock.js';
import { byNotation, type Notation } from './format.js';
import { readTypedDate } from './parse-date.js';
import { clockOfDate, readStoredDate, timeOfDate, toIsoText, type StoredDate } from './stored-date.js';
import type { StoredValue } from './stored-value.js';
import './words.js';

const EXAMPLE = clockOfDay(2024, 12, 31) + clockOfTime(14, 30);

const writerOf = byNotation(({ locale, options }) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }));

/** In digits, in the order of the language, with the time unless that is midnight. `null` if the value is no date. */
export function dateToEdit(value: unknown, notation: Notation): string | null {
  const date = readStoredDate(value, notation.format === 'time');
  if (!date || (!date.hasDay && notation.format !== 'time')) return null;
  return clockToEdit(clockOfDate(date, notation.options?.timeZone), notation);
}

/** What the text leaves out and the cell does not show, such as the time in a cell that shows the day, stays as it was. */
export function readDate(text: string, stored: StoredValue, notation: Notation): unknown {
  const { format, options: { timeZone } = {} } = notation;
  const old = readStoredDate(stored.value, format === 'time');
  const oldClock = old ? clockOfDate(old, timeZone) : startOfDay(clockAt(Date.now(), timeZone));
  const typed = readTypedDate(text, notation, oldClock);
  if (!typed) throw notADate(text, notation);
  const oldDay = startOfDay(oldClock);
  const clock = (typed.day ?? oldDay) + (typed.time ?? (format === 'date' ? oldClock - oldDay : 0));
  if (old && clock === oldClock) return stored.value;

  let time = timeAt(clock, timeZone);
  // Midnight in UTC is how many servers store a day. It stays midnight there, also across a change to summer time.
  if (old?.zone && timeOfDate(old) % DAY === 0 && format === 'date' && (clock - oldClock) % DAY === 0) {
    const moved = timeOfDate(old) + clock - oldClock;
    if (startOfDay(clockAt(moved, timeZone)) === typed.day) time = moved;
  }
  const like = old ? stored.value : stored.likely();
  const model = old ?? readStoredDate(like, format === 'time') ?? blankOf(stored, notation);
  const hasTime = model.hasTime || (format !== 'date' && typed.time !== null);
  return inFormOf({ ...model, hasTime }, like, clock, time);
}

export function notADate(text: string, notation: Notation): RangeError {
  const example = clockToEdit(
    notation.format === 'time' || notation.format === 'datetime' ? EXAMPLE : startOfDay(EXAMPLE),
    notation,
  );
  return new RangeError((notation.format === 'time' ? words.notTime : words.notDate)(text, example));
}

function clockToEdit(clock: number, notation: Notation): string {
  const { locale, format = 'none', options: { calendar, hour12, hourCycle } = {} } = notation;
  const hasDay = format !== 'time';
  const hasTime = format === 'time' || format === 'datetime' || clock % DAY !== 0;
  const options: Intl.DateTimeFormatOptions = {
    calendar,
    hour12,
    hourCycle,
    ...(hasDay && { year: 'numeric', month: '2-digit', day: '2-digit' }),
    ...(hasTime && { hour: 'numeric', minute: '2-digit', second: clock % MINUTE ? '2-digit' : undefined }),
  };
  const text = writerOf({ locale, options })
    .format(clock)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ');
  const read = readTypedDate(text, notation, clock);
  // Only ISO text is exact for milliseconds, or for a bygone era.
  const isExact = read && (read.day ?? startOfDay(clock)) + (read.time ?? 0) === clock;
  return isExact && format !== 'none' ? text : toIsoText(clock, { hasDay, hasTime }).replace('T', ' ');
}

/** The form for the first date of a column. */
function blankOf({ type }: StoredValue, { format }: Notation): StoredDate {
  const form = type === 'date' ? 'date' : type === 'number' ? 'milliseconds' : 'text';
  return { form, clock: 0, zone: undefined, hasDay: format !== 'time', hasTime: false };
}

function inFormOf(model: StoredDate, like: unknown, clock: number, time: number): unknown {
  const { form, zone } = model;
  if (form === 'date') return new Date(time);
  if (form === 'text') {
    return toIsoText(zone ? time + offsetOf(zone) : clock, model, typeof like === 'string' ? like : '') + (zone ?? '');
  }
  const digits =
    form === 'digits' ? toIsoText(clock, { hasDay: true, hasTime: false }).replaceAll('-', '') : String(time);
  return typeof like === 'string' ? digits : typeof like === 'bigint' ? BigInt(digits) : Number(digits);
}
