import { oneOf, quote } from '../../base/errors.js';
import type { Row } from '../columns.js';
import { CONFIRMED_PARTS, type FetchRows, type RowsReply, type RowsRequest } from './protocol.js';

/** Every row's offset in pixels must be a number that is still exact. */
const TOTAL_LIMIT = 100_000_000_000;

/** A place that a request can begin at. */
export interface Bookmark {
  readonly offset: number;
  readonly cursor?: string;
}

export interface FetchedPage {
  readonly rows: Row[];
  /** `null` if there may be more rows, but it is not known how many. */
  readonly total: number | null;
  readonly totals: Row | undefined;
  /** With cursors, where to begin for the next page. That is before the page if a reply had rows of both. */
  readonly next: Bookmark | null;
}

/** Fetches one whole page. A server may send fewer rows than it was asked for, and is then asked for the rest. */
export async function fetchPage(fetchRows: FetchRows, request: RowsRequest, from?: Bookmark): Promise<FetchedPage> {
  const end = request.offset + request.limit;
  let rows: Row[] = [];
  for (let at = from ?? { offset: request.offset }; ;) {
    const reply = checkReply(await fetchRows({ ...request, ...at, limit: end - at.offset }), request);
    request.signal.throwIfAborted();
    const { nextCursor, totals } = reply;
    const reached = at.offset + reply.rows.length;
    const hasCursor = nextCursor !== undefined && nextCursor !== null;
    rows = rows.concat(reply.rows.slice(Math.max(0, request.offset - at.offset), end - at.offset) as Row[]);

    // Rows behind a cursor can be reached only in turn, however many they are said to be.
    let total = hasCursor ? null : reply.total;
    // A total that promises rows which never come would leave placeholders for good.
    const isLast = reply.rows.length === 0 || (!hasCursor && (nextCursor === null || at.cursor !== undefined));
    if (isLast) total = Math.min(total ?? reached, reached);

    const next = hasCursor ? { offset: reached, cursor: nextCursor } : { offset: reached };
    if (reached >= Math.min(end, total ?? end)) {
      const isByCursor = nextCursor !== undefined || at.cursor !== undefined;
      rows = rows.slice(0, Math.max(0, (total ?? end) - request.offset));
      return { rows, total, totals, next: isByCursor ? (reached > end ? at : next) : null };
    }
    at = next;
  }
}

function checkReply(given: unknown, request: RowsRequest): RowsReply & { total: number | null } {
  const reply = (given ?? {}) as Record<keyof RowsReply, unknown>;
  const { rows, applied } = reply;
  if (!Array.isArray(rows) || !rows.every((row) => typeof row === 'object' && row !== null)) {
    throw new TypeError('The reply has no array of row objects. Answer with { rows, total }.');
  }
  const ignored = CONFIRMED_PARTS.filter(
    (part) => request[part] && !(Array.isArray(applied) && applied.includes(part)),
  );
  if (ignored.length > 0) {
    throw new Error(
      `The server did not apply ${oneOf(ignored.map(quote))}. One that does says so in the reply's "applied".`,
    );
  }
  // No rows and no total, for a question that narrows nothing, is more likely the wrong endpoint than an empty table.
  const isNarrowed = request.offset > 0 || request.parent !== null || request.filter || (request.where ?? request.find);
  const mayOmitTotal = rows.length > 0 || isNarrowed || reply.nextCursor !== undefined;
  return { ...(reply as RowsReply), total: checkTotal(mayOmitTotal ? (reply.total ?? null) : reply.total) };
}

function checkTotal(given: unknown): number | null {
  // Database drivers often give a count as text or as a bigint.
  const total = typeof given === 'bigint' || (typeof given === 'string' && given) ? Number(given) : given;
  if (total === null || (typeof total === 'number' && Number.isInteger(total) && total >= 0 && total <= TOTAL_LIMIT))
    return total;
  throw new TypeError(
    `The reply's total is ${quote(given)}. Use a whole number from 0 to ${TOTAL_LIMIT}, or null if it is unknown.`,
  );
}
