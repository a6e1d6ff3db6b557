import type { Row } from '../../model/columns.js';
import { GROUP_COUNT, type RowsReply } from '../../model/paged/protocol.js';
import type { Run } from './database.js';
import { Field } from './field.js';
import { groupedRows } from './grouped-rows.js';
import { Matching } from './matching.js';
import type { Grouping, Question, SortKey, Total } from './question.js';
import { allOf, anyOf, FALSE, join, raw, sql, TRUE, type Sql } from './sql.js';
import { selectList, toRow, type Table } from './table.js';

/** From this offset on, it is quicker to find a page's keys first, and then its rows by those. */
const FAR = 10_000;

/** With this many rows both before and after a page, it is found by counting, among at most this many values. */
const [DEEP, MOST_VALUES] = [1_000_000, 100_000];

/** The lengths of `2024`, `2024-03` and `2024-03-09`. */
const PERIOD_LENGTHS = { year: 4, month: 7, day: 10 };

/** Some rows as what follows FROM, their number, and how many of them come before the wanted page. */
interface Stretch {
  readonly source: Sql;
  readonly total: number;
  readonly offset: number;
}

/** Answers one question. */
export class Reader {
  readonly #matching: Matching;

  constructor(
    private readonly table: Table,
    scope: Sql,
    private readonly question: Question,
    private readonly run: Run,
  ) {
    this.#matching = new Matching(table, scope, question);
  }

