import { quote } from '../../base/errors.js';
import type { CellAttributes } from '../../layout/cell-layout.js';
import type { Column } from '../../model/columns.js';
import { CellColumn } from '../column/column.js';
import type { RendererLike } from '../layout/layout-element.js';
import { createText } from '../renderer/create-text.js';
import type { CellTreeView } from './tree-view.js';

/** The properties of a column that only its header shows. */
const HEADER_ONLY = /^(sort|clickable|resizable|reorderable|hideable|alignment|widget)/;

/** The columns of a view in the order in which they show. That is the markup's until the user or a call changes it. */
export class ColumnList {
  all: readonly CellColumn[] = [];

  #declared: readonly CellColumn[] = [];
  /** The columns that stand in while none is declared, by the names of the model's. */
  #generated = new Map<string, CellColumn>();
  #generates = true;

  constructor(private readonly view: CellTreeView) {}

  /** Catches up with the children and, if there are none, with the model. */
  sync(): void {
    const { view } = this;
    const declared = [...view.children].filter((child) => child instanceof CellColumn);
    const columns = declared.length > 0 || !this.#generates ? declared : this.#generate();
    if (!isSameList(columns, this.#declared)) {
      const kept = (list: readonly CellColumn[], others: readonly CellColumn[]) =>
        list.filter((each) => others.includes(each));
      const isReordered = !isSameList(kept(columns, this.#declared), kept(this.#declared, columns));
      const order = kept(isReordered ? columns : this.all, columns);
      columns.forEach((column, index) => {
        if (!order.includes(column)) order.splice(order.indexOf(columns[index - 1]) + 1, 0, column);
      });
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

  /** Puts a column after another, or first for `null`. */
  moveAfter(column: CellColumn, base: CellColumn | null): void {
    for (const each of [column, base ?? column]) this.check(each);
    const others = this.all.filter((each) => each !== column);
    if (column !== base) this.setOrder(others.toSpliced(base ? others.indexOf(base) + 1 : 0, 0, column));
  }

  /** A position of -1 or past the end appends. */
  insert(column: CellColumn, position: number): void {
    if (!(column instanceof CellColumn)) throw new TypeError(`${quote(column)} is not a <cell-column>.`);
    if (column.parentElement) throw new Error('The column is in a view already. Remove it from there first.');
    const next = position < 0 ? undefined : this.all.at(position);
    this.#generates = false;
    this.view.insertBefore(column, next?.parentElement ? next : null);
    this.sync();
    const others = this.all.filter((each) => each !== column);
    this.setOrder(others.toSpliced(position < 0 ? others.length : position, 0, column));
  }

  remove(column: CellColumn): void {
    this.check(column);
    this.#generates = false;
    column.remove();
    this.sync();
  }

  check(column: CellColumn): void {
    if (!this.all.includes(column)) throw new Error(`${quote(column)} is not a column of this view.`);
  }

  columnChanged(property: string): void {
    const { stage, header, sorter, expanderColumn } = this.view;
    if (property === 'sortColumnId' || property === 'order') sorter.showSort();
    header.outdate();
    if (HEADER_ONLY.test(property)) return;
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
