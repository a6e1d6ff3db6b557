import { clockAt, clockOfDay, clockOfTime, offsetOf, timeAt } from './clock.js';

const DAY_TEXT = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](?=\d)|$)/;
const TIME_TEXT = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?( ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?))?$/;
const DAY_NUMBER = /^([12]\d{3})(\d\d)(\d\d)$/;

/** The length of `2024-03-09`. */
export const DAY_LENGTH = 10;

/** A date as data holds it: a `Date`, milliseconds since 1970, a day such as `20240309`, or text as in ISO 8601 or SQL. */
export interface StoredDate {
  readonly form: 'date' | 'milliseconds' | 'digits' | 'text';
  /** The date and time as written. */
  readonly clock: number;
  /** The zone as written. Without one the value is no instant, and reads the same all over the world. */
  readonly zone: string | undefined;
  readonly hasDay: boolean;
  readonly hasTime: boolean;
}

/** `null` if the value is no date. With `isTime`, no number is taken for a day. */
export function readStoredDate(value: unknown, isTime = false): StoredDate | null {
  const date = value instanceof Date ? instant('date', value.getTime()) : readText(String(value).trim(), isTime);
  return date && !Number.isNaN(date.clock) ? date : null;
}

/** The instant that shows as a stored date in a time zone. */
export function timeOfDate({ clock, zone }: StoredDate, timeZone?: string): number {
  return zone === undefined ? timeAt(clock, timeZone) : clock - offsetOf(zone);
}

/** The instant that text such as `2024-03-09 14:30` stands for, in local time unless it has a zone. `NaN` for other text. */
export function timeOfIso(text: string): number {
  const date = readIsoText(text);
  return date?.hasDay ? timeOfDate(date) : NaN;
}

/** What the clock of a time zone shows for a stored date. */
export function clockOfDate(date: StoredDate, timeZone?: string): number {
  return date.zone === undefined ? date.clock : clockAt(timeOfDate(date), timeZone);
}

/** A clock as ISO text without a zone. It has seconds or milliseconds if they are not 0, or if the text `like` has them. */
export function toIsoText(
  clock: number,
  { hasDay, hasTime }: Pick<StoredDate, 'hasDay' | 'hasTime'>,
  like = '',
): string {
  const [day, exact] = new Date(clock).toISOString().slice(0, -1).split('T');
  let time = /:\d\d\.\d/.test(like) ? exact : exact.replace(/\.000$/, '');
  if (!/(^|[T ])\d+:\d\d:/.test(like)) time = time.replace(/:00$/, '');
  return [hasDay && day, hasTime && time].filter(Boolean).join(/-\d+ \d/.test(like) ? ' ' : 'T');
}

function instant(form: StoredDate['form'], clock: number): StoredDate {
  return { form, clock, zone: 'Z', hasDay: true, hasTime: true };
}

function readText(text: string, isTime: boolean): StoredDate | null {
  const digits = isTime ? null : DAY_NUMBER.exec(text);
  if (digits && !Number.isNaN(dayOf(digits))) {
    return { form: 'digits', clock: dayOf(digits), zone: undefined, hasDay: true, hasTime: false };
  }
  return /^-?\d{5,15}$/.test(text) ? instant('milliseconds', Number(text)) : readIsoText(text);
}

function dayOf(match: string[]): number {
  return clockOfDay(Number(match[1]), Number(match[2]), Number(match[3]));
}

function readIsoText(text: string): StoredDate | null {
  const day = DAY_TEXT.exec(text);
  const rest = text.slice(day?.[0].length);
  const time: (string | undefined)[] | null = TIME_TEXT.exec(rest);
  if (!time && (rest || !day)) return null;
  const sinceMidnight = time ? clockOfTime(Number(time[1]), Number(time[2]), Number(time[3] ?? 0)) : 0;
  return {
    form: 'text',
    clock: (day ? dayOf(day) : 0) + sinceMidnight,
    zone: time?.[4],
    hasDay: !!day,
    hasTime: !!time,
  };
}
