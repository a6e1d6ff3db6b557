// No engine folds case and accents as local models do. So the typed text is folded here, and each of its letters then
// stands for all characters that fold to it.
import { foldText } from '../../model/fold-text.js';
import type { Dialect } from './dialects/dialect.js';
import { raw, sql, type Sql } from './sql.js';

/** The letters that fold to two. */
const LIGATURES = 'ßẞæÆǽǼœŒþÞĳĲﬁﬂ';

let variants: Map<string, string> | undefined;

/** Whether a text has what was typed, whatever the case and accents. */
export function hasText(dialect: Dialect, text: Sql, typed: string, isAtStart = false): Sql {
  // Folding takes Korean syllables apart, which the database has whole.
  const letters = Array.from(foldText(typed).normalize('NFC'));
  let spelledOut = text;
  for (const ligature of LIGATURES) {
    const plain = foldText(ligature);
    if (!letters.some((letter) => plain.includes(letter))) continue;
    spelledOut = sql`replace(${spelledOut}, '${raw(ligature)}', '${raw(plain)}')`;
  }
  variants ??= findVariants();
  const choices = letters.map((letter) => letter + (variants?.get(letter) ?? ''));
  const test = dialect.matches(spelledOut, choices, isAtStart);
  return dialect.searchAscii?.(text, letters.join(''), isAtStart, test) ?? test;
}

/** For each plain letter, the other characters that fold to it. */
function findVariants(): Map<string, string> {
  const found = new Map<string, string>();
  for (let code = 1; code < 0x10000; code++) {
    const character = String.fromCharCode(code);
    const plain = foldText(character);
    if (plain.length === 1 && plain !== character) found.set(plain, (found.get(plain) ?? '') + character);
  }
  return found;
}
