import { CsvReader } from './csv/csv-reader.js';
import { Decoder, wholeCharacters } from './decoder.js';
import { JsonReader } from './json/json-reader.js';
import { checkLimit } from './limits.js';
import { ReadError } from './read-error.js';
import { StatedTypes, type FileOptions, type FormatReader, type Steps, type Table } from './table.js';

/** A few milliseconds of work. The size is fixed so that no guess depends on how the network cut the file. */
const PIECE_BYTES = 64 * 1024;

/** Takes a file's bytes as they come, and hands them to the reader of its format as text. */
export class TableReader {
  /** The number of bytes taken so far. */
  loaded = 0;
  /** The encoding that came with the file. */
  charset?: string;

  readonly #name: string;
  readonly #options: FileOptions;
  readonly #stated: StatedTypes;
  readonly #piece = new Uint8Array(PIECE_BYTES);
  #filled = 0;
  #decoder?: Decoder;
  #format?: FormatReader;

  constructor(name: string, options: FileOptions) {
    this.#name = name;
    this.#options = options;
    this.#stated = new StatedTypes(options.columns);
  }

  *push(bytes: Uint8Array): Steps<void> {
    checkLimit('bytes', this.loaded + bytes.length);
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + PIECE_BYTES - this.#filled);
      this.#piece.set(part, this.#filled);
      this.#filled += part.length;
      this.loaded += part.length;
      at += part.length;
      if (this.#filled < PIECE_BYTES) return;
      yield* this.#read(wholeCharacters(this.#piece), false);
      yield;
    }
  }

  *finish(): Steps<Table> {
    const format = yield* this.#read(this.#filled, true);
    return yield* format.finish();
  }

  *#read(length: number, isLast: boolean): Steps<FormatReader> {
    const bytes = this.#piece.subarray(0, length);
    this.#decoder ??= new Decoder(bytes, this.#options.encoding, this.charset);
    let text = this.#decoder.decode(bytes, isLast);
    this.#piece.copyWithin(0, length);
    this.#filled -= length;
    if (!this.#format) {
      text = text.replace(/^\ufeff+/, '');
      this.#format = readerFor(text, this.#name, this.#stated, this.#options.headerLine);
    }
    yield* this.#format.push(text, isLast);
    return this.#format;
  }
}

/** Content that is plainly JSON wins over the name, since URLs and downloads are often named at random. */
function readerFor(text: string, name: string, stated: StatedTypes, headerLine?: number): FormatReader {
  const start = text.trimStart();
  if (/^<(!doctype|!--|\?xml|html|head|body|table|interface)/i.test(start)) {
    throw new ReadError('This is HTML or XML. Use JSON, JSON Lines, CSV or TSV.');
  }
  if (start.startsWith('```')) throw new ReadError('Remove the Markdown code fence around the data.', 1);
  if (/\.(jsonl|ndjson)$/i.test(name)) return new JsonReader(stated, true);
  const isJson = /\.[ct]sv$/i.test(name) ? /^(\[\s*)?\{\s*"/ : /^(\{|\[\s*[-\d"[{\]])/;
  if (/\.json$/i.test(name) || isJson.test(start)) return new JsonReader(stated, false);
  return new CsvReader(stated, text, /\.(tsv|tab)$/i.test(name), headerLine);
}
