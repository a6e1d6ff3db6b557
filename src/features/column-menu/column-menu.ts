import { css } from '../../base/css.js';
import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { createIconButton, iconStyles } from '../../dom/icon.js';
import { Menu, type MenuOptions, type MenuSection } from '../../dom/menu.js';
import type { Anchor } from '../../dom/popup.js';
import type { CellColumn } from '../../elements/column/column.js';
import { columnChoices } from '../../elements/tree-view/column-choices.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { command, layoutCommands, sortCommands } from './commands.js';
import './words.js';

const DOTS = 'M8 3v.7M8 7.6v.7M8 12.3v.7';

const styles = css`
  [data-tight] > .tools {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    margin: 0;
  }
  [data-tight] [data-slim] {
    place-content: center;
    width: 12px;
  }
`;

/**
 * The menu of a header, and the list of columns to choose from. Headers have the menu's button once any feature has
 * added a section to the menu, or any column is `hideable`.
 */
export class ColumnMenu {
  readonly #buttons = new WeakMap<CellColumn, HTMLElement>();
  #menu: Menu | undefined;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { header } = table;
    header.tools.add((column) => this.#buttonFor(column), 100);
    context.listen(header.element, 'contextmenu', (event) => {
      const column = header.columnOf(event);
      if (column && this.#openContextMenu(column)) event.preventDefault();
    });
    header.bindKey('ContextMenu Shift+F10', (column) => this.#openContextMenu(column));
    header.bindKey('Alt+ArrowDown', (column) => this.#openMenu(column));
  }

  #hasMenu({ label }: CellColumn): boolean {
    return label !== '' && (this.table.header.menuSections.items.length > 0 || this.#isAnyHideable);
  }

  get #isAnyHideable(): boolean {
    return this.table.columns.all.some(({ hideable }) => hideable);
  }

  #buttonFor(column: CellColumn): HTMLElement | null {
    if (!this.#hasMenu(column)) return null;
    const button = this.#buttons.get(column) ?? this.#createButton(column);
    button.ariaLabel = words.menuOf(column.label);
    // Marking a column `hideable` must leave a page's column widths as they are.
    button.toggleAttribute('data-slim', this.table.header.menuSections.items.length === 0);
    return button;
  }

  #createButton(column: CellColumn): HTMLElement {
    const button = createIconButton(DOTS, {
      part: 'menu-button',
      tabindex: '-1',
      'aria-haspopup': 'menu',
      'aria-expanded': 'false',
    });
    button.addEventListener('click', () =>
      this.#menu?.owner === button ? this.#menu.close() : this.#openMenu(column),
    );
    for (const text of [iconStyles, styles]) this.context.addStyles(text);
    this.#buttons.set(column, button);
    return button;
  }

  /** Returns false if there is nothing to offer. */
  #openContextMenu(column: CellColumn): boolean {
    return this.#isAnyHideable ? this.#openChoices(column) : this.#openMenu(column);
  }

  #openMenu(column: CellColumn): boolean {
    const { context, table } = this;
    const owner = this.#buttons.get(column);
    if (column.isControl || !this.#hasMenu(column) || !owner || !context.releaseCursor()) return false;
    const sections = [
      sortCommands(table, column),
      ...table.header.menuSections.items.map((itemsFor) => itemsFor(column)),
      [...layoutCommands(table, column), ...command(words.chooseColumns, true, () => this.#openChoices(column))],
    ];
    const isFromHeader = context.root.activeElement === table.header.buttonOf(column);
    this.#open(sections, {
      label: words.menuOf(column.label),
      owner,
      anchor: () => (owner.isConnected ? clientBoxOf(owner) : null),
      restoreFocus: () => (isFromHeader && table.header.focus(column)) || context.focus(),
    });
    return true;
  }

  #openChoices(column: CellColumn): boolean {
    const { context, table } = this;
    const button = table.header.buttonOf(column);
    if (!button) return false;
    // The list keeps its place in the view while columns, its own among them, come and go.
    const { x, width } = clientBoxOf(button);
    const inset = x - clientBoxOf(context.scroller).x;
    const anchor = (): Anchor => {
      const { y, height } = clientBoxOf(table.header.element);
      return new DOMRect(clientBoxOf(context.scroller).x + inset, y, width, height);
    };
    this.#open([columnChoices(table)], { label: words.columns, anchor, restoreFocus: () => context.focus() });
    return true;
  }

  #open(sections: MenuSection[], options: MenuOptions): void {
    (this.#menu ??= new Menu(this.context.root)).open(sections, options);
  }
}
