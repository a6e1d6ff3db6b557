// Changes to rows as they go to a server, and its answer.
import type { Row } from '../columns.js';
import type { RequestControl } from './watch-call.js';

/** `oldValues` are what the page last had from the server. If a row has others by now, that is a conflict. */
export type RowChange =
  | { readonly type: 'update'; readonly key: unknown; readonly values: Row; readonly oldValues: Row }
  | { readonly type: 'insert'; readonly parent?: unknown; readonly values: Row }
  | { readonly type: 'delete'; readonly key: unknown; readonly oldValues?: Row };

/** A row that someone else has changed, as it is now; `null` if they have deleted it. */
export interface RowConflict {
  readonly key: unknown;
  readonly row: Row | null;
}

export interface SaveReply {
  /** For each change, the row as it was stored; `null` for a deletion. */
  readonly rows?: readonly (Row | null)[];
  /** If there are any, none of the changes was made. */
  readonly conflicts?: readonly RowConflict[];
}

/** Makes all of the changes or none. To refuse them it throws an error whose message is meant for the user. */
export type SaveChanges = (
  changes: readonly RowChange[],
  control: RequestControl,
) => SaveReply | undefined | Promise<SaveReply | undefined>;
