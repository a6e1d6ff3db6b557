import { writeField, type Row } from '../../model/columns.js';
import { checkLimit, retryLength } from '../limits.js';
import { countLineEnds, excerpt, ReadError } from '../read-error.js';
import { KeyOrder } from './key-order.js';

const SPACE = /[ \t\r\n]*/y;
const WORD = /[^\s"[\]{},:]*/y;
/** An object with none inside, as most rows are. The engine's own parser reads it several times faster. */
const FLAT_OBJECT = /\{[^{}]{0,4000}\}/y;
const MAYBE_INEXACT = /[:,[]\s*-?(\d{16}|[\d.]+e\+?\d{3})/i;

const VALUE = 'a value';
const NAME = 'a name in double quotes';
const COLON = 'a colon';
const COMMA = 'a comma or a closing bracket';

/**
 * Parses JSON that arrives in pieces. `JSON.parse` alone cannot pause, rounds long ids, and does not give the line of a
 * fault in every browser. Any number of values may follow each other, which makes JSON Lines the same format.
 */
export class JsonParser {
  /** The top-level values so far. */
  readonly values: unknown[] = [];
  readonly order = new KeyOrder();

  /** The arrays and objects that are not closed yet, outermost first. */
  readonly #open: (unknown[] | Row)[] = [];
  #expected = VALUE;
  #mayClose = false;
  #name = '';
  #text = '';
  #at = 0;
  #retryAt = 0;
  #firstLine = 1;

  push(piece: string, isLast: boolean): void {
    this.#text += piece;
    if (!isLast && this.#text.length < this.#retryAt) return;
    for (let end; (end = this.#tokenEnd()) < this.#text.length || (isLast && this.#at < this.#text.length);) {
      this.#at = this.#take(this.#text.slice(this.#at, end)) ?? end;
    }
    if (isLast && this.#open.length > 0) throw this.#error('The JSON ends before its last bracket is closed.');
    if (this.#text[this.#at - 1] === '\r') this.#at--; // It may be half of CR LF.
    this.#firstLine = this.#line();
    this.#text = this.#text.slice(this.#at);
    this.#at = 0;
    this.#retryAt = retryLength(this.#text.length);
    checkLimit('characters in one row or value', this.#text.length, this.#firstLine);
  }

  /** Skips space, and finds where the next token ends. At the end of the text, it may go on in the next piece. */
  #tokenEnd(): number {
    const text = this.#text;
    const start = (this.#at = this.#endOf(SPACE));
    if (text[start] !== '"') return Math.max(this.#endOf(WORD), start + 1);
    for (let end = start; (end = text.indexOf('"', end + 1)) >= 0;) {
      let slashes = 0;
      while (text[end - slashes - 1] === '\\') slashes++;
      if (slashes % 2 === 0) return end + 1;
    }
    return text.length;
  }

  /** Handles one token. If it reads on past the token, as for a whole flat object, it returns where it stopped. */
  #take(token: string): number | undefined {
    const parent = this.#open.at(-1);
    const inArray = Array.isArray(parent);
    const expected = this.#expected;
    if (this.#mayClose && token === (inArray ? ']' : '}')) {
      this.#open.pop();
      this.#afterValue();
    } else if (expected === COMMA && token === ',') this.#expect(inArray ? VALUE : NAME, false);
    else if (expected === COLON && token === ':') this.#expect(VALUE, false);
    else if (expected === NAME && token.startsWith('"')) {
      this.#name = this.#scalar(token) as string;
      this.#expect(COLON, false);
    } else if (expected !== VALUE) throw this.#unexpected(token);
    else if (token === '{' || token === '[') return this.#begin(token);
    else this.#add(this.#scalar(token));
    return undefined;
  }

  #begin(bracket: string): number | undefined {
    const end = this.#endOf(FLAT_OBJECT);
    const flat = this.#text.slice(this.#at, end);
    const row = end && !MAYBE_INEXACT.test(flat) ? tryParse(flat) : undefined;
    if (row && !this.order.isLost(row as Row)) {
      this.#add(row);
      return end;
    }
    const container = bracket === '[' ? [] : {};
    this.#add(container);
    checkLimit('levels of nesting', this.#open.push(container));
    this.#expect(bracket === '[' ? VALUE : NAME, true);
    return undefined;
  }

  #scalar(token: string): unknown {
    // Python writes these, although JSON has no such values.
    if (/^(NaN|-?Infinity)$/.test(token)) return Number(token) || null;
    const value = tryParse(token);
    if (value === undefined) {
      if (!token.startsWith('"')) throw this.#unexpected(token);
      const text = excerpt(token.slice(1, 50).split(/[\r\n]/)[0]);
      throw this.#error(`The text that starts ${text} is not closed, or has a bad escape or control character.`);
    }
    if (typeof value !== 'number') return value;
    return (/^-?\d+$/.test(token) ? Number.isSafeInteger(value) : Number.isFinite(value)) ? value : token;
  }

  #add(value: unknown): void {
    const parent = this.#open.at(-1) ?? this.values;
    if (Array.isArray(parent)) checkLimit('rows', parent.push(value));
    else {
      this.order.note(parent, this.#name);
      writeField(parent, this.#name, value);
    }
    this.#afterValue();
  }

  #afterValue(): void {
    const isInside = this.#open.length > 0;
    this.#expect(isInside ? COMMA : VALUE, isInside);
  }

  #expect(expected: string, mayClose: boolean): void {
    this.#expected = expected;
    this.#mayClose = mayClose;
  }

  /** 0 if the pattern does not match here. */
  #endOf(pattern: RegExp): number {
    pattern.lastIndex = this.#at;
    pattern.test(this.#text);
    return pattern.lastIndex;
  }

  #line(): number {
    return this.#firstLine + countLineEnds(this.#text.slice(0, this.#at));
  }

  #unexpected(token: string): ReadError {
    const isAfterComma = this.#expected === NAME || (this.#expected === VALUE && Array.isArray(this.#open.at(-1)));
    if (isAfterComma && /^[\]}]/.test(token)) return this.#error(`JSON allows no comma before "${token}".`);
    const found = /^\/[/*]|^#/.test(token) ? 'a comment' : excerpt(token.replace(/^"|"$/g, ''));
    return this.#error(`JSON needs ${this.#expected} here, not ${found}.`);
  }

  #error(reason: string): ReadError {
    return new ReadError(reason, this.#line());
  }
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
