import { Registry } from '../../base/registry.js';
import { create } from '../../dom/dom.js';
import { KeyMap } from '../../dom/key-map.js';
import type { MenuItem } from '../../dom/menu.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { SizeWatcher } from '../../dom/window-of.js';
import { NONE } from '../../model/slots/slots.js';
import { placeInColumn } from '../../viewport/table/table-row.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import type { CellColumn } from '../column/column.js';
import type { Sorter } from './sorter.js';

/** The padding and border of a header, and the room that its sort indicator needs. */
const AROUND_TITLE = 18;
const INDICATOR = 18;
const TOOL = 24;
const TITLE_WEIGHT = 600;
const CONTROLS = 'a, button, input, select, textarea, label, [contenteditable]';

/** The header of one column. */
class HeaderButton extends PooledNode {
  readonly title = new PooledNode(create('span', { class: 'title' }));
  readonly indicator = new PooledNode(
    create('span', { part: 'sort-indicator', class: 'indicator', 'aria-hidden': 'true' }),
  );
  readonly tools = create('span', { class: 'tools' });
  readonly resizer = new PooledNode(create('span', { part: 'resizer', class: 'resizer' }));

  constructor() {
    super(create('div', { part: 'button', class: 'cell', role: 'columnheader', tabindex: '-1' }));
    this.element.append(this.title.element, this.indicator.element, this.tools, this.resizer.element);
  }

  /** Whether it is needed out of view too: the user is working with it, or it has content of the page to measure. */
  get mustShow(): boolean {
    return this.title.element.firstElementChild !== null || this.element.matches(':focus, [part~=dragging]');
  }
}

/** The header of a `<cell-column-group>`, over those of its columns that are shown side by side. */
export interface GroupHeader {
  readonly element: HTMLElement;
  /** How many groups are around this one. */
  readonly depth: number;
  readonly columns: readonly CellColumn[];
}

export interface HeaderSettings {
  readonly headersVisible: boolean;
  readonly headersClickable: boolean;
}

/** Draws the row of headers, and tells each column how wide its own needs to be. Features add to it. */
export class Header {
  readonly element = create('div', { part: 'header', class: 'header', role: 'row' });
  /** Its handlers run while a header has the focus. */
  readonly keys = new KeyMap();
  /**
   * Each gives a small button for the end of a column's header, the same one each time, or `null`. One with the attribute
   * `data-slim` does not widen its column: where there is no room, it shrinks into the header's padding.
   */
  readonly tools = new Registry<(column: CellColumn) => HTMLElement | null>(() => this.outdate());
  /** Each gives a section of a column's menu. They come after the commands that sort. */
  readonly menuSections = new Registry<(column: CellColumn) => MenuItem[]>(() => this.outdate());
  /** The rows that stay above the model's. The headers have the order 0. Call `outdate` after hiding or showing one. */
  readonly bands = new Registry<HTMLElement>(() => this.outdate());
  /** The group's header that an event came through. The feature that draws those sets this. */
  groupOf: (event: Event) => GroupHeader | undefined = () => undefined;

  readonly #buttons = new Map<CellColumn, HeaderButton>();
  #isOutdated = true;
  #placedFor: unknown;
  #contentObserver: SizeWatcher | undefined;

  constructor(
    /** The element that holds the bands. */
    readonly head: HTMLElement,
    private readonly stage: TableStage<CellColumn>,
    private readonly sorter: Sorter,
    private readonly view: HeaderSettings & { readonly root: ShadowRoot },
  ) {
    this.bands.add(head.appendChild(this.element));
  }

