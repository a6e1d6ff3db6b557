import { create } from '../../dom/dom.js';
import { KeyMap } from '../../dom/key-map.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { NONE } from '../../model/slots/slots.js';
import { placeInColumn } from '../../viewport/table/table-row.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import type { CellColumn } from '../column/column.js';
import type { Sorter } from './sorter.js';

/** The padding and border of a header, and the room that its sort indicator needs. */
const AROUND_TITLE = 18;
const INDICATOR = 18;
const TITLE_WEIGHT = 600;
const CONTROLS = 'a, button, input, select, textarea, label, [contenteditable]';

/** The header of one column. */
class HeaderButton extends PooledNode {
  readonly title = new PooledNode(create('span', { class: 'title' }));
  readonly indicator = new PooledNode(
    create('span', { part: 'sort-indicator', class: 'indicator', 'aria-hidden': 'true' }),
  );
  readonly resizer = new PooledNode(create('span', { part: 'resizer', class: 'resizer' }));

  constructor() {
    super(create('div', { part: 'button', class: 'cell', role: 'columnheader', tabindex: '-1' }));
    this.element.append(this.title.element, this.indicator.element, this.resizer.element);
  }

  /** Whether it is needed out of view too: the user is working with it, or it has content of the page to measure. */
  get mustShow(): boolean {
    return this.title.element.firstElementChild !== null || this.element.matches(':focus, [part~=dragging]');
  }
}

export interface HeaderSettings {
  readonly headersVisible: boolean;
  readonly headersClickable: boolean;
}

export function createHeaderRow(): HTMLElement {
  return create('div', { part: 'header', class: 'header', role: 'row', 'aria-rowindex': '1' });
}

/** Draws the row of headers, and tells each column how wide its own needs to be. */
export class Header {
  /** Its handlers run while a header has the focus. */
  readonly keys = new KeyMap();

  readonly #buttons = new Map<CellColumn, HeaderButton>();
  #isOutdated = true;
  #placedFor: unknown;
  #contentObserver: ResizeObserver | undefined;

  constructor(
    readonly element: HTMLElement,
    private readonly stage: TableStage<CellColumn>,
    private readonly sorter: Sorter,
    private readonly view: HeaderSettings & { readonly root: ShadowRoot },
  ) {}

  buttonOf(column: CellColumn): HTMLElement | undefined {
    return this.#buttons.get(column)?.element;
  }

  /** Gives the keyboard to the header of a column. Returns false if there is none. */
  focus(column: CellColumn | undefined): boolean {
    const button = column && this.#buttons.get(column);
    if (!button || !this.view.headersVisible) return false;
    this.stage.reveal(NONE, column.viewColumn);
    this.#show(button);
    button.element.focus({ preventScroll: true });
    return true;
  }

