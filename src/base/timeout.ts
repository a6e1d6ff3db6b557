/** How many milliseconds a server may stay silent, unless the page says otherwise. */
export const DEFAULT_TIMEOUT = 30_000;

/** A timer fires at once if it is given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Aborts a request with an error named `TimeoutError` after some milliseconds; never for 0. Returns the way to stop. */
export function abortAfter(timeout: number, request: AbortController): () => void {
  const abort = () => {
    const error = new Error(`The server sent nothing for ${timeout / 1000} s.`);
    request.abort(Object.assign(error, { name: 'TimeoutError' }));
  };
  const timer = timeout > 0 && timeout <= LONGEST_TIMER ? setTimeout(abort, timeout) : undefined;
  return () => clearTimeout(timer);
}
