import type { Where } from '../../model/conditions/condition.js';
import type { RowChange } from '../../model/paged/changes.js';
import type { RowsRequest } from '../../model/paged/protocol.js';
import type { SqlValue } from './sql.js';
import type { SqlColumnType } from './values.js';

/** How each engine's drivers take parameters. */
export interface SqlParameters {
  sqlite: SqlValue[];
  postgres: SqlValue[];
  clickhouse: Record<string, SqlValue>;
}

export type SqlDialect = keyof SqlParameters;

/** Runs one statement with your driver, and gives its rows as objects. `signal` aborts when they are not wanted. */
export type SqlQuery<Dialect extends SqlDialect = SqlDialect> = (
  sql: string,
  parameters: SqlParameters[Dialect],
  context: { readonly signal?: AbortSignal },
) => readonly object[] | Promise<readonly object[]>;

export interface SqlLimits {
  /** Rows in a reply. A request for more gets this many. The default is 1,000. */
  rows: number;
  /** Conditions in a request. The default is 50. */
  conditions: number;
  /** Values in all of a request's `in` and `not-in` lists. The default is 5,000. */
  values: number;
  /** Characters in a text to search for. The default is 100. */
  searchLength: number;
  /** Changes in a request. The default is 1,000. */
  changes: number;
  /** Bytes in a request's body. The default is 1,000,000. */
  bodyBytes: number;
}

export interface SqlSourceOptions<Dialect extends SqlDialect = SqlDialect> {
  dialect: Dialect;
  /** A table or a view. Give `[schema, table]`, or a name with a dot, for one in another schema. */
  table: string | readonly string[];
  /** The column that identifies a row. It must be unique and never empty. */
  key: string;
  /** Types by name. A request can read, sort and filter only these. */
  columns: Readonly<Record<string, SqlColumnType>>;
  query: SqlQuery<Dialect>;

  /** Makes a tree: the column with the key of a row's parent, which is empty at the top level. */
  parentColumn?: string;
  /** Conditions that hold for every read and write. They may name columns that are not listed. */
  where?: Where;
  /** The order when none is asked for, and among rows that tie. It may name columns that are not listed. */
  sort?: RowsRequest['sort'];
  /** For a column of text, another that holds what it sorts by, such as the same text without accents. */
  sortAs?: Readonly<Record<string, string>>;
  /** The columns in which a request's `filter` looks. The default is all columns of text. */
  search?: readonly string[];
  /** Columns with no empty values. A plain index can then serve a sort by them. */
  neverEmpty?: readonly string[];
  /** The engine's name for the order of text. With `null`, each column's own order is used. */
  collation?: string | null;

  /** The columns that can be written. Without any, the source is read-only. */
  editable?: readonly string[];
  /** Whether rows can be inserted. */
  inserts?: boolean;
  /** Whether rows can be deleted. */
  deletes?: boolean;
  /** Sees each change before any is made. To refuse them all it returns a message for the user. */
  check?: (change: RowChange) => string | undefined | Promise<string | undefined>;
  /** Runs `work` in one transaction on one connection, and rolls back if that throws. PostgreSQL needs it to write. */
  transaction?: <Result>(work: (query: SqlQuery<Dialect>) => Promise<Result>) => Promise<Result>;

  limits?: Partial<SqlLimits>;
  /** Hears of each error that `handle` answers with status 500. The default is `console.error`. */
  onError?: (error: unknown) => void;
}
