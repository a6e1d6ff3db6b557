/** So many digits always fit a number exactly. */
const EXACT_DIGITS = 15;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Digits that are a label: `007`, a long id, a telephone number, or `2310009E13`, which no program writes for a number. */
const CODE = /^(?:[-+]?0\d|[-+]?\d{16,}(?:\.0*)?$|\+\d{7,}$|\d{4,}e\d+$)/i;
/** Groups of three, or India's groups of two before the last. */
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:([,'’\s])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(?:\.\d+)?$/;
/** A negative amount as accounts have it. Without a mark, `(1)` and `2-` are as likely a footnote and a grade. */
const DEBIT = /^\((\d.*)\)$|^(\d.*)-$/;

/**
 * Reads a number, or gives `undefined`. A stated type lets `007` through; digits are never lost either way.
 */
export function readNumber(text: string, hasDecimalComma: boolean, isStated: boolean): number | undefined {
  const short = readShortNumber(text, 0, text.length, hasDecimalComma ? COMMA : POINT);
  if (short !== undefined) return short;
  let plain = withPoint(text, hasDecimalComma);
  if (!PLAIN.test(plain)) {
    // Japanese and Chinese keyboards type digits and signs in full width.
    const narrow = text.replace(/[！-９]+/g, (wide) => wide.normalize('NFKC'));
    plain = withPoint(narrow, hasDecimalComma).trim().replace('−', '-');
    if (isStated || /[.,]/.test(plain)) plain = plain.replace(DEBIT, '-$1$2');
    if (GROUPED.test(plain)) plain = plain.replace(/[,'’\s]/g, '');
    if (!PLAIN.test(plain)) return undefined;
  }
  const number = Number(plain);
  if (CODE.test(plain) && !(isStated && Math.abs(number) <= Number.MAX_SAFE_INTEGER)) return undefined;
  return Number.isFinite(number) ? number : undefined;
}

/** Reads what most cells look like, `-12`, from a part of a text. With the code of a decimal mark, it reads `-12.5` too. */
export function readShortNumber(text: string, start: number, end: number, mark = -1): number | undefined {
  const first = start < end && text.charCodeAt(start) === MINUS ? start + 1 : start;
  if (first === end || end - first > EXACT_DIGITS) return undefined;
  let digits = 0;
  let divisor = 0; // Until the mark has come.
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      if (at === first + 1 && digits === 0) return undefined; // A leading zero.
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (digit + ZERO === mark && !divisor && at > first) divisor = 1;
    else return undefined;
  }
  // Both are exact, so their quotient is the nearest number, as `Number` would give.
  const size = divisor ? digits / divisor : digits;
  return first > start ? -size : size;
}

/** The number that `count` digits from `start` on make, or -1 if any is no digit. */
export function digitsAt(text: string, start: number, count: number): number {
  let number = 0;
  for (let at = start; at < start + count; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    number = number * 10 + digit;
  }
  return number;
}

function withPoint(text: string, hasDecimalComma: boolean): string {
  return hasDecimalComma ? text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : text;
}
