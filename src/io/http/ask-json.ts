import type { RequestControl } from '../../model/paged/watch-call.js';
import { JsonParser } from '../json/json-parser.js';
import { fetchWatched, textOf } from './fetch-watched.js';

/** A whole number of fewer digits is always exact. */
const MAYBE_INEXACT = /\d{16}/;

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

/** A whole number that a double cannot hold becomes text, as in a file. The answer is `undefined` for bad JSON. */
export function parseExactly(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (!MAYBE_INEXACT.test(text)) return value;
    const parser = new JsonParser();
    parser.push(text, true);
    return parser.values[0];
  } catch {
    return undefined;
  }
}
