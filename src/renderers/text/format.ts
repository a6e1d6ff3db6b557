export const FORMATS = ['none', 'number', 'percent', 'currency', 'bytes', 'date', 'time', 'datetime'] as const;
export type Format = (typeof FORMATS)[number];
export type FormatOptions = Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;

/** Turns a value's plain text into what is shown. Text that is no number, or no date, stays as it is. */
export type Formatter = (text: string) => string;

const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

export function createFormatter(format: Format, given: FormatOptions, locale: string | undefined): Formatter {
  if (/date|time/.test(format)) {
    const styles: FormatOptions = {
      dateStyle: format === 'time' ? undefined : 'medium',
      timeStyle: format === 'date' ? undefined : 'short',
    };
    const namesFields = ['year', 'month', 'day', 'weekday', 'hour', 'minute'].some((field) => field in given);
    const dates = new Intl.DateTimeFormat(locale, namesFields ? given : { ...styles, ...given });
    return (text) => (Number.isNaN(timeOf(text)) ? text : dates.format(timeOf(text)));
  }
  const write = format === 'bytes' ? byteWriter(given, locale) : numberWriter(format, given, locale);
  return (text) => (text.trim() === '' || Number.isNaN(Number(text)) ? text : write(text));
}

function numberWriter(format: Format, given: FormatOptions, locale: string | undefined): Formatter {
  const style = format === 'percent' || format === 'currency' ? format : 'decimal';
  const numbers = new Intl.NumberFormat(locale, { style, ...given });
  // Given as text, a number keeps digits that a double would lose.
  return (text) => numbers.format(text as `${number}`);
}

function byteWriter(given: FormatOptions, locale: string | undefined): Formatter {
  const writers: Intl.NumberFormat[] = [];
  return (text) => {
    let [size, step] = [Number(text), 0];
    for (; Math.abs(size) >= 999.95 && step < BYTE_UNITS.length - 1; step++) size /= 1000;
    const unit = { style: 'unit', unit: BYTE_UNITS[step], unitDisplay: step === 0 ? 'long' : 'short' } as const;
    writers[step] ??= new Intl.NumberFormat(locale, { ...unit, maximumFractionDigits: 1, ...given });
    return writers[step].format(size);
  };
}

/** Takes milliseconds since 1970 or ISO 8601. A day without a time is local, or it would show as the day before. */
function timeOf(text: string): number {
  if (/^-?\d{5,15}$/.test(text)) return Number(text);
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return NaN;
  // `Date` would roll 30 February over into March.
  if (new Date(text.slice(0, 10)).getUTCDate() !== Number(text.slice(8, 10))) return NaN;
  return Date.parse(text.length === 10 ? `${text}T00:00` : text.replace(' ', 'T'));
}
