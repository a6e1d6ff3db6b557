import { inFile } from './read-error.js';
import { TableReader } from './table-reader.js';
import { runToEnd, type FileOptions, type Table } from './table.js';
import { toBytes } from './to-bytes.js';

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
