import { invalid, toChoice } from '../../base/property.js';
import type { ColumnRef } from '../columns.js';
import { isObject } from '../nested-fields.js';
import type { NameOf, ValueOf } from '../row-types.js';

/** A date is ISO text. Without a time it means that whole day. */
export type ConditionValue = string | number | boolean;

export type Comparison = '=' | '<' | '<=' | '>' | '>=';

/** A test of one cell, as plain JSON. In the list of `in` and `not-in`, `null` stands for an empty cell. */
export type Condition<R = unknown> = [R] extends [infer T extends object]
  ? ConditionOn &
      (ConditionOn<number> | { [Name in NameOf<T>]: ConditionOn<Name, AsJson<ValueOf<T, Name>>> }[NameOf<T>])
  : ConditionOn;

type ConditionOn<Column = ColumnRef, Value = ConditionValue> =
  | { readonly column: Column; readonly op: Comparison; readonly value: Value }
  | { readonly column: Column; readonly op: 'in' | 'not-in'; readonly value: readonly (Value | null)[] }
  | { readonly column: Column; readonly op: 'contains' | 'starts-with'; readonly value: string }
  | { readonly column: Column; readonly op: 'empty' | 'not-empty'; readonly value?: undefined };

/** What a condition compares a cell of this type with. */
type AsJson<Cell> = unknown extends Cell
  ? ConditionValue
  : Cell extends readonly (infer Item)[]
    ? AsJson<Item>
    : Cell extends Date | bigint
      ? string
      : Extract<Cell, ConditionValue>;

/** Conditions that must all hold. */
export type Where<R = unknown> = readonly Condition<R>[];

const OPS = ['=', '<', '<=', '>', '>=', 'in', 'not-in', 'contains', 'starts-with', 'empty', 'not-empty'] as const;

/**
 * A frozen copy of conditions from anywhere, or an error that names the mistake. `null` means none. `checkColumn`
 * throws for an unknown column. A `Date` or a `bigint` becomes text, so that the result is always plain JSON.
 */
export function checkWhere(where: unknown, checkColumn?: (column: ColumnRef) => unknown): Where {
  const given = where ?? [];
  if (!Array.isArray(given)) throw invalid(where, 'an array of conditions such as { column, op, value }');
  return Object.freeze(Array.from(given, (condition) => Object.freeze(checkCondition(condition, checkColumn))));
}

/** Both must have come from `checkWhere`. */
export function isSameWhere(a: Where, b: Where): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function checkCondition(given: unknown, checkColumn?: (column: ColumnRef) => unknown): Condition {
  if (!isObject(given)) throw invalid(given, 'a condition such as { column, op, value }');
  const { column, value } = given;
  if (typeof column !== 'string' && typeof column !== 'number') throw invalid(column, "a column's name as the column");
  checkColumn?.(column);
  const op = toChoice(OPS, given.op);
  switch (op) {
    case 'empty':
    case 'not-empty':
      return { column, op };
    case 'contains':
    case 'starts-with':
      if (typeof value !== 'string') throw invalid(value, `text as the value for "${op}"`);
      return { column, op, value };
    case 'in':
    case 'not-in': {
      if (!Array.isArray(value)) throw invalid(value, `an array as the value for "${op}"`);
      const items = Array.from(value, (item) => (item === null || item === '' ? null : checkValue(item, op)));
      return { column, op, value: Object.freeze(items) };
    }
    default:
      return { column, op, value: checkValue(value, op) };
  }
}

function checkValue(value: unknown, op: string): ConditionValue {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  throw invalid(value, `a number, text, a boolean or a date as a value for "${op}"`);
}
