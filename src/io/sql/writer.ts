import { isEmptyValue, type Row } from '../../model/columns.js';
import type { Where } from '../../model/conditions/condition.js';
import type { RowChange, RowConflict } from '../../model/paged/changes.js';
import { RequestError } from '../http/request-error.js';
import type { Run } from './database.js';
import { isIn, walk } from './matching.js';
import { bind, identifier, join, sql, type Sql } from './sql.js';
import { selectList, toRow, type Table } from './table.js';
import { checkToStore, toValue } from './values.js';

/** Thrown to roll a transaction back. */
export class Conflicts extends Error {
  constructor(readonly conflicts: readonly RowConflict[]) {
    super('Someone else has changed these rows.');
  }
}

/** Makes checked changes, inside a transaction. */
export class Writer {
  /** `scope` is the SQL for the conditions in `fixed`. */
  constructor(
    private readonly table: Table,
    private readonly fixed: Where,
    private readonly scope: Sql,
    private readonly run: Run,
  ) {}

  /** Returns each change's row as it was stored. */
  async apply(changes: readonly RowChange[]): Promise<(Row | null)[]> {
    const conflicts: RowConflict[] = [];
    const rows: (Row | null)[] = [];
    for (const change of changes) {
      if (change.type === 'insert') {
        rows.push(await this.#insert(change.values, change.parent ?? null));
        continue;
      }
      const { key } = change;
      const row = await this.#read(key);
      if (this.#isConflict(change, row)) conflicts.push({ key, row });
      else rows.push(change.type === 'update' ? await this.#update(key, change.values) : await this.#delete(key));
    }
    if (conflicts.length > 0) throw new Conflicts(conflicts);
    return rows;
  }

  /** A change that has been made already is no conflict, so one whose reply was lost can be sent again. */
  #isConflict(change: RowChange & { type: 'update' | 'delete' }, row: Row | null): boolean {
    if (!row) return change.type === 'update';
    const agrees = (values: Row, name: string) => {
      const { type } = this.table.field(name);
      const [stored, given] = [row[name], values[name]];
      if (isEmptyValue(stored) || isEmptyValue(given)) return isEmptyValue(stored) && isEmptyValue(given);
      return (toValue(type, stored) ?? stored) === (toValue(type, given) ?? given);
    };
    const { oldValues = {} } = change;
    if (change.type === 'delete') return !Object.keys(oldValues).every((name) => agrees(oldValues, name));
    return !Object.keys(change.values).every((name) => agrees(oldValues, name) || agrees(change.values, name));
  }

  async #update(key: unknown, values: Row): Promise<Row> {
    const { table } = this;
    const settings = Object.entries(values).map(
      ([name, value]) => sql`${identifier(name)} = ${this.#bind(name, value)}`,
    );
    await this.run(sql`UPDATE ${table.from} SET ${join(settings)} WHERE ${this.#isRow(key)}`);
    return this.#readWritten(key);
  }

  async #insert(given: Row, parent: unknown): Promise<Row> {
    const { table } = this;
    if (parent !== null && !(await this.#read(parent))) throw new RequestError("The new row's parent does not exist.");
    const fixed = this.fixed.flatMap(({ column, op, value }) => (op === '=' ? [[column, value] as const] : []));
    const place = table.parent && parent !== null && { [table.parent.name]: parent };
    const values = Object.entries({ ...Object.fromEntries(fixed), ...given, ...place });
    const list = sql`(${join(values.map(([name]) => identifier(name)))})
      VALUES (${join(values.map(([name, value]) => this.#bind(name, value)))})`;
    const key = table.key.with(identifier(table.key.name));
    const [record] = await this.run(
      sql`INSERT INTO ${table.from} ${values.length > 0 ? list : sql`DEFAULT VALUES`} RETURNING ${selectList([key])}`,
    );
    const { [key.name]: newKey } = toRow([key], record);
    if (isEmptyValue(newKey)) throw new RequestError(`The new row needs a value for "${key.name}".`);
    return this.#readWritten(newKey);
  }

  /** In a tree, a row takes its descendants with it. */
  async #delete(key: unknown): Promise<null> {
    const { table, scope } = this;
    const start = this.#isRow(key);
    if (table.parent) {
      const below = walk(table, 'below_', { from: table.parent, to: table.key, start, scope });
      await this.run(
        sql`WITH RECURSIVE ${below} DELETE FROM ${table.from} WHERE ${scope} AND ${isIn('below_', table.key)}`,
      );
    } else await this.run(sql`DELETE FROM ${table.from} WHERE ${start}`);
    return null;
  }

  async #read(key: unknown): Promise<Row | null> {
    const { fields, from, dialect } = this.table;
    const records = await this.run(
      sql`SELECT ${selectList(fields)} FROM ${from} WHERE ${this.#isRow(key)} ${dialect.lock ?? sql``}`,
    );
    if (records.length > 1) throw new Error(`The key "${this.table.key.name}" is not unique.`);
    return records.length > 0 ? toRow(fields, records[0]) : null;
  }

  async #readWritten(key: unknown): Promise<Row> {
    const row = await this.#read(key);
    if (!row) throw new RequestError('With those values the row would no longer belong here.');
    return row;
  }

  #isRow(key: unknown): Sql {
    const { table } = this;
    return sql`${this.scope} AND ${table.hasKey(table.key, [key])}`;
  }

  /** Binds without a cast, so that the engine converts the value to its column's type. */
  #bind(name: string, given: unknown): Sql {
    const field = this.table.own(name, given);
    const value = given === null ? null : checkToStore(field, given);
    return typeof value === 'boolean' ? this.table.dialect.bindBoolean(value) : bind(value);
  }
}
