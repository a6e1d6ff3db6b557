import { DAY_LENGTH } from '../../model/values/stored-date.js';
import type { PartReader } from './cells.js';
import { digitsAt } from './numbers.js';

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(.*)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(.*)$/;
const NAMED = /^(?:(\d\d?)[- ]([a-z]{3,9})|([a-z]{3,9}) (\d\d?),?)[- ](\d{4})(.*)$/i;
const TIME = /^(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?(?:([ap])m|(Z|UTC)|([-+]\d\d)(?::?(\d\d))?)?$/i;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** Reads a date, or gives `undefined`. It is in local time unless it names a zone, so a day shows as that day. */
export function readDate(text: string, isDayFirst: boolean): Date | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return toDate(+parts[1], +parts[3], +parts[4], parts[5]);
  parts = YEAR_LAST.exec(text);
  if (parts) return toDate(+parts[4], +parts[isDayFirst ? 3 : 1], +parts[isDayFirst ? 1 : 3], parts[5]);
  parts = NAMED.exec(text);
  if (!parts) return undefined;
  const name = (parts[2] || parts[3]).toLowerCase();
  return toDate(+parts[5], MONTHS.findIndex((month) => month.startsWith(name)) + 1, +(parts[1] || parts[4]), parts[6]);
}

/** Makes a reader of `2024-03-09` for one file. It remembers when each day starts, since local time is slow to work out. */
export function isoDayReader(): PartReader {
  const times = new Map<number, number>();
  return (text, start, end) => {
    if (end - start !== DAY_LENGTH || text[start + 4] !== '-' || text[start + 7] !== '-') return undefined;
    const year = digitsAt(text, start, 4);
    const month = digitsAt(text, start + 5, 2);
    const day = digitsAt(text, start + 8, 2);
    if (year < 0 || month < 0 || day < 0) return undefined;
    const key = year * 10_000 + month * 100 + day;
    const time = times.get(key);
    if (time !== undefined) return new Date(time);
    const date = toDate(year, month, day, '');
    if (date) times.set(key, date.getTime());
    return date;
  };
}

function toDate(year: number, month: number, day: number, time: string): Date | undefined {
  // `Date` would take a year below 100 as 19xx, and roll 30 February over into March.
  if (year < 100 || month < 1 || month > 12 || day < 1) return undefined;
  if (day > 28 && Date.UTC(year, month - 1, day) >= Date.UTC(year, month)) return undefined;
  if (!time) return new Date(year, month - 1, day);

  const parts: (string | undefined)[] | null = TIME.exec(time);
  if (!parts) return undefined;
  const [, hours = '', minutes = '', seconds = '', fraction = '', half, utc, zoneHours, zoneMinutes = ''] = parts;
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const fields = [year, month - 1, day, hour, +minutes, +seconds, +fraction.padEnd(3, '0').slice(0, 3)] as const;
  if (!utc && !zoneHours) return new Date(...fields);
  const offset = zoneHours ? +zoneHours * 60 + +(zoneHours[0] + (zoneMinutes || '0')) : 0;
  return new Date(Date.UTC(...fields) - offset * 60_000);
}
