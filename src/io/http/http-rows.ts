import type { SaveChanges, SaveReply } from '../../model/paged/changes.js';
import type { FetchRows, RowsReply } from '../../model/paged/protocol.js';
import { askJson } from './ask-json.js';
import { toJson } from './exact-json.js';
import { FORM_TYPE, toQuery, withQuery } from './rows-query.js';

/** Servers and proxies refuse addresses from about 8,000 characters on. */
const LONGEST_QUERY = 6000;

/**
 * Makes the function that a `PagedModel` needs from the address of an endpoint. It sends GET requests, and posts a form
 * only if conditions are too long for an address. `init` is passed on to `fetch`.
 */
export function httpRows(url: string | URL, init: RequestInit = {}): FetchRows {
  return async (request) => {
    const query = toQuery(request);
    const where = query.get('where');
    const isPosted = where !== null && query.toString().length > LONGEST_QUERY;
    if (isPosted) query.delete('where');
    const options = isPosted ? asPost(init, FORM_TYPE, new URLSearchParams({ where }).toString()) : init;
    return (await askJson(withQuery(String(url), query), options, request)) as RowsReply;
  };
}

/** Makes a `PagedModel`'s `save` function from the address of an endpoint, to which it posts the changes as JSON. */
export function httpSave(url: string | URL, init: RequestInit = {}): SaveChanges {
  return async (changes, control) =>
    (await askJson(String(url), asPost(init, 'application/json', toJson({ changes })), control, true)) as SaveReply;
}

function asPost(init: RequestInit, type: string, body: string): RequestInit {
  const headers = new Headers(init.headers);
  headers.set('Content-Type', type);
  return { ...init, method: 'POST', headers, body };
}
