import type { RequestControl } from '../../model/paged/watch-call.js';
import { parseExactly } from './exact-json.js';
import { fetchWatched, textOf } from './fetch-watched.js';

/** Fetches JSON. For a status that means failure it throws, with the reply's `error`, unless the reply lists conflicts. */
export async function askJson(
  url: string,
  init: RequestInit,
  control: Partial<RequestControl>,
  isChange = false,
): Promise<unknown> {
  const { signal, fresh, onProgress } = control;
  const [address] = url.split('?');
  // A model that passes `onProgress` has a timeout of its own.
  const response = await fetchWatched(url, { init, signal, fresh, timeout: onProgress && 0 });
  onProgress?.();
  const text = await textOf(response, onProgress);
  const reply = text === '' && response.ok ? null : parseExactly(text);
  const { error, conflicts } = (reply ?? {}) as { error?: unknown; conflicts?: unknown };
  if (!response.ok && !(response.status === 409 && Array.isArray(conflicts) && conflicts.length > 0)) {
    if (typeof error !== 'string') throw new Error(`${address} answered with status ${response.status}.`);
    // The reason for refusing a change is for the user, who has no use for the address.
    throw new Error(isChange ? error : `${address} answered with status ${response.status}: ${error}`);
  }
  if (reply === undefined) throw new Error(`The reply from ${address} is not JSON.`);
  return reply;
}
