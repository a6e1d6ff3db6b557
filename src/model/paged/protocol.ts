import type { Row } from '../columns.js';
import type { Where } from '../conditions/condition.js';
import type { SortOrder } from '../sort/value-order.js';
import type { RequestControl } from './watch-call.js';

/** The parts of a request that an older server would ignore, and so give wrong rows. A reply names those it applied. */
export const CONFIRMED_PARTS = ['where', 'groupBy', 'groupKeys', 'totals'] as const;
export type ConfirmedPart = (typeof CONFIRMED_PARTS)[number];

export const SERVER_TOTALS = ['sum', 'mean', 'min', 'max', 'count', 'distinct'] as const;
export type ServerTotal = (typeof SERVER_TOTALS)[number];

/** The field in which a group's row has its number of rows. */
export const GROUP_COUNT = '$count';

/** Whether a key is that of a group, such as `$status=paid`. */
export function isGroupKey(key: unknown): boolean {
  return typeof key === 'string' && /^\$.*=/s.test(key);
}

export interface RowsRequest extends RequestControl {
  /** The key of the row whose children are wanted; `null` for the top level. */
  readonly parent: unknown;
  /** The values of that row. */
  readonly parentRow: Row | null;
  readonly offset: number;
  readonly limit: number;
  /** The `nextCursor` of the reply that ended at `offset`, if it had one. */
  readonly cursor?: string;
  /** The most significant column first. Empty for the server's own order. */
  readonly sort: readonly { readonly column: string; readonly order: SortOrder }[];
  /** The text to filter by; empty for none. */
  readonly filter: string;
  /** The model's `locale`, if the page has set one: the language to sort text in. */
  readonly locale?: string;
  /** Conditions that the rows must all meet. */
  readonly where?: Where;
  /** The columns to group by, outermost first. `due:month` groups dates by `year`, `month` or `day`. */
  readonly groupBy?: readonly string[];
  /** The values of the groups whose contents are wanted. While `groupBy` has more levels, those contents are groups. */
  readonly groupKeys?: readonly unknown[];
  /** Functions by column, for each group's row and for the reply's `totals`. */
  readonly totals?: Readonly<Record<string, ServerTotal>>;
  /** With `groupBy`, for a filter's list of values: the rows of a tree count at any depth, and not only at the top. */
  readonly flat?: boolean;
  /** Asks only for the row, at any depth, with this value in this column. A server may ignore it. */
  readonly find?: { readonly column: string; readonly value: string };
}

export interface RowsReply {
  readonly rows: readonly object[];
  /** How many rows the parent has under this filter, on all pages together; `null` if that is unknown. */
  readonly total?: number | null;
  /** From a server that pages by cursor: the `cursor` for the rows that follow, or `null` if none do. */
  readonly nextCursor?: string | null;
  /** Which of `where`, `groupBy`, `groupKeys` and `totals` the server applied. */
  readonly applied?: readonly ConfirmedPart[];
  /** The totals that were asked for, of all rows that match. They are needed only for the top level. */
  readonly totals?: Row;
}

export type FetchRows = (request: RowsRequest) => RowsReply | Promise<RowsReply>;
