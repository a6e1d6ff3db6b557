import type { ColumnType } from '../../model/columns.js';
import { readDate } from './dates.js';
import { readNumber } from './numbers.js';

/** One way to read a cell. */
export interface Notation {
  readonly type: ColumnType;
  /** Gives `undefined` for text that does not fit. A stated type is read more generously than an inferred one. */
  read(text: string, isStated: boolean): unknown;
  /** For the second notation of a type: the cells that it does not read as the first one does. */
  readonly differsOn?: RegExp;
}

export const DECIMAL_POINT: Notation = { type: 'number', read: (text, isStated) => readNumber(text, false, isStated) };

export const DECIMAL_COMMA: Notation = {
  type: 'number',
  read: (text, isStated) => readNumber(text, true, isStated),
  differsOn: /[.,．，]/,
};

export const NOTATIONS: readonly Notation[] = [
  DECIMAL_POINT,
  DECIMAL_COMMA,
  { type: 'boolean', read: readBoolean },
  { type: 'date', read: (text) => readDate(text, false) },
  { type: 'date', read: (text) => readDate(text, true), differsOn: /^(\d\d?)[-/.](?!\1\D)\d/ },
];

function readBoolean(text: string, isStated: boolean): boolean | undefined {
  const words = isStated ? /^(?:true|false|yes|no|[tfyn10])$/i : /^(?:true|false)$/i;
  return words.test(text) ? /^[ty1]/i.test(text) : undefined;
}
