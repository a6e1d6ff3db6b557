import { css } from '../../base/css.js';
import { hasCommandKey } from '../../base/platform.js';
import { clippersOf } from '../../dom/clippers.js';
import { adoptStyles, create, dropStyles } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import { HeldRow } from '../../model/held-row.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { RowDetail, TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { isSafeUrl } from '../../renderers/template-bindings.js';
import type { TableRow } from '../../viewport/table/table-row.js';
import { findCurrentRow } from './current-row.js';

export interface LinkClickDetail extends RowDetail {
  /** The whole address. */
  readonly href: string;
}

const styles = css`
  :host {
    --_frame: transparent;
    border: 0;
    border-radius: 0;
    background: none;
  }
  .scroller.scroller {
    background: none;
  }
  .row {
    border-radius: var(--_radius);
    cursor: pointer;
  }
  /* The cursor shows by its ring alone. Colour is for the page that the user is on. */
  .row[part~='selected'] {
    --_selected-ink: initial;
    --_selected-fill: initial;
    background: none;
    color: inherit;
  }
  .row.row.row[aria-current] {
    background: color-mix(in srgb, var(--_accent) 14%, var(--_base));
    color: color-mix(in srgb, var(--_focus) 75%, var(--_text));
  }
  .row.row[data-stuck] {
    background: var(--_base);
  }
  @media (hover) {
    .row.row:hover {
      background: var(--_hover);
    }
  }
  @media (pointer: coarse) {
    .probe.probe {
      min-height: var(--cell-row-height, 44px);
    }
  }
  @media (forced-colors: active) {
    .row[aria-current] {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
  .link {
    position: absolute;
    inset: 0;
    outline: none;
  }
  .expander {
    z-index: 1;
  }
`;

