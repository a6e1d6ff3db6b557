import { css } from '../../base/css.js';
import { create } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { CellColumn } from '../../elements/column/column.js';
import { groupsOf } from '../../elements/tree-view/column-list.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { ViewColumn } from '../../state/view-column.js';
import { placeInColumn, type ColumnPlace } from '../../viewport/table/table-row.js';

/** Puts the bands above the headers, however many there are. */
const FIRST_ORDER = -100;

const styles = css`
  .head > .groups {
    contain: inline-size;
    border-bottom: 0;
  }
  .groups > .cell {
    justify-content: center;
  }
  .groups > [part] {
    border-bottom: 1px solid var(--_border);
  }
`;

/** Neighbours that are in the same group, or in none, and are frozen alike. */
interface Span extends ColumnPlace {
  readonly group: HTMLElement | undefined;
  readonly position: number;
  count: number;
}

interface Band {
  readonly element: HTMLElement;
  readonly cells: PooledNode[];
  readonly remove: () => void;
}

/** Draws a band above the headers for each level of `<cell-column-group>`. */
export class GroupHeaders {
  readonly #bands: Band[] = [];
  #placedFor: unknown;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    context.on('preparing', () => this.#countLevels());
    context.on('drawn', () => this.#place());
  }

  #countLevels(): void {
    const { shownColumns, settings, header } = this.table;
    const bands = this.#bands;
    const depths = settings.headersVisible ? shownColumns.map((column) => groupsOf(column).length) : [];
    const levels = Math.max(0, ...depths);
    for (const { remove } of bands.splice(levels)) remove();
    while (bands.length < levels) {
      const element = create('div', { class: 'groups', role: 'row' });
      this.context.addStyles(styles);
      bands.push({ element, cells: [], remove: header.bands.add(element, FIRST_ORDER + bands.length) });
    }
    this.#placedFor = null;
  }

  #place(): void {
    const { layout, shownColumns } = this.table.stage;
    if (shownColumns === this.#placedFor) return;
    this.#placedFor = shownColumns;
    this.#bands.forEach((band, level) => draw(band, spansOf(layout.visible, level)));
  }
}

function spansOf(columns: readonly ViewColumn<CellColumn>[], level: number): Span[] {
  const spans: Span[] = [];
  columns.forEach(({ settings, x, width, frozen, frozenAt }, position) => {
    const group = groupsOf(settings).at(level);
    const last = spans.at(-1);
    if (last && last.group === group && last.frozen === frozen) {
      Object.assign(last, { width: last.width + width, count: last.count + 1, frozenAt });
    } else {
      spans.push({ group, position, count: 1, x, width, frozen, frozenAt });
    }
  });
  return spans;
}

function draw({ element, cells }: Band, spans: readonly Span[]): void {
  for (const cell of cells.splice(spans.length)) cell.element.remove();
  spans.forEach((span, at) => {
    const { group } = span;
    const cell = (cells[at] ??= new PooledNode(element.appendChild(createCell())));
    placeInColumn(cell, span, span.position);
    cell.setAttribute('part', group ? 'column-group' : null);
    cell.setAttribute('aria-hidden', group ? null : 'true');
    cell.setAttribute('aria-colspan', String(span.count));
    const title = group?.title ?? '';
    if (cell.changed('text', title)) cell.element.replaceChildren(create('span', { class: 'title' }, title));
  });
}

function createCell(): HTMLElement {
  return create('div', { class: 'cell', role: 'columnheader' });
}
