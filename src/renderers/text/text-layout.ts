import { firstWhere } from '../../base/first-where.js';
import type { CellHost } from '../../layout/cell-host.js';
import type { StyledText } from '../markup/text-style.js';
import { charactersOf, turnOf, withSigns } from './characters.js';
import { directionOf, hasRightToLeft } from './direction.js';
import { MOST_LINES } from './shorten.js';
import { lookOf, type Look } from './style-to-css.js';

export type WrapMode = 'word' | 'char' | 'word-char';
export type Ellipsize = 'none' | 'start' | 'middle' | 'end';

/** From `start` up to but without `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Piece extends Range {
  readonly look: Look;
}

/** A part of a line that is not shown, and the mark that stands for it. */
export interface Cut extends Range {
  readonly mark?: string;
}

/** Where a line may end: after spaces, after a hyphen within a word, and around ideographs. */
const WORD_ENDS = /\s+(?=\S)|\S[-–—/](?=\p{L})|[\u3040-\u9fff](?![、。，）」])/gu;

export const HYPHEN = '-';

/** Two letters of a script that joins the parts of a broken word with a hyphen. */
const WITHIN_WORD = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{M}]{2}$/u;

/** Styled text as lines. The breaks are made here, not by the browser, so what is drawn is what was measured. */
export class TextLayout {
  readonly text: string;
  readonly hasRightToLeft: boolean;
  readonly #pieces: Piece[] = [];

  constructor(
    { text, runs }: StyledText,
    private readonly host: CellHost,
    readonly base: Look,
  ) {
    this.text = text;
    this.hasRightToLeft = hasRightToLeft(text);
    let at = 0;
    for (const { start, end, style } of runs) {
      if (start > at) this.#pieces.push({ start: at, end: start, look: base });
      this.#pieces.push({ start, end, look: lookOf(style, base.font) });
      at = end;
    }
    this.#pieces.push({ start: at, end: text.length, look: base });
  }

  /** The parts of a range that each have one look. */
  piecesIn({ start, end }: Range): Piece[] {
    const touched = this.#pieces.filter((piece) => piece.start < end && piece.end > start);
    return touched.map((piece) => ({ ...piece, start: Math.max(start, piece.start), end: Math.min(end, piece.end) }));
  }

  widthOf(start: number, end: number): number {
    let width = 0;
    for (const piece of this.piecesIn({ start, end })) {
      const { font, letterSpacing, style } = piece.look;
      const text = transformed(withSigns(this.text.slice(piece.start, piece.end), style), style.textTransform);
      if (turnOf(style)) width += charactersOf(text).length * font.size;
      else width += this.host.measureText(text, font) + letterSpacing * text.length;
    }
    return width;
  }

  heightOf(line: Range): number {
    const looks = this.piecesIn(line).map(({ look }) => look);
    const heights = looks.map(
      (look) =>
        (look.lineHeight || this.host.lineHeight(look.font) * (look.style.lineHeight || 1)) +
        (look === this.base ? 0 : Math.abs(look.rise)),
    );
    return Math.ceil(Math.max(...(heights.length > 0 ? heights : [this.host.lineHeight(this.base.font)])));
  }

  /** The direction of the paragraph around a position. */
  directionAt(position: number): 'ltr' | 'rtl' {
    const start = position > 0 ? this.text.lastIndexOf('\n', position - 1) + 1 : 0;
    return directionOf(this.text.slice(start, start + 200).split('\n')[0]);
  }

  /** The paragraphs, wrapped to `width` unless that is -1. Each line holds the white space that ends it. */
  lines(width = -1, mode: WrapMode = 'word'): Range[] {
    const lines: Range[] = [];
    let start = 0;
    for (const paragraph of this.text.split('\n')) {
      const end = start + paragraph.length;
      do {
        const next = width < 0 ? end : this.#endOfLine(start, end, width, mode);
        lines.push({ start, end: next });
        start = next;
        if (lines.length === MOST_LINES) return lines;
      } while (start < end);
      start++;
    }
    return lines;
  }

  /** What an ellipsis must replace for a line to fit; `null` if it fits. */
  cut({ start, end }: Range, width: number, where: Ellipsize): Cut | null {
    if (this.widthOf(start, end) <= width) return null;
    const room = width - this.host.measureText('…', this.base.font);
    const stops = [start, ...this.#characterEnds(start, end)];
    const headRoom = where === 'start' ? 0 : where === 'middle' ? room / 2 : room;
    const head = stops[Math.max(0, firstWhere(stops.length, (at) => this.widthOf(start, stops[at]) > headRoom) - 1)];
    if (where === 'end') return { start: head, end, mark: '…' };
    const tailRoom = room - this.widthOf(start, head);
    return {
      start: head,
      end: stops.at(firstWhere(stops.length, (at) => this.widthOf(stops[at], end) <= tailRoom)) ?? end,
      mark: '…',
    };
  }

  /** The white space that a line was wrapped at, if it was. */
  spaceAfter({ start, end }: Range): Cut | null {
    const lettersEnd = start + this.text.slice(start, end).trimEnd().length;
    const isWrapped = end < this.text.length && this.text[end] !== '\n';
    return isWrapped && lettersEnd < end ? { start: lettersEnd, end } : null;
  }

  /** The look of the hyphen that a line gets if it ends at a position; `null` if it gets none. */
  hyphenAt(end: number): Look | null {
    const { look } = this.#pieces.find((piece) => piece.start < end && end <= piece.end) ?? {};
    const around = this.text.slice(end - 1, end + 1);
    return look?.style.insertHyphens && WITHIN_WORD.test(around) ? look : null;
  }

  #endOfLine(start: number, paragraphEnd: number, width: number, mode: WrapMode): number {
    // No line holds more characters than pixels. Looking no further keeps a long paragraph from taking quadratic time.
    const end = Math.min(paragraphEnd, start + Math.ceil(width) + 16);
    const text = this.text.slice(start, end);
    const fits = (stop: number) => {
      const hyphen = this.hyphenAt(stop);
      const room = hyphen ? width - this.host.measureText(HYPHEN, hyphen.font) : width;
      return this.widthOf(start, start + text.slice(0, stop - start).trimEnd().length) <= room;
    };
    const lastFitting = (stops: number[]) =>
      stops[firstWhere(stops.length, (at) => !fits(stops[at])) - 1] as number | undefined;
    if (fits(end)) return end;

    const words =
      mode === 'char' ? [] : [...text.matchAll(WORD_ENDS)].map((match) => start + match.index + match[0].length);
    const word = lastFitting(this.#allowed(words));
    if (word !== undefined || mode === 'word') return word ?? this.#allowed(words).at(0) ?? end;
    const characters = this.#allowed(this.#characterEnds(start, end));
    return lastFitting(characters) ?? characters.at(0) ?? end;
  }

  /** Leaves out the breaks within text that allows none. */
  #allowed(stops: number[]): number[] {
    const unbroken = this.#pieces.filter(({ look }) => look.style.allowBreaks === false);
    return stops.filter((stop) => !unbroken.some(({ start, end }) => start < stop && stop < end));
  }

  #characterEnds(start: number, end: number): number[] {
    let at = start;
    return charactersOf(this.text.slice(start, end)).map(({ length }) => (at += length));
  }
}

function transformed(text: string, transform: string | undefined): string {
  if (transform === 'uppercase') return text.toUpperCase();
  if (transform === 'lowercase') return text.toLowerCase();
  return transform === 'capitalize' ? text.replace(/(^|\s)\S/g, (start) => start.toUpperCase()) : text;
}
