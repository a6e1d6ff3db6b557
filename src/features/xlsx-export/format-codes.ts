// A spreadsheet's format for what `Intl` writes. The codes use the point and the comma as English does, in any language.
import { byNotation, dateWriter, numberWriter } from '../../model/values/format.js';

/** Every field has one digit, so the width of each shows whether it is padded. */
const SAMPLE_DATE = Date.UTC(2001, 1, 3, 4, 5, 6);

function literal(text: string): string {
  return `"${text.replaceAll('"', '').replace(/[\u200e\u200f\u061c]/g, '')}"`;
}

/** `undefined` stands for the general format, which shows as many decimals as there are. */
export const numberCodeOf = byNotation((notation): string | undefined => {
  if (!notation.format || notation.format === 'none') return undefined;
  if (notation.format === 'bytes') return '#,##0 "B"';
  const writer = numberWriter({ ...notation, options: { ...notation.options, notation: 'standard' } });
  const { minimumFractionDigits: least = 0, maximumFractionDigits: most = 0, useGrouping } = writer.resolvedOptions();
  const digits = (useGrouping ? '#,##0' : '0') + (most > 0 ? `.${'0'.repeat(least).padEnd(most, '#')}` : '');
  const codeOf = ({ type, value }: Intl.NumberFormatPart) => {
    if (type === 'integer') return digits;
    if (type === 'currency') return `[$${value}]`;
    if (type === 'percentSign') return '%';
    return /^(decimal|fraction|group)$/.test(type) ? '' : literal(value);
  };
  return writer.formatToParts(0).map(codeOf).join('');
});

/** A whole number would show with a point after it under a code whose decimals are all optional. */
export function withoutDecimals(code: string): string {
  return code.replace(/0\.#+/, '0');
}

export const dateCodeOf = byNotation((notation): string => {
  const options = { ...notation.options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  const nameOf = (field: Intl.DateTimeFormatOptions) =>
    new Date(SAMPLE_DATE).toLocaleDateString(notation.locale, { ...field, timeZone: 'UTC' });
  const codeOf = ({ type, value }: Intl.DateTimeFormatPart) => {
    switch (type) {
      case 'year':
        return 'y'.repeat(value.length);
      case 'month':
        if (/^\d+$/.test(value)) return 'm'.repeat(value.length);
        return value.length > nameOf({ month: 'short' }).length + 1 ? 'mmmm' : 'mmm';
      case 'weekday':
        return value === nameOf({ weekday: 'long' }) ? 'dddd' : 'ddd';
      case 'day':
      case 'hour':
      case 'minute':
      case 'second':
        return type[0].repeat(value.length);
      case 'dayPeriod':
        return 'AM/PM';
      default:
        return type === 'literal' ? literal(value) : '';
    }
  };
  return dateWriter({ ...notation, options })
    .formatToParts(SAMPLE_DATE)
    .map(codeOf)
    .join('');
});
