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
