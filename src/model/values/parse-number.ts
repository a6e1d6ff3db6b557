// Reads numbers as people write them. What a language uses is learnt from `Intl`, by having it write samples.
import { BYTE_UNITS, byNotation, byteUnitWriter, numberWriter, type Notation } from './format.js';
import { anyOf, readHanDigits, toPlainLetters } from './plain-letters.js';

/** Sample numbers that together bring out every plural form of every language. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5];
const AROUND_DIGITS = /^(\D*)(\d(?:.*\d)?)(\D*)$/;
/** A negative number may also end in its minus, or stand in brackets. */
const SIGNED = /^(?:\( *(.+?) *\)|(.+?) *-|([+-]?) *(.+))$/;
/** In `12,-` and the Swedish `12:-`, the dash stands for no cents, and is no minus. */
const NO_CENTS = /(?<=\d)[.,:]--?(?!\d)/;
/** No number that a double can hold needs more characters. */
const LONGEST = 500;

/** What a word or a symbol beside the digits multiplies them by. */
interface Scale {
  readonly tens?: number;
  readonly kibi?: number;
}

interface Grammar {
  readonly decimals: readonly string[];
  readonly groups: string;
  readonly scales: ReadonlyMap<string, Scale>;
  readonly symbols: RegExp;
  /** Numbers that are written without a digit, as "mille" is. */
  readonly spelled: ReadonlyMap<string, string>;
  readonly hasHanDigits: boolean;
  /** The power of ten for a number that has no symbol. */
  readonly bare: number;
}

/**
 * Reads a number in a notation: its digits, separators, signs, currency, percent sign or unit. A plain `1.5` is read too,
 * where it has no other meaning. In the format `percent`, `20` is 0.2. Gives `null` for anything else.
 */
export function parseNumber(text: string, notation: Notation = {}): number | null {
  const decimal = parseDecimal(text, notation);
  return decimal === null ? null : Number(decimal);
}

/** As `parseNumber`, but gives plain text such as `-1234.50`, in which no digit is lost. */
export function parseDecimal(text: string, notation: Notation): string | null {
  if (text.length > LONGEST) return null;
  const grammar = grammarOf(notation);
  const plain = toPlainLetters(grammar.hasHanDigits ? readHanDigits(text) : text).replace(NO_CENTS, '');
  const around = AROUND_DIGITS.exec(plain);
  if (!around) return grammar.spelled.get(plain) ?? (isAccountingZero(plain, grammar) ? '0' : null);

  const scales: Scale[] = [];
  const strip = (affix: string) =>
    affix.replace(grammar.symbols, (symbol) => {
      const scale = grammar.scales.get(symbol) as Scale;
      if (Object.keys(scale).length > 0) scales.push(scale);
      return ' ';
    });
  const signed: (string | undefined)[] | null = SIGNED.exec((strip(around[1]) + around[2] + strip(around[3])).trim());
  if (!signed || scales.length > (notation.options?.notation === 'compact' ? 2 : 1)) return null;
  const [digits, exponent = '0', extra] = (signed[1] ?? signed[2] ?? signed[4] ?? '').split('e') as [
    string,
    string?,
    string?,
  ];
  const unsigned = readDigits(digits, grammar, notation);
  if (unsigned === null || extra !== undefined || !/^[+-]?\d{1,3}$/.test(exponent)) return null;

  const tens = scales.length > 0 ? scales.reduce((sum, scale) => sum + (scale.tens ?? 0), 0) : grammar.bare;
  const kibi = scales.at(0)?.kibi;
  const size = kibi ? shiftPoint(String(Number(unsigned) * 1024 ** kibi), 0) : unsigned;
  const isNegative = (signed[3] ?? '-') === '-' && /[1-9]/.test(size);
  const decimal = (isNegative ? '-' : '') + shiftPoint(size, Number(exponent) + tens);
  return Number.isFinite(Number(decimal)) ? decimal : null;
}

/** Multiplies a plain number by a power of ten, and writes it without an exponent. As text, that is exact. */
export function shiftPoint(number: string, tens: number): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)\+?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(number) ?? [];
  const point = whole.length + tens + Number(exponent);
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(1, point);
  return sign + digits.slice(0, at).replace(/^0+(?=\d)/, '') + (at < digits.length ? `.${digits.slice(at)}` : '');
}

/** The mark before a number's fraction. */
export function decimalMarkOf(notation: Notation): string {
  return grammarOf(notation).decimals[0];
}

/** The accounting format of a spreadsheet writes zero as a dash beside the currency. */
function isAccountingZero(text: string, { symbols }: Grammar): boolean {
  return text !== '-' && text.replace(symbols, '').trim() === '-';
}

function readDigits(
  text: string,
  { decimals, groups }: Grammar,
  { format = 'none', options }: Notation,
): string | null {
  // A cell without a format shows plain numbers in any language, and must read those back.
  const asShown = [String(Number(text)), Number(text).toFixed(options?.minimumFractionDigits)];
  if (format === 'none' && /^[\d.]+$/.test(text) && asShown.includes(text)) return text;
  for (const decimal of decimals) {
    const read = readWithMarks(text, decimal, text.includes(decimal) ? `${groups}.` : groups);
    if (read !== null) return read;
  }
  return readWithMarks(text, '.', text.includes('.') ? `${groups},` : '');
}

