import { abortAfter, DEFAULT_TIMEOUT } from '../../base/timeout.js';

export interface FetchOptions {
  /** The page's own options for `fetch`. Their `signal` aborts the request too. */
  init?: RequestInit | null;
  signal?: AbortSignal | null;
  /** How many milliseconds to wait for the reply, and then for each part of it. 0 waits for ever. */
  timeout?: number;
  /** Asks the server even if the browser has the reply in its cache. */
  fresh?: boolean;
}

/**
 * `fetch`, for which a server that stays silent has failed: the call, or a read of the body, then rejects with an error
 * named `TimeoutError`. Only time spent waiting for the server counts, so a slow reader is safe. Read or cancel the body.
 */
export async function fetchWatched(url: string | URL, options: FetchOptions = {}): Promise<Response> {
  const { init, signal, timeout = DEFAULT_TIMEOUT, fresh } = options;
  const request = new AbortController();
  const ended = new AbortController();
  for (const given of [signal, init?.signal]) {
    given?.throwIfAborted();
    given?.addEventListener('abort', () => request.abort(given.reason), { signal: ended.signal });
  }

  async function watch<Result>(step: Promise<Result>): Promise<Result> {
    const stopTimer = abortAfter(timeout, request);
    try {
      return await step;
    } catch (error) {
      ended.abort();
      // Some browsers reject with an error of their own in place of the reason.
      request.signal.throwIfAborted();
      throw error;
    } finally {
      stopTimer();
    }
  }

  const cache = fresh && init?.cache !== 'no-store' ? 'reload' : init?.cache;
  const response = await watch(fetch(url, { ...init, ...(cache && { cache }), signal: request.signal }));
  const reader = response.body?.getReader();
  if (!reader) {
    ended.abort();
    return response;
  }
  const body = new ReadableStream<Uint8Array>({
    async pull(stream) {
      const { done, value } = await watch(reader.read());
      if (done) ended.abort();
      if (done) stream.close();
      else stream.enqueue(value);
    },
    cancel(reason) {
      ended.abort();
      return reader.cancel(reason);
    },
  });
  const { status, statusText, headers } = response;
  // A `Response` cannot be made with a body and a status that allows none.
  return new Response([204, 205, 304].includes(status) ? null : body, { status, statusText, headers });
}

/** The body as text. `response.text()` would hide why a read failed behind "Failed to fetch". */
export async function textOf(response: Response, onProgress?: () => void): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let part; (part = (await reader?.read())?.value);) {
    text += decoder.decode(part, { stream: true });
    onProgress?.();
  }
  return text + decoder.decode();
}
