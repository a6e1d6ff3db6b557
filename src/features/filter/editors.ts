// The parts of a filter's form in which the user types.
import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { Condition, Where } from '../../model/conditions/condition.js';
import type { Field } from './field.js';
import './words.js';

/** Edits the conditions of one test. It starts from those that the field has, as far as it can show them. */
export interface Editor {
  readonly elements: readonly HTMLElement[];
  readonly conditions: Where;
}

export function textEditor(field: Field, op: 'contains' | 'starts-with', changed: () => void): Editor {
  const input = create('input', { class: 'control', type: 'text', 'aria-label': words.filterTests[op] });
  const given = field.conditions.find((each) => each.op === 'contains' || each.op === 'starts-with');
  input.value = String(given?.value ?? '');
  input.addEventListener('input', changed);
  return {
    elements: [input],
    get conditions() {
      return input.value.trim() ? [{ column: field.name, op, value: input.value.trim() }] : [];
    },
  };
}

export function rangeEditor(field: Field, changed: () => void): Editor {
  const problem = create('div', { class: 'problem', role: 'alert' });
  const bounds: (Condition | undefined)[] = [];
  const labels = (['>=', '<='] as const).map((op, side) => {
    const input = create('input', { class: 'control', type: field.kind === 'date' ? 'date' : 'text' });
    const given = field.conditions.find((each) => each.op === '=' || each.op.startsWith(op[0]));
    if (given && typeof given.value !== 'object' && given.value !== undefined) {
      bounds[side] = given.op === '=' ? { ...given, op } : given;
      input.value = field.boundText(given.value);
    }
    const read = () => {
      const text = input.value.trim();
      bounds[side] = text ? { column: field.name, op, value: field.readBound(text, op === '<=') } : undefined;
      problem.textContent = '';
      changed();
    };
    // A number that is still being typed is no mistake, so the error shows only once the field loses the focus.
    input.addEventListener('input', () => tryReading(input, read));
    input.addEventListener('change', () => (problem.textContent = tryReading(input, read)));
    return create('label', {}, side === 0 ? words.from : words.to, input);
  });
  return {
    elements: [...labels, problem],
    get conditions() {
      return bounds.filter((bound) => bound !== undefined);
    },
  };
}

/** Marks an input as invalid while `read` throws. Returns the problem, or an empty text. */
export function tryReading(input: HTMLInputElement, read: () => void): string {
  try {
    read();
    input.ariaInvalid = null;
    return '';
  } catch (error) {
    input.ariaInvalid = 'true';
    return messageOf(error);
  }
}
