import { checkLimit, retryLength } from '../limits.js';
import { countLineEnds, excerpt, ReadError } from '../read-error.js';
import { Records } from '../text/cells.js';
import { Finder, LineEnds } from './finder.js';

/** Some whole records. */
export interface Run {
  /** It is not cut off after them, since a slice of a string is slower to read. */
  readonly text: string;
  /** How many characters of the text they take. */
  readonly length: number;
  /** The line on which it starts. */
  readonly line: number;
  /** How many of them end in a line end and are not blank. */
  readonly records: number;
  readonly isLast: boolean;
}

/** Splits CSV that arrives in pieces: `cut` finds where the last whole record ends, and `split` finds the cells. */
export class RecordSplitter {
  readonly #delimiter: string;
  #rest = '';
  #retryAt = 0;
  #line = 1;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** Takes the next piece of the file, and returns the records that are now whole. */
  cut(piece: string, isLast: boolean): Run {
    const line = this.#line;
    if (!isLast && this.#rest.length + piece.length < this.#retryAt) {
      this.#rest += piece;
      return { text: '', length: 0, line, records: 0, isLast };
    }
    const text = [this.#rest, piece].join(''); // Quicker to read than the pair of strings that `+` would make.
    const whole = this.#wholeRecords(text);
    const end = isLast ? text.length : whole.end;
    this.#retryAt = retryLength(text.length - end);
    this.#rest = text.slice(end);
    checkLimit('characters in one row or value', this.#rest.length, line, 'Is a quote left open?');
    this.#line += whole.lines;
    return { text, length: end, line, records: whole.records, isLast };
  }

  /** Cells are trimmed, except inside quotes. */
  split(run: Run, { keepsBlank = false } = {}): Records {
    const { text } = run;
    const records = new Records(text);
    const [delimiters, quotes, lineEnds] = [
      new Finder(text, this.#delimiter),
      new Finder(text, '"'),
      new LineEnds(text),
    ];
    for (let start = 0, { line } = run; start < run.length; line++) {
      const firstLine = line;
      let lineEnd = lineEnds.from(start);
      while (start <= lineEnd) {
        let end = Math.min(delimiters.from(start), lineEnd);
        const quote = quotes.from(start);
        if (quote < end && this.#skipPadding(text, start, 1) === quote) {
          end = this.#addQuoted(records, run, quote);
          if (end > lineEnd) {
            line += countLineEnds(text.slice(start, end));
            lineEnd = lineEnds.from(end);
          }
        } else addTrimmed(records, text, start, end);
        start = end + 1;
      }
      start = lineEnds.after(lineEnd);
      records.endRecord(firstLine);
      if (!keepsBlank) records.dropIfBlank();
    }
    return records;
  }

  /** Adds the cell whose quote opens at `open`. Returns the position of the delimiter or line end after it. */
  #addQuoted(records: Records, run: Run, open: number): number {
    const { text } = run;
    const close = closingQuote(text, open);
    if (close < 0) throw this.#error(run, open, 'is never closed');
    let end = this.#skipPadding(text, close + 1, 1);
    if (this.#isEdge(text, end)) {
      if (text.indexOf('"', open + 1) === close) records.addPart(open + 1, close);
      else records.addText(text.slice(open + 1, close).replaceAll('""', '"'));
      return end;
    }
    // Many programs write TSV without any quoting, so there `"Weird" Al` is just text.
    const isText = this.#delimiter === '\t' && !/[\t\r\n]/.test(text.slice(open, close));
    if (!isText) throw this.#error(run, open, 'has text after its end');
    while (!this.#isEdge(text, end)) end++;
    addTrimmed(records, text, open, end);
    return end;
  }

  /** `end` is the position after the last line end outside quotes. */
  #wholeRecords(text: string): { end: number; records: number; lines: number } {
    const whole = { end: 0, records: 0, lines: 0 };
    const lineEnds = new LineEnds(text);
    let open = this.#nextOpening(text, 0);
    for (;;) {
      const firstEnd = lineEnds.from(whole.end);
      let lineEnd = firstEnd;
      while (open >= 0 && open < lineEnd) {
        const close = closingQuote(text, open);
        if (close < 0) return whole;
        lineEnd = lineEnds.from(close);
        open = this.#nextOpening(text, close + 1);
      }
      // A CR at the very end may be half of CR LF.
      if (lineEnd >= text.length - 1 && text[lineEnd] !== '\n') return whole;
      if (!this.#isBlank(text, whole.end, lineEnd)) whole.records++;
      whole.lines += 1 + (lineEnd > firstEnd ? countLineEnds(text.slice(firstEnd, lineEnd)) : 0);
      whole.end = lineEnds.after(lineEnd);
    }
  }

  /** A quote opens a value only at the start of a cell. Elsewhere, as in `5" disk`, it is text. */
  #nextOpening(text: string, from: number): number {
    let at = text.indexOf('"', from);
    while (at >= 0 && !this.#isEdge(text, this.#skipPadding(text, at - 1, -1))) at = text.indexOf('"', at + 1);
    return at;
  }

  #isBlank(text: string, from: number, to: number): boolean {
    let at = from;
    while (at < to && (text[at] === this.#delimiter || text[at] <= ' ')) at++;
    return at === to;
  }

  #skipPadding(text: string, from: number, step: number): number {
    let at = from;
    while (text[at] === ' ' || (text[at] === '\t' && this.#delimiter !== '\t')) at += step;
    return at;
  }

  #isEdge(text: string, at: number): boolean {
    if (at < 0 || at >= text.length) return true;
    const character = text[at];
    return character === this.#delimiter || character === '\n' || character === '\r';
  }

  #error({ text, line }: Run, open: number, fault: string): ReadError {
    const value = excerpt(text.slice(open + 1, open + 50).split(/[\r\n]/)[0]);
    const reason = `The quoted value that starts ${value} ${fault}. Close it, and double any quote inside it.`;
    return new ReadError(reason, line + countLineEnds(text.slice(0, open)));
  }
}

function addTrimmed(records: Records, text: string, from: number, to: number): void {
  let start = from;
  let end = to;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  records.addPart(start, end);
}

/** Whether `trim` would remove the character. The comparisons spare most letters the slower test. */
function isSpace(code: number): boolean {
  const mayBe = code <= 0x20 || code === 0xa0 || (code >= 0x1680 && (code <= 0x3000 || code === 0xfeff));
  return mayBe && (code === 0x20 || /\s/.test(String.fromCharCode(code)));
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
