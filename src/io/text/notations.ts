import type { ColumnType } from '../../model/columns.js';
import { readAmount } from './amounts.js';
import { readDate } from './dates.js';
import { monthNames, readLooseDate, type DateOrder } from './loose-dates.js';
import { readNumber } from './numbers.js';

export type NotationName = 'decimal point' | 'decimal comma' | 'true or false' | DateOrder;

/** One way to read a cell. */
export interface Notation {
  readonly name: NotationName;
  readonly type: ColumnType;
  /** Reads what is plainly a value of the type, and gives `undefined` for the rest. */
  readonly read: (text: string) => unknown;
  /** Reads whatever means such a value: for a stated type, and for sorting. */
  readonly readLoosely: (text: string) => unknown;
  /** For a later notation of a type: the cells that it may not read as the first one does. */
  readonly differsOn?: RegExp;
}

/** A cell that stands for no value, in a column that is not text. */
export const NO_VALUE = /^\s*(?:#?n\/?a|nan|null|\\N|[-–—])?$/i;

/** Every notation, the likelier of a type first. A locale adds its month names. */
export function notationsFor(locale?: string): Notation[] {
  const months = locale ? monthNames(locale) : [];
  const number = (name: NotationName, differsOn?: RegExp): Notation => {
    const hasComma = name === 'decimal comma';
    return {
      name,
      type: 'number',
      differsOn,
      read: (text) => readNumber(text, hasComma, false),
      readLoosely: (text) => readNumber(text, hasComma, true) ?? readAmount(text, hasComma),
    };
  };
  const date = (name: DateOrder, differsOn?: RegExp): Notation => ({
    name,
    type: 'date',
    differsOn,
    read: (text) => readDate(text, name === 'day first'),
    readLoosely: (text) => readLooseDate(text, name, months),
  });
  return [
    number('decimal point'),
    number('decimal comma', /[.,．，]/),
    {
      name: 'true or false',
      type: 'boolean',
      read: (text) => readBoolean(text, /^(?:true|false)$/i),
      readLoosely: (text) => readBoolean(text, /^(?:true|false|yes|no|[tfyn10])$/i),
    },
    date('month first'),
    date('day first', /^(\d\d?)[-/.] ?(?!\1\D)\d/),
    date('year first', /^\d\d?[-/.] ?\d/),
  ];
}

function readBoolean(text: string, words: RegExp): boolean | undefined {
  return words.test(text) ? /^[ty1]/i.test(text) : undefined;
}
