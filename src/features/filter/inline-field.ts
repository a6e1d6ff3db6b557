import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { isElement } from '../../dom/window-of.js';
import type { Comparison, Where } from '../../model/conditions/condition.js';
import { describe, nameOfButton } from './describe.js';
import { tryReading } from './editors.js';
import type { Field } from './field.js';
import type { FilterType } from './filter-form.js';
import './words.js';

/** What a field has in the row below the headers. */
export type InlineKind = 'text' | 'numbers' | 'button';

export function inlineKindOf({ kind }: Field, type: FilterType): InlineKind {
  if (type === 'text' || (type === 'auto' && kind === 'text')) return 'text';
  return kind === 'number' && type !== 'values' ? 'numbers' : 'button';
}

/** A filter in the row below the headers: an input, or a button that says the conditions and opens their form. */
export class InlineField {
  readonly element: HTMLInputElement | HTMLButtonElement;
  /** The conditions that the element shows, as JSON. While they stay, what the user has typed stays too. */
  #shown = '';

  constructor(
    readonly field: Field,
    readonly kind: InlineKind,
    openForm: (owner: HTMLElement) => void,
  ) {
    const attributes = { part: 'filter-field', class: 'control' };
    if (kind === 'button') {
      const button = (this.element = create('button', {
        ...attributes,
        type: 'button',
        'aria-haspopup': 'dialog',
        'aria-expanded': 'false',
      }));
      button.addEventListener('click', () => openForm(button));
      return;
    }
    const input = (this.element = create('input', { ...attributes, type: 'text' }));
    // In right-to-left text the signs would be mirrored.
    if (kind === 'numbers') input.dir = 'ltr';
    input.addEventListener('input', (event) => {
      event.stopPropagation();
      input.title = tryReading(input, () => {
        const conditions = this.#read(input.value.trim());
        this.#shown = JSON.stringify(conditions);
        field.assign(conditions);
      });
    });
  }

  update(): void {
    const { element, field } = this;
    const { conditions } = field;
    const hint = this.kind === 'numbers' ? words.rangeHint : words.filter;
    if (!isElement(element, 'input')) {
      element.ariaLabel = nameOfButton(field);
      const text = describe(field) || hint;
      element.part.toggle('active', conditions.length > 0);
      if (element.textContent !== text) element.replaceChildren(create('span', { class: 'title' }, text));
      return;
    }
    element.ariaLabel = words.filterOf(field.label);
    // Conditions that cannot be typed show in words.
    element.placeholder = describe(field) || hint;
    if (JSON.stringify(conditions) === this.#shown || field.table.longWork.pending) return;
    this.#shown = JSON.stringify(conditions);
    element.value = this.#write(conditions);
    element.ariaInvalid = null;
  }

  #read(text: string): Where {
    const { field } = this;
    if (this.kind === 'text') return text ? [{ column: field.name, op: 'contains', value: text }] : [];
    const bound = (op: Comparison, number: string) =>
      number.trim() ? [{ column: field.name, op, value: field.readBound(number.trim(), false) }] : [];
    const ends = text.split('..');
    if (ends.length === 2) return [...bound('>=', ends[0]), ...bound('<=', ends[1])];
    const op = /^([<>]=?|=)/.exec(text)?.[0] ?? '';
    return bound((op || '=') as Comparison, text.slice(op.length));
  }

  #write(conditions: Where): string {
    const ops = conditions.map(({ op }) => op).join();
    const texts = conditions.map(({ value }) => (typeof value === 'object' ? '' : this.field.boundText(value ?? '')));
    if (this.kind === 'text') return ops === 'contains' ? String(conditions[0].value) : '';
    if (ops === '>=,<=') return texts.join('..');
    return /^([<>]=?|=)$/.test(ops) ? ops.replace(/^=/, '') + texts[0] : '';
  }
}
