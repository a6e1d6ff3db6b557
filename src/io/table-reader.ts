import { CsvReader } from './csv/csv-reader.js';
import { Decoder, wholeCharacters } from './decoder.js';
import { JsonReader } from './json/json-reader.js';
import { checkLimit } from './limits.js';
import { ReadError } from './read-error.js';
import { contextFor, withDetails } from './table.js';
import type { FileOptions, FormatReader, ReadContext, Steps, Table } from './table.js';

/** A few milliseconds of work. The size is fixed so that no guess depends on how the network cut the file. */
const PIECE_BYTES = 64 * 1024;

/** Takes a file's bytes as they come, and hands them to the reader of its format as text. */
export class TableReader {
  /** The number of bytes taken so far. */
  loaded = 0;
  /** The encoding that came with the file. */
  charset?: string;

  readonly #name: string;
  readonly #context: ReadContext;
  readonly #piece = new Uint8Array(PIECE_BYTES);
  #filled = 0;
  #decoder?: Decoder;
  #format?: FormatReader;

  constructor(name: string, options: FileOptions) {
    this.#name = name;
    this.#context = contextFor(options);
  }

  /** Tells the size of the file, by which too large a table is refused sooner. */
  expect(size: number | null): void {
    checkLimit('bytes', size ?? 0);
    this.#context.size = size;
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
    const { notices } = this.#context;
    const guessed = this.#decoder?.guessed;
    if (guessed) notices.add(`The file is not UTF-8, and is read as ${guessed}. If letters are wrong, set encoding.`);
    const table = yield* format.finish();
    return withDetails(table, { notices: notices.publish(this.#name) });
  }

  *#read(length: number, isLast: boolean): Steps<FormatReader> {
    const bytes = this.#piece.subarray(0, length);
    const { encoding, locale, language } = this.#context.options;
    this.#decoder ??= new Decoder(bytes, encoding, this.charset);
    this.#decoder.language = locale || language;
    let text = this.#decoder.decode(bytes, isLast);
    this.#piece.copyWithin(0, length);
    this.#filled -= length;
    if (!this.#format) {
      text = text.replace(/^\ufeff+/, '');
      this.#format = readerFor(text, this.#name, this.#context);
    }
    yield* this.#format.push(text, isLast);
    return this.#format;
  }
}

/** Content that is plainly JSON wins over the name, since URLs and downloads are often named at random. */
function readerFor(text: string, name: string, context: ReadContext): FormatReader {
  const start = text.trimStart();
  if (/^<(!doctype|!--|\?xml|html|head|body|table|interface)/i.test(start)) {
    throw new ReadError('This is HTML or XML. Use JSON, JSON Lines, CSV or TSV.');
  }
  if (start.startsWith('```')) throw new ReadError('Remove the Markdown code fence around the data.', 1);
  if (/\.(jsonl|ndjson)$/i.test(name)) return new JsonReader(context, true);
  const isJson = /\.[ct]sv$/i.test(name) ? /^(\[\s*)?\{\s*"/ : /^(\{|\[\s*[-\d"[{\]])/;
  if (/\.json$/i.test(name) || isJson.test(start)) return new JsonReader(context, false);
  return new CsvReader(context, text, /\.(tsv|tab)$/i.test(name));
}
