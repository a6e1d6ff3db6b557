import { dsvFormat } from 'd3-dsv';
import { checkLimit, retryLength } from '../limits.js';
import { countLineEnds, excerpt, ReadError } from '../read-error.js';
import type { TextRecord } from '../text/text-table.js';

/** Put around a quoted value to keep its spaces from being trimmed. Decoded text never has this lone surrogate. */
const GUARD = '\udfff';
const GUARD_CODE = 0xdfff;

/** The text of some whole records. */
export interface Run {
  readonly text: string;
  /** The line on which it starts. */
  readonly line: number;
  readonly lineEnds: number;
  /** How many of them end in a line end and are not blank. */
  readonly records: number;
  readonly isLast: boolean;
}

/**
 * Splits CSV that arrives in pieces. d3-dsv needs whole records and takes any quoting on trust, so the quotes are
 * walked first: to find where the last whole record ends, to refuse what it would misread, and to remove padding.
 */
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
    const text = this.#rest + piece;
    const line = this.#line;
    this.#rest = text;
    if (!isLast && text.length < this.#retryAt) return { text: '', line, lineEnds: 0, records: 0, isLast };
    const whole = this.#wholeRecords(text);
    const end = isLast ? text.length : whole.end;
    this.#retryAt = retryLength(text.length - end);
    this.#rest = text.slice(end);
    checkLimit('characters in one row or value', this.#rest.length, line, 'Is a quote left open?');
    const lineEnds = countLineEnds(text.slice(0, end));
    this.#line += lineEnds;
    return { text: text.slice(0, end), line, lineEnds, records: whole.records, isLast };
  }

  split(run: Run): TextRecord[] {
    const rows = dsvFormat(this.#delimiter).parseRows(this.#tidy(run));
    const spansLines = run.isLast || run.lineEnds !== rows.length;
    let { line } = run;
    return rows.map((cells) => {
      const record = { cells, line };
      line += 1 + (spansLines ? countLineEnds(cells.join()) : 0);
      for (let index = 0; index < cells.length; index++) {
        const cell = cells[index];
        cells[index] = cell.charCodeAt(0) === GUARD_CODE ? cell.slice(1, -1) : cell.trim();
      }
      return record;
    });
  }

  /** `end` is the position after the last line end outside quotes. */
  #wholeRecords(text: string): { end: number; records: number } {
    let end = 0;
    let records = 0;
    let nextBreak = -1;
    const breaks = /\n|\r(?=[^\n])/g; // A CR at the very end may be half of CR LF.
    const passBreaks = (from: number, to: number) => {
      for (breaks.lastIndex = from; nextBreak < to; breaks.lastIndex = Math.max(from, nextBreak + 1)) {
        if (nextBreak >= from) {
          if (!this.#isBlank(text, end, nextBreak)) records++;
          end = nextBreak + 1;
        }
        nextBreak = breaks.test(text) ? breaks.lastIndex - 1 : Infinity;
      }
    };
    for (let from = 0; ;) {
      const open = this.#nextOpening(text, from);
      passBreaks(from, open < 0 ? text.length : open);
      from = open < 0 ? 0 : closingQuote(text, open) + 1;
      if (!from) return { end, records };
    }
  }

  /** Rewrites the quoted values that d3-dsv would not read as they are meant. Most files have none. */
  #tidy(run: Run): string {
    const { text } = run;
    let tidy = '';
    let copied = 0;
    for (let open, end = 0; (open = this.#nextOpening(text, end)) >= 0;) {
      const close = closingQuote(text, open);
      if (close < 0) throw this.#error(run, open, 'is never closed');
      const start = this.#skipPadding(text, open - 1, -1) + 1;
      end = this.#skipPadding(text, close + 1, 1);
      let value = text.slice(open + 1, close);
      if (!this.#isEdge(text, end)) {
        // Many programs write TSV without any quoting, so there `"Weird" Al` is just text.
        if (this.#delimiter !== '\t' || /[\t\r\n]/.test(value)) throw this.#error(run, open, 'has text after its end');
        while (!this.#isEdge(text, end)) end++;
        value = text.slice(open, end).trim().replaceAll('"', '""');
      } else if (value !== value.trim()) value = GUARD + value + GUARD;
      else if (start === open && end === close + 1) continue;
      tidy += `${text.slice(copied, start)}"${value}"`;
      copied = end;
    }
    return tidy + text.slice(copied);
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

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
