import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { createIconButton } from '../../dom/icon.js';
import type { Chip } from '../../elements/tree-view/table.js';
import './words.js';

const CROSS = 'm5 5 6 6m0-6-6 6';

/** Draws chips, each with a button that removes it. */
export class Chips {
  readonly element = create('div', { class: 'chips' });
  #chips: readonly Chip[] = [];

  /** `lostFocus` runs when the last chip goes while its button has the keyboard. */
  constructor(private readonly lostFocus: () => void) {}

  /** An element stays in its place whichever chip it shows, so the keyboard goes on to the next after a removal. */
  show(chips: readonly Chip[]): void {
    const { element } = this;
    const hadFocus = element.matches(':focus-within');
    this.#chips = chips;
    while (element.children.length > chips.length) element.lastElementChild?.remove();
    chips.forEach(({ label }, at) => {
      const [text, button] = (element.children.item(at) ?? element.appendChild(this.#create(at))).children;
      if (text.textContent === label) return;
      text.textContent = label;
      text.setAttribute('title', label);
      button.ariaLabel = words.removeChip(label);
    });
    if (!hadFocus || element.matches(':focus-within')) return;
    const last = element.lastElementChild?.querySelector('button');
    if (last) last.focus();
    else this.lostFocus();
  }

  #create(at: number): HTMLElement {
    const button = createIconButton(CROSS, {});
    button.addEventListener('click', () => this.#chips.at(at)?.remove());
    return create('span', { part: 'chip', class: 'chip' }, create('span'), button);
  }
}
