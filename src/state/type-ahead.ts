import { foldText } from '../model/fold-text.js';

/** Says whether the row at an index matches. `begins` tests any of its texts against what was typed. */
export type TypeAheadTest = (index: number, begins: (text: string) => boolean) => boolean;

/** A test for text that begins with a prefix, whatever the case and accents. */
export function beginningWith(prefix: string): (text: string) => boolean {
  const folded = foldText(prefix);
  return (text) => foldText(text).startsWith(folded);
}

/** What the user has typed at a list in order to go to a row. It is forgotten after a pause. */
export class TypeAhead {
  #text = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `lapsed` runs when a pause has ended it. With a `pauseMs` of `Infinity`, only `end` does. */
  constructor(
    public pauseMs: number,
    private readonly lapsed?: () => void,
  ) {}

  get text(): string {
    return this.#text;
  }

  /** Assigning begins the pause anew, even if the text is the same. */
  set text(text: string) {
    this.end();
    this.#text = text;
    if (this.pauseMs === Infinity) return;
    this.#timer = setTimeout(() => {
      this.end();
      this.lapsed?.();
    }, this.pauseMs);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#text = '';
  }

  /** As a search field does: the nearest match from `start` on, going by `step` up to an end of the list; else -1. */
  find(start: number, step: number, count: number, matches: TypeAheadTest): number {
    if (!this.#text) return -1;
    const begins = beginningWith(this.#text);
    for (let index = start; index >= 0 && index < count; index += step) if (matches(index, begins)) return index;
    return -1;
  }

  /**
   * As a `<select>` does: the match to go to from the row at `current`, going round the end; else -1. A longer text
   * stays on a row that still matches, and one letter, typed again and again, goes through the rows that begin with it.
   */
  findFrom(current: number, count: number, matches: TypeAheadTest): number {
    const findRound = (prefix: string, start: number) => {
      const begins = beginningWith(prefix);
      for (let offset = 0; offset < count; offset++) {
        const index = (Math.max(0, start) + offset) % count;
        if (matches(index, begins)) return index;
      }
      return -1;
    };
    const letters = Array.from(this.#text.toLowerCase());
    const found = letters.length > 1 ? findRound(this.#text, current) : -1;
    return found < 0 && new Set(letters).size === 1 ? findRound(letters[0], current + 1) : found;
  }
}
