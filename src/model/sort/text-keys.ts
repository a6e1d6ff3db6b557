// These languages neither join nor split any of these characters, as Czech joins "ch" and German splits "ß".
const PLAIN_LOCALE = /^(de|en|es|fr|it|ja|ko|nl|pl|pt|ru|sv|tr|zh)(-[A-Z]{2})?$/;
const PLAIN_TEXT = /^[ -~À-ÅÇ-ÏÑ-ÖÙ-Ýà-åç-ïñ-öù-ýА-я]*$/;

const ZERO = 48;
const isDigit = (code: number) => code >= ZERO && code <= ZERO + 9;

/**
 * A number for each text, whose digits are the collator's ranks of the text's first characters. If `isSure`, a smaller
 * number means an earlier text. Otherwise that is only likely. Equal numbers say nothing.
 */
export function textKeys(
  texts: readonly string[],
  collator: Intl.Collator,
): { numbers: Float64Array; isSure: boolean } {
  const ranks = new Uint16Array(0x10000);
  const alphabet = alphabetOf(['0123456789'], ranks).concat(alphabetOf(texts, ranks)).sort(collator.compare);
  let rank = 0;
  alphabet.forEach((letter, index) => {
    // A letter's cases and accents share a rank. Such a difference counts for less than the next letter: "ab" is after
    // "áa".
    if (index === 0 || collator.compare(`${alphabet[index - 1]}b`, `${letter}a`) < 0) rank++;
    ranks[letter.charCodeAt(0)] = rank;
  });

  const start = sharedLength(texts);
  const base = rank + 1;
  let unit = 1;
  while (unit * base * base < 2 ** 53) unit *= base;
  const isSure = PLAIN_LOCALE.test(collator.resolvedOptions().locale) && PLAIN_TEXT.test(alphabet.join(''));
  return { numbers: keysOf(texts, start, ranks, base, unit), isSure };
}

function alphabetOf(texts: readonly string[], seen: Uint16Array): string[] {
  const alphabet: string[] = [];
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    for (let at = 0; at < text.length; at++)
      if (!seen[text.charCodeAt(at)]) seen[text.charCodeAt(at)] = alphabet.push(text[at]);
  }
  return alphabet;
}

/** The length of the start that all texts share. Digits at its end are left out, as their number may go on. */
function sharedLength(texts: readonly string[]): number {
  let shared = texts[0].slice(0, 200);
  for (let index = 1; shared && index < texts.length; index++) {
    while (!texts[index].startsWith(shared)) shared = shared.slice(0, -1);
  }
  return shared.replace(/\d+$/, '').length;
}

/** `firstUnit` is the place value of the first character. */
function keysOf(texts: readonly string[], start: number, ranks: Uint16Array, base: number, firstUnit: number) {
  const keys = new Float64Array(texts.length);
  for (let index = 0; index < keys.length; index++) {
    const text = texts[index];
    for (let at = start, numberEnd = 0, unit = firstUnit; at < text.length && unit >= 1; unit /= base) {
      let code = text.charCodeAt(at);
      if (at >= numberEnd && isDigit(code)) {
        // A number is led by its count of digits, so that 9 comes before 10. One too long to count ends the key.
        while (at < text.length && text.charCodeAt(at) === ZERO) at++;
        for (numberEnd = at; numberEnd < text.length && isDigit(text.charCodeAt(numberEnd));) numberEnd++;
        code = ZERO + Math.min(numberEnd - at, 9);
        if (code === ZERO + 9) at = text.length;
      } else {
        at++;
      }
      keys[index] += unit * ranks[code];
    }
  }
  return keys;
}
