import { countLineEnds, ReadError } from './read-error.js';

const ADVICE = 'Save the file as UTF-8.';
const UNUSED_IN_1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/** Turns pieces of a file into text, and finds the encoding on the way. */
export class Decoder {
  /** `null` while all was ASCII, which UTF-8 and Windows-1252 share. */
  #decoder: TextDecoder | null;
  #line = 1;

  constructor(start: Uint8Array) {
    const marked = markedEncoding(start);
    if (!marked?.startsWith('utf-16')) checkIsText(start);
    this.#decoder = marked ? strictDecoder(marked) : null;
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
    this.#line += countLineEnds(text);
    return text;
  }

  /** Bytes that are not UTF-8 are Windows-1252, unless the file shows that it is something else. */
  #fallBack(bytes: Uint8Array, encoding: string): TextDecoder {
    const text = new TextDecoder(encoding).decode(bytes);
    const count = (pattern: RegExp) => text.match(pattern)?.join('').length ?? 0;
    const broken = count(/\ufffd+/g);
    // Western words have an accent here and there. In other scripts, whole words are beyond ASCII.
    const isOtherScript =
      count(/[\x80-\uffff]{4,}/g) > count(/[\x80-\uffff]+/g) / 2 || UNUSED_IN_1252.some((byte) => bytes.includes(byte));
    if (!this.#decoder && !isOtherScript && count(/[\x80-\ufffc]+/g) < broken) return strictDecoder('windows-1252');
    const line = this.#line + countLineEnds(text.slice(0, text.indexOf('\ufffd')));
    throw new ReadError(`The encoding is unknown, mixed or damaged. ${ADVICE}`, line);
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

/** Goes by the byte-order mark, or by the zero bytes that UTF-16 has beside ASCII. */
function markedEncoding([a, b, c, d]: Uint8Array): string | null {
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) throw new ReadError(`UTF-32 cannot be read. ${ADVICE}`);
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : null;
}

function checkIsText(bytes: Uint8Array): void {
  const start = bytes.subarray(0, 1024);
  // Exports leave the odd NUL or escape code in real text, so those two do not count.
  const controls = start.filter((byte) => byte > 0 && byte < 27 && (byte < 9 || byte > 13)).length;
  if (controls > start.length / 100 || start[0] === 0) {
    throw new ReadError('This is not a text file. Save a workbook as CSV, and unpack an archive.');
  }
}
