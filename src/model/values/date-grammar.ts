// What a language uses to write dates. It is learnt from `Intl`, by having it write samples.
import { DAY, MINUTE, clockOfDay, timeAt } from './clock.js';
import { byNotation, dateWriter, isDateFormat } from './format.js';
import { anyOf, toPlainLetters } from './plain-letters.js';

export type DateField = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

export interface DateGrammar {
  /** The fields that the cell shows, in order, and whether its month is a name. */
  readonly own: { readonly order: readonly DateField[]; readonly namesMonth: boolean };
  /** The order of year, month and day in the language, with the month as a number and as a name. */
  readonly numericOrder: readonly DateField[];
  readonly namedOrder: readonly DateField[];
  /** Finds any of the words below. */
  readonly words: RegExp;
  readonly months: ReadonlyMap<string, number>;
  /** For words such as "pm", the hours that they go with. */
  readonly periods: ReadonlyMap<string, readonly number[]>;
  /** Weekdays, eras, zones and words such as "at", which add nothing. */
  readonly fillers: ReadonlySet<string>;
  readonly calendar: string;
  /** The year, month and day of a clock in that calendar. */
  readonly dayOf: (clock: number) => number[];
}

const FIELDS = /^(year|month|day|hour|minute|second)$/;
const NUMERIC = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
/** What people write in dates and `Intl` does not. */
const MORE_FILLERS = ['of', '点', '點'];
/** These fall in every month, on every weekday and in every hour. */
const SAMPLES = Array.from(
  { length: 24 },
  (_, hour) => clockOfDay(2024, 1, 1) + hour * (27 * DAY + 60 * MINUTE) + 30 * MINUTE,
);

export const dateGrammarOf = byNotation((notation): DateGrammar => {
  const { locale, format, options: { timeZone } = {} } = notation;
  const own = dateWriter(isDateFormat(format) ? notation : { locale, format: 'date' });
  const { calendar } = own.resolvedOptions();
  const writer = (options: Intl.DateTimeFormatOptions, language = locale) =>
    new Intl.DateTimeFormat(language, { calendar, timeZone, ...options });
  const numbers = writer({ ...NUMERIC, timeZone: 'UTC' }, 'en');
  const dayOf = (clock: number) => {
    const parts = numbers.formatToParts(clock);
    return ['year', 'month', 'day'].map((field) => Number(parts.find(({ type }) => type === field)?.value));
  };

  const months = new Map<string, number>();
  const hours = SAMPLES.map((_, hour) => hour);
  const periods = new Map<string, number[]>();
  for (const word of ['am', 'a.m']) periods.set(word, hours.slice(0, 12));
  for (const word of ['pm', 'p.m']) periods.set(word, hours.slice(12));
  const fillers = new Set(MORE_FILLERS);
  const [numeric, named] = [
    writer({ ...NUMERIC, hour: 'numeric', minute: 'numeric', second: 'numeric' }),
    writer({ ...NUMERIC, month: 'long' }),
  ];
  const writers = [
    // Where two sources give a word different meanings, the later wins.
    ...(['long', 'short'] as const).flatMap((month) => [
      writer({ month }, 'en'),
      writer({ month }),
      writer({ ...NUMERIC, month }),
    ]),
    writer({ dateStyle: 'full', timeStyle: 'short' }),
    writer({ hour: 'numeric', hour12: true }),
    // An hour by itself has a word, as in "14 Uhr" and "14 h".
    writer({ hour: 'numeric' }),
    writer({ timeStyle: 'full' }),
    numeric,
    own,
  ];
  for (const hour of hours) {
    const [time, [, month]] = [timeAt(SAMPLES[hour], timeZone), dayOf(SAMPLES[hour])];
    for (const { type, value } of writers.flatMap((each) => each.formatToParts(time))) {
      const word = toPlainLetters(value).replace(/\.$/, '');
      if (type === 'month' && !/\d/.test(word)) months.set(word, month);
      else if (type === 'dayPeriod') periods.set(word, [...(periods.get(word) ?? []), hour]);
      else if (type !== 'literal' && !FIELDS.test(type)) fillers.add(word);
      else for (const letters of word.match(/[\p{L}\p{M}]+/gu) ?? []) fillers.add(letters);
    }
  }
  addShortMonths(months, fillers);

  const partsOf = (each: Intl.DateTimeFormat) => each.formatToParts(SAMPLES[2]).filter(({ type }) => FIELDS.test(type));
  const orderOf = (each: Intl.DateTimeFormat) => partsOf(each).map(({ type }) => type as DateField);
  return {
    own: {
      order: orderOf(own),
      namesMonth: partsOf(own).some(({ type, value }) => type === 'month' && !/\p{Nd}/u.test(value)),
    },
    numericOrder: orderOf(numeric).filter((field) => field in NUMERIC),
    namedOrder: orderOf(named),
    words: anyOf([...months.keys(), ...periods.keys(), ...fillers]),
    months,
    periods,
    fillers,
    calendar,
    dayOf,
  };
});

/** People and spreadsheets shorten a month as they like: "Sept", "janv", "Mrz". It counts if it can be nothing else. */
function addShortMonths(months: Map<string, number>, fillers: ReadonlySet<string>): void {
  const names = [...months];
  for (const [name, month] of names) {
    for (const short of name === 'marz' ? ['mrz'] : [name.slice(0, 3), name.slice(0, 4)]) {
      const isClear = names.every(([other, itsMonth]) => itsMonth === month || !other.startsWith(short));
      if (isClear && !fillers.has(short)) months.set(short, month);
    }
  }
}
