import { quote } from '../../base/errors.js';
import { writeField, type ColumnType, type Row } from '../../model/columns.js';
import { excerpt, type ReadError } from '../read-error.js';
import type { Steps } from '../table.js';
import { isCodeName } from './column-names.js';
import { NOTATIONS, type Notation } from './notations.js';

/** Makes the error for one cell of a block. */
export type Complain = (index: number, reason: string) => ReadError;

/** Cells that were read by a guess, which a later cell can still prove wrong. */
interface Block {
  rows: readonly Row[];
  notation: Notation;
  /** One string costs the garbage collector far less than one for each cell. */
  joined: string;
}

const NO_VALUE = /^\s*(?:#?n\/?a|nan|null|\\N|[-–—])?$/i;
/** An IPv4 address that is also a number with dots between its groups. */
const ADDRESS = /^(?:\d\d?|[12]\d\d)(?:\.[12]\d\d){3}$/;

/**
 * Gives a column of text its type. Every cell has a say, and one that does not fit keeps the whole column as text.
 * Each block is written to its rows in the likeliest notation at once, and written again only if that proves wrong.
 */
export class TextColumn {
  /** The notations that fit all cells so far. None is left in a column of text. */
  #notations: Notation[];
  /** The first cell that the two notations of a type do not read alike. */
  #telling?: { text: string; error: ReadError };

  readonly #blocks: Block[] = [];
  /** Whether any cell has a value that is not an address. */
  #hasValue = false;

  constructor(
    readonly name: string,
    readonly stated?: ColumnType,
  ) {
    const isCode = isCodeName(name);
    this.#notations = NOTATIONS.filter(({ type }) => (stated ? type === stated : !isCode));
  }

  /** The notation that the cells prove, if they do. */
  get proven(): Notation | undefined {
    return this.#hasValue && this.#notations.length === 1 ? this.#notations[0] : undefined;
  }

  /** Writes each cell to the row of the same index. */
  add(cells: readonly string[], rows: readonly Row[], complain: Complain): void {
    const fault = (index: number, reason: string) =>
      complain(index, `${excerpt(cells[index])} in column ${quote(this.name)} ${reason}`);
    const fitting: Notation[] = [];
    let best: unknown[] | undefined;
    let furthest = -1;
    for (const notation of this.#notations) {
      const { type, differsOn } = notation;
      const differing = differsOn ? cells.findIndex((cell) => differsOn.test(cell)) : -1;
      const isLikeFirst = differing < 0 && fitting.at(-1)?.type === type;
      const values = isLikeFirst && best ? best : this.#read(cells, notation);
      furthest = Math.max(furthest, values.length);
      if (values.length < cells.length) continue;
      best ??= values;
      fitting.push(notation);
      if (differing >= 0) {
        const reason = 'could have the day or the month first. Write it as 2024-12-31.';
        this.#telling ??= { text: cells[differing], error: fault(differing, reason) };
      }
    }
    if (this.stated && !best && furthest >= 0) {
      throw fault(furthest, `cannot be read as a ${this.stated}. Correct it, or make the column a string.`);
    }
    this.#notations = fitting;
    if (best) {
      this.#hasValue ||= best.some((value, index) => value !== null && !ADDRESS.test(cells[index]));
      this.#blocks.push({ rows, notation: fitting[0], joined: cells.join('\0') });
    }
    this.#write(rows, best ?? cells);
  }

  /** Settles the type. `choose` decides between the two notations of numbers, if both fit and they disagree. */
  *finish(choose: (telling: string) => Notation | undefined): Steps<ColumnType> {
    let notation = this.#hasValue || this.stated ? this.#notations.at(0) : undefined;
    if (notation && this.#telling && this.#notations.length > 1) {
      if (this.stated === 'date') throw this.#telling.error;
      notation = notation.type === 'number' ? choose(this.#telling.text) : undefined;
    }
    for (const block of this.#blocks) {
      if (block.notation === notation) continue;
      const cells = block.joined.split('\0');
      this.#write(block.rows, notation ? this.#read(cells, notation) : cells);
      yield;
    }
    return this.stated ?? notation?.type ?? 'string';
  }

  /** Stops before the first cell that does not fit. */
  #read(cells: readonly string[], notation: Notation): unknown[] {
    const values: unknown[] = [];
    for (const cell of cells) {
      const value = cell ? notation.read(cell, Boolean(this.stated)) : null;
      if (value === undefined && !NO_VALUE.test(cell)) break;
      values.push(value ?? null);
    }
    return values;
  }

  #write(rows: readonly Row[], values: readonly unknown[]): void {
    for (let index = 0; index < rows.length; index++) writeField(rows[index], this.name, values[index]);
  }
}
