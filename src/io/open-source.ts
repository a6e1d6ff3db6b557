import { messageOf } from '../base/errors.js';
import { invalid } from '../base/property.js';
import { fetchWatched, type FetchOptions } from './http/fetch-watched.js';
import { checkLimit } from './limits.js';
import { ReadError } from './read-error.js';

/** A string is a URL. */
export type TableSource = Blob | URL | string;

interface ByteStream {
  size: number | null;
  /** The charset in its media type, if any. */
  charset?: string;
  /** The next bytes, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>;
  close(): void;
}

export interface Content extends ByteStream {
  /** Whether it is a file or a blob, and not a download. */
  isLocal: boolean;
  /** Opens the bytes from `start` up to `end` apart from the rest. It rejects if the server does not give just those. */
  openRange(start: number, end: number, signal?: AbortSignal): Promise<ByteStream>;
}

/** A file of which only the `start` has been read. Its reader tells `onSize` how many bytes it has so far. */
export interface OpenFile {
  readonly content: Content;
  readonly start: Uint8Array;
  readonly onSize: (size: number) => void;
}

/** Gives files and URLs one shape. The name is known first, so that a failure to open can use it. */
export function openSource(source: TableSource): { name: string; open: (options?: FetchOptions) => Promise<Content> } {
  if (typeof source === 'string' || source instanceof URL) {
    const url = String(source);
    const name = /^(data|blob):/i.test(url) ? '' : url.replace(/[?#].*/s, '').replace(/^.*\//s, '');
    return { name, open: (options) => download(url, options) };
  }
  // `instanceof` would refuse a file from another frame.
  const file = source as Partial<File> | null | undefined;
  if (!file?.stream) throw invalid(source, 'a File, a Blob or a URL');
  return { name: file.name ?? '', open: () => Promise.resolve(contentOfBlob(source)) };
}

/** The first bytes: this many or more, unless the file is shorter. */
export async function readAtLeast(content: Content, count: number): Promise<Uint8Array> {
  let start: Uint8Array = new Uint8Array();
  for (let part; start.length < count && (part = await content.read());)
    start = start.length ? join([start, part]) : part;
  return start;
}

/** `start` is what has been read already. */
export async function readAll(
  content: ByteStream,
  start: Uint8Array = new Uint8Array(),
  onSize?: (size: number) => void,
): Promise<Uint8Array> {
  const parts = [start];
  try {
    for (let size = start.length, part; (part = await content.read());) {
      checkLimit('bytes', (size += part.length));
      parts.push(part);
      onSize?.(size);
    }
  } finally {
    content.close();
  }
  return join(parts);
}

function join(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function contentOfBlob(blob: Blob): Content {
  const openRange = (start: number, end: number) => Promise.resolve(contentOfBlob(blob.slice(start, end)));
  return { ...streamOf(blob.stream(), blob.size, blob.type), isLocal: true, openRange };
}

async function download(url: string, options: FetchOptions = {}): Promise<Content> {
  async function openRange(start: number, end: number, signal?: AbortSignal): Promise<ByteStream> {
    const { init } = options;
    if (init?.body) throw new ReadError('A request with a body has no ranges.');
    const headers = new Headers(init?.headers);
    headers.set('Range', `bytes=${start}-${end - 1}`);
    // A browser's cache would hold the request back until the download of the same address has ended.
    const ranged = { ...options, signal, init: { ...init, headers, cache: 'no-store' as const } };
    return request(url, ranged, ({ status }) => status === 206);
  }
  return { ...(await request(url, options, ({ ok }) => ok)), isLocal: false, openRange };
}

async function request(
  url: string,
  options: FetchOptions,
  isGood: (response: Response) => boolean,
): Promise<ByteStream> {
  const response = await fetchWatched(url, options).catch(fail);
  const length = response.headers.has('content-encoding') ? null : response.headers.get('content-length');
  const content = streamOf(response.body, length ? Number(length) : null, response.headers.get('content-type'));
  if (isGood(response)) return content;
  content.close();
  throw new ReadError(`The server answered ${`${response.status} ${response.statusText}`.trim()}.`);
}

function streamOf(stream: ReadableStream<Uint8Array> | null, size: number | null, type: string | null): ByteStream {
  const reader = stream?.getReader();
  return {
    size,
    charset: type?.match(/charset="?([\w-]+)/i)?.[1],
    read: async () => (await reader?.read().catch(fail))?.value,
    // Cancelling a stream that failed repeats the failure, which `read` has reported.
    close: () => void reader?.cancel().catch(() => null),
  };
}

function fail(error: unknown): never {
  throw new ReadError(`The file could not be loaded (${messageOf(error).replace(/\.$/, '')}).`);
}
