import { isElement } from '../../dom/window-of.js';
import { ListStore } from '../../model/list-store.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { OptionRules } from './combo-rows.js';

/** Keeps a model in step with the `<option>`, `<optgroup>` and `<hr>` elements in a box. Calls may add other rows. */
export class OptionItems implements OptionRules {
  readonly model = new ListStore({
    text: 'string',
    id: 'string',
    sensitive: 'object',
    weight: 'object',
    separator: 'boolean',
    hidden: 'boolean',
  });
  #iters = new Map<Element, TreeIter>();
  #elements = new Map<TreeIter, Element>();
  /** The options that had the `selected` attribute at the last look. */
  #selected = new Set<Element>();

  constructor(private readonly box: Element) {}

  isListed(iter: TreeIter): boolean {
    return !this.model.getValue(iter, 'hidden');
  }

  isOption(iter: TreeIter): boolean {
    return (this.#elements.get(iter)?.localName ?? 'option') === 'option';
  }

  isPrompt(iter: TreeIter): boolean {
    const option = this.#elements.get(iter);
    const isFirst = isElement(option, 'option') && option === this.box.querySelector('option');
    return isFirst && option.value === '' && !option.closest('optgroup');
  }

  isDisabled(iter: TreeIter): boolean {
    return this.model.getValue(iter, 'sensitive') === false;
  }

  read(): void {
    const { model } = this;
    const children = [...this.box.querySelectorAll('option, optgroup, hr')];
    const before = this.#iters;
    const present = new Set(children);
    for (const [child, iter] of before) if (!present.has(child) && model.iterIsValid(iter)) model.remove(iter);
    this.#iters = new Map();
    this.#elements = new Map();
    let previous: TreeIter | null = null;
    for (const child of children) {
      const iter: TreeIter = before.get(child) ?? model.insertAfter(previous);
      this.#iters.set(child, iter);
      this.#elements.set(iter, child);
      // An item that a method has removed stays away.
      if (!model.iterIsValid(iter)) continue;
      if (previous && model.iterIndex(iter) < model.iterIndex(previous)) model.moveAfter(iter, previous);
      model.set(iter, { ...valuesOf(child), hidden: child.matches('[hidden], optgroup[hidden] > *') });
      previous = iter;
    }
  }

  /** The rows whose options have gained `selected` since the last call, and whether none had it before. */
  takeSelected(): { iters: TreeIter[]; areFirst: boolean } {
    const before = this.#selected;
    this.#selected = new Set(this.box.querySelectorAll('option[selected]'));
    const iters = [...this.#selected].flatMap((option) => (before.has(option) ? [] : (this.#iters.get(option) ?? [])));
    return { iters: iters.filter((iter) => this.model.iterIsValid(iter)), areFirst: before.size === 0 };
  }

  /** Makes all options with `selected` count as new. */
  forgetSelected(): void {
    this.#selected = new Set();
  }
}

function valuesOf(child: Element): object {
  if (isElement(child, 'optgroup')) return { text: child.label, sensitive: false, weight: 700 };
  if (!isElement(child, 'option')) return { separator: true };
  return { text: child.label, id: child.value, sensitive: !child.disabled && !child.closest('optgroup')?.disabled };
}
