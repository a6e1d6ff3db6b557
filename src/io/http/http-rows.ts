import type { FetchRows, RowsReply } from '../../model/paged/protocol.js';
import { askJson } from './ask-json.js';
import { toQuery, withQuery } from './rows-query.js';

/**
 * Makes the function that a `PagedModel` needs from the address of an endpoint, which it sends GET requests. `init` is
 * passed on to `fetch`.
 */
export function httpRows(url: string | URL, init: RequestInit = {}): FetchRows {
  return (request) => askJson(withQuery(String(url), toQuery(request)), init, request) as Promise<RowsReply>;
}
