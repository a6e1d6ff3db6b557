import { toEditableText } from '../../model/value-text.js';
import { createText } from '../renderer/create-text.js';
import { CellComboBox } from './combo-box.js';
import { OptionItems } from './option-items.js';

/**
 * A combo box of plain texts, given as `<option>` children or by its methods.
 *
 * @tag cell-combo-box-text
 * @slot - `<option>`, `<optgroup>` and `<hr>` elements, as in a `<select>`, or a `<select>` to stand for.
 */
export class CellComboBoxText extends CellComboBox {
  readonly #items = new OptionItems(this);
  readonly #store = this.#items.model;

  constructor() {
    super();
    // These come first: if the element already has `<option>` children, `packStart` below reads them into the model.
    this.picker.rows.useOptions(this.#items);
    this.entryTextColumn = 0;
    this.idColumn = 1;
    this.picker.on('kind-changed', () => this.picker.isPristine && this.#preselectAgain());
    const renderer = createText();
    this.packStart(renderer, true);
    this.setAttributes(renderer, { text: 'text', sensitive: 'sensitive', weight: 'weight' });
    this.rowSeparatorFunc = (model, iter) => model === this.#store && model.getValue(iter, 'separator');
  }

  /** The text of the entry if there is one, and otherwise that of the active item, or `null`. */
  get activeText(): string | null {
    const iter = this.activeIter;
    if (this.hasEntry) return this.value;
    return iter ? toEditableText(this.model?.getValue(iter, this.picker.rows.textColumn ?? 0)) : null;
  }

  /** Adds an item at a position. -1 or one past the end appends. */
  insertItem(position: number, id: string | null, text: string): void {
    this.syncChildren();
    this.#store.insert(position, { text: toEditableText(text), id: id === null ? null : toEditableText(id) });
  }

  /** Adds an item at the end. */
  appendItem(id: string | null, text: string): void {
    this.insertItem(-1, id, text);
  }

  /** Adds an item at the start. */
  prependItem(id: string | null, text: string): void {
    this.insertItem(0, id, text);
  }

  /** Adds an item without an id at a position. */
  insertText(position: number, text: string): void {
    this.insertItem(position, null, text);
  }

  /** Adds an item without an id at the end. */
  appendText(text: string): void {
    this.insertItem(-1, null, text);
  }

  /** Adds an item without an id at the start. */
  prependText(text: string): void {
    this.insertItem(0, null, text);
  }

  /** Removes the item at a position. */
  removeItem(position: number): void {
    this.syncChildren();
    const iter = this.#store.getIter(position);
    if (!iter) throw new RangeError(`There is no item at position ${position}.`);
    this.#store.remove(iter);
  }

  /** Removes all items. */
  removeAll(): void {
    this.syncChildren();
    this.#store.clear();
  }

  /** @internal */
  protected override reset(): void {
    if (this.standsFor) {
      // The form has reset the select, and the box follows that.
      this.popdown();
      this.picker.catchUp();
      this.refresh();
      return;
    }
    super.reset();
    this.#preselectAgain();
  }

  /** @internal */
  protected override readOptions(): void {
    this.#items.read();
    this.#preselect();
    this.picker.features.select = this.querySelector('select');
  }

  #preselectAgain(): void {
    this.#items.forgetSelected();
    this.#preselect();
  }

  /** An option is chosen when it gains `selected`, and not again, so that the user's choice stays. */
  #preselect(): void {
    const { value } = this.picker;
    const { iters, areFirst } = this.#items.takeSelected();
    const hasOwnValue = value.isWaiting || this.matches('[value], [values], [active], [active-id]');
    if (!this.standsFor && (!areFirst || !hasOwnValue)) value.preselect(iters);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-combo-box-text': CellComboBoxText;
  }
}