/** Makes a tree view a navigation tree, whose rows are links and which marks the current page. */
export class Navigation {
  readonly #links = new WeakMap<TableRow, PooledNode>();
  #isOn = false;
  #wasOn = false;
  #current: HeldRow | null = null;
  /** The address that the current row was looked up for; `null` once rows have changed. */
  #foundFor: string | null = null;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { state, scroller } = context;
    const outdate = () => {
      this.#foundFor = null;
      if (this.#isOn) context.requestFrame();
    };
    context.on('catching-up', () => this.#update());
    context.on('model-replaced', outdate);
    context.on('setting-changed', (name) => name === 'linkColumn' && outdate());
    state.rows.on('model-changed', outdate);
    context.on('connected', (signal) => this.#followAddress(signal));
    context.bindKey('Enter Mod+Enter Shift+Enter', (event) => this.#isOn && this.#enter(event));
    context.onClick(({ cell }) => this.#isOn && cell !== null && this.#toggleFolder(cell.slot), 10);
    context.listen(scroller, 'click', (event) => this.#isOn && this.#linkClicked(event));
    scroller.addEventListener('focusin', (event) => isOnControl(event, '.link') && context.focus());
  }

  #followAddress(signal: AbortSignal): void {
    const view = this.context.scroller.ownerDocument.defaultView as (Window & { navigation?: EventTarget }) | null;
    const check = () => this.#isOn && this.context.requestFrame();
    for (const type of ['hashchange', 'popstate']) view?.addEventListener(type, check, { signal });
    // Only this tells of a router's `pushState`.
    if (view && 'navigation' in view) view.navigation.addEventListener('currententrychange', check, { signal });
  }

  #update(): void {
    const { context, table } = this;
    const { navigation, currentHref } = table.settings;
    if (navigation !== this.#isOn) this.#switch(navigation);
    if (!navigation) return;
    const { baseURI, URL: address } = context.scroller.ownerDocument;
    const href = currentHref ?? address;
    if (href === this.#foundFor) return;
    this.#foundFor = href;
    const { model } = table;
    const url = URL.canParse(href, baseURI) ? new URL(href, baseURI) : null;
    const iter = url && findCurrentRow(model, (each) => this.#hrefOf(each), url, baseURI);
    const path = iter ? model.getPath(iter) : null;
    if (this.#current?.model === model && path?.equals(this.#current.path)) return;
    const current = (this.#current = path && new HeldRow(model, path));
    table.stage.redraw();
    if (current) this.#goTo(current);
  }

  #switch(isOn: boolean): void {
    const { context, table } = this;
    if (!this.#wasOn) table.stage.decorators.add((row) => this.#decorate(row));
    this.#wasOn = true;
    this.#isOn = isOn;
    this.#foundFor = null;
    (isOn ? adoptStyles : dropStyles)(context.root, styles);
    table.stage.isGrid = !isOn;
    context.sheet.role = isOn ? 'none' : 'rowgroup';
    table.outdateColumns();
  }

  #goTo(row: HeldRow): void {
    const { context, table } = this;
    const parent = row.path?.up();
    if (parent?.depth) table.expansion.expandTo(parent);
    const slot = row.path ? context.state.rows.find(row.path) : NONE;
    if (slot === NONE) return;
    context.state.cursor.choose(slot);
    // Scrolling the whole page to a link would take the reader away from what they came for.
    if (!context.settings.fitContent || this.#isInScrollingBox) table.stage.reveal(slot);
  }

  get #isInScrollingBox(): boolean {
    const { host } = this.context.root;
    return getComputedStyle(host).maxHeight !== 'none' || clippersOf(host).length > 0;
  }

  #hrefOf(iter: TreeIter): string | null {
    const { model, settings } = this.table;
    const isThere = model.columns.find(settings.linkColumn) && model.loadStateOf(iter) === 'ready';
    const href = isThere ? toEditableText(model.getValue(iter, settings.linkColumn)) : '';
    return isSafeUrl(href, this.context.scroller) ? href : null;
  }

  #decorate(row: TableRow): string {
    const { rows } = this.context.state;
    const isOn = this.#isOn;
    const href = isOn && this.table.stage.hasCells(row.slot) ? this.#hrefOf(rows.iterOf(row.slot)) : null;
    const isCurrent = href !== null && rows.pathOf(row.slot).equals(this.#current?.path ?? null);
    row.setAttribute('role', isOn ? 'treeitem' : 'row');
    row.setAttribute('aria-current', isCurrent ? 'page' : null);
    for (const cell of row.cells.values()) {
      cell.setAttribute('role', isOn ? 'none' : 'gridcell');
      if (isOn) cell.setAttribute('aria-colindex', null);
    }
    // The link lies over the whole row, for the browser's own menu and buttons. The row speaks for it.
    const link =
      this.#links.get(row) ?? new PooledNode(create('a', { class: 'link', tabindex: '-1', 'aria-hidden': 'true' }));
    this.#links.set(row, link);
    link.setAttribute('href', href);
    if (href === null) link.element.remove();
    else if (link.element.parentNode !== row.element) row.element.append(link.element);
    return isCurrent ? ' current' : '';
  }

  #enter({ ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const { context } = this;
    const { slot } = context.state.cursor;
    context.flush();
    const link = context.stage.elementOf(slot)?.querySelector('.link');
    const options = { bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey, shiftKey };
    link?.dispatchEvent(new MouseEvent('click', options));
    return Boolean(link) || this.#toggleFolder(slot);
  }

  #toggleFolder(slot: Slot): boolean {
    const { expansion } = this.table;
    return slot !== NONE && (expansion.collapse(slot) || expansion.expand(slot));
  }

  /** A click that opens another tab or window is the browser's alone. */
  #linkClicked(event: MouseEvent): void {
    const { context, table } = this;
    const link = event.target as HTMLAnchorElement;
    if (!link.matches('.row > .link') || event.shiftKey || hasCommandKey(event)) return;
    const slot = [...table.stage.drawnRows].find(({ element }) => element === link.parentNode)?.slot ?? NONE;
    if (slot === NONE) return;
    const detail: LinkClickDetail = { ...context.describe(slot), href: link.href };
    table.expansion.expand(slot);
    if (!context.fire('link-click', detail, true)) event.preventDefault();
    context.requestFrame();
  }
}

declare global {
  interface HTMLElementEventMap {
    'link-click': CustomEvent<LinkClickDetail>;
  }
}
