import { create } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { placeInColumn } from '../../viewport/table/table-row.js';
import type { CellColumn } from '../column/column.js';
import type { CellTreeView } from './tree-view.js';

/** The padding and border of a header, and the room that its sort indicator needs. */
const AROUND_TITLE = 18;
const INDICATOR = 18;
const TITLE_WEIGHT = 600;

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

/** Draws the row of headers, and tells each column how wide its own needs to be. */
export class Header {
  readonly element = create('div', { part: 'header', class: 'header', role: 'row', 'aria-rowindex': '1' });

  readonly #buttons = new Map<CellColumn, HeaderButton>();
  #isOutdated = true;
  #placedFor: unknown;
  #contentObserver: ResizeObserver | undefined;

  constructor(private readonly view: CellTreeView) {}

  buttonOf(column: CellColumn): HTMLElement | undefined {
    return this.#buttons.get(column)?.element;
  }

  focus(column: CellColumn): void {
    const button = this.#buttons.get(column);
    if (!button) return;
    this.#show(button);
    button.element.focus({ preventScroll: true });
  }

  /** The column whose header an event came through. */
  columnOf(event: Event): CellColumn | undefined {
    const path = event.composedPath();
    return [...this.#buttons].find(([, button]) => path.includes(button.element))?.[0];
  }

  isClickable(column: CellColumn): boolean {
    return this.view.headersClickable && (column.clickable || column.sortColumnId !== -1);
  }

  outdate(): void {
    this.#isOutdated = true;
    this.view.stage.viewport.requestFrame();
  }

  /** Fills the headers. It runs before the columns get their widths. */
  update(): void {
    if (!this.#isOutdated) return;
    this.#isOutdated = false;
    this.#placedFor = null;
    const { view } = this;
    const columns = view.columnList.shown;
    const font = { ...view.host.font, weight: TITLE_WEIGHT };
    this.element.hidden = !view.headersVisible || columns.length === 0;
    const focused = view.root.activeElement as HTMLElement | null;
    const hadFocus = this.element.contains(focused);
    for (const [column, button] of this.#buttons) {
      if (columns.includes(column)) continue;
      button.element.remove();
      this.#buttons.delete(column);
    }

    columns.forEach((column, index) => {
      const button = this.#buttons.get(column) ?? new HeaderButton();
      this.#buttons.set(column, button);
      const there = this.element.children.item(index);
      if (there !== button.element) this.element.insertBefore(button.element, there);
      const contentWidth = this.#fill(button, column);
      const around = AROUND_TITLE + (column.sortIndicator || column.sortColumnId !== -1 ? INDICATOR : 0);
      column.lane.measureHeader = () =>
        view.headersVisible ? Math.ceil(contentWidth ?? view.host.measureText(column.title, font)) + around : 0;
    });
    if (hadFocus) (focused?.checkVisibility() ? focused : view.scroller).focus({ preventScroll: true });
  }

  /** Puts the headers over their columns. */
  place(): void {
    const { columns, shownColumns, isWide, viewport } = this.view.stage;
    // The viewport's width is rounded, perhaps up, so columns that just fill it would bring a scrollbar.
    // A width in pixels would restyle every header whenever one column grows.
    this.element.style.minWidth = columns.width > viewport.width ? 'max-content' : '';
    if (shownColumns === this.#placedFor) return;
    this.#placedFor = shownColumns;
    // The last header that scrolls gives the row its width.
    const last = columns.visible.findLast(({ frozen }) => frozen === 'none');
    let end = 0;
    columns.visible.forEach((lane, index) => {
      const button = this.#buttons.get(lane.settings);
      if (!button) return;
      const isShown = !isWide || lane === last || shownColumns.includes(lane) || (!button.hidden && button.mustShow);
      button.hidden = !isShown;
      if (!isShown) return;
      placeInColumn(button, lane, index, lane.x - end);
      end = lane.x + lane.width;
    });
  }

  /** Brings back a header that is out of view. The next frame puts it in its place. */
  #show(button: HeaderButton): void {
    button.hidden = false;
    this.#placedFor = null;
  }

  /** Returns the width of the page's own content, if the header has any. */
  #fill(button: HeaderButton, column: CellColumn): number | undefined {
    const { sorter } = this.view;
    const { title, indicator, resizer } = button;
    const rank = sorter.sortColumns.length > 1 ? sorter.rankOf(column) : -1;
    button.setAttribute('aria-sort', column.sortIndicator ? column.sortOrder : null);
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
