// A request for rows as the query of an address.
import type { RowsRequest } from '../../model/paged/protocol.js';
import { toEditableText } from '../../model/value-text.js';

export function toQuery({ parent, offset, limit, sort, filter, locale, find }: RowsRequest): URLSearchParams {
  const query = new URLSearchParams({ offset: String(offset), limit: String(limit) });
  if (parent !== null) query.append('parent', toEditableText(parent));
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
  return query;
}

/** Adds parameters to an address, in place of any of the same names. The rest stays as written, relative or not. */
export function withQuery(url: string, query: URLSearchParams): string {
  const [, address, own] = /^([^?#]*)\??([^#]*)/.exec(url) as string[];
  const kept = own.split('&').filter((pair) => [...new URLSearchParams(pair).keys()].some((name) => !query.has(name)));
  return `${address}?${[...kept, query.toString()].join('&')}`;
}
