import { css } from '../base/css.js';
import { adoptStyles, create } from './dom.js';
import { KeyMap } from './key-map.js';
import { Popup, type PopupOptions } from './popup.js';

/** A command, or with `isChecked` something to switch on and off. */
export interface MenuItem {
  readonly label: string;
  readonly isChecked?: boolean;
  /** Runs when the item is chosen. One with a check box leaves the menu open, and returns the state to show. */
  choose(isChecked: boolean): unknown;
}

/** Items that belong together. A line sets them apart from the others. */
export type MenuSection = readonly MenuItem[];

export interface MenuOptions extends Pick<PopupOptions, 'anchor' | 'owner'> {
  readonly label: string;
  /** Gives the keyboard back, once the menu has closed while it had it. */
  restoreFocus(): void;
}

const styles = css`
  .menu {
    padding: 4px 0;
    overflow-y: auto;
    outline: none;
    white-space: nowrap;
  }
  .menu > :not(hr) {
    display: flex;
    align-items: center;
    gap: 6px;
    box-sizing: border-box;
    width: 100%;
    padding: 6px 14px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    accent-color: var(--_accent);
  }
  .menu input {
    margin: 0 2px 0 0;
  }
  .menu > hr {
    margin: 4px 0;
    border: solid var(--_border);
    border-width: 1px 0 0;
  }
  .menu > :not(hr):hover,
  .menu > :focus-visible {
    outline: none;
    background: var(--_hover);
  }
  @media (pointer: coarse) {
    .menu > :not(hr) {
      min-height: 44px;
    }
  }
`;

/** The one menu of commands and check boxes. It takes the keyboard while it is open. */
export class Menu {
  readonly #popup: Popup;
  #options: MenuOptions | undefined;

  constructor(private readonly root: ShadowRoot) {
    const element = create('div', { part: 'popup', class: 'menu', tabindex: '-1' });
    this.#popup = new Popup(root.appendChild(element));
    adoptStyles(root, styles);
    const keys = new KeyMap();
    keys.bind('Escape', () => this.close());
    keys.bind('Enter', ({ target }) => target instanceof HTMLInputElement && this.close());
    keys.bind('ArrowUp ArrowDown Home End', (event) => this.#step(event));
    element.addEventListener('keydown', (event) => keys.handle(event));
  }

  /** The control whose menu is open, if it named one. */
  get owner(): Element | undefined {
    return this.#popup.isOpen ? this.#options?.owner : undefined;
  }

  open(sections: readonly MenuSection[], options: MenuOptions): void {
    const { element } = this.#popup;
    const filled = sections.filter((items) => items.length > 0);
    const hasCommands = filled.flat().some(({ isChecked }) => isChecked === undefined);
    this.#setExpanded(false);
    this.#options = options;
    this.#setExpanded(true);
    element.role = hasCommands ? 'menu' : 'group';
    element.ariaLabel = options.label;
    const draw = (items: MenuSection) => [create('hr'), ...items.map((item) => this.#draw(item, hasCommands))];
    element.replaceChildren(...filled.flatMap(draw).slice(1));
    this.#popup.open({
      anchor: () => options.anchor(),
      owner: options.owner,
      dismiss: (reason) => {
        this.#setExpanded(false);
        if (reason === 'anchor' || reason === 'escape') options.restoreFocus();
      },
    });
    this.#controls.at(0)?.focus({ preventScroll: true });
  }

  close(): void {
    const hadFocus = this.#popup.element.contains(this.root.activeElement);
    this.#popup.close();
    this.#setExpanded(false);
    if (hadFocus) this.#options?.restoreFocus();
  }

  #setExpanded(isExpanded: boolean): void {
    this.#options?.owner?.setAttribute('aria-expanded', String(isExpanded));
  }

  get #controls(): HTMLElement[] {
    return [...this.#popup.element.querySelectorAll<HTMLElement>('input, button')];
  }

  #step({ key, target }: KeyboardEvent): void {
    const controls = this.#controls;
    const at = controls.indexOf(target as HTMLElement);
    const next = { ArrowUp: at - 1, ArrowDown: (at + 1) % controls.length, Home: 0 }[key] ?? -1;
    controls.at(next)?.focus();
  }

  #draw(item: MenuItem, isInMenu: boolean): HTMLElement {
    if (item.isChecked === undefined) {
      const button = create('button', { type: 'button', role: 'menuitem' }, item.label);
      button.addEventListener('click', () => {
        this.close();
        item.choose(false);
      });
      return button;
    }
    const box = create('input', { type: 'checkbox' });
    if (isInMenu) box.role = 'menuitemcheckbox';
    box.checked = item.isChecked;
    box.addEventListener('input', (event) => {
      event.stopPropagation();
      box.checked = Boolean(item.choose(box.checked));
    });
    return create('label', {}, box, item.label);
  }
}
