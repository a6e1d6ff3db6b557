import { invalid, toChoice } from '../../base/property.js';
import { typeOfValue, type Row } from '../../model/columns.js';
import { badPart } from '../http/request-error.js';
import { clickhouse } from './dialects/clickhouse.js';
import type { Dialect } from './dialects/dialect.js';
import { postgres } from './dialects/postgres.js';
import { sqlite } from './dialects/sqlite.js';
import { Field, type Engine } from './field.js';
import type { SqlDialect, SqlLimits, SqlSourceOptions } from './options.js';
import { identifier, isAmong, join, raw, sql, type Sql } from './sql.js';
import { fromDatabase, SQL_COLUMN_TYPES, type SqlColumnType } from './values.js';

const DIALECTS: Record<SqlDialect, Dialect> = { sqlite, postgres, clickhouse };

const LIMITS: SqlLimits = {
  rows: 1000,
  conditions: 50,
  values: 5000,
  searchLength: 100,
  changes: 1000,
  bodyBytes: 1e6,
};

/** What a source's options say about its table. A mistake in them throws here, and not at some later request. */
export class Table implements Engine {
  readonly dialect: Dialect;
  readonly collation: string | null;
  readonly limits: SqlLimits;
  /** Every statement calls the table `t`. */
  readonly from: Sql;
  /** The listed columns. */
  readonly fields: readonly Field[];
  readonly key: Field;
  readonly parent: Field | null;
  readonly searched: readonly Field[];
  /** The columns that sort by the values of others. */
  readonly sortAs = new Map<Field, Field>();

  constructor(options: SqlSourceOptions) {
    const { table, key, columns, parentColumn, search, neverEmpty = [], collation, limits } = options;
    const steps: unknown = typeof table === 'string' ? table.split('.') : table;
    if (!Array.isArray(steps) || steps.length === 0) throw invalid(table, "a table's name as the table");
    if (typeof columns !== 'object') throw invalid(columns, "columns such as { id: 'number', name: 'string' }");

    this.dialect = DIALECTS[toChoice(['sqlite', 'postgres', 'clickhouse'], options.dialect)];
    this.collation = collation === undefined ? this.dialect.collation : collation;
    this.limits = { ...LIMITS, ...limits };
    for (const [name, limit] of Object.entries(this.limits)) {
      if (!Number.isInteger(limit) || limit < 1) throw invalid(limit, `a whole number from 1 as limits.${name}`);
    }
    this.from = sql`${join(steps.map(checkName).map(identifier), '.')} AS t`;
    this.fields = Object.entries(columns).map(([name, type]) =>
      this.#makeField(name, toChoice(SQL_COLUMN_TYPES, type), name === key || neverEmpty.includes(name)),
    );
    this.key = this.listed(key);
    this.parent = parentColumn === undefined ? null : this.#makeField(parentColumn, this.key.type);
    this.searched = search?.map((name) => this.listed(name)) ?? this.fields.filter(({ type }) => type === 'string');
    for (const [name, other] of Object.entries(options.sortAs ?? {}))
      this.sortAs.set(this.listed(name), this.own(other));
    for (const name of neverEmpty) this.listed(name);
  }

  /** A column that a request names. */
  field(name: unknown): Field {
    const field = this.fields.find((each) => each.name === name);
    if (!field) throw badPart('The column', name, this.#names);
    return field;
  }

  /** A listed column that the options name. */
  listed(name: string): Field {
    return this.field(toChoice(this.#names, name));
  }

  /** Any column that the options name. One that is not listed has the type of the value that it is compared with. */
  own(name: unknown, value?: unknown): Field {
    const known = [...this.fields, this.parent].find((field) => field?.name === name);
    const type = typeOfValue(Array.isArray(value) ? value.find((item) => item !== null) : value);
    return known ?? this.#makeField(checkName(name), type === null || type === 'object' ? 'string' : type);
  }

  /** Tests the key or the parent as it is stored, so that its index is used whatever its type. */
  hasKey(field: Field, keys: readonly unknown[]): Sql {
    return isAmong(
      field.type === 'date' ? field.comparable : field.stored,
      keys.map((key) => field.bind(key)),
    );
  }

  #makeField(name: string, type: SqlColumnType, isNeverEmpty = false): Field {
    return new Field(this, name, type, sql`t.${identifier(checkName(name))}`, isNeverEmpty);
  }

  get #names(): string[] {
    return this.fields.map(({ name }) => name);
  }
}

/** A SELECT list. Its names are numbered, since ClickHouse lets such a name hide the column that it comes from. */
export function selectList(fields: readonly Field[]): Sql {
  return join(fields.map(({ selected }, index) => sql`${selected} AS ${raw(`v${index}_`)}`));
}

/** A row from the answer to a SELECT list of these fields. */
export function toRow(fields: readonly Field[], record: Row): Row {
  return Object.fromEntries(fields.map(({ name, type }, index) => [name, fromDatabase(type, record[`v${index}_`])]));
}

/** Only ClickHouse reads a backslash in a name as an escape. */
function checkName(name: unknown): string {
  if (typeof name !== 'string' || !/^[^\\\0]+$/.test(name)) throw invalid(name, 'a name without a backslash');
  return name;
}
