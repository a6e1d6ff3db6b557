import { create, px } from '../../dom/dom.js';
import { NodeSurface } from '../../dom/node-surface.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { ViewColumn } from '../../state/view-column.js';
import { ItemNode } from '../node-pool.js';

/** The element of one column in one row. */
export class TableCell extends PooledNode {
  readonly surface: NodeSurface;
  #expander: PooledNode | null = null;
  #lines: PooledNode | null = null;
  #caption: PooledNode | null = null;

  constructor(root: ShadowRoot) {
    super(create('div', { part: 'cell', role: 'gridcell', class: 'cell' }));
    this.surface = new NodeSurface(this.element, root);
  }

  /** `start` is the arrow's distance from the start of the cell, or `null` for no arrow. */
  showExpander(start: number | null): void {
    if (start !== null) this.#expander ??= this.#add({ part: 'expander', class: 'expander' });
    if (!this.#expander) return;
    this.#expander.hidden = start === null;
    if (start !== null) this.#expander.setStyle('inset-inline-start', px(start));
  }

  /** `background` draws the lines of a tree. */
  showLines(background: string | null): void {
    if (background) this.#lines ??= this.#add({ part: 'tree-lines', class: 'lines' });
    this.#lines?.setStyle('background', background);
  }

  /** The node for text that stands in place of the renderers. */
  showCaption(): PooledNode {
    return (this.#caption ??= this.#add({ class: 'caption' }));
  }

  hideCaption(): void {
    this.#caption?.element.remove();
    this.#caption = null;
  }

  #add(attributes: Record<string, string>): PooledNode {
    const node = new PooledNode(create('div', attributes));
    this.element.prepend(node.element);
    return node;
  }
}

export type ColumnPlace = Pick<ViewColumn, 'x' | 'width' | 'frozen' | 'frozenAt'>;

/** Puts a cell, or a header, where its column is. `gap` is the width of the columns before it that have no cell. */
export function placeInColumn(node: PooledNode, column: ColumnPlace, position: number, gap = 0): void {
  const { frozen } = column;
  node.setAttribute('data-frozen', frozen === 'none' ? null : frozen);
  node.setAttribute('aria-colindex', String(position + 1));
  node.setStyle('inset-inline-start', frozen === 'start' ? px(column.x) : null);
  node.setStyle('margin-inline-start', gap > 0 && frozen === 'none' ? px(gap) : null);
  node.setStyle('inset-inline-end', frozen === 'end' ? px(column.frozenAt) : null);
  node.setStyle('width', px(column.width));
}

/** The element of a row, with a cell for each column in view. */
export class TableRow extends ItemNode {
  readonly cells = new Map<ViewColumn, TableCell>();

  constructor(private readonly root: ShadowRoot) {
    super(create('div', { role: 'row', class: 'row' }));
  }

  /** `all` are the visible columns, of which `shown` get cells. A cell that stays is not moved if that can be helped. */
  showColumns(shown: readonly ViewColumn[], all: readonly ViewColumn[]): void {
    for (const [column, cell] of this.cells) {
      if (shown.includes(column)) continue;
      cell.element.remove();
      this.cells.delete(column);
    }
    let next = this.element.firstChild;
    let end = 0;
    for (const column of shown) {
      const cell = this.cells.get(column) ?? new TableCell(this.root);
      this.cells.set(column, cell);
      placeInColumn(cell, column, all.indexOf(column), column.x - end);
      end = column.x + column.width;
      if (cell.element === next) next = next.nextSibling;
      else this.element.insertBefore(cell.element, next);
    }
  }
}
