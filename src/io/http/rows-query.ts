// A request for rows as the query of an address.
import { CONFIRMED_PARTS, type RowsRequest } from '../../model/paged/protocol.js';
import { toEditableText } from '../../model/value-text.js';
import { parseExactly, toJson } from './exact-json.js';
import { badPart } from './request-error.js';

/** The type of a POST whose body is a query that is too long for an address. */
export const FORM_TYPE = 'application/x-www-form-urlencoded';

export function toQuery(request: RowsRequest): URLSearchParams {
  const { parent, offset, limit, cursor, sort, filter, locale, flat, find } = request;
  const query = new URLSearchParams({ offset: String(offset), limit: String(limit) });
  if (cursor !== undefined) query.append('cursor', cursor);
  if (parent !== null) query.append('parent', toEditableText(parent));
  for (const { column, order } of sort) {
    query.append('sort', column);
    query.append('order', order);
  }
  if (filter) query.append('filter', filter);
  if (locale) query.append('locale', locale);
  if (flat) query.append('flat', 'true');
  if (find) {
    query.append('find', find.column);
    query.append('equals', find.value);
  }
  for (const part of CONFIRMED_PARTS) if (request[part]) query.append(part, toJson(request[part]));
  return query;
}

/** Only the syntax is checked. A part that is not what its type says is left for the source to refuse. */
export function fromQuery(query: URLSearchParams): Partial<RowsRequest> {
  const number = (name: string) => {
    const text = query.get(name);
    return text !== null && /^\d+$/.test(text) ? Number(text) : text;
  };
  const json = (name: string) =>
    query.getAll(name).map((text) => {
      const value = parseExactly(text);
      if (value === undefined) throw badPart(`The ${name}`, text, 'JSON');
      return value;
    });
  const orders = query.getAll('order');
  return {
    offset: number('offset'),
    limit: number('limit'),
    parent: query.get('parent'),
    sort: query.getAll('sort').map((column, index) => ({ column, order: orders.at(index) })),
    filter: query.get('filter'),
    find: query.has('find') ? { column: query.get('find'), value: query.get('equals') } : undefined,
    flat: json('flat').at(-1),
    where: json('where').flat(),
    groupBy: json('groupBy').at(-1),
    groupKeys: json('groupKeys').at(-1),
    totals: json('totals').at(-1),
  } as unknown as Partial<RowsRequest>;
}

/** Adds parameters to an address, in place of any of the same names but `where`, whose conditions add up. The rest stays as written. */
export function withQuery(url: string, query: URLSearchParams): string {
  const [, address, own] = /^([^?#]*)\??([^#]*)/.exec(url) as string[];
  const kept = own
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair).keys()].some((name) => name === 'where' || !query.has(name)));
  return `${address}?${[...kept, query.toString()].join('&')}`;
}
