import { BoundedMap } from '../../base/bounded-map.js';
import { toSpreadsheetNumber } from './spreadsheet-number.js';
import { readStoredDate, timeOfDate } from './stored-date.js';

export const FORMATS = ['none', 'number', 'percent', 'currency', 'bytes', 'date', 'time', 'datetime'] as const;
export type Format = (typeof FORMATS)[number];
export type FormatOptions = Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;

/** How values are written: in which language, as what, and with which options for `Intl`. */
export interface Notation {
  /** Without one, that of the browser. */
  readonly locale?: string;
  readonly format?: Format;
  readonly options?: FormatOptions;
}

/** Writes values in one notation. Each gets the value as plain text, which it keeps if that is no number or no date. */
export interface Formatter {
  show(text: string, value: unknown): string;
  /** As `show`, but in a way that a spreadsheet in the same language reads as a number. */
  export(text: string, value: unknown): string;
}

export const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];
const DATE_FIELDS = ['year', 'month', 'day', 'weekday', 'hour', 'minute', 'second'];

export function isDateFormat(format: Format | undefined): boolean {
  return format === 'date' || format === 'time' || format === 'datetime';
}

/** Makes a function remember its results, since making anything of `Intl` takes a hundred times as long as using it. */
export function byNotation<Result>(create: (notation: Notation) => Result): (notation: Notation) => Result {
  const results = new BoundedMap<string, Result>(200);
  const known = new WeakMap<Notation, Result>();
  return (notation) => {
    if (!known.has(notation)) {
      const key = JSON.stringify([notation.locale, notation.format, notation.options]);
      if (!results.has(key)) results.set(key, create(notation));
      known.set(notation, results.get(key) as Result);
    }
    return known.get(notation) as Result;
  };
}

/** Throws if `Intl` refuses the language or the options. */
export const formatterOf = byNotation((notation): Formatter => {
  if (isDateFormat(notation.format)) {
    const writer = dateWriter(notation);
    const show = (text: string, value: unknown) => {
      const date = readStoredDate(value instanceof Date ? value : text, notation.format === 'time');
      const isDate = date && (date.hasDay || notation.format === 'time');
      return isDate ? writer.format(timeOfDate(date, notation.options?.timeZone)) : text;
    };
    return { show, export: show };
  }
  if (notation.format === 'bytes') {
    const show = forNumbers(byteWriter(notation));
    return { show, export: show };
  }
  const writer = numberWriter(notation);
  let forExport: ((text: `${number}`) => string) | undefined;
  return {
    // Given as text, a number keeps digits that a double would lose.
    show: forNumbers((text) => writer.format(text)),
    export: forNumbers((text) => (forExport ??= toSpreadsheetNumber(writer, notation.locale))(text)),
  };
});

export function dateWriter({ locale, format, options = {} }: Notation): Intl.DateTimeFormat {
  const styles: FormatOptions = {
    dateStyle: format === 'time' ? undefined : 'medium',
    timeStyle: format === 'date' ? undefined : 'short',
  };
  return new Intl.DateTimeFormat(
    locale,
    DATE_FIELDS.some((field) => field in options) ? options : { ...styles, ...options },
  );
}

export function numberWriter({ locale, format, options }: Notation): Intl.NumberFormat {
  const style = format === 'percent' || format === 'currency' ? format : 'decimal';
  return new Intl.NumberFormat(locale, { style, currency: 'USD', ...options });
}

/** The writer for one of `BYTE_UNITS`. */
export function byteUnitWriter({ locale, options }: Notation, unit: string): Intl.NumberFormat {
  const unitDisplay = unit === 'byte' ? 'long' : 'short';
  return new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1, ...options });
}

function byteWriter(notation: Notation): (text: string) => string {
  const writers = [byteUnitWriter(notation, 'byte')];
  return (text) => {
    let [size, step] = [Number(text), 0];
    for (; Math.abs(size) >= 999.95 && step < BYTE_UNITS.length - 1; step++) size /= 1000;
    return (writers[step] ??= byteUnitWriter(notation, BYTE_UNITS[step])).format(size);
  };
}

function forNumbers(write: (text: `${number}`) => string): (text: string) => string {
  return (text) => (text.trim() === '' || Number.isNaN(Number(text)) ? text : write(text as `${number}`));
}
