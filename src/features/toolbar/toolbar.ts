import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create, px } from '../../dom/dom.js';
import { createIcon } from '../../dom/icon.js';
import { Menu, type MenuSection } from '../../dom/menu.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { SizeWatcher } from '../../dom/window-of.js';
import { columnChoices } from '../../elements/tree-view/column-choices.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { Chips } from './chips.js';
import { ExportMenu } from './export-menu.js';
import { highlightMatches } from './highlight.js';
import { RowCount } from './row-count.js';
import { holderStyles } from './toolbar.styles.js';
import './words.js';

const COLUMNS_ICON = 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10';
const EXPORT_ICON = 'M8 2.5v7.5M5 7l3 3 3-3M3 11v2.5h10V11';
const CANCEL_ICON = 'M4 4l8 8M12 4l-8 8';

/** What the toolbar asks of its element. */
export interface ToolbarHost extends HTMLElement {
  readonly root: ShadowRoot;
  readonly fileName: string | null;
}

/** The controls of a `<cell-toolbar>`, and its place above the rows, for as long as it is in one view. */
export class Toolbar {
  readonly #search = create('input', { part: 'search', class: 'control', type: 'search' });
  readonly #chips = new Chips(() => this.context.focus());
  readonly #count = new PooledNode(create('span', { part: 'count', role: 'status' }));
  readonly #rowCount: RowCount;
  readonly #exports: ExportMenu;
  readonly #menu: Menu;
  readonly #buttons: [columns: HTMLElement, exports: HTMLElement];
  /** The view's slot for the element. */
  readonly #holder = create('slot', { class: 'toolbar' });

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
    private readonly host: ToolbarHost,
  ) {
    this.#rowCount = new RowCount(context, table);
    this.#exports = new ExportMenu(context, table, () => host.fileName || table.view.ariaLabel || 'export');
    this.#buttons = [
      this.#createButton('columns', COLUMNS_ICON, () => [columnChoices(table)]),
      this.#createButton('export', EXPORT_ICON, () => this.#exports.sections),
    ];
    const controls = [
      this.#search,
      this.#chips.element,
      this.#count.element,
      create('slot', { class: 'controls' }),
      ...this.#buttons,
    ];
    host.root.append(create('div', { class: 'bar' }, ...controls));
    this.#menu = new Menu(host.root);
    this.#buttons[1].addEventListener('keydown', (event) => {
      if (event.key === 'Escape' && this.#exports.cancel()) event.preventDefault();
    });
    this.#takePlace();
    this.#setUpSearch();
    highlightMatches(context, table);
    context.on('preparing', () => this.#update());
    context.keep(() => {
      this.#menu.close();
      for (const child of [...host.root.children]) child.remove();
    });
  }

  #takePlace(): void {
    const { context } = this;
    const observer = new SizeWatcher(() => context.requestFrame());
    context.addStyles(holderStyles);
    // It comes before the rows for the Tab key too.
    context.root.prepend(this.#holder);
    this.#holder.assign(this.host);
    context.on('connected', (signal) => {
      observer.observe(this.#holder);
      signal.addEventListener('abort', () => observer.unobserve(this.#holder));
    });
    context.keep(() => {
      this.#holder.remove();
      context.scroller.style.top = '';
    });
  }

  #setUpSearch(): void {
    const { context } = this;
    const { settings, longWork } = this.table;
    const search = this.#search;
    search.addEventListener('input', (event) => {
      event.stopPropagation();
      longWork.run(() => {
        settings.filterText = search.value;
        context.fire('filter-changed', { where: settings.where, filterText: settings.filterText });
      });
    });
    search.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' || event.isComposing) return;
      event.preventDefault();
      context.focus();
    });
    context.keepInState('search', {
      save: () => settings.filterText,
      restore: (saved) => typeof saved === 'string' && (settings.filterText = saved),
    });
  }

  #createButton(part: string, outline: string, sections: () => MenuSection[]): HTMLElement {
    const attributes = { part: `button ${part}`, class: 'control', type: 'button', 'aria-haspopup': 'true' };
    const button = create('button', attributes, createIcon(outline), create('span'));
    button.ariaExpanded = 'false';
    button.addEventListener('click', () => {
      this.context.catchUp();
      const anchor = () => (button.isConnected ? clientBoxOf(button) : null);
      const options = { label: button.textContent, owner: button, anchor, restoreFocus: () => button.focus() };
      if (part === 'export' && this.#exports.cancel()) return;
      if (this.#menu.owner === button) this.#menu.close();
      else this.#menu.open(sections(), options);
    });
    return button;
  }

  /** During an export, its button cancels it. */
  #showExporting(isExporting: boolean): void {
    const [, button] = this.#buttons;
    if (button.ariaHasPopup === String(!isExporting)) return;
    button.ariaHasPopup = String(!isExporting);
    button.children[0].replaceWith(createIcon(isExporting ? CANCEL_ICON : EXPORT_ICON));
  }

  #update(): void {
    const { context, table } = this;
    const search = this.#search;
    const { progress } = this.#exports;
    if (search.value !== table.settings.filterText && !table.longWork.pending) search.value = table.settings.filterText;
    if (search.placeholder !== words.search) search.placeholder = search.ariaLabel = words.search;
    [words.columns, progress === null ? words.export : words.cancelExport].forEach((label, at) => {
      const button = this.#buttons[at];
      if (button.ariaLabel !== label) button.ariaLabel = button.children[1].textContent = label;
    });
    this.#showExporting(progress !== null);
    this.#chips.show(table.chips.items.flatMap((chipsOf) => chipsOf()));
    this.#count.setText(progress === null ? this.#rowCount.text : words.exporting(Math.round(100 * progress)));
    const top = px(this.#holder.offsetHeight);
    if (context.scroller.style.top !== top) context.scroller.style.top = top;
  }
}
