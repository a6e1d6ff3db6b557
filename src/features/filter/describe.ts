import { words } from '../../base/words.js';
import type { Condition, ConditionValue } from '../../model/conditions/condition.js';
import type { Field } from './field.js';
import './words.js';

const VALUES_NAMED = 3;
const SIGNS = { '=': '', '<': '< ', '<=': '≤ ', '>': '> ', '>=': '≥ ' };

/** A field's conditions in a few words; empty if it has none. */
export function describe(field: Field): string {
  const { conditions } = field;
  const [from, to] = [conditions.at(0), conditions.at(1)];
  if (conditions.length === 2 && from?.op === '>=' && to?.op === '<=') {
    return `${field.show(from.value)} – ${field.show(to.value)}`;
  }
  return conditions.map((condition) => describeOne(field, condition)).join(', ');
}

/** What screen readers call a button that opens a field's form. */
export function nameOfButton(field: Field): string {
  const summary = describe(field);
  return words.filterOf(field.label) + (summary && `: ${summary}`);
}

function describeOne(field: Field, condition: Condition): string {
  switch (condition.op) {
    case 'in':
      return listOf(field, condition.value);
    case 'not-in':
      return words.notAmong(listOf(field, condition.value));
    case 'contains':
    case 'starts-with':
      return `${words.filterTests[condition.op]} “${condition.value}”`;
    case 'empty':
    case 'not-empty':
      return words.filterTests[condition.op];
    default:
      return SIGNS[condition.op] + field.show(condition.value);
  }
}

function listOf(field: Field, values: readonly (ConditionValue | null)[]): string {
  const named = values.slice(0, VALUES_NAMED).map((value) => field.show(value));
  const rest = values.length - named.length;
  return rest > 0 ? words.moreValues(named.join(', '), rest) : named.join(', ') || words.noValues;
}
