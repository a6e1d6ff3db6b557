import { attempt } from '../base/errors.js';
import type { FileFormat, FormatOptions } from './file-formats.js';
import { findFormat, SIGNATURE_LENGTH } from './find-format.js';
import { openSource, readAll, readAtLeast, type Content, type TableSource } from './open-source.js';
import { Pacer } from './pacing.js';
import { inFile } from './read-error.js';
import { TableReader } from './table-reader.js';
import type { Table } from './table.js';

export interface LoadProgress {
  /** Bytes read so far. */
  loaded: number;
  /** `null` until the end, if the server does not tell the size. */
  total: number | null;
  /** While a Parquet or Arrow file is unpacked: how many rows are ready, of how many. */
  rows?: number;
  totalRows?: number;
}

export interface LoadOptions extends Omit<FormatOptions, 'name'> {
  /** Passed on to `fetch`, for headers or credentials. Its `signal` aborts the request too. */
  requestInit?: RequestInit | null;
  /** How many milliseconds a server may stay silent before the load fails. The default is 30,000, and 0 is no limit. */
  timeout?: number;
  /** Asks the server even if the browser has the file in its cache. */
  fresh?: boolean;
  onProgress?: (progress: LoadProgress) => void;
}

/**
 * Reads a file, a blob or a URL as `readTable` does, in slices between which the page stays alive. With their entries,
 * it reads xlsx, Parquet and Arrow too.
 */
export async function loadTable(source: TableSource, options: LoadOptions = {}): Promise<Table> {
  const { signal, onProgress, requestInit: init, timeout, fresh } = options;
  signal?.throwIfAborted();
  const { name, open } = openSource(source);
  const reader = new TableReader(name, options);
  let total: number | null = null;
  let reported = -1;

  const tell = (progress: LoadProgress) => onProgress && attempt(onProgress, undefined, progress);

  function report(loaded: number): void {
    if (total !== null && loaded > total) total = null; // The size was that of the compressed file.
    // The last report is kept for when the rows are ready.
    if (loaded > reported && loaded !== total) tell({ loaded, total });
    reported = loaded;
  }

  async function readText(start: Uint8Array, content: Content): Promise<[Table, number]> {
    const pacer = new Pacer(signal, () => report(reader.loaded));
    for (let bytes: Uint8Array | undefined = start; bytes; bytes = await content.read())
      await pacer.run(reader.push(bytes));
    return [await pacer.run(reader.finish()), reader.loaded];
  }

  async function readPacked(format: FileFormat, start: Uint8Array, content: Content): Promise<[Table, number]> {
    let [loaded, hasRows] = [start.length, false];
    const onSize = (size: number) => {
      signal?.throwIfAborted();
      loaded = size;
      // A progress bar would jump between bytes and rows.
      if (!hasRows) report(size);
    };
    const onRows: FormatOptions['onRows'] = (progress) => {
      options.onRows?.(progress);
      const { rows, totalRows } = progress;
      hasRows = true;
      if (rows < totalRows) tell({ loaded, total: total ?? loaded, rows, totalRows });
    };
    const table = format.readInParts
      ? await format.readInParts({ content, start, onSize }, { ...options, name, onRows })
      : await format.read(await readAll(content, start, onSize), { ...options, name, onRows });
    return [table, loaded];
  }

  let content: Content | undefined;
  try {
    content = await open({ signal, init, timeout, fresh });
    total = content.size;
    reader.charset = content.charset;
    reader.expect(total);
    report(0);
    const start = await readAtLeast(content, SIGNATURE_LENGTH);
    const format = await findFormat(start, name);
    const [table, size] = await (format ? readPacked(format, start, content) : readText(start, content));
    tell({ loaded: size, total: size });
    return table;
  } catch (error) {
    signal?.throwIfAborted();
    throw inFile(error, name);
  } finally {
    content?.close();
  }
}
