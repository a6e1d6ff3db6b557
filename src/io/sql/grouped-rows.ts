import type { Matching } from './matching.js';
import type { Question } from './question.js';
import { allOf, sql, TRUE, type Sql } from './sql.js';
import type { Table } from './table.js';

/** The rows that one level of groups is made from, as parts of a statement. */
export interface GroupedRows {
  /** The named queries that the other parts refer to. */
  readonly walks: readonly Sql[];
  /** What follows FROM. */
  readonly source: Sql;
  /** The value of the group that a row is in. */
  readonly value: Sql;
  /** Makes a value NULL, except in the rows that are grouped and counted. */
  readonly ofMembers: (value: Sql) => Sql;
  /** Makes a value NULL, except in the rows that totals take. */
  readonly ofLeaves: (value: Sql) => Sql;
}

/**
 * As in a `TreeModelGroup`, a group of a tree has top-level rows as its members, and totals the leaves below them.
 * `value` is what a member is grouped by.
 */
export function groupedRows(
  { from, key, dialect }: Table,
  matching: Matching,
  { parentField: parent }: Question,
  value: Sql,
  hasTotals: boolean,
): GroupedRows {
  const { walks, scope, isShown, isInGroups } = matching;
  const isTop = parent ? sql`NOT ${parent.isFilled}` : TRUE;
  if (!parent || !hasTotals) {
    const source = sql`${from} WHERE ${allOf([isShown, isTop, isInGroups])}`;
    return { walks, source, value, ofMembers: (each) => each, ofLeaves: (each) => each };
  }
  // This hands each member's value down to its descendants.
  const branches = sql`branches_ AS (
    SELECT ${key.stored} AS key_, ${value} AS group_ FROM ${from} WHERE ${allOf([scope, isTop, isInGroups])}
    ${dialect.union}
    SELECT ${key.stored} AS key_, branches_.group_ AS group_
      FROM ${from} JOIN branches_ ON ${parent.stored} = branches_.key_ WHERE ${scope})`;
  return {
    walks: [...walks, branches],
    source: sql`${from} JOIN branches_ ON ${key.stored} = branches_.key_ WHERE ${isShown}`,
    value: sql`branches_.group_`,
    ofMembers: (each) => sql`CASE WHEN ${isTop} THEN ${each} END`,
    ofLeaves: (each) => sql`CASE WHEN NOT ${matching.hasChildren(parent)} THEN ${each} END`,
  };
}
