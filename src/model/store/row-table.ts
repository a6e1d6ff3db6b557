import type { Row } from '../columns.js';
import { reserve } from '../slots/reserve.js';
import { SlotValues } from '../slots/slot-values.js';

const NO_VALUES: Row = Object.freeze({});

/** The row object of each slot. A caller's objects are read where they are, and copied when first written to. */
export class RowTable {
  /** The caller's top-level array. The slot of each of its rows is that row's index. */
  #source: readonly (Row | null | undefined)[] = [];
  #isSourceCopied = false;
  /** All other rows, and the copies of those that were written to. */
  readonly #rows: (Row | undefined)[] = [];
  readonly #isCopy = new SlotValues(Uint8Array);

  get sourceLength(): number {
    return this.#source.length;
  }

  readFrom(source: readonly Row[]): void {
    this.#source = source;
    this.#isSourceCopied = false;
  }

  /** Remembers which rows the caller's array holds now, in case the caller changes it in place. */
  detachFromSource(): void {
    if (!this.#isSourceCopied) this.#source = this.#source.slice();
    this.#isSourceCopied = true;
  }

  /** A hole in the caller's array is a row without values. */
  get(slot: number): Row {
    return this.#rows[slot] ?? this.#source[slot] ?? NO_VALUES;
  }

  /** Writes one field of some rows into `target`, from `offset` on. */
  readField(name: string, slots: Int32Array, target: unknown[], offset: number): void {
    const rows = this.#rows;
    const source = this.#source;
    for (let at = 0; at < slots.length; at++) {
      target[offset + at] = (rows[slots[at]] ?? source[slots[at]] ?? NO_VALUES)[name];
    }
  }

  isWritable(slot: number): boolean {
    return this.#isCopy.get(slot) === 1;
  }

  /** `isOwn` says that nobody else holds the object. */
  put(slot: number, row: Row | null | undefined, isOwn = false): void {
    reserve(this.#rows, Math.max(slot + 1, this.#source.length));
    this.#rows[slot] = row ?? NO_VALUES;
    this.#isCopy.set(slot, Number(isOwn));
  }

  /** For slots that were never used. */
  putRun(first: number, rows: readonly Row[]): void {
    const all = this.#rows;
    reserve(all, first + rows.length);
    for (let index = 0; index < rows.length; index++) all[first + index] = rows[index];
  }

  delete(slot: number): void {
    this.#rows[slot] = undefined;
  }
}
