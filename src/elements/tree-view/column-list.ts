import { quote } from '../../base/errors.js';
import type { TreeModel } from '../../model/tree-model.js';
import { CellColumn } from '../column/column.js';
import type { HostElement } from '../shared/cell-element.js';
import { AutomaticColumns } from './automatic-columns.js';

/** What the list asks of its table. */
export interface ColumnListOwner {
  /** The element whose children the columns are. */
  readonly view: HostElement;
  readonly model: TreeModel;
  /** `left` are the columns that have gone. */
  orderChanged(left: readonly CellColumn[]): void;
}

/** The columns of a view in the order in which they show. That is the markup's until the user or a call changes it. */
export class ColumnList {
  all: readonly CellColumn[] = [];
  /** The same in the order of the markup. */
  declared: readonly CellColumn[] = [];

  readonly #automatic = new AutomaticColumns();
  #generates = true;

  constructor(private readonly owner: ColumnListOwner) {}

  get #children(): CellColumn[] {
    return columnsIn(this.owner.view);
  }

  /** Catches up with the children and, if there are none, with the model. It is quick if neither has changed. */
  refresh(): void {
    this.owner.view.syncChildren();
    if (!this.declared.at(0)?.parentElement) this.readChildren();
  }

  readChildren(): void {
    const declared = this.#children;
    const columns = declared.length > 0 || !this.#generates ? declared : this.#automatic.for(this.owner.model);
    if (isSameList(columns, this.declared)) return;
    const order = mergeOrder(this.all, this.declared, columns);
    this.declared = columns;
    this.setOrder(order);
  }

  setOrder(order: readonly CellColumn[]): void {
    if (isSameList(order, this.all)) return;
    const kept = new Set(order);
    const left = this.all.filter((column) => !kept.has(column));
    this.all = order;
    this.owner.orderChanged(left);
  }

  /** A position past the end makes the column the last. */
  move(column: CellColumn, position: number): void {
    const from = this.all.indexOf(column);
    const order = this.all.toSpliced(from, 1).toSpliced(position, 0, column);
    if (order[from] === column) return;
    this.all = order;
    this.owner.orderChanged([]);
  }

  /** Puts a column after another, or first for `null`. */
  moveAfter(column: CellColumn, base: CellColumn | null): void {
    for (const each of [column, base ?? column]) this.check(each);
    const after = base ? this.all.indexOf(base) : -1;
    if (column !== base) this.move(column, after < this.all.indexOf(column) ? after + 1 : after);
  }

  /** A position of -1 or past the end appends. */
  insert(column: CellColumn, position: number): void {
    if (!(column instanceof CellColumn)) throw new TypeError(`${quote(column)} is not a <cell-column>.`);
    column.owner?.refreshColumns();
    if (column.parentElement ?? column.treeView)
      throw new Error('The column is in a view already. Remove it from there first.');
    this.refresh();
    const next = position < 0 ? undefined : this.all.at(position);
    this.#generates = false;
    if (next?.parentElement) startOf(next).before(column);
    else this.owner.view.insertBefore(column, null);
    this.declared = this.#children;
    const others = this.all.filter((each) => each.parentElement);
    this.setOrder(others.toSpliced(position < 0 ? Infinity : position, 0, column));
  }

  remove(column: CellColumn): void {
    this.check(column);
    this.#generates = false;
    column.remove();
    this.readChildren();
  }

  /** Catches up, and throws unless the column is one of these. */
  check(column: CellColumn): void {
    this.refresh();
    if (!this.all.includes(column)) throw new Error(`${quote(column)} is not a column of this view.`);
  }
}

const GROUP = 'cell-column-group';

function columnsIn(parent: Element): CellColumn[] {
  return [...parent.children].flatMap((child) => {
    if (child instanceof CellColumn) return child;
    return child.localName === GROUP ? columnsIn(child) : [];
  });
}

/** The groups around a column, from the outermost. */
export function groupsOf(column: Element): HTMLElement[] {
  const parent = column.parentElement;
  return parent?.localName === GROUP ? [...groupsOf(parent), parent] : [];
}

/** The outermost group that begins with a column, or else the column. */
function startOf(column: CellColumn): Element {
  return groupsOf(column).find((group) => columnsIn(group)[0] === column) ?? column;
}

/** The order to show once the declared columns have changed. The user's survives unless the page has reordered them. */
function mergeOrder(
  shown: readonly CellColumn[],
  before: readonly CellColumn[],
  now: readonly CellColumn[],
): CellColumn[] {
  const common = (list: readonly CellColumn[], others: readonly CellColumn[]) => {
    const isOther = new Set(others);
    return list.filter((each) => isOther.has(each));
  };
  if (!isSameList(common(now, before), common(before, now))) return [...now];
  const order = common(shown, now);
  const known = new Set(order);
  // A new column follows the one that is declared before it.
  now.forEach((column, index) => {
    if (!known.has(column)) order.splice(order.lastIndexOf(now[index - 1]) + 1, 0, column);
  });
  return order;
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
