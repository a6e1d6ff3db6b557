// A Parquet file says at its end where its rows are. Given that end, its first rows can be read before the rest has come.
import { checkLimit } from '../limits.js';
import { readAll, type OpenFile } from '../open-source.js';
import { ReadError } from '../read-error.js';

/** A shorter download is over about as soon as a second request would be. */
const WORTH_A_RANGE = 1_000_000;

/** A file that is read a part at a time. Each part has a buffer of its own, and is cut short where the file ends. */
export interface FileParts {
  slice(start: number, end: number): Promise<Uint8Array>;
  /** The last `count` bytes. */
  tail(count: number): Promise<Uint8Array>;
  /** Resolves once all of the file has come. */
  finish(): Promise<void>;
}

export function partsOfBytes(bytes: Uint8Array): FileParts {
  // The `slice` of Node's Buffer would not copy.
  const slice = (start: number, end?: number) => Promise.resolve(new Uint8Array(bytes.subarray(start, end)));
  return { slice, tail: (count) => slice(-count), finish: () => Promise.resolve() };
}

/** `isTail` tells the end of a file from other bytes that a server may answer with. */
export function partsOf(file: OpenFile, isTail: (bytes: Uint8Array) => boolean): FileParts {
  return file.content.isLocal ? partsOfBlob(file) : new Download(file, isTail);
}

function partsOfBlob({ content, onSize }: OpenFile): FileParts {
  const size = content.size as number;
  let loaded = 0;
  content.close();
  async function slice(start: number, end: number): Promise<Uint8Array> {
    const bytes = await readAll(await content.openRange(start, end));
    onSize((loaded = Math.min(size, loaded + bytes.length)));
    return bytes;
  }
  return {
    slice,
    tail: (count) => slice(Math.max(0, size - count), size),
    finish: () => Promise.resolve(size).then(onSize),
  };
}

/**
 * Takes a file in as it downloads, and asks the server for its end meanwhile. One download, rather than a request for
 * each part, leaves the file in the browser's cache, and serves as it is if the server has no ranges.
 */
class Download implements FileParts {
  readonly #chunks: { at: number; bytes: Uint8Array }[] = [];
  readonly #whole: Promise<void>;
  readonly #waiting: (() => void)[] = [];
  #loaded = 0;
  #hasEnded = false;
  /** The tail, if it came ahead of the download. */
  #earlyTail: Uint8Array | undefined;

  constructor(
    private readonly file: OpenFile,
    private readonly isTail: (bytes: Uint8Array) => boolean,
  ) {
    this.#whole = this.#takeIn();
    this.#whole.catch(() => null); // The next read reports it.
  }

  async slice(start: number, end: number): Promise<Uint8Array> {
    while (this.#loaded < end && !this.#hasEnded) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    if (this.#loaded < end) await this.#whole;
    const part = new Uint8Array(Math.max(0, Math.min(end, this.#loaded) - start));
    for (const { at, bytes } of this.#chunks) {
      if (at >= end || at + bytes.length <= start) continue;
      part.set(bytes.subarray(Math.max(0, start - at), end - at), Math.max(0, at - start));
    }
    return part;
  }

  async tail(count: number): Promise<Uint8Array> {
    const request = new AbortController();
    const asked = this.#askForTail(count, request.signal).catch(() => undefined);
    const early = await Promise.race([this.#whole, asked]).finally(() => request.abort());
    return early ? (this.#earlyTail = early) : this.#lastBytes(count);
  }

  async finish(): Promise<void> {
    await this.#whole;
    const early = this.#earlyTail;
    if (early && (await this.#lastBytes(early.length)).some((byte, at) => byte !== early[at])) {
      throw new ReadError('The file changed on the server while it was being read.');
    }
  }

  async #askForTail(count: number, signal: AbortSignal): Promise<Uint8Array | undefined> {
    const { content } = this.file;
    const size = content.size ?? 0;
    if (this.#hasEnded || size < Math.max(count, WORTH_A_RANGE)) return undefined;
    const bytes = await readAll(await content.openRange(size - count, size, signal));
    // From another origin, the size may be that of the compressed file, and nothing says so.
    return bytes.length === count && this.isTail(bytes) ? bytes : undefined;
  }

  async #lastBytes(count: number): Promise<Uint8Array> {
    await this.#whole;
    return this.slice(Math.max(0, this.#loaded - count), this.#loaded);
  }

  async #takeIn(): Promise<void> {
    const { content, start, onSize } = this.file;
    const wake = () => this.#waiting.splice(0).forEach((resolve) => resolve());
    try {
      for (let bytes: Uint8Array | undefined = start; bytes; bytes = await content.read()) {
        this.#chunks.push({ at: this.#loaded, bytes });
        checkLimit('bytes', (this.#loaded += bytes.length));
        onSize(this.#loaded);
        wake();
      }
    } finally {
      this.#hasEnded = true;
      wake();
    }
  }
}
