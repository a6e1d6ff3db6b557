import type { ColumnRef, Row } from './columns.js';
import type { Where } from './conditions/condition.js';
import type { GroupBy } from './groups/group-by.js';
import type { ServerTotal } from './paged/protocol.js';

export interface ValueListOptions {
  /** Keeps the values that contain this text. */
  search?: string;
  offset?: number;
  /** The default is the model's page size. */
  limit?: number;
  signal?: AbortSignal;
}

export interface ValueList {
  /** In the order in which the column sorts. `null` stands for empty cells, and comes last. */
  readonly values: { readonly value: unknown; readonly count: number }[];
  /** How many different values there are, if the server says. */
  readonly total: number | null;
}

/** A row on a server, held by its key. Unlike an iter it outlasts a sort, and can be changed while it is not loaded. */
export interface ServerRecord<Iter = object | number | string> {
  /** `null` while the row is not loaded. */
  readonly iter: Iter | null;
  readonly exists: boolean;
  /** What `branchOf` gives, from the values that the row had when it was last seen. */
  readonly branch: Row;
  getValue(column: string): unknown;
  set(values: Row): void;
  remove(): void;
  /** Adds a deleted row again. The server gives it a new key, which this record then follows. */
  restore(branch: Row): void;
}

/**
 * Answers the questions that would otherwise be answered by reading every row of a model. Its members are those of
 * `PagedModel`, and its iters are that model's. The model emits `load-state-changed` when any answer may be new.
 */
export interface RowServer<Iter = object | number | string> {
  filterText: string;
  where: Where;
  groupBy: readonly GroupBy[];
  totals: Readonly<Record<string, ServerTotal>>;
  readonly total: number | null;
  /** How often all rows have been dropped, as for another sort. */
  readonly restarts: number;
  readonly loadComplete: Promise<void>;

  /** The row, at any depth, whose value in a column reads as this text. */
  findRow(column: string, value: string, signal: AbortSignal): Promise<Row | undefined>;
  listValues(column: ColumnRef, options?: ValueListOptions): Promise<ValueList>;
  isGroup(iter: Iter): boolean;
  getCount(group: Iter): number;
  getTotals(group?: Iter | null): Row;
  recordOf(iter: Iter): ServerRecord<Iter>;

  /** Keeps loaded rows loaded and where they are, as an open editor or an export needs, until the returned function is called. */
  holdRows(): () => void;
  /** If this rejects, the model has taken the changes back itself. */
  whenSaved(): Promise<void>;
}
