import { invalid, toChoice } from '../../base/property.js';
import { checkWhere, type Where } from '../../model/conditions/condition.js';
import type { RowChange, SaveReply } from '../../model/paged/changes.js';
import type { RowsReply, RowsRequest } from '../../model/paged/protocol.js';
import { serveRows } from '../http/serve-rows.js';
import { toTest } from './conditions.js';
import { Database } from './database.js';
import type { SqlDialect, SqlSourceOptions } from './options.js';
import { Question } from './question.js';
import { Reader } from './reader.js';
import { allOf } from './sql.js';
import { Table } from './table.js';
import { WriteRules } from './write-rules.js';
import { Conflicts, Writer } from './writer.js';

/** The server's half of a paged model. Its functions can be passed on without it. */
export interface SqlSource {
  /** Answers a `PagedModel`'s request. A bad one throws a `RequestError`. */
  readonly fetchRows: (request: Partial<RowsRequest>) => Promise<RowsReply>;
  /** Makes all of the changes or none. One that is not allowed throws a `RequestError`. */
  readonly saveChanges: (changes: readonly RowChange[]) => Promise<SaveReply>;
  /** Answers a request of `<cell-paged-store>`. */
  readonly handle: (request: Request) => Promise<Response>;
  /** The same source with more conditions of the server's own, such as the tenant of one request. */
  readonly within: (where: Where) => SqlSource;
}

/** Serves a table or a view of SQLite, PostgreSQL or ClickHouse, through a driver of your own. */
export function sqlSource<Dialect extends SqlDialect>(options: SqlSourceOptions<Dialect>): SqlSource {
  const settings = options as unknown as SqlSourceOptions;
  const { query, sort = [], onError = console.error } = settings;
  if (typeof query !== 'function') throw invalid(query, 'a function that runs a statement as the query');
  const table = new Table(settings);
  const rules = new WriteRules(table, settings);
  const database = new Database(table.dialect, settings);
  const ownSort = sort.map(({ column, order }) => ({
    field: table.own(column),
    order: toChoice(['ascending', 'descending'], order),
  }));

  function sourceWithin(fixed: Where): SqlSource {
    const scope = allOf(fixed.map((each) => toTest(table.dialect, table.own(each.column, each.value), each)));
    const source: SqlSource = {
      async fetchRows(request) {
        const question = new Question(table, request);
        return database.read((run) => new Reader(table, scope, question, run).answer(ownSort), request.signal);
      },
      async saveChanges(given) {
        const changes = await rules.check(given);
        try {
          return { rows: await database.write((run) => new Writer(table, fixed, scope, run).apply(changes)) };
        } catch (error) {
          if (error instanceof Conflicts) return { conflicts: error.conflicts };
          throw error;
        }
      },
      handle: (request) => serveRows(request, source, { bodyBytes: table.limits.bodyBytes, onError }),
      within(where) {
        // Conditions that are missing by mistake must not open the whole table.
        if (!Array.isArray(where)) throw invalid(where, 'an array of conditions');
        return sourceWithin([...fixed, ...checkWhere(where)]);
      },
    };
    return source;
  }
  return sourceWithin(checkWhere(settings.where));
}
