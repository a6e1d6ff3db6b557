import type { TypedColumn } from '../../model/column-store/column-data.js';
import { writeField, type ColumnType, type Row } from '../../model/columns.js';

/** With more different values than this, numbers are kept as they are, and text gets wider codes. */
const SHORT_CODES = 2 ** 16;

/**
 * Packs a column's values as they are unpacked from a file, while a store already reads it. Values are kept as codes
 * into a dictionary for as long as that is the smaller. Rows that have not come yet are empty.
 */
export class ColumnBuilder implements TypedColumn {
  values: Uint16Array | Uint32Array | Float64Array | unknown[];
  dictionary: unknown[] | undefined;

  /** Whether some whole number is too long for a double. */
  hasLongIds = false;

  #codes = new Map<unknown, number>([[null, 0]]);

  /** The values of a `date` column are milliseconds. */
  constructor(
    public type: ColumnType,
    length: number,
  ) {
    this.values = type === 'object' ? new Array<unknown>(length) : new Uint16Array(length);
    this.dictionary = type === 'object' ? undefined : [null];
  }

  /** Sets the rows from `start` up to `end`. */
  fill(start: number, end: number, valueAt: (row: number) => unknown): void {
    for (let row = start; row < end; row++) {
      const value = this.#toStored(valueAt(row));
      const code = this.dictionary && (this.#codes.get(value) ?? this.#add(value));
      (this.values as unknown[])[row] = code ?? value ?? NaN;
    }
  }

  /** As in JSON, ids that a number would round are text, and then so are the column's other numbers. */
  finish(): void {
    this.#codes = new Map();
    if (!this.hasLongIds) return;
    const toText = (value: unknown) =>
      typeof value === 'number' ? (Number.isNaN(value) ? null : String(value)) : value;
    if (this.dictionary) this.dictionary = this.dictionary.map(toText);
    else this.values = Array.from(this.values, toText);
    this.type = 'string';
  }

  #toStored(value: unknown): unknown {
    if (typeof value !== 'bigint') return this.type === 'object' ? toPlain(value) : (value ?? null);
    const number = Number(value);
    if (Number.isSafeInteger(number)) return number;
    if (!this.hasLongIds && !this.dictionary) this.values = Array.from(this.values);
    this.hasLongIds = true;
    return String(value);
  }

  /** Returns the new code, or `undefined` if the column has just given up its dictionary. */
  #add(value: unknown): number | undefined {
    const dictionary = this.dictionary as unknown[];
    if (dictionary.length === SHORT_CODES) {
      const codes = this.values as Uint16Array;
      if (this.type !== 'string' && !this.hasLongIds) {
        this.values = decode(codes, dictionary as (number | null)[]);
        this.dictionary = undefined;
        return undefined;
      }
      this.values = new Uint32Array(codes);
    }
    this.#codes.set(value, dictionary.length);
    return dictionary.push(value) - 1;
  }
}

function decode(codes: Uint16Array, dictionary: readonly (number | null)[]): Float64Array {
  const numbers = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) numbers[row] = dictionary[codes[row]] ?? NaN;
  return numbers;
}

/** A nested value as JSON would give it, so that it can be shown and saved. */
function toPlain(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value ?? null;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toPlain);
  const plain: Row = {};
  for (const [name, field] of Object.entries(value)) writeField(plain, name, toPlain(field));
  return plain;
}
