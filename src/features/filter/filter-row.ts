import { consume, isComposing } from '../../base/platform.js';
import { create } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { placeInColumn } from '../../viewport/table/table-row.js';

/** Puts the row below the headers. */
const ORDER = 10;

/** The row of `inline` filters. It is there only while it has one. */
export class FilterRow {
  readonly #element = create('div', { part: 'filter-row', class: 'filters', role: 'row' });
  readonly #cells = new Map<CellColumn, PooledNode>();
  #remove: (() => void) | null = null;
  #placedFor: unknown;

  constructor(
    context: ViewContext,
    private readonly table: Table,
  ) {
    context.on('drawn', () => this.#place());
    this.#element.addEventListener('keydown', (event) => {
      if (!/^(ArrowDown|Escape)$/.test(event.key) || event.defaultPrevented || isComposing(event)) return;
      consume(event);
      context.focus();
    });
  }

  /** `contents` has an entry for each shown column, in order. */
  fill(contents: ReadonlyMap<CellColumn, HTMLElement | undefined>): void {
    const isNeeded = [...contents.values()].some(Boolean);
    if (isNeeded) this.#remove ??= this.table.header.bands.add(this.#element, ORDER);
    else this.#remove?.();
    if (!isNeeded) this.#remove = null;
    for (const [column, { element }] of this.#cells) {
      if (isNeeded && contents.has(column)) continue;
      element.remove();
      this.#cells.delete(column);
    }
    let next = this.#element.firstChild;
    for (const [column, content] of isNeeded ? contents : []) {
      const cell = this.#cells.get(column) ?? new PooledNode(create('div', { class: 'cell', role: 'gridcell' }));
      this.#cells.set(column, cell);
      if (cell.changed('content', content)) cell.element.replaceChildren(content ?? '');
      if (cell.element === next) next = next.nextSibling;
      else this.#element.insertBefore(cell.element, next);
    }
    this.#placedFor = null;
  }

  #place(): void {
    const { layout, shownColumns } = this.table.stage;
    if (!this.#remove || shownColumns === this.#placedFor) return;
    this.#placedFor = shownColumns;
    layout.visible.forEach((column, position) => {
      const cell = this.#cells.get(column.settings);
      if (cell) placeInColumn(cell, column, position);
    });
  }
}
