import type { TreeIter } from '../../model/tree-model.js';
import type { ActiveRow } from '../../state/active-row.js';
import type { ComboRows } from './combo-rows.js';

/** An array of more rows than this is not copied before the page has been painted. */
const COPIED_AT_ONCE = 1000;

/**
 * Keeps the active row with its record when the page splices its `rows` in place. The model reads that array where it
 * is, so it would put another record in the row. A copy prevents that; until there is one, the record is remembered.
 */
export class ArrayHold {
  /** The top-level record, and the way from there to the active row. */
  #held: { record: object; indices: readonly number[]; id: unknown } | null = null;
  #isCopied = false;
  /** True while the model reads an array. The active row is then unset, and is found again afterwards. */
  #isSuspended = false;

  constructor(
    private readonly rows: ComboRows,
    private readonly row: ActiveRow,
  ) {
    rows.on('model-replaced', () => {
      this.#held = null;
      this.#isCopied = this.#isSuspended = false;
    });
    rows.on('reading-array', () => {
      this.#isSuspended = this.#held !== null;
      if (this.#isSuspended) row.suspend();
    });
    rows.on('array-read', () => this.#findAgain());
  }

  /** Call this when another row is active. */
  follow(): void {
    const { array } = this.rows;
    const indices = this.row.path?.indices;
    this.#held = null;
    if (!array || !indices || this.#isCopied) return;
    this.#held = { record: array[indices[0]], indices, id: this.row.id };
    if (array.length > COPIED_AT_ONCE) requestAnimationFrame(() => setTimeout(() => this.#copy()));
    else this.#copy();
  }

  #copy(): void {
    const { rows } = this;
    const { array } = rows;
    if (!array || !this.#held) return;
    if (array[this.#held.indices[0]] !== this.#held.record) rows.array = array;
    this.#held = null;
    this.#isCopied = true;
    rows.source.rowsMarked();
  }

  #findAgain(): void {
    const held = this.#held;
    if (!held || !this.#isSuspended) return;
    this.#held = null;
    this.#isSuspended = false;
    this.row.resume(held.id === null ? this.#byRecord(held.record, held.indices) : this.row.withId(held.id));
  }

  #byRecord(record: object, indices: readonly number[]): TreeIter | null {
    const index = this.rows.array?.indexOf(record) ?? -1;
    return index < 0 ? null : (this.rows.model?.getIter([index, ...indices.slice(1)]) ?? null);
  }
}
