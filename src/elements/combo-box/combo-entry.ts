import { create } from '../../dom/dom.js';
import type { CellComboBox } from './combo-box.js';

/**
 * The text field of a combo box. With `has-entry` it holds the value. With `filterable` it lies unseen over the cell
 * view, holding the active row's text for screen readers, until the user types a search.
 */
export class ComboEntry {
  readonly input = create('input', {
    part: 'entry',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-autocomplete': 'list',
  });
  /** Whether the user has typed since the last `change`. */
  isEdited = false;

  #isSearching = false;

  constructor(private readonly combo: CellComboBox) {
    const { input } = this;
    input.addEventListener('compositionstart', () => this.#beginSearch());
    input.addEventListener('beforeinput', (event) => {
      const text = event.inputType.startsWith('delete') ? '' : event.data;
      if (!this.#beginSearch() || text === null || !event.cancelable) return;
      // The field has just been emptied. No `input` would follow a deletion, nor in WebKit an insertion.
      event.preventDefault();
      input.value = text;
      this.#typed(event);
    });
    input.addEventListener('input', (event) => this.#typed(event));
    input.addEventListener('blur', () => {
      if (this.isEdited && combo.root.activeElement !== input) this.settle();
      this.endSearch();
    });
  }

  /** The value of a box with `has-entry`. */
  get text(): string {
    return this.input.value;
  }

  set text(text: string) {
    if (!this.#isSearching && this.input.value !== text) this.input.value = text;
  }

  get isSearching(): boolean {
    return this.#isSearching;
  }

  /** Tells the page that the user has settled on a value. */
  settle(): void {
    this.isEdited = false;
    this.combo.dispatchEvent(new Event('change', { bubbles: true }));
  }

  endSearch(): void {
    if (!this.#isSearching) return;
    this.#isSearching = false;
    this.update();
  }

  update(): void {
    const { combo, input } = this;
    input.disabled = combo.matches(':disabled');
    input.readOnly = !combo.hasEntry && !this.#isSearching && !combo.mayOpen;
    input.placeholder = combo.hasEntry ? combo.placeholder : '';
    combo.frame.classList.toggle('searching', this.#isSearching);
    if (!combo.hasEntry) this.text = combo.filterable ? combo.face.text : '';
  }

  /** Returns whether a new search began. */
  #beginSearch(): boolean {
    if (this.combo.hasEntry || this.#isSearching || this.input.readOnly) return false;
    this.#isSearching = true;
    this.input.value = '';
    this.update();
    return true;
  }

  #typed(event: Event): void {
    const { combo, input } = this;
    const { choices } = combo;
    if (combo.hasEntry) {
      this.isEdited = true;
      combo.entryEdited();
    } else {
      // A search is no change of value.
      event.stopPropagation();
    }
    if (!combo.mayOpen && !choices.isOpen) return;
    const { list } = choices;
    choices.narrow(input.value);
    if (combo.hasEntry && list.state.rows.count === 0 && !list.state.rows.model.server) {
      choices.close();
      choices.narrow('');
      return;
    }
    choices.open(false);
    choices.update();
  }
}
