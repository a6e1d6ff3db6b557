import { isEmptyValue } from '../../model/columns.js';
import { foldText } from '../../model/fold-text.js';
import { hasTyped, isWithin, toTest } from './conditions.js';
import type { Field } from './field.js';
import type { Grouping, Question } from './question.js';
import { allOf, anyOf, FALSE, raw, sql, type Sql } from './sql.js';
import type { Table } from './table.js';
import { checkValue, toValue } from './values.js';

/** The rows of a table that a question's conditions, text and groups leave, as parts of a statement. */
export class Matching {
  /** Whether a row matches or, in a tree, is on the way to one that does. */
  readonly isShown: Sql;
  /** Whether a row's values are those of the groups in `groupKeys`. */
  readonly isInGroups: Sql;
  /** The named queries that `isShown` refers to. Each walks the tree. */
  readonly walks: readonly Sql[];

  /** `scope` is the server's own conditions. */
  constructor(
    private readonly table: Table,
    readonly scope: Sql,
    { where, filter, groupBy, groupKeys, parentField }: Question,
  ) {
    const { dialect, key, parent, searched } = table;
    const tests = where.map((condition) => toTest(dialect, table.field(condition.column), condition));
    const words = new Set(foldText(filter).match(/\S+/g));
    const hasWords = allOf([...words].map((word) => anyOf(searched.map((field) => hasTyped(dialect, field, word)))));

    const walks: Sql[] = [];
    if (parent && words.size > 0) {
      // A row that is found by its text opens to all its children.
      walks.push(walk(table, 'found_', { from: parent, to: key, start: hasWords, scope }));
      tests.push(isIn('found_', key));
    } else if (words.size > 0) tests.push(hasWords);
    this.isShown = allOf([scope, ...tests]);

    if (parentField && tests.length > 0) {
      walks.push(walk(table, 'above_', { from: key, to: parentField, start: allOf(tests), scope }));
      this.isShown = allOf([scope, anyOf([allOf(tests), isIn('above_', key)])]);
    }
    this.walks = walks;
    this.isInGroups = allOf(groupKeys.map((value, level) => this.#isInGroup(groupBy[level], value)));
  }

  /** Whether a row of a tree has children that are shown. */
  hasChildren(parent: Field): Sql {
    const { key, from } = this.table;
    return sql`${key.stored} IN (SELECT ${parent.stored} FROM ${from} WHERE ${this.isShown} AND ${parent.isFilled})`;
  }

  /** A value that the column cannot have is in no row. */
  hasValue(field: Field, text: unknown): Sql {
    const value = field.type === 'boolean' ? { true: true, false: false }[String(text)] : text;
    return toValue(field.type, value) === undefined ? FALSE : this.table.hasKey(field, [value]);
  }

  #isInGroup({ field, period }: Grouping, value: unknown): Sql {
    if (isEmptyValue(value)) return sql`NOT ${field.isFilled}`;
    const inGroup = period
      ? isWithin(field, period, firstDayOf(field, value))
      : sql`${field.comparableTo(value)} = ${field.bind(value)}`;
    return allOf([field.isFilled, inGroup]);
  }
}

/** The value of a group of dates is a year, a month or a day, as in `2024-03`. */
function firstDayOf(field: Field, value: unknown): string {
  const day = typeof value === 'string' ? `${value}-01-01`.slice(0, 10) : value;
  return String(checkValue(field, day));
}

/**
 * A named query of keys. It takes the `to` column of the rows that pass `start`, then of those whose `from` column is
 * among the keys so far, and so on. From parent to key that goes down a tree, and from key to parent up.
 */
export function walk(table: Table, name: string, path: { from: Field; to: Field; start: Sql; scope: Sql }): Sql {
  const { from, to, start, scope } = path;
  const select = sql`SELECT DISTINCT ${to.stored} AS key_ FROM ${table.from}`;
  const isKept = allOf([scope, sql`${to.stored} IS NOT NULL`]);
  return sql`${raw(name)} AS (${select} WHERE ${isKept} AND ${start} ${table.dialect.union}
    ${select} JOIN ${raw(name)} ON ${from.stored} = ${raw(name)}.key_ WHERE ${isKept})`;
}

/** Whether a key is among those of a `walk`. */
export function isIn(name: string, { stored }: Field): Sql {
  return sql`${stored} IN (SELECT key_ FROM ${raw(name)})`;
}
