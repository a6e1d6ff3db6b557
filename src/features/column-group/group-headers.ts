import { css } from '../../base/css.js';
import { create, focusedIn } from '../../dom/dom.js';
import type { CellColumn } from '../../elements/column/column.js';
import { groupsOf } from '../../elements/tree-view/column-list.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE } from '../../model/slots/slots.js';
import { Band, type GroupCell } from './band.js';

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
  /* A title stays in view as long as any of its columns does. */
  .groups > :not([data-frozen]) > .title {
    position: sticky;
    inset-inline: calc(var(--_frozen-start) + 8px) calc(var(--_frozen-end) + 8px);
  }
  .groups > [part] {
    border-bottom: 1px solid var(--_border);
  }
`;

/** Draws a band above the headers for each level of `<cell-column-group>`, and lets the keyboard walk among them. */
export class GroupHeaders {
  readonly #bands: { band: Band; remove: () => void }[] = [];
  #placedFor: unknown;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { header } = table;
    context.on('preparing', () => this.#countLevels());
    context.on('drawn', () => this.#place());
    header.groupOf = (event) => this.#cellOf(event);
    header.bindKey('ArrowUp', (column) => this.#focus(this.#cellOver(column, groupsOf(column).length - 1)));
    this.#bindKeys();
    context.listen(header.head, 'keydown', (event) => this.#cellOf(event) && header.keys.handle(event));
    context.listen(header.head, 'mousedown', (event) => {
      if (!this.#cellOf(event)) return;
      // As after a press on a column's header, the keyboard stays with the rows.
      event.preventDefault();
      context.focus();
    });
  }

  #countLevels(): void {
    const { shownColumns, settings, header } = this.table;
    const bands = this.#bands;
    const depths = settings.headersVisible ? shownColumns.map((column) => groupsOf(column).length) : [];
    const levels = Math.max(0, ...depths);
    for (const { remove } of bands.splice(levels)) remove();
    while (bands.length < levels) {
      const band = new Band(create('div', { class: 'groups', role: 'row' }), bands.length);
      this.context.addStyles(styles);
      bands.push({ band, remove: header.bands.add(band.element, FIRST_ORDER + bands.length) });
    }
    this.#placedFor = null;
  }

  #place(): void {
    const { context } = this;
    const { layout, shownColumns } = this.table.stage;
    if (shownColumns === this.#placedFor || this.#bands.length === 0) return;
    this.#placedFor = shownColumns;
    const focused = this.#cells.find(({ element }) => element === focusedIn(context.root));
    for (const { band } of this.#bands) band.draw(layout.visible);
    // An element loses the focus when it is moved.
    if (focused?.element.isConnected) focused.element.focus({ preventScroll: true });
    else if (focused) context.focus();
  }

  get #cells(): GroupCell[] {
    return this.#bands.flatMap(({ band }) => band.groupCells);
  }

  #cellOf(event: Event): GroupCell | undefined {
    const path = event.composedPath();
    return this.#cells.find(({ element }) => path.includes(element));
  }

  #cellOver(column: CellColumn, depth: number): GroupCell | undefined {
    return this.#cells.find((cell) => cell.depth === depth && cell.columns.includes(column));
  }

  /** Returns false without a cell. */
  #focus(cell: GroupCell | undefined): boolean {
    if (cell) this.table.stage.reveal(NONE, cell.columns[0].viewColumn);
    cell?.element.focus({ preventScroll: true });
    return cell !== undefined;
  }

  #bindKeys(): void {
    const { context } = this;
    const { header } = this.table;
    const bind = (chords: string, handler: (cell: GroupCell, event: KeyboardEvent) => unknown) =>
      header.keys.bind(chords, (event) => {
        const cell = this.#cellOf(event);
        if (cell) handler(cell, event);
        return cell !== undefined;
      });
    bind('ArrowLeft ArrowRight', (cell, event) => {
      const { groupCells } = this.#bands[cell.depth].band;
      this.#focus(groupCells[groupCells.indexOf(cell) + (context.isForward(event) ? 1 : -1)]);
    });
    bind('ArrowUp', ({ columns, depth }) => this.#focus(this.#cellOver(columns[0], depth - 1)));
    bind(
      'ArrowDown',
      ({ columns: [first], depth }) => this.#focus(this.#cellOver(first, depth + 1)) || header.focus(first),
    );
    bind('Escape F6', () => context.focus());
  }
}