  /** The column whose header an event came through. Controls in the page's own header content keep their events. */
  columnOf(event: Event): CellColumn | undefined {
    const path = event.composedPath();
    const column = [...this.#buttons].find(([, button]) => path.includes(button.element))?.[0];
    const control = (event.target as Element).closest(CONTROLS);
    return column?.contains(control) || column?.widget?.contains(control) ? undefined : column;
  }

  /** Binds keys for whichever header has the focus. Returns the function that unbinds. */
  bindKey(chords: string, handler: (column: CellColumn, event: KeyboardEvent) => unknown): () => void {
    return this.keys.bind(chords, (event) => {
      const column = this.columnOf(event);
      return column ? handler(column, event) : false;
    });
  }

  isClickable(column: CellColumn): boolean {
    return this.view.headersClickable && (column.clickable || column.sortColumnId !== -1);
  }

  outdate(): void {
    this.#isOutdated = true;
    this.stage.viewport.requestFrame();
  }

  /** Fills the headers. It runs before the columns get their widths. */
  update(): void {
    if (!this.#isOutdated) return;
    this.#isOutdated = false;
    this.#placedFor = null;
    const { view } = this;
    const { host, layout, viewport } = this.stage;
    const columns = layout.visible.map(({ settings }) => settings);
    const shown = new Set(columns);
    const font = { ...host.font, weight: TITLE_WEIGHT };
    this.element.hidden = !view.headersVisible || columns.length === 0;
    const focused = view.root.activeElement as HTMLElement | null;
    const hadFocus = this.element.contains(focused);
    for (const [column, button] of this.#buttons) {
      if (shown.has(column)) continue;
      button.element.remove();
      this.#buttons.delete(column);
    }

    let next = this.element.firstChild;
    for (const column of columns) {
      const button = this.#buttons.get(column) ?? new HeaderButton();
      this.#buttons.set(column, button);
      if (button.element === next) next = next.nextSibling;
      else this.element.insertBefore(button.element, next);
      const contentWidth = this.#fill(button, column);
      const around = AROUND_TITLE + (column.sortIndicator || column.sortColumnId !== -1 ? INDICATOR : 0);
      column.viewColumn.measureHeader = () =>
        view.headersVisible ? Math.ceil(contentWidth ?? host.measureText(column.title, font)) + around : 0;
    }
    if (hadFocus) (focused?.checkVisibility() ? focused : viewport.elements.scroller).focus({ preventScroll: true });
  }

  /** Puts the headers over their columns. */
  place(): void {
    const { layout, shownColumns, isWide, viewport } = this.stage;
    // The viewport's width is rounded, perhaps up, so columns that just fill it would bring a scrollbar.
    // A width in pixels would restyle every header whenever one column grows.
    this.element.style.minWidth = layout.width > viewport.width ? 'max-content' : '';
    if (shownColumns === this.#placedFor) return;
    this.#placedFor = shownColumns;
    // The last header that scrolls gives the row its width.
    const last = layout.visible.findLast(({ frozen }) => frozen === 'none');
    let end = 0;
    layout.visible.forEach((column, index) => {
      const button = this.#buttons.get(column.settings);
      if (!button) return;
      const isShown =
        !isWide || column === last || shownColumns.includes(column) || (!button.hidden && button.mustShow);
      button.hidden = !isShown;
      if (!isShown) return;
      placeInColumn(button, column, index, column.x - end);
      end = column.x + column.width;
    });
  }

  /** Brings back a header that is out of view. The next frame puts it in its place. */
  #show(button: HeaderButton): void {
    button.hidden = false;
    this.#placedFor = null;
  }

  /** Returns the width of the page's own content, if the header has any. */
  #fill(button: HeaderButton, column: CellColumn): number | undefined {
    const { sorter } = this;
    const { title, indicator, resizer } = button;
    const rank = sorter.sortColumns.length > 1 ? sorter.rankOf(column) : -1;
    // ARIA allows one sorted header, so the later sort columns have only their arrows.
    button.setAttribute('aria-sort', column.sortIndicator && rank < 1 ? column.sortOrder : null);
    button.setAttribute('data-sort', column.sortIndicator ? column.sortOrder : null);
    button.setAttribute('data-clickable', this.isClickable(column) ? '' : null);
    button.setAttribute('data-reorderable', column.reorderable ? '' : null);
    button.setStyle('--_alignment', column.alignment ? String(column.alignment) : null);
    indicator.hidden = !column.sortIndicator;
    indicator.setAttribute('data-rank', rank < 0 ? null : String(rank + 1));
    resizer.hidden = !column.resizable;

    const content = column.widget ?? (column.querySelector(':scope > [slot=header]') ? column : null);
    if (!content) {
      title.changed('content', null);
      title.setText(column.title);
      return undefined;
    }
    this.#show(button);
    if (title.changed('content', content)) {
      const slot = create('slot');
      const holder = create('span', { class: 'content' }, content === column ? slot : content);
      title.element.replaceChildren(holder);
      if (content === column) slot.assign(column);
      (this.#contentObserver ??= new ResizeObserver(() => this.outdate())).observe(holder);
    }
    return (title.element.firstElementChild as HTMLElement).offsetWidth + 1;
  }
}
