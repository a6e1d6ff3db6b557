const DIGIT = /\p{Nd}/u;
const HAN_DIGITS = '〇一二三四五六七八九';

/**
 * Text with one spelling for what people cannot tell apart or type: lower case without accents, the digits 0 to 9, one
 * kind of space, minus and apostrophe, and no marks of direction.
 */
export function toPlainLetters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim().toLowerCase();
  // Normalizing would turn 10² into 102.
  const normal = text
    .replace(/\p{No}/gu, '?')
    .toLowerCase()
    .normalize('NFKD');
  return normal
    .replace(/[\p{Cf}\u0300-\u036f]/gu, '')
    .replace(/\p{Nd}/gu, valueOfDigit)
    .replace(/[−–‐]/g, '-')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replaceAll('٪', '%')
    .trim();
}

/** Chinese numerals are letters too, so they count as digits only where a notation writes them so. */
export function readHanDigits(text: string): string {
  return text.replace(/./g, (character) =>
    HAN_DIGITS.includes(character) ? String(HAN_DIGITS.indexOf(character)) : character,
  );
}

/** A pattern that finds any of some words, the longest first. */
export function anyOf(words: Iterable<string>): RegExp {
  const longestFirst = [...words].filter(Boolean).sort((a, b) => b.length - a.length);
  return new RegExp(longestFirst.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|'), 'g');
}

/** Unicode gives each script's digits in one run from 0 to 9. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