  /** `ownSort` is the source's order, for rows that the question's leaves tied. */
  async answer(ownSort: readonly SortKey[]): Promise<RowsReply> {
    const { groupBy, groupKeys, parent, totals, applied } = this.question;
    const grouping = groupBy.at(groupKeys.length);
    const page = await (grouping ? this.#groups(grouping) : this.#rows(ownSort));
    const wantsTotals = totals.length > 0 && groupKeys.length === 0 && parent === null;
    return { ...page, ...(wantsTotals && { totals: await this.#totals() }), ...(applied.length > 0 && { applied }) };
  }

  async #rows(ownSort: readonly SortKey[]): Promise<RowsReply> {
    const { from, key, fields } = this.table;
    const { offset, parentField: parent } = this.question;
    const source = sql`${from} WHERE ${allOf([this.#matching.isShown, this.#isInLevel()])}`;
    const sort = [...this.question.sort, ...ownSort];
    const orderBy = (isReversed = false) => toOrder(sort, this.table, isReversed);
    if (parent && this.#matching.walks.length > 0) return this.#rowsInOneWalk(parent, source, orderBy());

    const total = await this.#count(source);
    const limit = Math.min(this.question.limit, total - offset);
    if (limit <= 0) return { rows: [], total };
    let page = sql`${source} ${orderBy()} ${this.#range(offset, limit)}`;
    if (offset >= FAR) {
      // Only the keys are sorted and skipped, and from the end if that is nearer.
      const near = await this.#around({ source, offset, total }, limit, sort.at(0));
      const fromEnd = near.total - near.offset - limit;
      const keys = sql`SELECT ${key.stored} FROM ${near.source} ${orderBy(fromEnd < near.offset)}
        ${this.#range(Math.min(near.offset, fromEnd), limit)}`;
      page = sql`${source} AND ${key.stored} IN (${keys}) ${orderBy()}`;
    }
    const rows = await this.#select(fields, page);
    return { rows: parent ? await this.#markParents(parent, rows) : rows, total };
  }

  /**
   * Narrows the rows to those whose first sort value is one that the page has, by counting the rows of each value.
   * That spares an engine the memory for half a billion rows. It needs few values, and text can tie while it differs.
   */
  async #around(all: Stretch, limit: number, first?: SortKey): Promise<Stretch> {
    const { source, offset, total } = all;
    const { dialect, key } = this.table;
    const isDeep = dialect.sortsInMemory && Math.min(offset, total - offset) >= DEEP;
    if (!isDeep || !first || first.field === key || first.field.type === 'string') return all;
    const { field, order } = first;
    const values = sql`SELECT ${field.orNull} AS value_ FROM ${source}`;
    const inSample = sql`(SELECT DISTINCT value_ FROM (${values} ${this.#range(0, DEEP)}) AS sample_) AS values_`;
    if ((await this.#count(inSample)) > MOST_VALUES) return all;

    const groups = sql`(${values}) AS values_ GROUP BY value_ ORDER BY ${field.with(sql`value_`).sorted(order)}`;
    const fields = [this.#counted(sql`COUNT(*)`), new Field(this.table, 'filled', 'number', sql`COUNT(value_)`)];
    const counts = await this.#select(fields, sql`${groups} ${this.#range(0, MOST_VALUES)}`);
    let [start, end, skipped, reached] = [0, 0, 0, 0];
    while (reached < offset + limit && end < counts.length) {
      reached += Number(counts[end++][GROUP_COUNT]);
      if (reached <= offset) [start, skipped] = [end, reached];
    }
    if (reached < offset + limit) return all;
    const tests = [sql`${field.orNull} IN (SELECT value_ FROM ${groups} ${this.#range(start, end - start)})`];
    if (counts[end - 1].filled === 0) tests.push(sql`NOT ${field.isFilled}`);
    return { source: sql`${source} AND ${anyOf(tests)}`, offset: offset - skipped, total: reached - skipped };
  }

  /** Asks for the rows, their number and which have children in one statement. */
  async #rowsInOneWalk(parent: Field, source: Sql, order: Sql): Promise<RowsReply> {
    const { table } = this;
    const { offset, limit } = this.question;
    const isParent = this.#matching.hasChildren(parent);
    const extras = [new Field(table, 'hasChildren', 'boolean', isParent), this.#counted(sql`COUNT(*) OVER ()`)];
    const rows = await this.#select(
      [...table.fields, ...extras],
      sql`${source} ${order} ${this.#range(offset, limit)}`,
    );
    const total = rows.at(0)?.[GROUP_COUNT] ?? (offset === 0 && limit > 0 ? 0 : await this.#count(source));
    for (const row of rows) delete row.$count;
    return { rows, total: Number(total) };
  }

  /** Only the top-level rows of a tree are grouped. They keep their descendants, whatever values those have. */
  #isInLevel(): Sql {
    const { find, parent, parentField } = this.question;
    const { isInGroups } = this.#matching;
    if (find) return this.#matching.hasValue(find.field, find.value);
    if (parent !== null) return parentField ? this.#matching.hasValue(parentField, parent) : FALSE;
    return parentField ? sql`NOT ${parentField.isFilled} AND ${isInGroups}` : isInGroups;
  }

  async #markParents(parent: Field, rows: Row[]): Promise<Row[]> {
    const { table } = this;
    const { key } = table;
    const isChild = table.hasKey(
      parent,
      rows.map((row) => row[key.name]),
    );
    const source = sql`${table.from} WHERE ${this.#matching.isShown} AND ${isChild} GROUP BY ${parent.stored}`;
    const parents = new Set((await this.#select([parent], source)).map((row) => row[parent.name]));
    return rows.map((row) => ({ ...row, hasChildren: parents.has(row[key.name]) }));
  }

  async #groups({ field, period }: Grouping): Promise<RowsReply> {
    const { dialect, sortAs } = this.table;
    const { offset, limit, sort, totals } = this.question;
    const ownValue = period ? dialect.startOf(period, field.stored) : field.orNull;
    const totalled = totals.filter((total) => total.field !== field);
    const grouped = groupedRows(this.table, this.#matching, this.question, ownValue, totalled.length > 0);
    const value = field.with(grouped.value);
    const count = this.#counted(sql`COUNT(${grouped.ofMembers(sql`1`)})`);
    const others = totalled.map((total) => toAggregate(total, grouped.ofLeaves));
    const groupsWith = (fields: readonly Field[]) => {
      const list = join(fields.map(({ stored }, index) => sql`${stored} AS ${raw(`g${index}_`)}`));
      return sql`(SELECT ${list} FROM ${grouped.source} GROUP BY g0_) AS groups_`;
    };

    const standIn = sortAs.get(field);
    const rank = standIn ? standIn.with(sql`MIN(${grouped.ofMembers(standIn.orNull)})`) : value;
    const inner = [value, rank, ...others, count];
    const [own, ownRank, ...ownTotals] = inner.map((each, index) => each.with(raw(`groups_.g${index}_`)));
    const terms = sort.flatMap((key) => {
      const sorted = key.field === field ? ownRank : ownTotals.find(({ name }) => name === key.field.name);
      return sorted?.sorted(key.order) ?? [];
    });
    // Texts can differ and yet tie in a collation.
    const order = join([...terms, ownRank.sorted('ascending'), own.stored]);
    const page = sql`${groupsWith(inner)} ORDER BY ${order} ${this.#range(offset, limit)}`;
    const rows = await this.#select([own, ...ownTotals], page, grouped.walks);
    if (period) for (const row of rows) row[field.name] &&= String(row[field.name]).slice(0, PERIOD_LENGTHS[period]);
    const isLastPage = rows.length < limit && (rows.length > 0 || offset === 0);
    const total = isLastPage ? offset + rows.length : await this.#count(groupsWith([value]), grouped.walks);
    return { rows, total };
  }

  async #totals(): Promise<Row> {
    const { totals: asked, parentField } = this.question;
    const isLeaf = parentField ? sql`NOT ${this.#matching.hasChildren(parentField)}` : TRUE;
    const source = sql`${this.table.from} WHERE ${this.#matching.isShown} AND ${isLeaf}`;
    const [totals] = await this.#select(
      asked.map((total) => toAggregate(total)),
      source,
    );
    return totals;
  }

  async #select(fields: readonly Field[], source: Sql, walks = this.#matching.walks): Promise<Row[]> {
    const records = await this.run(sql`${toWith(walks)}SELECT ${selectList(fields)} FROM ${source}`);
    return records.map((record) => toRow(fields, record));
  }

  async #count(source: Sql, walks = this.#matching.walks): Promise<number> {
    const [{ count_: count }] = await this.run(sql`${toWith(walks)}SELECT COUNT(*) AS count_ FROM ${source}`);
    return Number(count);
  }

  #counted(count: Sql): Field {
    return new Field(this.table, GROUP_COUNT, 'number', count);
  }

  #range(offset: number, limit: number): Sql {
    const { dialect } = this.table;
    return sql`LIMIT ${dialect.bindNumber(limit)} OFFSET ${dialect.bindNumber(offset)}`;
  }
}

function toWith(walks: readonly Sql[]): Sql {
  return walks.length > 0 ? sql`WITH RECURSIVE ${join(walks)} ` : sql``;
}

/** The order ends with the key. Otherwise rows that tie could repeat or go missing between pages. */
function toOrder(sort: readonly SortKey[], { key, sortAs }: Table, isReversed: boolean): Sql {
  const keyAt = sort.findIndex(({ field }) => field === key);
  const terms = sort
    .slice(0, keyAt + 1 || undefined)
    .map(({ field, order }) => (sortAs.get(field) ?? field).sorted(order, isReversed));
  // Keys of text can differ and yet tie in a collation.
  if (keyAt < 0 || key.type === 'string') terms.push(sql`${key.stored} ${isReversed ? sql`DESC` : sql`ASC`}`);
  return sql`ORDER BY ${join(terms)}`;
}

/** `only` makes the value NULL in the rows that do not count. */
function toAggregate({ field, func }: Total, only = (value: Sql) => value): Field {
  const value = only(field.orNull);
  if (func === 'count') return field.with(sql`COUNT(${value})`, 'number');
  if (func === 'distinct') return field.with(sql`COUNT(DISTINCT ${value})`, 'number');
  const total = sql`${raw(func === 'mean' ? 'AVG' : func.toUpperCase())}(${field.rank(value)})`;
  // Of no rows, ClickHouse makes 0 where the others make NULL.
  return field.with(
    sql`CASE WHEN COUNT(${value}) > 0 THEN ${func === 'mean' ? sql`CAST(${total} AS DOUBLE PRECISION)` : total} END`,
  );
}
