import { NONE, ROOT } from '../model/slots/slots.js';
import type { ShownRows } from './shown-rows.js';

/** The selection or the cursor. */
export interface Marks {
  has(slot: number): boolean;
  /** Must not run the page's code. */
  set(slot: number, isMarked: boolean): void;
}

/**
 * Keeps marks with their records in a model that loads on demand. There a sort or a filter replaces all rows with
 * placeholders, and an evicted row may come back elsewhere. Make this before handling `row-hidden` in any other way.
 */
export class KeyedMarks {
  readonly #keys = new Map<number, string>();
  readonly #slots = new Map<string, number>();
  /** The keys of marked records that have no row at present. */
  readonly awaited = new Set<string>();
  #justHidden: string[] = [];

  constructor(
    private readonly rows: ShownRows,
    private readonly marks: Marks,
  ) {
    rows.on('row-hidden', (slot) => {
      const key = this.#drop(slot);
      if (key) this.#justHidden.push(key);
    });
    rows.on('spliced', ({ cause }) => {
      if (cause === 'reset') this.clear();
      if (cause === 'model') for (const key of this.#justHidden) this.awaited.add(key);
      this.#justHidden = [];
    });
    rows.on('row-changed', (slot) => this.#loaded(slot));
  }

  /** Call this for each mark that is made or taken away. */
  note(slot: number, isMarked: boolean): void {
    const key = isMarked ? this.#keyOf(slot) : undefined;
    if (!isMarked) this.#drop(slot);
    if (!key) return;
    this.#keys.set(slot, key);
    this.#slots.set(key, slot);
  }

  /** Marks a record once it loads. `keys` are its ancestors' and its own. */
  expect(keys: readonly unknown[]): void {
    this.awaited.add(join(keys));
  }

  clear(): void {
    for (const known of [this.#keys, this.#slots, this.awaited]) known.clear();
  }

  #loaded(slot: number): void {
    const key = this.#keyOf(slot);
    if (!key) return;
    const before = this.#drop(slot);
    if (before && before !== key) {
      this.awaited.add(before);
      this.marks.set(slot, false);
    }
    const elsewhere = this.#slots.get(key);
    if (elsewhere !== undefined) this.marks.set(elsewhere, false);
    if (this.awaited.delete(key) || elsewhere !== undefined) this.marks.set(slot, true);
    this.note(slot, this.marks.has(slot));
  }

  #drop(slot: number): string | undefined {
    const key = this.#keys.get(slot);
    if (key && this.#keys.delete(slot)) this.#slots.delete(key);
    return key;
  }

  /** A key is unique only among siblings, so those of the ancestors are part of it. */
  #keyOf(slot: number): string | undefined {
    const { rows } = this;
    if (slot === NONE || !rows.model.loadsOnDemand) return undefined;
    const keys = [];
    for (let row = slot; row !== ROOT; row = rows.parentOf(row)) {
      const key = rows.model.keyOf(rows.iterOf(row));
      if (key === undefined) return undefined;
      keys.unshift(key);
    }
    return join(keys);
  }
}

function join(keys: readonly unknown[]): string {
  return JSON.stringify(keys.map(String));
}
