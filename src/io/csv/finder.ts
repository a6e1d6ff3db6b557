/** Finds a character in a text that is read from front to back. It searches again only once the last find is passed. */
export class Finder {
  #found = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  /** The first position from `start` on, or the length of the text. `start` must never go back. */
  from(start: number): number {
    if (this.#found < start) {
      const at = this.text.indexOf(this.character, start);
      this.#found = at < 0 ? this.text.length : at;
    }
    return this.#found;
  }
}

/** A `Finder` of LF, CR LF and CR. */
export class LineEnds {
  readonly #feeds: Finder;
  readonly #returns: Finder;

  constructor(private readonly text: string) {
    this.#feeds = new Finder(text, '\n');
    this.#returns = new Finder(text, '\r');
  }

  from(start: number): number {
    return Math.min(this.#feeds.from(start), this.#returns.from(start));
  }

  /** Where the next line starts. */
  after(lineEnd: number): number {
    return lineEnd + (this.text[lineEnd] === '\r' && this.text[lineEnd + 1] === '\n' ? 2 : 1);
  }
}
