import { abortAfter } from '../../base/timeout.js';

/** What every call to a server is given besides its question. */
export interface RequestControl {
  /** Aborted once the answer is no longer wanted, or has taken too long. */
  readonly signal: AbortSignal;
  /** True once the model has been told to reload or retry: the answer must not come from a cache. */
  readonly fresh?: boolean;
  /** Call this when a part of a slow answer arrives, and the model's `timeout` starts anew. */
  readonly onProgress?: () => void;
}

/** Calls a function of the page. It fails after `timeout` without progress, even if the function ignores its signal. */
export async function watchCall<Result>(
  call: (control: RequestControl) => Result | Promise<Result>,
  timeout: number,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const request = new AbortController();
  const abort = () => request.abort(signal?.reason);
  const aborted = new Promise<never>((_, reject) => {
    request.signal.addEventListener('abort', () => reject(request.signal.reason as Error));
  });
  let stopTimer: (() => void) | null = abortAfter(timeout, request);
  const onProgress = () => {
    stopTimer?.();
    stopTimer &&= abortAfter(timeout, request);
  };
  signal?.addEventListener('abort', abort);
  try {
    return await Promise.race([aborted, call({ signal: request.signal, onProgress })]);
  } finally {
    stopTimer();
    stopTimer = null;
    signal?.removeEventListener('abort', abort);
  }
}
