/** Reports what a user's callback threw, as the platform does for an event listener, and carries on. */
export function report(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

const failedCallbacks = new WeakSet();

/** Reports only the first failure of a callback that runs for every row. */
export function reportOnce(callback: object, error: unknown): void {
  if (failedCallbacks.has(callback)) return;
  failedCallbacks.add(callback);
  report(error);
}

/** Calls a per-row callback. If it throws, that is reported and `fallback` is the answer. */
export function attempt<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  fallback: Result,
  ...args: Args
): Result {
  try {
    return callback(...args);
  } catch (error) {
    reportOnce(callback, error);
    return fallback;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** `a, b or c` */
export function oneOf(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices[choices.length - 1]}` : choices.join('');
}
