import type { FetchRows, RowsReply } from '../../model/paged/protocol.js';
import { fetchWatched, textOf } from './fetch-watched.js';

/**
 * Makes the function that a `PagedModel` needs from the address of an endpoint. Each request is a GET with `offset`,
 * `limit` and, where they apply, `parent`, `filter`, `locale`, `find` with `equals`, and pairs of `sort` and `order`.
 * `init` is passed on to `fetch`.
 */
export function httpRows(url: string | URL, init: RequestInit = {}): FetchRows {
  // A relative address is left for `fetch` to resolve.
  const [address] = String(url).split('#');
  return async ({ parent, offset, limit, sort, filter, locale, find, signal }) => {
    const query = new URLSearchParams({ offset: String(offset), limit: String(limit) });
    if (parent !== null) query.append('parent', (parent as string | number).toString());
    for (const { column, order } of sort) {
      query.append('sort', column);
      query.append('order', order);
    }
    if (filter) query.append('filter', filter);
    if (locale) query.append('locale', locale);
    if (find) {
      query.append('find', find.column);
      query.append('equals', find.value);
    }

    const response = await fetchWatched(`${address}${address.includes('?') ? '&' : '?'}${query.toString()}`, {
      init,
      signal,
    });
    const text = await textOf(response);
    if (!response.ok) throw new Error(`${address} answered with status ${response.status}.`);
    try {
      return JSON.parse(text) as RowsReply;
    } catch (cause) {
      throw new Error(`The reply from ${address} is not JSON.`, { cause });
    }
  };
}