/** A separator counts only between whole groups, so a mistyped `1,5` is never read as 15. */
function readWithMarks(text: string, decimal: string, groups: string): string | null {
  const [whole, fraction = '', extra] = text.split(decimal) as [string, string?, string?];
  const mark = /\D/.exec(whole)?.[0];
  const isWhole =
    !mark || (groups.includes(mark) && /^[1-9]\d{0,2}((_\d{3})*|(_\d\d)*)_\d{3}$/.test(whole.replaceAll(mark, '_')));
  if (!isWhole || extra !== undefined || /\D/.test(fraction) || whole + fraction === '') return null;
  return `${whole.replace(/\D/g, '')}.${fraction}`;
}

const grammarOf = byNotation((notation): Grammar => {
  const { locale, format, options } = notation;
  const own = numberWriter(notation);
  const { style, notation: size, numberingSystem } = own.resolvedOptions();
  const hasHanDigits = numberingSystem === 'hanidec';
  const scales = new Map<string, Scale>();
  const spelled = new Map<string, string>();
  const marks = { decimal: new Set<string>(), group: new Set([' ', "'"]) };

  const learn = (writer: Intl.NumberFormat, sample: number, scale: Scale, value = sample) => {
    const parts = writer.formatToParts(sample);
    if (!parts.some(({ type }) => type === 'integer'))
      spelled.set(toPlainLetters(writer.format(sample)), String(value));
    for (const { type, value: written } of parts) {
      const text = toPlainLetters(written);
      if (type === 'decimal' || type === 'group') marks[type].add(text || ' ');
      else if (type === 'unit') scales.set(text, scale);
      else if (type === 'currency' || (type === 'literal' && /\p{L}/u.test(text))) scales.set(text, {});
    }
  };
  const writerWith = (more: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, {
      ...options,
      ...more,
      notation: 'standard',
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    });

  if (format === 'bytes') {
    BYTE_UNITS.forEach((unit, step) => {
      const prefix = ' kmgtp'[step].trim();
      const scale = { tens: 3 * step };
      for (const symbol of [prefix, `${prefix}b`]) scales.set(symbol, scale);
      if (step > 0) scales.set(`${prefix}ib`, { kibi: step });
      const writer = byteUnitWriter(notation, unit);
      for (const sample of SAMPLES) learn(writer, sample, scale, sample * 1000 ** step);
    });
  } else if (style === 'currency') {
    for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name'] as const) {
      const writer = writerWith({ style, currency: options?.currency ?? 'USD', currencyDisplay });
      for (const sample of SAMPLES) learn(writer, sample, {});
    }
  } else {
    scales.set('%', { tens: -2 });
    // A currency sign is accepted in a column of plain numbers too, since amounts get pasted there.
    if (style === 'decimal') for (const symbol of '$€£¥₹') scales.set(symbol, {});
  }
  if (format !== 'bytes') for (const sample of SAMPLES) learn(own, sample, {});
  if (size === 'compact') learnCompactWords(own, scales, spelled);
  // A language may mark amounts otherwise than other numbers. People type either, also where the cell groups nothing.
  for (const kind of ['decimal', 'currency'] as const) {
    const parts = new Intl.NumberFormat(locale, { style: kind, currency: 'USD', numberingSystem }).formatToParts(
      1234567.5,
    );
    for (const { type, value } of parts)
      if (type === 'decimal' || type === 'group') marks[type].add(toPlainLetters(value) || ' ');
  }
  const decimals = [...marks.decimal];
  const groups = [...marks.group].filter((mark) => !decimals.includes(mark)).join('');
  const symbols = anyOf(scales.keys());
  return { decimals, groups, scales, symbols, spelled, hasHanDigits, bare: style === 'percent' ? -2 : 0 };
});

/** Words such as "K" and "Mio.". Some languages multiply two of them, so a new word's factor is what is left after the known words. */
function learnCompactWords(writer: Intl.NumberFormat, scales: Map<string, Scale>, spelled: Map<string, string>): void {
  for (let tens = 3; tens < 18; tens++) {
    for (const sample of [1, 1.1, 1.2, 1.5, 2, 2.1, 3, 5].map((first) => Math.round(first * 10 ** tens))) {
      const parts = writer.formatToParts(sample);
      const textsOf = (kind: string) =>
        parts.filter(({ type }) => type === kind).map(({ value }) => toPlainLetters(value));
      const [words, digits] = [textsOf('compact'), textsOf('integer').join('').length];
      const known = words.reduce((sum, word) => sum + (scales.get(word)?.tens ?? 0), 0);
      if (digits === 0) spelled.set(toPlainLetters(writer.format(sample)), String(sample));
      for (const word of words)
        if (!scales.has(word)) scales.set(word, { tens: tens + 1 - Math.max(1, digits) - known });
    }
  }
}
