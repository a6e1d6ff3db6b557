import { containingFolded, foldText } from './fold-text.js';
import { isObject } from './nested-fields.js';

export type TextTest = (text: string) => boolean;

/** Runs `test` on a row's texts until one passes, and says whether one did. No list of the texts has to be made. */
export type AnyText<Row> = (row: Row, test: TextTest) => boolean;

/** A part of a text, as `slice` takes it. */
export interface TextRange {
  start: number;
  end: number;
}

/**
 * What a user has typed to narrow rows down. A row passes if it has every word, in any of its texts, whatever the case,
 * the accents and the kinds of apostrophe, quote or dash.
 */
export class TextFilter {
  readonly #words: readonly string[];
  readonly #tests: readonly TextTest[];

  /** `null` for blank text, which narrows nothing. */
  static from(typed: string): TextFilter | null {
    const words = foldText(typed).match(/\S+/g);
    return words && new TextFilter(words);
  }

  private constructor(words: string[]) {
    // The longest word is the likeliest to rule a row out.
    this.#words = [...new Set(words)].sort((a, b) => b.length - a.length);
    this.#tests = this.#words.map(containingFolded);
  }

  /** Whether one text has every word. It runs for each row, so it makes no closure or iterator. */
  readonly passes: TextTest = (text) => {
    const tests = this.#tests;
    for (let at = 0; at < tests.length; at++) if (!tests[at](text)) return false;
    return true;
  };

  /** A test for rows whose texts `anyText` reads. */
  rowTest<Row>(anyText: AnyText<Row>): (row: Row) => boolean {
    const tests = this.#tests;
    return (row) => {
      for (const test of tests) if (!anyText(row, test)) return false;
      return true;
    };
  }

  /** Where any of the words are in a text, in order. Parts that touch are joined. */
  matchesIn(text: string): TextRange[] {
    const folded = foldText(text);
    const found: TextRange[] = [];
    for (const word of this.#words) {
      for (let start = folded.indexOf(word); start >= 0; start = folded.indexOf(word, start + word.length)) {
        found.push({ start, end: start + word.length });
      }
    }
    if (found.length === 0) return found;

    const origins = originsOfFolded(text);
    const ranges: TextRange[] = [];
    for (const match of found.sort((a, b) => a.start - b.start)) {
      const [{ start }, { end }] = [origins[match.start], origins[match.end - 1]];
      const last = ranges.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else ranges.push({ start, end });
    }
    return ranges;
  }
}

/** Whether a value has a text that passes: itself, an item of a list, or a field of a plain object, a few levels deep. */
export function anyTextOf(value: unknown, test: TextTest, depth = 3): boolean {
  if (typeof value === 'string') return test(value);
  if (Array.isArray(value)) return value.some((item) => typeof item === 'string' && test(item));
  if (depth === 0 || !isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value).some((field) => anyTextOf(field, test, depth - 1));
}

/** For each position in the folded text, the letter of `text` that it came from, with that letter's accents. */
function originsOfFolded(text: string): TextRange[] {
  const origins: TextRange[] = [];
  let start = 0;
  for (const character of text) {
    const origin = { start, end: (start += character.length) };
    const { length } = foldText(character);
    for (let count = 0; count < length; count++) origins.push(origin);
    if (length === 0 && origins.length > 0) origins[origins.length - 1].end = origin.end;
  }
  return origins;
}
