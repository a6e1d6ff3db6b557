// Dates that need a guess or a language: two-digit years, months alone, and the month names of a locale.
import { readDate } from './dates.js';

export type DateOrder = 'month first' | 'day first' | 'year first';

/** With dots, only padded parts are a date: `1.2.10` is a version. */
const SHORT = /^(\d\d?(?=[-/])|\d\d(?=\.\d\d\.))([-/.])(\d\d?)\2(\d\d)((?:,? |T)\d.*)?$/;
const SPACED = /^(\d{1,4})\. (\d\d?)\. (\d{1,4})\.?/;
const EAST_ASIAN = /^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/;
const NUMBERED_MONTH = /^(\d\d)\/(\d{4})$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const DAY_AND_NAME =
  /^(\d\d?)(?:\.|st|nd|rd|th|er)?(?: de |[-/ ])?(\p{L}{3,})\.?,?(?: de |[-/ ])?(\d{4}|\d\d)( .*)?$/iu;
/** `Jan-15` is a month, as spreadsheets write it. */
const NAME_AND_DAY =
  /^(\p{L}{3,})\.?[- ](?:(\d\d?)(?:st|nd|rd|th)?,?[- ](\d\d(?:\d\d)?)|(\d{4}|(?<=-)\d\d))(,? .*)?$/iu;

/** Two-digit years are those from 1950 to 2049. */
const CENTURY_TURN = 50;

/** Reads what `readDate` does and more. `months` has the names of each month in a locale. */
export function readLooseDate(text: string, order: DateOrder, months: readonly string[][]): Date | undefined {
  const short: (string | undefined)[] | null = SHORT.exec(text);
  if (short) {
    const [, a = '', , b = '', c = '', time = ''] = short;
    const [year, month, day] = order === 'year first' ? [a, b, c] : order === 'day first' ? [c, b, a] : [c, a, b];
    return year.length < 2 ? undefined : readDate(`${fullYear(year)}-${month}-${day}${time}`, false);
  }
  const plain = text.replace(SPACED, '$1.$2.$3').replace(EAST_ASIAN, '$1-$2-$3').replace(NUMBERED_MONTH, '$2-$1-1');
  if (order === 'year first' && /^\d\d?[-/.]\d/.test(plain)) return undefined;
  return readDate(plain, order === 'day first') ?? readNamed(text.replace(WEEKDAY, ''), months);
}

export function hasShortYear(text: string): boolean {
  return !/\d{4}/.test(text.replace(/\d\d?:\d\d.*/, ''));
}

/** Each month's names in a locale, in lower case. Slavic languages have one form for a date and another by itself. */
export function monthNames(locale: string): string[][] {
  const formats = (['long', 'short'] as const).flatMap((month) => [
    new Intl.DateTimeFormat(locale, { month, calendar: 'gregory' }),
    new Intl.DateTimeFormat(locale, { month, day: 'numeric', calendar: 'gregory' }),
  ]);
  return Array.from({ length: 12 }, (_, index) =>
    formats.map((format) => {
      const name = format.formatToParts(new Date(2024, index, 15)).find(({ type }) => type === 'month');
      return name?.value.toLowerCase() ?? '';
    }),
  );
}

function readNamed(text: string, months: readonly string[][]): Date | undefined {
  const dayFirst: (string | undefined)[] | null = DAY_AND_NAME.exec(text);
  const nameFirst: (string | undefined)[] | null = dayFirst ? null : NAME_AND_DAY.exec(text);
  const name = dayFirst?.[2] ?? nameFirst?.[1];
  if (!name) return undefined;
  const day = dayFirst?.[1] ?? nameFirst?.[2] ?? '1';
  const year = fullYear(dayFirst?.[3] ?? nameFirst?.[3] ?? nameFirst?.[4] ?? '');
  const time = (dayFirst?.[4] ?? nameFirst?.[5] ?? '').replace(/GMT$/, 'UTC');
  const month = months.findIndex((names) => names.some((each) => each.startsWith(name.toLowerCase()))) + 1;
  return readDate(month ? `${year}-${month}-${day}${time}` : `${day} ${name} ${year}${time}`, false);
}

function fullYear(year: string): string {
  return year.length > 2 ? year : `${Number(year) < CENTURY_TURN ? 20 : 19}${year}`;
}
