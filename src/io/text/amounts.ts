import { readNumber } from './numbers.js';

/** A currency's sign or code, or a percent sign. Three capitals count only if they name a currency. */
const UNIT = String.raw`[A-Z]{0,3}\p{Sc}|[A-Z]{3}|[%％‰]|S?[Ff]r\.?|[Kk]r\.?|Rs\.?|Rp|zł|Kč|Ft|lei|TL|руб\.?|грн\.?|лв\.?|円|元|원`;
/** A sign can stand on either side of the unit, and the brackets of a debit inside or outside it. */
const AMOUNT = new RegExp(
  String.raw`^([-+−(]?)\s?(${UNIT})?\s*([-+−(]?[\d.,](?:[\d.,'’\s]*\d)?)(?:[.,][-–]{1,2})?([-)]?)\s?(${UNIT})?([-)]?)$`,
  'u',
);
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

let currencies: ReadonlySet<string> | undefined;

/** The unit of an amount such as `-1.234,50 €`, and its digits with their sign. */
export function splitAmount(text: string): { unit: string; digits: string } | undefined {
  const parts: (string | undefined)[] | null = AMOUNT.exec(text.replace(DIRECTION_MARKS, '').trim());
  if (!parts) return undefined;
  const [, sign = '', before, digits = '', end = '', after, lastEnd = ''] = parts;
  const unit = before ?? after;
  if (!unit || (before && after)) return undefined;
  if (/^[A-Z]{3}$/.test(unit) && !(currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(unit)) {
    return undefined;
  }
  return { unit, digits: sign + digits + end + lastEnd };
}

/** Reads a number that has a currency or a percent sign, or gives `undefined`. `12.5%` is 0.125. */
export function readAmount(text: string, hasDecimalComma: boolean): number | undefined {
  const amount = splitAmount(text);
  const number = amount && readNumber(amount.digits, hasDecimalComma, true);
  if (!amount || number === undefined || !/[%％‰]/.test(amount.unit)) return number;
  // Dividing would make 0.011000000000000001 of 1.1%.
  const [mantissa, exponent] = number.toExponential().split('e');
  return Number(`${mantissa}e${Number(exponent) - (amount.unit === '‰' ? 3 : 2)}`);
}
