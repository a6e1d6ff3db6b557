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

export interface MenuOptions extends Pick<PopupOptions, 'anchor'> {
  readonly label: string;
  /** Gives the keyboard back, once the menu has closed while it had it. */
  restoreFocus(): void;
}

const styles = css`
  .menu {
    padding: 4px 0;
    outline: none;
  }
  .menu > * {
    display: flex;
    align-items: center;
    gap: 6px;
    box-sizing: border-box;
    width: 100%;
    padding: 5px 14px 5px 8px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    accent-color: var(--_accent);
  }
  .menu > :hover,
  .menu > :focus-visible {
    outline: none;
    background: var(--_hover);
  }
  @media (pointer: coarse) {
    .menu > * {
      min-height: 44px;
    }
  }
`;

/** The one menu of commands and check boxes. It takes the keyboard while it is open. */
export class Menu {
  readonly #popup: Popup;
  #options: MenuOptions | undefined;

  constructor(private readonly root: ShadowRoot) {
    const element = create('div', { part: 'popup', class: 'menu', role: 'group', tabindex: '-1' });
    this.#popup = new Popup(root.appendChild(element));
    adoptStyles(root, styles);
    const keys = new KeyMap();
    keys.bind('Escape', () => this.close());
    keys.bind('Enter', ({ target }) => target instanceof HTMLInputElement && this.close());
    keys.bind('ArrowUp ArrowDown Home End', (event) => this.#step(event));
    element.addEventListener('keydown', (event) => keys.handle(event));
  }

  open(items: readonly MenuItem[], options: MenuOptions): void {
    const { element } = this.#popup;
    this.#options = options;
    element.ariaLabel = options.label;
    element.replaceChildren(...items.map((item) => this.#draw(item)));
    this.#popup.open({
      anchor: () => options.anchor(),
      dismiss: (reason) => reason === 'anchor' && options.restoreFocus(),
    });
    this.#controls.at(0)?.focus({ preventScroll: true });
  }

  close(): void {
    const hadFocus = this.#popup.element.contains(this.root.activeElement);
    this.#popup.close();
    if (hadFocus) this.#options?.restoreFocus();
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

  #draw(item: MenuItem): HTMLElement {
    if (item.isChecked === undefined) {
      const button = create('button', { type: 'button' }, item.label);
      button.addEventListener('click', () => {
        this.close();
        item.choose(false);
      });
      return button;
    }
    const box = create('input', { type: 'checkbox' });
    box.checked = item.isChecked;
    box.addEventListener('input', (event) => {
      event.stopPropagation();
      box.checked = Boolean(item.choose(box.checked));
    });
    return create('label', {}, box, item.label);
  }
}
