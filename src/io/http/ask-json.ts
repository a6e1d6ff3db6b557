import type { RequestControl } from '../../model/paged/watch-call.js';
import { parseExactly } from './exact-json.js';
import { fetchWatched, textOf } from './fetch-watched.js';

/** Fetches JSON. For a status that means failure it throws, with the reply's `error` if that has one. */
export async function askJson(url: string, init: RequestInit, control: Partial<RequestControl>): Promise<unknown> {
  const { signal, fresh, onProgress } = control;
  const [address] = url.split('?');
  // A model that listens for progress keeps the time itself.
  const response = await fetchWatched(url, { init, signal, fresh, timeout: onProgress && 0 });
  onProgress?.();
  const reply = parseExactly(await textOf(response, onProgress));
  if (!response.ok) {
    const { error } = (reply ?? {}) as { error?: unknown };
    throw new Error(
      `${address} answered with status ${response.status}${typeof error === 'string' ? `: ${error}` : '.'}`,
    );
  }
  if (reply === undefined) throw new Error(`The reply from ${address} is not JSON.`);
  return reply;
}
