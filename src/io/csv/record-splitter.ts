import { dsvFormat } from 'd3-dsv';
import { checkLimit, retryLength } from '../limits.js';
import { countLineEnds, excerpt, ReadError } from '../read-error.js';
import type { TextRecord } from '../text/text-table.js';

/** Put around a quoted value to keep its spaces from being trimmed. Decoded text never has this lone surrogate. */
const GUARD = '\udfff';
const GUARD_CODE = 0xdfff;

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

  split(piece: string, isLast: boolean): TextRecord[] {
    const text = this.#rest + piece;
    this.#rest = text;
    if (!isLast && text.length < this.#retryAt) return [];
    const end = isLast ? text.length : this.#endOfRecords(text);
    this.#retryAt = retryLength(text.length - end);
    this.#rest = text.slice(end);
    checkLimit('characters in one row or value', this.#rest.length, this.#line, 'Is a quote left open?');

    const whole = text.slice(0, end);
    const rows = dsvFormat(this.#delimiter).parseRows(this.#tidy(whole));
    const lineEnds = countLineEnds(whole);
    const spansLines = isLast || lineEnds !== rows.length;
    let line = this.#line;
    this.#line += lineEnds;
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

  /** The position after the last line end outside quotes. */
  #endOfRecords(text: string): number {
    let end = 0;
    let nextBreak = -1;
    const breaks = /\n|\r(?=[^\n])/g; // A CR at the very end may be half of CR LF.
    const passBreaks = (from: number, to: number) => {
      for (breaks.lastIndex = from; nextBreak < to; breaks.lastIndex = Math.max(from, nextBreak + 1)) {
        if (nextBreak >= from) end = nextBreak + 1;
        nextBreak = breaks.test(text) ? breaks.lastIndex - 1 : Infinity;
      }
    };
    for (let from = 0; ;) {
      const open = this.#nextOpening(text, from);
      passBreaks(from, open < 0 ? text.length : open);
      from = open < 0 ? 0 : closingQuote(text, open) + 1;
      if (!from) return end;
    }
  }

  /** Rewrites the quoted values that d3-dsv would not read as they are meant. Most files have none. */
  #tidy(text: string): string {
    let tidy = '';
    let copied = 0;
    for (let open, end = 0; (open = this.#nextOpening(text, end)) >= 0;) {
      const close = closingQuote(text, open);
      if (close < 0) throw this.#error(text, open, 'is never closed');
      const start = skipSpaces(text, open - 1, -1) + 1;
      end = skipSpaces(text, close + 1, 1);
      let value = text.slice(open + 1, close);
      if (!this.#isEdge(text, end)) {
        // Many programs write TSV without any quoting, so there `"Weird" Al` is just text.
        if (this.#delimiter !== '\t' || /[\t\r\n]/.test(value)) throw this.#error(text, open, 'has text after its end');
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
    while (at >= 0 && !this.#isEdge(text, skipSpaces(text, at - 1, -1))) at = text.indexOf('"', at + 1);
    return at;
  }

  #isEdge(text: string, at: number): boolean {
    if (at < 0 || at >= text.length) return true;
    const character = text[at];
    return character === this.#delimiter || character === '\n' || character === '\r';
  }

  #error(text: string, open: number, fault: string): ReadError {
    const value = excerpt(text.slice(open + 1, open + 50).split(/[\r\n]/)[0]);
    const reason = `The quoted value that starts ${value} ${fault}. Close it, and double any quote inside it.`;
    return new ReadError(reason, this.#line + countLineEnds(text.slice(0, open)));
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function skipSpaces(text: string, at: number, step: number): number {
  while (text[at] === ' ') at += step;
  return at;
}
