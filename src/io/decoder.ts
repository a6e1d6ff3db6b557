import { codePageFor } from './code-pages.js';
import { countLineEnds, encodingError, ReadError } from './read-error.js';
import { WesternCheck } from './western-check.js';

/** Turns pieces of a file into text, and finds the encoding on the way. */
export class Decoder {
  /** The encoding, if it is only a guess. */
  guessed?: string;
  /** The language whose code page to try before Windows-1252. */
  language?: string;

  /** `null` while all was ASCII, which UTF-8 and the code pages share. */
  #decoder: TextDecoder | null;
  #check?: WesternCheck;
  #line = 1;
  readonly #declared?: string;

  /**
   * `stated` is the caller's option, which only a byte-order mark overrides. `declared` comes from a server or from the
   * file. That is often just a default, so it counts only for bytes that are not UTF-8.
   */
  constructor(start: Uint8Array, stated?: string, declared?: string) {
    this.#declared = specificEncoding(declared);
    const passesForUtf8 = /^(utf-16|iso-2022)/.test(this.#declared ?? '');
    const known = markedEncoding(start) ?? (stated || (passesForUtf8 && this.#declared));
    this.#decoder = known ? strictDecoder(known) : null;
    if (!this.#decoder?.encoding.startsWith('utf-16')) checkIsText(start);
  }

  /** A piece must not end inside a UTF-8 character: see `wholeCharacters`. */
  decode(bytes: Uint8Array, isLast: boolean): string {
    const decoder = this.#decoder ?? strictDecoder('utf-8');
    let text: string;
    try {
      // Without `stream`, some versions of Node read Windows-1252 as Latin-1, which has no euro sign.
      text = decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' });
      if (isLast) text += decoder.decode();
    } catch {
      this.#decoder = this.#fallBack(bytes, decoder.encoding);
      return this.decode(bytes, isLast);
    }
    if (text.length !== bytes.length) this.#decoder = decoder;
    this.#check?.add(text, this.#line, isLast);
    this.#line += countLineEnds(text);
    return text;
  }

  /** Bytes that are not UTF-8 are in the declared encoding, or else in a code page, unless many others are UTF-8. */
  #fallBack(bytes: Uint8Array, encoding: string): TextDecoder {
    const text = new TextDecoder(encoding).decode(bytes);
    const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
    if (this.#decoder || (!this.#declared && count(/[\x80-\ufffc]/g) >= count(/\ufffd/g))) {
      throw encodingError(this.#line + countLineEnds(text.slice(0, text.indexOf('\ufffd'))));
    }
    if (this.#declared) return strictDecoder(this.#declared);
    const codePage = codePageFor(this.language, bytes);
    if (!codePage) this.#check = new WesternCheck();
    return strictDecoder((this.guessed = codePage ?? 'windows-1252'));
  }
}

/** How many of the bytes to decode now, so as to split neither a UTF-8 character nor CR LF. */
export function wholeCharacters(bytes: Uint8Array): number {
  let end = bytes.length - 1;
  while (end > bytes.length - 4 && bytes[end] >> 6 === 2) end--;
  return bytes[end - 1] === 13 ? end - 1 : end;
}

function strictDecoder(encoding: string): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** The encoding of a label, unless it is unknown or one that servers give to any file. */
function specificEncoding(label?: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    return /^utf-8|1252/.test(encoding) ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Goes by the byte-order mark, or by the zero bytes that UTF-16 has beside ASCII. */
function markedEncoding([a, b, c, d]: Uint8Array): string | null {
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) throw new ReadError('UTF-32 cannot be read. Save it as UTF-8.');
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : null;
}

function checkIsText(bytes: Uint8Array): void {
  const start = bytes.subarray(0, 1024);
  // Exports leave the odd NUL or escape code in real text, so those two do not count.
  const controls = start.filter((byte) => byte > 0 && byte < 27 && (byte < 9 || byte > 13)).length;
  if (controls > start.length / 100 || start[0] === 0) {
    throw new ReadError('This is not a text file. Unpack an archive, and read xlsx, Parquet or Arrow with loadTable.');
  }
}
