import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create } from '../../dom/dom.js';
import { Popup } from '../../dom/popup.js';
import { windowOf } from '../../dom/window-of.js';
import type { Condition } from '../../model/conditions/condition.js';
import { rangeEditor, textEditor, type Editor } from './editors.js';
import type { Field, FieldKind } from './field.js';
import { ValueList } from './value-list.js';
import type { FilterTest } from './words.js';
import './words.js';

export const FILTER_TYPES = ['auto', 'values', 'text', 'range'] as const;
export type FilterType = (typeof FILTER_TYPES)[number];

/** The first of each is what a filter opens with. */
const TESTS: Record<FieldKind, readonly FilterTest[]> = {
  text: ['in', 'not-in', 'contains', 'starts-with', 'empty', 'not-empty'],
  number: ['range', 'in', 'not-in', 'empty', 'not-empty'],
  date: ['range', 'in', 'not-in', 'empty', 'not-empty'],
  boolean: ['in', 'not-in', 'empty', 'not-empty'],
};
const TEST_OF_TYPE = { auto: undefined, values: 'in', text: 'contains', range: 'range' } as const;

/** The popup in which the user sets the conditions of one field. They take effect as they are set. */
export class FilterForm {
  readonly #form = create('form', { novalidate: '' });
  readonly #popup = new Popup(
    create('div', { part: 'popup filter', class: 'filter', role: 'dialog', tabindex: '-1' }, this.#form),
  );
  #opened: { owner: HTMLElement; restoreFocus(): void } | null = null;

  constructor(root: ShadowRoot) {
    root.append(this.#popup.element);
    // The page hears `filter-changed`, and nothing of the fields.
    this.#form.addEventListener('input', (event) => event.stopPropagation());
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.close();
    });
  }

  /** The button that the form is open for. */
  get owner(): HTMLElement | undefined {
    return this.#opened?.owner;
  }

  open(field: Field, type: FilterType, owner: HTMLElement, restoreFocus: () => void): void {
    this.#closed();
    this.#opened = { owner, restoreFocus };
    owner.ariaExpanded = 'true';
    const select = createSelect(field, type);
    const body = create('div', { class: 'body' });
    const showEditor = () => {
      const editor: Editor = editorFor(field, select.value as FilterTest, () => field.assign(editor.conditions));
      body.replaceChildren(...editor.elements);
      return editor;
    };
    select.addEventListener('change', () => {
      // The form would close if the focus went with the fields.
      select.focus();
      field.assign(showEditor().conditions);
    });
    showEditor();
    this.#form.replaceChildren(select, body, this.#createButtons(field));
    this.#popup.element.ariaLabel = words.filterOf(field.label);
    this.#popup.open({
      owner,
      anchor: () => (owner.isConnected ? clientBoxOf(owner) : null),
      dismiss: (reason) => {
        if (reason === 'escape' || reason === 'anchor') restoreFocus();
        this.#closed();
      },
    });
    // On a phone, a focused field would bring up the keyboard over the list.
    const first = windowOf(owner).matchMedia('(pointer: coarse)').matches
      ? this.#popup.element
      : body.querySelector('input');
    (first ?? select).focus({ preventScroll: true });
  }

  close(): void {
    const opened = this.#opened;
    this.#popup.close();
    opened?.restoreFocus();
    this.#closed();
  }

  #closed(): void {
    if (this.#opened) this.#opened.owner.ariaExpanded = 'false';
    this.#opened = null;
    this.#form.replaceChildren();
  }

  #createButtons(field: Field): HTMLElement {
    const clear = create('button', { class: 'control', type: 'button' }, words.clearFilter);
    clear.addEventListener('click', () => {
      field.assign([]);
      this.close();
    });
    return create(
      'div',
      { class: 'buttons' },
      clear,
      create('button', { class: 'control', type: 'submit' }, words.done),
    );
  }
}

function createSelect(field: Field, type: FilterType): HTMLSelectElement {
  const tests = TESTS[field.kind];
  const given = field.conditions.at(0);
  const chosen = given ? testOf(given, tests) : (TEST_OF_TYPE[type] ?? tests[0]);
  const options = [...new Set([...tests, chosen])].map((value) =>
    create('option', { value }, words.filterTests[value]),
  );
  const select = create('select', { class: 'control', 'aria-label': words.filterTest }, ...options);
  select.value = chosen;
  return select;
}

function testOf({ op }: Condition, offered: readonly FilterTest[]): FilterTest {
  if (op === '=' && !offered.includes('range')) return 'in';
  return op in words.filterTests ? (op as FilterTest) : 'range';
}

function editorFor(field: Field, test: FilterTest, changed: () => void): Editor {
  switch (test) {
    case 'in':
    case 'not-in':
      return new ValueList(field, test, changed);
    case 'contains':
    case 'starts-with':
      return textEditor(field, test, changed);
    case 'range':
      return rangeEditor(field, changed);
    default:
      return { elements: [], conditions: [{ column: field.name, op: test }] };
  }
}
