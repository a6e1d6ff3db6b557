import { clientBoxOf } from '../../dom/client-box.js';
import { create } from '../../dom/dom.js';
import type { CellColumn } from '../column/column.js';
import { KeyMap } from '../../dom/key-map.js';
import { Popup } from '../../dom/popup.js';
import type { CellTreeView } from './tree-view.js';

/** A menu of the columns that the user may hide, with a check box for each. */
export class ColumnMenu {
  #popup: Popup | undefined;

  constructor(private readonly view: CellTreeView) {}

  /** Opens below the header of a column. Returns false if no column can be hidden. */
  open(at: CellColumn): boolean {
    const { view } = this;
    const items = view.columns.filter(({ hideable }) => hideable).map((column) => this.#itemFor(column));
    const button = view.header.buttonOf(at);
    const anchor = button && clientBoxOf(button);
    if (items.length === 0 || !anchor) return false;
    this.#popup ??= this.#create();
    this.#popup.element.replaceChildren(...items);
    this.#popup.open({ anchor: () => anchor });
    items[0].querySelector('input')?.focus();
    return true;
  }

  #itemFor(column: CellColumn): HTMLElement {
    const box = create('input', { type: 'checkbox' });
    box.checked = column.visible;
    box.addEventListener('input', (event) => {
      event.stopPropagation();
      // Without any header there would be no way back to this menu.
      box.checked ||= this.view.stage.columns.visible.length === 1;
      column.visible = box.checked;
      this.view.fire('columns-changed');
    });
    return create('label', {}, box, column.label);
  }

  #create(): Popup {
    const { root, scroller } = this.view;
    const popup = new Popup(
      root.appendChild(create('div', { part: 'popup', class: 'menu', role: 'group', tabindex: '-1' })),
    );
    const keys = new KeyMap();
    keys.bind('Escape Enter', () => scroller.focus({ preventScroll: true }));
    keys.bind('ArrowUp ArrowDown', ({ key, target }) => {
      const item = (target as Element).parentElement;
      (key === 'ArrowUp' ? item?.previousElementSibling : item?.nextElementSibling)?.querySelector('input')?.focus();
    });
    popup.element.addEventListener('keydown', (event) => keys.handle(event));
    popup.element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!popup.element.contains(relatedTarget as Node | null)) popup.close();
    });
    return popup;
  }
}
