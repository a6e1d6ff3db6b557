import { attempt } from '../base/errors.js';
import { openSource, type TableSource } from './open-source.js';
import { inFile } from './read-error.js';
import { TableReader } from './table-reader.js';
import type { FileOptions, Steps, Table } from './table.js';

export interface LoadProgress {
  /** Bytes read so far. */
  loaded: number;
  /** `null` until the end, if the server does not tell the size. */
  total: number | null;
}

export interface LoadOptions extends FileOptions {
  signal?: AbortSignal;
  /** Passed on to `fetch`, for headers or credentials. Its `signal` aborts the request too. */
  requestInit?: RequestInit | null;
  /** How many milliseconds a server may stay silent before the load fails. The default is 30,000, and 0 is no limit. */
  timeout?: number;
  /** Asks the server even if the browser has the file in its cache. */
  fresh?: boolean;
  onProgress?: (progress: LoadProgress) => void;
}

/** A full garbage collection can fall into any slice, so a slice adds as little to that pause as it can. */
const SLICE_MS = 4;

/** Reads a file, a blob or a URL as `readTable` does, in slices between which the page stays alive. */
export async function loadTable(source: TableSource, options: LoadOptions = {}): Promise<Table> {
  const { signal, onProgress, requestInit: init, timeout, fresh } = options;
  signal?.throwIfAborted();
  const { name, open } = openSource(source);
  const reader = new TableReader(name, options);
  let total: number | null = null;
  let reported = -1;
  let deadline = performance.now() + SLICE_MS;

  function report(loaded: number): void {
    if (total !== null && loaded > total) total = null; // The size was that of the compressed file.
    if (onProgress && loaded > reported) attempt(onProgress, undefined, { loaded, total });
    reported = loaded;
  }

  async function run<Result>(steps: Steps<Result>): Promise<Result> {
    for (;;) {
      signal?.throwIfAborted();
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() < deadline) continue;
      if (reader.loaded !== total) report(reader.loaded); // The last report is kept for when the rows are ready.
      await nextTask();
      deadline = performance.now() + SLICE_MS;
    }
  }

  try {
    const content = await open({ signal, init, timeout, fresh });
    try {
      total = content.size;
      reader.charset = content.charset;
      reader.expect(total);
      if (total !== 0) report(0);
      for (let bytes; (bytes = await content.read());) await run(reader.push(bytes));
    } finally {
      content.close();
    }
    const table = await run(reader.finish());
    if (onProgress) attempt(onProgress, undefined, { loaded: reader.loaded, total: reader.loaded });
    return table;
  } catch (error) {
    signal?.throwIfAborted();
    throw inFile(error, name);
  }
}

/** A timer would wait 4 ms each time, and a whole second in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