  get #isVisible(): boolean {
    return this.view.headersVisible && this.stage.isGrid;
  }

  buttonOf(column: CellColumn): HTMLElement | undefined {
    return this.#buttons.get(column)?.element;
  }

  /** Gives the keyboard to the header of a column. Returns false if there is none. */
  focus(column: CellColumn | undefined): boolean {
    const button = column && this.#buttons.get(column);
    if (!button || !this.#isVisible) return false;
    this.stage.reveal(NONE, column.viewColumn);
    this.#show(button);
    button.element.focus({ preventScroll: true });
    return true;
  }

  /** The column whose header an event came through. Tools, and controls in the page's own content, keep their events. */
  columnOf(event: Event): CellColumn | undefined {
    const path = event.composedPath();
    const column = [...this.#buttons].find(([, button]) => path.includes(button.element))?.[0];
    const control = (event.target as Element).closest(CONTROLS);
    const isKept = column?.contains(control) || column?.widget?.contains(control) || control?.matches('.tools > *');
    return isKept ? undefined : column;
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
    this.element.hidden = !this.#isVisible || columns.length === 0;
    const focused = view.root.activeElement as HTMLElement | null;
    const hadFocus = this.head.contains(focused);
    this.#stackBands();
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
      const indicator = column.sortIndicator || column.sortColumnId !== -1 ? INDICATOR : 0;
      const around = AROUND_TITLE + indicator + TOOL * this.#addTools(button, column);
      column.viewColumn.measureHeader = () =>
        this.#isVisible ? Math.ceil(contentWidth ?? host.measureText(column.label, font)) + around : 0;
    }
    if (hadFocus) (focused?.checkVisibility() ? focused : viewport.elements.scroller).focus({ preventScroll: true });
  }

  /** Puts the headers over their columns. */
  place(): void {
    const { layout, shownColumns, isWide, viewport } = this.stage;
    // The header is held to its columns' width only if they overflow: the viewport's width may be rounded up, so columns
    // that just fill it would bring a scrollbar. A width in pixels would restyle every header whenever one column grows.
    this.head.style.minWidth = layout.width > viewport.width ? 'max-content' : '';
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
      const isSlim = button.tools.firstElementChild?.hasAttribute('data-slim');
      button.setAttribute('data-tight', isSlim && column.width < column.measureHeader() + TOOL ? '' : null);
      end = column.x + column.width;
    });
  }

  #stackBands(): void {
    const { head, stage } = this;
    const bands = this.bands.items;
    for (const child of [...head.children]) if (!bands.includes(child as HTMLElement)) child.remove();
    bands.forEach((band, at) => band === head.children[at] || head.insertBefore(band, head.children.item(at)));
    const shown = bands.filter(({ hidden }) => !hidden);
    shown.forEach((band, at) => (band.ariaRowIndex = String(at + 1)));
    head.hidden = shown.length === 0;
    if (stage.headerRows !== shown.length) stage.redraw();
    stage.headerRows = shown.length;
  }

  /** Puts the features' buttons in a header. Returns how many of them widen the column. */
  #addTools(button: HeaderButton, column: CellColumn): number {
    const tools = column.isControl ? [] : this.tools.items.flatMap((toolFor) => toolFor(column) ?? []);
    const { children } = button.tools;
    const areOthers = tools.length !== children.length || tools.some((tool, at) => tool !== children[at]);
    if (areOthers) button.tools.replaceChildren(...tools);
    // Otherwise the names of the tools would be read out with every cell of the column.
    button.setAttribute('aria-label', tools.length > 0 ? column.label || null : null);
    return tools.filter((tool) => !tool.hasAttribute('data-slim')).length;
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
    button.setAttribute('data-control', column.isControl ? '' : null);
    button.setAttribute('data-reorderable', column.reorderable ? '' : null);
    button.setStyle('--_alignment', column.alignment ? String(column.alignment) : null);
    indicator.hidden = !column.sortIndicator;
    indicator.setAttribute('data-rank', rank < 0 ? null : String(rank + 1));
    resizer.hidden = !column.resizable;

    // Only a child of the view can be given a slot, which a column in a group is not.
    const isSlotted = column.parentNode === this.view.root.host && column.querySelector(':scope > [slot=header]');
    const content = column.widget ?? (isSlotted ? column : null);
    if (!content) {
      title.changed('content', null);
      title.setText(column.label);
      return undefined;
    }
    this.#show(button);
    if (title.changed('content', content)) {
      const slot = create('slot');
      const holder = create('span', { class: 'content' }, content === column ? slot : content);
      title.element.replaceChildren(holder);
      if (content === column) slot.assign(column);
      (this.#contentObserver ??= new SizeWatcher(() => this.outdate())).observe(holder);
    }
    return (title.element.firstElementChild as HTMLElement).offsetWidth + 1;
  }
}
