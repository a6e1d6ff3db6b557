import { quote } from '../../base/errors.js';
import type { CellAttributes } from '../../layout/cell-layout.js';
import type { Column } from '../../model/columns.js';
import { CellColumn } from '../column/column.js';
import type { RendererLike } from '../layout/layout-element.js';
import { createText } from '../renderer/create-text.js';
import type { CellTreeView } from './tree-view.js';

/** The properties of a column that only its header shows. */
const HEADER_ONLY = [
  'alignment',
  'clickable',
  'hideable',
  'reorderable',
  'resizable',
  'sortColumnId',
  'sortIndicator',
  'sortOrder',
  'widget',
];

/** The columns of a view in the order in which they show. That is the markup's until the user or a call changes it. */
export class ColumnList {
  all: readonly CellColumn[] = [];

  #declared: readonly CellColumn[] = [];
  /** The columns that stand in while none is declared, by the names of the model's. */
  #generated = new Map<string, CellColumn>();
  #generates = true;

  constructor(private readonly view: CellTreeView) {}

  /** The visible columns from the start of the row, with the frozen ones at their edges. */
  get shown(): CellColumn[] {
    return this.view.stage.columns.visible.map(({ settings }) => settings);
  }

  get #children(): CellColumn[] {
    return [...this.view.children].filter((child) => child instanceof CellColumn);
  }

  /** Catches up with the children and, if there are none, with the model. */
  sync(): void {
    const declared = this.#children;
    const columns = declared.length > 0 || !this.#generates ? declared : this.#generate();
    if (!isSameList(columns, this.#declared)) {
      const order = mergeOrder(this.all, this.#declared, columns);
      this.#declared = columns;
      this.setOrder(order);
    }
    for (const column of this.all) column.syncChildren();
  }

  setOrder(order: readonly CellColumn[]): void {
    const { view } = this;
    if (isSameList(order, this.all)) return;
    for (const column of this.all) if (column.treeView === view && !order.includes(column)) column.treeView = null;
    this.all = order;
    for (const column of order) column.treeView = view;
    this.columnChanged('order');
    view.fire('columns-changed');
  }

  /** A position past the end makes the column the last. */
  move(column: CellColumn, position: number): void {
    this.setOrder(this.all.filter((each) => each !== column).toSpliced(position, 0, column));
  }

  /** Puts a column after another, or first for `null`. */
  moveAfter(column: CellColumn, base: CellColumn | null): void {
    for (const each of [column, base ?? column]) this.check(each);
    const others = this.all.filter((each) => each !== column);
    if (column !== base) this.move(column, base ? others.indexOf(base) + 1 : 0);
  }

  /** A position of -1 or past the end appends. */
  insert(column: CellColumn, position: number): void {
    if (!(column instanceof CellColumn)) throw new TypeError(`${quote(column)} is not a <cell-column>.`);
    column.treeView?.columnList.sync();
    if (column.parentElement ?? column.treeView)
      throw new Error('The column is in a view already. Remove it from there first.');
    this.sync();
    const next = position < 0 ? undefined : this.all.at(position);
    this.#generates = false;
    this.view.insertBefore(column, next?.parentElement ? next : null);
    this.#declared = this.#children;
    const others = this.all.filter((each) => each.parentElement);
    this.setOrder(others.toSpliced(position < 0 ? Infinity : position, 0, column));
  }

  remove(column: CellColumn): void {
    this.check(column);
    this.#generates = false;
    column.remove();
    this.sync();
  }

  /** Catches up, and throws unless the column is one of these. */
  check(column: CellColumn): void {
    this.sync();
    if (!this.all.includes(column)) throw new Error(`${quote(column)} is not a column of this view.`);
  }

  columnChanged(property: string): void {
    const { stage, header, sorter, expanderColumn } = this.view;
    if (property === 'sortColumnId' || property === 'order') sorter.showSort();
    header.outdate();
    if (HEADER_ONLY.includes(property)) return;
    stage.columns.all = this.all.map(({ lane }) => lane);
    const lane = expanderColumn?.lane;
    if (lane !== stage.expanderColumn) for (const each of [lane, stage.expanderColumn]) each?.reset();
    stage.expanderColumn = lane;
    stage.columnsChanged();
  }

  #generate(): CellColumn[] {
    const { all } = this.view.state.rows.model.columns;
    const entry = (column: Column): [string, CellColumn] => {
      const key = `${column.type} ${column.name}`;
      return [key, this.#generated.get(key) ?? columnFor(column)];
    };
    this.#generated = new Map(all.map(entry));
    return [...this.#generated.values()];
  }
}

/** The order to show once the declared columns have changed. The user's survives unless the page has reordered them. */
function mergeOrder(
  shown: readonly CellColumn[],
  before: readonly CellColumn[],
  now: readonly CellColumn[],
): CellColumn[] {
  const common = (list: readonly CellColumn[], others: readonly CellColumn[]) =>
    list.filter((each) => others.includes(each));
  if (!isSameList(common(now, before), common(before, now))) return [...now];
  const order = common(shown, now);
  // A new column follows the one that is declared before it.
  now.forEach((column, index) => {
    if (!order.includes(column)) order.splice(order.indexOf(now[index - 1]) + 1, 0, column);
  });
  return order;
}

export function createColumn(title: string, renderer: RendererLike, attributes: CellAttributes): CellColumn {
  const column = document.createElement('cell-column');
  column.title = title;
  column.packStart(renderer, true);
  column.setAttributes(renderer, attributes);
  return column;
}

function columnFor({ name, type, index }: Column): CellColumn {
  const xalign = Number(type === 'number');
  const column = createColumn(name, createText({ xalign, maxWidthChars: 80 }), { text: name });
  return Object.assign(column, { sortColumnId: /^\d+$/.test(name) ? index : name, resizable: true, alignment: xalign });
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
