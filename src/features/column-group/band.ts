import { create, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { CellColumn } from '../../elements/column/column.js';
import { groupsOf } from '../../elements/tree-view/column-list.js';
import type { GroupHeader } from '../../elements/tree-view/header.js';
import type { ViewColumn } from '../../state/view-column.js';
import { placeInColumn, type ColumnPlace } from '../../viewport/table/table-row.js';

/** Neighbours that are in the same group, or in none, and are frozen alike. */
interface Span extends ColumnPlace {
  readonly group: HTMLElement | undefined;
  readonly position: number;
  readonly columns: CellColumn[];
}

/** The header of a group or, without one, the gap over columns that are in none. */
export class GroupCell extends PooledNode implements GroupHeader {
  columns: readonly CellColumn[] = [];

  constructor(
    readonly group: HTMLElement | undefined,
    readonly depth: number,
  ) {
    const attributes: Record<string, string> = group
      ? { part: 'column-group', tabindex: '-1' }
      : { 'aria-hidden': 'true' };
    super(create('div', { class: 'cell', role: 'columnheader', ...attributes }));
  }

  fill(span: Span): void {
    const { columns } = span;
    const title = this.group?.title ?? '';
    this.columns = columns;
    placeInColumn(this, span, span.position);
    this.setAttribute('aria-colspan', String(columns.length));
    this.setAttribute('data-reorderable', this.group && columns.every(({ reorderable }) => reorderable) ? '' : null);
    if (this.changed('text', title)) this.element.replaceChildren(create('span', { class: 'title' }, title));
  }
}

/** The row of headers for the groups of one depth. A group keeps its element as it moves, since it may be being dragged. */
export class Band {
  #cells: GroupCell[] = [];

  constructor(
    readonly element: HTMLElement,
    private readonly depth: number,
  ) {}

  /** The cells that are not gaps. */
  get groupCells(): GroupCell[] {
    return this.#cells.filter(({ group }) => group);
  }

  draw(columns: readonly ViewColumn<CellColumn>[]): void {
    const { element } = this;
    const spare = this.#cells;
    for (const side of ['start', 'end']) {
      const width = columns.reduce((sum, column) => sum + (column.frozen === side ? column.width : 0), 0);
      element.style.setProperty(`--_frozen-${side}`, px(width));
    }
    this.#cells = spansOf(columns, this.depth).map((span) => {
      const at = spare.findIndex(({ group }) => group === span.group);
      const cell = at < 0 ? new GroupCell(span.group, this.depth) : spare.splice(at, 1)[0];
      cell.fill(span);
      return cell;
    });
    for (const cell of spare) cell.element.remove();
    this.#cells.forEach((cell, at) => {
      if (cell.element !== element.children[at]) element.insertBefore(cell.element, element.children.item(at));
    });
  }
}

function spansOf(columns: readonly ViewColumn<CellColumn>[], depth: number): Span[] {
  const spans: Span[] = [];
  columns.forEach(({ settings, x, width, frozen, frozenAt }, position) => {
    const group = groupsOf(settings).at(depth);
    const last = spans.at(-1);
    if (last && last.group === group && last.frozen === frozen) {
      Object.assign(last, { width: last.width + width, frozenAt });
      last.columns.push(settings);
    } else {
      spans.push({ group, position, columns: [settings], x, width, frozen, frozenAt });
    }
  });
  return spans;
}
