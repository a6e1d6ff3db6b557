import { ListStore } from '../../model/list-store.js';
import type { RowTest } from '../../model/row-test.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { createText } from '../renderer/create-text.js';
import { CellComboBox } from './combo-box.js';

/**
 * A combo box of plain texts, given as `<option>` children or by its methods.
 *
 * @tag cell-combo-box-text
 * @slot - `<option>`, `<optgroup>` and `<hr>` elements, as in a `<select>`.
 */
export class CellComboBoxText extends CellComboBox {
  readonly #store = new ListStore({
    text: 'string',
    id: 'string',
    sensitive: 'object',
    weight: 'object',
    separator: 'boolean',
    hidden: 'boolean',
  });
  /** The item of each child. */
  #items = new Map<Element, TreeIter>();
  #selected: Element | null = null;

  constructor() {
    super();
    // Packing reads the options of an element that is upgraded, so the model must be there by then.
    this.source.set(this.#store);
    const renderer = createText();
    this.packStart(renderer, true);
    this.setAttributes(renderer, { text: 'text', sensitive: 'sensitive', weight: 'weight' });
    this.entryTextColumn = 0;
    this.idColumn = 1;
    this.rowSeparatorFunc = (model, iter) => model === this.#store && model.getValue(iter, 'separator');
  }

  /** The text of the entry if there is one, and otherwise that of the active item, or `null`. */
  get activeText(): string | null {
    const iter = this.activeIter;
    if (this.hasEntry) return this.value;
    return iter ? toEditableText(this.model?.getValue(iter, this.textColumn ?? 0)) : null;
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
  override get offers(): RowTest | null {
    return this.source.value === this.#store ? (iter) => !this.#store.getValue(iter, 'hidden') : null;
  }

  /** @internal */
  protected override reset(): void {
    super.reset();
    this.#selected = null;
    this.#chooseSelected();
  }

  /** @internal */
  protected override readChildren(): void {
    super.readChildren();
    const store = this.#store;
    const children = [...this.querySelectorAll('option, optgroup, hr')];
    const before = this.#items;
    const present = new Set(children);
    for (const [child, iter] of before) if (!present.has(child) && store.iterIsValid(iter)) store.remove(iter);
    this.#items = new Map();
    let previous: TreeIter | null = null;
    for (const child of children) {
      const iter: TreeIter = before.get(child) ?? store.insertAfter(previous);
      this.#items.set(child, iter);
      // An item that a method has removed stays away.
      if (!store.iterIsValid(iter)) continue;
      if (previous && store.iterIndex(iter) < store.iterIndex(previous)) store.moveAfter(iter, previous);
      store.set(iter, { ...valuesOf(child), hidden: child.matches('[hidden], optgroup[hidden] > *') });
      previous = iter;
    }
    this.#chooseSelected();
  }

  /** An option becomes active when it gains `selected`, and not again, so that the user's choice stays. */
  #chooseSelected(): void {
    const selected = [...this.querySelectorAll('option[selected]')].at(-1) ?? null;
    const iter = selected && selected !== this.#selected && this.#items.get(selected);
    const isOverruled =
      !this.#selected && (this.row.awaitedId !== null || this.matches('[value], [active], [active-id]'));
    this.#selected = selected;
    if (iter && !isOverruled && this.#store.iterIsValid(iter)) this.row.iter = iter;
  }
}

function valuesOf(child: Element): object {
  if (child instanceof HTMLOptGroupElement) return { text: child.label, sensitive: false, weight: 700 };
  if (!(child instanceof HTMLOptionElement)) return { separator: true };
  return { text: child.label, id: child.value, sensitive: !child.disabled && !child.closest('optgroup')?.disabled };
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-combo-box-text': CellComboBoxText;
  }
}
