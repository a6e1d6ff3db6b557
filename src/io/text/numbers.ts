/** What most cells look like. Fifteen digits always fit a number exactly. */
const SHORT_INTEGER = /^-?(?:0|[1-9]\d{0,14})$/;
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
  if (SHORT_INTEGER.test(text)) return Number(text);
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

function withPoint(text: string, hasDecimalComma: boolean): string {
  return hasDecimalComma ? text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : text;
}
