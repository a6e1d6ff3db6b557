import { invalid, toChoice, toText } from '../../base/property.js';
import { beforeChange } from '../change-queue.js';
import { isEmptyValue, type ColumnRef, type Row } from '../columns.js';
import { checkWhere, isSameWhere, type Where } from '../conditions/condition.js';
import { checkLevels, type GroupBy, type GroupLevel } from '../groups/group-by.js';
import { isObject } from '../nested-fields.js';
import type { RowServer, ValueList, ValueListOptions } from '../row-server.js';
import type { ColumnOf } from '../row-types.js';
import { withSorting } from '../sort/sortable-model.js';
import { Sorting } from '../sort/sorting.js';
import { DEFAULT_SORT_COLUMN_ID } from '../sort/tree-sortable.js';
import type { TreeIter } from '../tree-model.js';
import { toEditableText } from '../value-text.js';
import { fetchPage } from './fetch-page.js';
import { KeyedMarks, type MarkedRows, type Marks } from './keyed-marks.js';
import { KeyedSelection, type SelectionMarks } from './keyed-selection.js';
import { GROUP_COUNT, SERVER_TOTALS, type RowsRequest, type ServerTotal } from './protocol.js';
import { SavingRows } from './saving-rows.js';

const AT_TOP = { parent: null, parentRow: null, sort: [] };

/** Rows that stay on a server, which also sorts, filters and groups them. Only the pages that views show are fetched. */
export class PagedModel<R = unknown> extends withSorting(SavingRows)<R> {
  /** @internal */
  protected readonly sorting = new Sorting(
    {
      model: this,
      iterOf: (slot) => this.slots.tokenOf(slot),
      readerOf: () => () => null,
      sortColumnChanged: () => this.sortColumnChanged(),
      resort: () => this.restart(true),
    },
    DEFAULT_SORT_COLUMN_ID,
  );

  // Narrowing

  /** Sent to the server as `filter`. */
  get filterText(): string {
    return this.query.filterText;
  }

  set filterText(value: string | null | undefined) {
    beforeChange();
    const before = this.filterText.trim();
    this.query.filterText = toText(value ?? '');
    if (this.filterText.trim() !== before) this.restart(false);
  }

  /** Conditions that the rows must all meet. */
  get where(): Where<R> {
    return this.query.where as Where<R>;
  }

  set where(value: Where<R> | null | undefined) {
    beforeChange();
    const where = checkWhere(checkWhere(value).map((each) => ({ ...each, column: this.#nameOf(each.column) })));
    if (isSameWhere(where, this.query.where)) return;
    this.query.where = where;
    this.restart(false);
  }

  /** Asks the server for a column's values, each with its number of rows under the other columns' conditions. */
  async listValues(column: ColumnOf<R>, options: ValueListOptions = {}): Promise<ValueList> {
    const { search, offset = 0, limit = this.pages.pageSize, signal = new AbortController().signal } = options;
    const name = this.#nameOf(column);
    const where = this.query.where.filter((condition) => condition.column !== name);
    if (search) where.push({ column: name, op: 'contains', value: search });
    const request = { ...AT_TOP, offset, limit, ...this.query.narrowing(where), groupBy: [name], flat: true, signal };
    const { rows, total } = await fetchPage(this.fetchRows, request);
    const values = rows.map((row) => ({
      value: isEmptyValue(row[name]) ? null : row[name],
      count: Number(row[GROUP_COUNT]),
    }));
    return { values, total };
  }

  /** @internal Asks the server for the row with a value in a column. One that ignores `find` sends some other row. */
  async findRow(column: string, value: string, signal: AbortSignal): Promise<Row | undefined> {
    const request = { ...AT_TOP, offset: 0, limit: 1, filter: '', find: { column, value }, signal };
    const { rows } = await fetchPage(this.fetchRows, request);
    return rows.find((row) => toEditableText(row[column]) === value);
  }

  /** @internal Asks the server how many rows match, whatever their groups. */
  async countRows(signal: AbortSignal): Promise<number | null> {
    const request = { ...AT_TOP, offset: 0, limit: 1, ...this.query.narrowing(), signal };
    return (await fetchPage(this.fetchRows, request)).total;
  }

  // Groups and totals

  /** The levels of groups, as `by` of a `TreeModelGroup`. The top level is then the outermost groups. */
  get groupBy(): readonly GroupLevel[] {
    return this.query.groupBy;
  }

  set groupBy(value: readonly GroupBy[] | null | undefined) {
    beforeChange();
    const levels = checkLevels(value ?? [], this.#nameOf);
    if (JSON.stringify(levels) === JSON.stringify(this.groupBy)) return;
    this.query.groupBy = levels;
    this.restart(false);
  }

  /** The function of each column that has a total. */
  get totals(): Readonly<Record<string, ServerTotal>> {
    return this.query.totals;
  }

  set totals(value: Readonly<Record<string, ServerTotal>> | null | undefined) {
    const given = value ?? {};
    if (!isObject(given)) throw invalid(given, "functions by column, such as { amount: 'sum' }");
    const entries = Object.entries(given).map(
      ([name, func]) => [this.#nameOf(name), toChoice(SERVER_TOTALS, func)] as const,
    );
    if (JSON.stringify(entries) === JSON.stringify(Object.entries(this.totals))) return;
    this.query.totals = Object.freeze(Object.fromEntries(entries));
    this.refresh();
  }

  isGroup(iter: TreeIter): boolean {
    return this.isGroupSlot(this.slotOf(iter));
  }

  /** The number of rows in a group, through all its subgroups. It is 0 for any other row. */
  getCount(group: TreeIter): number {
    return this.isGroup(group) ? Number(this.untyped.getRow(group)[GROUP_COUNT] ?? 0) : 0;
  }

  /** The totals by column: of all rows that match, or of a group. There are none until the server has answered. */
  getTotals(group: TreeIter | null = null): Row {
    const row = group ? (this.isGroup(group) ? this.getRow(group) : {}) : this.grandTotals;
    return Object.fromEntries(Object.entries(row).filter(([name]) => Object.hasOwn(this.totals, name)));
  }

  // Sorting

  setSortFunc(): void {
    throw new Error('A PagedModel takes no sort func: its server sorts the rows.');
  }

  /** Always true: the default is the server's own order. */
  hasDefaultSortFunc(): boolean {
    return true;
  }

  /** @internal */
  protected get order(): Pick<RowsRequest, 'sort' | 'locale'> {
    const sort = this.sortColumns.map(({ sortColumnId, order }) => ({ column: this.#nameOf(sortColumnId), order }));
    return { sort, ...(this.locale && { locale: this.locale }) };
  }

  // What views ask of every model

  /** @internal */
  override get server(): RowServer {
    return this;
  }

  /** @internal */
  override get mayHaveRows(): boolean {
    return true;
  }

  /** @internal No rows are measured for column widths: most are placeholders, and the others change as the view scrolls. */
  override get measurableRows(): number {
    return 0;
  }

  /** @internal */
  override valuesToKeep(iter: TreeIter): Row {
    return this.getRow(iter);
  }

  /** @internal */
  override keepByKey(rows: MarkedRows, marks: Marks | SelectionMarks): KeyedMarks {
    return 'fill' in marks ? new KeyedSelection(rows, marks) : new KeyedMarks(rows, marks);
  }

  readonly #nameOf = (column: ColumnRef): string => this.columns.get(column).name;
}
