import { Emitter } from '../../base/emitter.js';
import { create } from '../../dom/dom.js';
import type { ComboHost } from './settings.js';

/**
 * What the text field of a combo box is for.
 * - `value`: it holds the value.
 * - `overlay`: it lies unseen over the cell view, with the active row's text for screen readers, until the user types.
 * - `search`: it always shows, and holds only a search.
 */
export type EntryPurpose = 'value' | 'overlay' | 'search';

/** The text field of a combo box with `has-entry` or `filterable`. */
export class ComboEntry extends Emitter<{ typed: []; left: []; 'search-toggled': [] }> {
  readonly input = create('input', {
    part: 'entry',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-autocomplete': 'list',
  });
  /** Whether the value shows beside the field, and not in or under it. */
  isBesideValue = false;

  #hasOverlaySearch = false;

  constructor(private readonly host: ComboHost<'hasEntry'>) {
    super();
    const { input } = this;
    input.addEventListener('compositionstart', () => this.#beginSearch());
    input.addEventListener('beforeinput', (event) => {
      const text = event.inputType.startsWith('delete') ? '' : event.data;
      if (!this.#beginSearch() || text === null || !event.cancelable) return;
      // The field has just been emptied. No `input` would follow a deletion, nor in WebKit an insertion.
      event.preventDefault();
      input.value = text;
      this.emit('typed');
    });
    input.addEventListener('input', (event) => {
      // A search is no change of value.
      if (this.purpose !== 'value') event.stopPropagation();
      this.emit('typed');
    });
    input.addEventListener('blur', () => {
      // When the window loses the focus, the field remains its active element.
      if (host.root.activeElement !== input) this.emit('left');
      this.endSearch();
    });
  }

  get purpose(): EntryPurpose {
    return this.isBesideValue ? 'search' : this.host.hasEntry ? 'value' : 'overlay';
  }

  get text(): string {
    return this.input.value;
  }

  /** A search that the user is typing over the value stays. */
  set text(text: string) {
    if (!this.#hasOverlaySearch && this.input.value !== text) this.input.value = text;
  }

  get isSearching(): boolean {
    return this.isBesideValue ? this.text !== '' : this.#hasOverlaySearch;
  }

  /** Whether Space, Home and End edit the text, rather than act on the list. */
  get takesText(): boolean {
    return this.purpose === 'value' || this.isSearching;
  }

  /** Empties the field, unless its text could become a tag. */
  endSearch(): void {
    if (!this.isSearching || (this.isBesideValue && this.host.hasEntry)) return;
    this.#hasOverlaySearch = false;
    this.text = '';
    this.emit('search-toggled');
  }

  /** Returns whether a new search began. */
  #beginSearch(): boolean {
    if (this.purpose !== 'overlay' || this.#hasOverlaySearch || this.input.readOnly) return false;
    this.text = '';
    this.#hasOverlaySearch = true;
    this.emit('search-toggled');
    return true;
  }
}
