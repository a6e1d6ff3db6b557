import { invalid } from '../base/property.js';
import { inFile } from './read-error.js';
import { TableReader } from './table-reader.js';
import { runToEnd, type FileOptions, type Table } from './table.js';

export interface ReadOptions extends FileOptions {
  /** The file's name. Its extension tells the format, and errors begin with it. */
  name?: string;
}

/** Reads JSON, JSON Lines, CSV or TSV in one go. A fault in the data throws a `ReadError`. */
export function readTable(bytes: ArrayBuffer | ArrayBufferView | string, options: ReadOptions = {}): Table {
  const { name = '' } = options;
  const reader = new TableReader(name, options);
  try {
    const content = toBytes(bytes);
    reader.expect(content.length);
    runToEnd(reader.push(content));
    return runToEnd(reader.finish());
  } catch (error) {
    throw inFile(error, name);
  }
}

function toBytes(data: unknown): Uint8Array {
  // The mark keeps the encoding from being guessed.
  if (typeof data === 'string') return new TextEncoder().encode(`\ufeff${data}`);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // `instanceof` would refuse a buffer from another frame.
  if (Object.prototype.toString.call(data) === '[object ArrayBuffer]') return new Uint8Array(data as ArrayBuffer);
  throw invalid(data, 'a Uint8Array, an ArrayBuffer or text');
}
