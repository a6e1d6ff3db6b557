import { quote } from '../../base/errors.js';
import { writeField, type ColumnType, type Row } from '../../model/columns.js';
import { excerpt, type ReadError } from '../read-error.js';
import type { Steps } from '../table.js';
import { splitAmount } from './amounts.js';
import type { Cells } from './cells.js';
import { isCodeName } from './column-names.js';
import type { Conventions } from './conventions.js';
import { NO_VALUE, type Notation } from './notations.js';

/** Makes the error for one cell of a block. */
export type Complain = (index: number, reason: string) => ReadError;

/** Cells that were read by a guess, which a later cell can still prove wrong. */
interface Block {
  rows: readonly Row[];
  notation: Notation;
  again: () => Cells;
}

/** What a notation makes of a block's cells. It stops before the first that does not fit. */
interface Reading {
  values: unknown[];
  /** The indices of the cells that have text, but not in the plain form that all notations of the type read alike. */
  unusual: number[];
}

/** An IPv4 address that is also a number with dots between its groups. */
const ADDRESS = /^(?:\d\d?|[12]\d\d)(?:\.[12]\d\d){3}$/;

/**
 * Gives a column of text its type. Every cell has a say, and one that does not fit keeps the whole column as text.
 * Each block is written to its rows in the likeliest notation at once, and written again only if that proves wrong.
 */
export class TextColumn {
  /** The notations that fit all cells so far. None is left in a column of text. */
  #notations: Notation[];
  /** For each later notation of a type, the first cell that it does not read as the first one does. */
  readonly #ambiguous = new Map<Notation, { cell: string; error: ReadError }>();
  /** In a column of a stated type: its first cell with a value, and the currencies or percent signs that it drops. */
  #first = '';
  readonly #units = new Set<string>();

  readonly #blocks: Block[] = [];
  /** Whether any cell has a value that is not an address. */
  #hasValue = false;

  constructor(
    readonly name: string,
    private readonly conventions: Conventions,
    readonly stated?: ColumnType,
  ) {
    const isCode = isCodeName(name);
    this.#notations = conventions.notations.filter((notation) =>
      // Only a two-digit year can stand in either place, and that is never inferred.
      stated ? notation.type === stated : !isCode && notation.name !== 'year first',
    );
  }

  /** The notation that the cells prove, if they do. */
  get proven(): Notation | undefined {
    return this.#hasValue && this.#notations.length === 1 ? this.#notations[0] : undefined;
  }

  /** Writes each cell to the row of the same index. `again` gives the same cells, should they have to be read anew. */
  add(cells: Cells, rows: readonly Row[], complain: Complain, again = () => cells): void {
    const fault = (index: number, reason: string) =>
      complain(index, `${excerpt(cells.at(index))} in column ${quote(this.name)} ${reason}`);
    const fitting: Notation[] = [];
    let best: unknown[] | undefined;
    let latest: Reading | undefined;
    let furthest = -1;
    for (const notation of this.#notations) {
      const { type, differsOn } = notation;
      const ofSameType = fitting.at(-1)?.type === type ? latest : undefined;
      let reading = ofSameType ?? this.#read(cells, notation);
      const differing = differsOn && reading.unusual.find((index) => differsOn.test(cells.at(index)));
      if (ofSameType && differing !== undefined) reading = this.#read(cells, notation);
      furthest = Math.max(furthest, reading.values.length);
      if (reading.values.length < cells.length) continue;
      best ??= reading.values;
      latest = reading;
      fitting.push(notation);
      if (differing !== undefined && !this.#ambiguous.has(notation)) {
        const reason =
          'could have the day or the month first. Set locale, as in locale="en-GB", or write it as 2024-12-31.';
        this.#ambiguous.set(notation, { cell: cells.at(differing), error: fault(differing, reason) });
      }
    }
    if (this.stated && !best && furthest >= 0) {
      throw fault(furthest, `cannot be read as a ${this.stated}. Correct it, or make the column a string.`);
    }
    this.#notations = fitting;
    if (best) {
      if (this.stated) this.#noteLooseCells(cells, latest?.unusual ?? []);
      this.#hasValue ||= best.some((value, index) => value !== null && !ADDRESS.test(cells.at(index)));
      this.#blocks.push({ rows, notation: fitting[0], again });
    }
    this.#write(rows, cells, best);
  }

  /** Settles the type, once all columns of the table have had their cells. */
  *finish(): Steps<ColumnType> {
    const notation = this.#chooseNotation();
    if (notation?.type === 'date' && this.#first) this.conventions.noteShortYear(this.name, this.#first, notation);
    if (this.#units.size > 1) this.conventions.noteUnits(this.name, [...this.#units]);
    for (const { rows, again, notation: guess } of this.#blocks) {
      if (guess === notation) continue;
      const cells = again();
      this.#write(rows, cells, notation && this.#read(cells, notation).values);
      yield;
    }
    return this.stated ?? notation?.type ?? 'string';
  }

  #chooseNotation(): Notation | undefined {
    const { name, stated, conventions } = this;
    const candidates = this.#notations;
    if (!this.#hasValue && !stated) return undefined;
    const ambiguous = candidates
      .slice(1)
      .map((notation) => this.#ambiguous.get(notation))
      .find(Boolean);
    if (!ambiguous) return candidates.at(0);
    const doubt = { column: name, candidates, cell: ambiguous.cell };
    const notation = stated ? conventions.forStatedType(doubt) : conventions.infer(doubt);
    if (stated && !notation) throw ambiguous.error;
    return notation;
  }

  #noteLooseCells(cells: Cells, unusual: readonly number[]): void {
    for (let index = 0; index < cells.length && !this.#first; index++) {
      if (!NO_VALUE.test(cells.at(index))) this.#first = cells.at(index);
    }
    for (const index of this.stated === 'number' ? unusual : []) {
      const cell = cells.at(index);
      const unit = /[^-\d.,]/.test(cell) && splitAmount(cell)?.unit;
      if (unit) this.#units.add(unit);
    }
  }

  #read(cells: Cells, notation: Notation): Reading {
    const { readPlain } = notation;
    const read = this.stated ? notation.readLoosely : notation.read;
    const values = new Array<unknown>(cells.length);
    const unusual: number[] = [];
    for (let index = 0; index < cells.length; index++) {
      let value = cells.read(index, readPlain);
      const cell = value === undefined && cells.at(index);
      if (cell) {
        value = read(cell);
        if (value === undefined && !NO_VALUE.test(cell)) return { values: values.slice(0, index), unusual };
        unusual.push(index);
      }
      values[index] = value ?? null;
    }
    return { values, unusual };
  }

  /** Without values, the cells are written as text. */
  #write(rows: readonly Row[], cells: Cells, values?: readonly unknown[]): void {
    const { name } = this;
    for (let index = 0; index < rows.length; index++) {
      writeField(rows[index], name, values ? values[index] : cells.at(index));
    }
  }
}
