import type { ColumnType } from '../../model/columns.js';
import { readAmount } from './amounts.js';
import type { PartReader } from './cells.js';
import { isoDayReader, readDate } from './dates.js';
import { monthNames, readLooseDate, type DateOrder } from './loose-dates.js';
import { readNumber, readShortNumber } from './numbers.js';

export type NotationName = 'decimal point' | 'decimal comma' | 'true or false' | DateOrder;

/** One way to read a cell. */
export interface Notation {
  readonly name: NotationName;
  readonly type: ColumnType;
  /** A quick way for the commonest form, such as `12` or `2024-03-09`. All notations of a type read it alike. */
  readonly readPlain: PartReader;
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
  const readIsoDay = isoDayReader();
  const number = (name: NotationName, differsOn?: RegExp): Notation => {
    const hasComma = name === 'decimal comma';
    return {
      name,
      type: 'number',
      differsOn,
      readPlain: readShortNumber,
      read: (text) => readNumber(text, hasComma, false),
      readLoosely: (text) => readNumber(text, hasComma, true) ?? readAmount(text, hasComma),
    };
  };
  const date = (name: DateOrder, differsOn?: RegExp): Notation => ({
    name,
    type: 'date',
    differsOn,
    readPlain: readIsoDay,
    read: (text) => readDate(text, name === 'day first'),
    readLoosely: (text) => readLooseDate(text, name, months),
  });
  return [
    number('decimal point'),
    number('decimal comma', /[.,．，]/),
    {
      name: 'true or false',
      type: 'boolean',
      readPlain: readPlainBoolean,
      read: (text) => readBoolean(text, /^(?:true|false)$/i),
      readLoosely: (text) => readBoolean(text, /^(?:true|false|yes|no|[tfyn10])$/i),
    },
    date('month first'),
    date('day first', /^(\d\d?)[-/.] ?(?!\1\D)\d/),
    date('year first', /^\d\d?[-/.] ?\d/),
  ];
}

function readPlainBoolean(text: string, start: number, end: number): boolean | undefined {
  if (end - start === 4 && text.startsWith('true', start)) return true;
  return end - start === 5 && text.startsWith('false', start) ? false : undefined;
}

function readBoolean(text: string, words: RegExp): boolean | undefined {
  return words.test(text) ? /^[ty1]/i.test(text) : undefined;
}
