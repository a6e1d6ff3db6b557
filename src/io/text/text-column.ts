import { quote } from '../../base/errors.js';
import { writeField, type ColumnType, type Row } from '../../model/columns.js';
import { excerpt, type ReadError } from '../read-error.js';
import type { Steps } from '../table.js';
import { splitAmount } from './amounts.js';
import { isCodeName } from './column-names.js';
import type { Conventions } from './conventions.js';
import { NO_VALUE, type Notation } from './notations.js';

/** Makes the error for one cell of a block. */
export type Complain = (index: number, reason: string) => ReadError;

/** Cells that were read by a guess, which a later cell can still prove wrong. */
interface Block {
  rows: readonly Row[];
  notation: Notation;
  /** One string costs the garbage collector far less than one for each cell. */
  joined: string;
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
  readonly #telling = new Map<Notation, { cell: string; error: ReadError }>();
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
      if (differing >= 0 && !this.#telling.has(notation)) {
        const reason =
          'could have the day or the month first. Set locale, as in locale="en-GB", or write it as 2024-12-31.';
        this.#telling.set(notation, { cell: cells[differing], error: fault(differing, reason) });
      }
    }
    if (this.stated && !best && furthest >= 0) {
      throw fault(furthest, `cannot be read as a ${this.stated}. Correct it, or make the column a string.`);
    }
    this.#notations = fitting;
    if (best) {
      if (this.stated) this.#noteLooseCells(cells);
      this.#hasValue ||= best.some((value, index) => value !== null && !ADDRESS.test(cells[index]));
      this.#blocks.push({ rows, notation: fitting[0], joined: cells.join('\0') });
    }
    this.#write(rows, best ?? cells);
  }

  /** Settles the type, once all columns of the table have had their cells. */
  *finish(): Steps<ColumnType> {
    const notation = this.#chooseNotation();
    if (notation?.type === 'date' && this.#first) this.conventions.noteShortYear(this.name, this.#first, notation);
    if (this.#units.size > 1) this.conventions.noteUnits(this.name, [...this.#units]);
    for (const block of this.#blocks) {
      if (block.notation === notation) continue;
      const cells = block.joined.split('\0');
      this.#write(block.rows, notation ? this.#read(cells, notation) : cells);
      yield;
    }
    return this.stated ?? notation?.type ?? 'string';
  }

  #chooseNotation(): Notation | undefined {
    const { name, stated, conventions } = this;
    const candidates = this.#notations;
    if (!this.#hasValue && !stated) return undefined;
    const telling = candidates
      .slice(1)
      .map((notation) => this.#telling.get(notation))
      .find(Boolean);
    if (!telling) return candidates.at(0);
    const doubt = { column: name, candidates, cell: telling.cell };
    const notation = stated ? conventions.forStatedType(doubt) : conventions.infer(doubt);
    if (stated && !notation) throw telling.error;
    return notation;
  }

  #noteLooseCells(cells: readonly string[]): void {
    this.#first ||= cells.find((cell) => !NO_VALUE.test(cell)) ?? '';
    for (const cell of this.stated === 'number' ? cells : []) {
      const unit = /[^-\d.,]/.test(cell) && splitAmount(cell)?.unit;
      if (unit) this.#units.add(unit);
    }
  }

  /** Stops before the first cell that does not fit. */
  #read(cells: readonly string[], notation: Notation): unknown[] {
    const read = this.stated ? notation.readLoosely : notation.read;
    const values: unknown[] = [];
    for (const cell of cells) {
      const value = cell ? read(cell) : null;
      if (value === undefined && !NO_VALUE.test(cell)) break;
      values.push(value ?? null);
    }
    return values;
  }

  #write(rows: readonly Row[], values: readonly unknown[]): void {
    for (let index = 0; index < rows.length; index++) writeField(rows[index], this.name, values[index]);
  }
}
