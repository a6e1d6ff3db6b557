import type { Row } from '../../model/columns.js';
import { RequestError } from '../http/request-error.js';
import type { Dialect } from './dialects/dialect.js';
import type { SqlQuery, SqlSourceOptions } from './options.js';
import { sql, type Sql, type SqlValue } from './sql.js';

export type Run = (statement: Sql) => Promise<Row[]>;

/** Shared by all sources, since several may use one SQLite connection, which has one transaction at a time. */
let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs statements with the server's driver, and keeps what the driver says about a failure out of the messages. */
export class Database {
  constructor(
    private readonly dialect: Dialect,
    private readonly options: Pick<SqlSourceOptions, 'query' | 'transaction' | 'dialect'>,
  ) {}

  read<Result>(work: (run: Run) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const start = () => work(this.#runner(this.options.query, signal));
    // On a shared connection a read would otherwise see changes that may yet be rolled back.
    return this.options.dialect === 'sqlite' ? lastTurn.then(start) : start();
  }

  write<Result>(work: (run: Run) => Promise<Result>): Promise<Result> {
    const { query, transaction } = this.options;
    if (transaction) return transaction((own) => work(this.#runner(own)));
    const turn = lastTurn.then(() => inTransaction(this.#runner(query), work));
    lastTurn = turn.catch(() => null);
    return turn;
  }

  #runner(query: SqlQuery, signal?: AbortSignal): Run {
    return async ({ parts }) => {
      signal?.throwIfAborted();
      const values: SqlValue[] = [];
      const texts = parts.map((part) =>
        typeof part === 'string' ? part : this.dialect.mark(part, values.push(part.value) - 1),
      );
      try {
        return (await query(texts.join(''), this.dialect.pack(values), { signal })) as Row[];
      } catch (cause) {
        signal?.throwIfAborted();
        throw toSafeError(cause);
      }
    };
  }
}

async function inTransaction<Result>(run: Run, work: (run: Run) => Promise<Result>): Promise<Result> {
  await run(sql`BEGIN IMMEDIATE`);
  try {
    const result = await work(run);
    await run(sql`COMMIT`);
    return result;
  } catch (error) {
    // After some errors SQLite has rolled back already.
    await run(sql`ROLLBACK`).catch(() => null);
    throw error;
  }
}

/** PostgreSQL's codes from 22000 are for bad values, and those from 23000 for broken constraints. */
function toSafeError(cause: unknown): Error {
  const { code = '', message = '' } = Object(cause) as { code?: string; message?: string };
  if (code === '23505' || message.includes('UNIQUE constraint failed')) {
    return new RequestError('Another row has that value already.', { cause });
  }
  if (/^23\w{3}$/.test(code) || message.includes('constraint failed')) {
    return new RequestError('The database does not allow that change.', { cause });
  }
  if (/^22\w{3}$/.test(code) || message.includes('datatype mismatch')) {
    return new RequestError('A value does not suit its column.', { cause });
  }
  return new Error('The database could not answer.', { cause });
}
