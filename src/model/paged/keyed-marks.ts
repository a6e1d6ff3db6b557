import { NONE, ROOT } from '../slots/slots.js';
import type { TreeIter, TreeModel } from '../tree-model.js';

/** The keys of a row's ancestors, from the top, and then its own. A key is unique only among siblings. */
export type KeyPath = readonly unknown[];

/** The selection, the cursor or the open rows. */
export interface Marks {
  has(slot: number): boolean;
  /** Must not run the page's code. */
  set(slot: number, isMarked: boolean): void;
  /** Called when the set of awaited records changes. It must not run the page's code. */
  changed?(): void;
}

export interface Splice {
  readonly index: number;
  readonly removed: number;
  readonly inserted: number;
  readonly cause: string;
  readonly isAllNew?: boolean;
}

/** The rows of a view, by the view's slots. */
export interface MarkedRows {
  readonly model: TreeModel;
  readonly count: number;
  slotAt(index: number): number;
  parentOf(slot: number): number;
  iterOf(slot: number): TreeIter;
  isExpanded(slot: number): boolean;
  isGroup(slot: number): boolean;
  seenChildrenOf(parent: number): Iterable<number>;
  on(name: 'row-hidden' | 'row-changed', handler: (slot: number) => void): () => void;
  on(name: 'spliced', handler: (splice: Splice) => void): () => void;
}

/**
 * Keeps a view's marks with their records, until the view has another model. A sort or a filter replaces all rows with
 * placeholders, and an evicted row may come back elsewhere. The model makes this, so other views carry none of it.
 */
export class KeyedMarks {
  protected readonly placed = new Map<number, KeyPath>();
  /** The marked records that have no row at present, by their ids. */
  readonly awaited = new Map<string, KeyPath>();
  protected justHidden: KeyPath[] = [];
  readonly #slots = new Map<string, number>();
  readonly #stops: (() => void)[];

  constructor(
    protected readonly rows: MarkedRows,
    protected readonly marks: Marks,
  ) {
    this.#stops = [
      rows.on('row-hidden', (slot) => this.hide(slot)),
      rows.on('row-changed', (slot) => this.loaded(slot)),
      rows.on('spliced', (splice) => this.spliced(splice)),
    ];
  }

  /** The keys of all marked records, as far as they are known, whether or not the records have rows now. */
  get keys(): unknown[][] {
    return [...this.placed.values(), ...this.awaited.values()].map((keys) => [...keys]);
  }

  /** What to add to the number of marked rows, to get that of the marked records. */
  get uncounted(): number {
    return this.awaited.size;
  }

  /** While the marks are all records but some, the keys of those; otherwise `null`. */
  get exceptions(): unknown[][] | null {
    return null;
  }

  /** The user has marked all rows, which includes those that have yet to come. */
  choseAll?(): void;

  /** The user is about to mark or unmark a row, or for `NONE` rows that have no slots. */
  chose?(slot: number, isMarked: boolean): void;

  /** Call this for each mark that is made or taken away. */
  note(slot: number, isMarked: boolean): void {
    const keys = isMarked ? this.keysOf(slot) : undefined;
    if (!isMarked) this.#drop(slot);
    if (!keys) return;
    this.placed.set(slot, keys);
    this.#slots.set(idOf(keys), slot);
  }

  /** Call this before taking away the mark of a row that is no longer shown. */
  hide(slot: number): void {
    const keys = this.#drop(slot);
    if (keys) this.justHidden.push(keys);
  }

  /** Marks a record once it loads. */
  expect(keys: KeyPath): void {
    this.awaited.set(idOf(keys), keys);
    this.marks.changed?.();
  }

  /** Stops waiting for the records that pass a test, or for all. */
  forget(test: (keys: KeyPath) => boolean = () => true): void {
    const { size } = this.awaited;
    for (const [id, keys] of this.awaited) if (test(keys)) this.awaited.delete(id);
    if (this.awaited.size < size) this.marks.changed?.();
  }

  /** Call this when all marks are taken away at once. */
  clear(): void {
    this.placed.clear();
    this.#slots.clear();
    this.forget();
  }

  protected spliced({ cause, index }: Splice): void {
    const hidden = this.justHidden;
    this.justHidden = [];
    if (cause === 'model') for (const keys of hidden) this.expect(keys);
    if (cause === 'expansion') this.#forgetIfClosed(this.rows.slotAt(index - 1));
    if (cause !== 'reset') return;
    for (const stop of this.#stops) stop();
    this.clear();
  }

  protected loaded(slot: number): void {
    const keys = this.keysOf(slot);
    if (!keys) return;
    const id = idOf(keys);
    const before = this.#drop(slot);
    if (before && idOf(before) !== id) {
      this.expect(before);
      this.marks.set(slot, false);
    }
    const elsewhere = this.#slots.get(id);
    if (elsewhere !== undefined) this.marks.set(elsewhere, false);
    if (this.awaited.delete(id) || elsewhere !== undefined) {
      this.marks.set(slot, true);
      this.marks.changed?.();
    }
    this.note(slot, this.marks.has(slot));
  }

  /** Closing a row takes the marks from its descendants, loaded or not. */
  #forgetIfClosed(slot: number): void {
    const above = this.rows.isExpanded(slot) ? undefined : this.keysOf(slot);
    if (above) this.forget((keys) => idOf(keys.slice(0, above.length)) === idOf(above));
  }

  #drop(slot: number): KeyPath | undefined {
    const keys = this.placed.get(slot);
    if (keys && this.placed.delete(slot)) this.#slots.delete(idOf(keys));
    return keys;
  }

  protected keysOf(slot: number): KeyPath | undefined {
    const { rows } = this;
    if (slot === NONE || slot === ROOT) return undefined;
    const keys = [];
    // A record stays the same whatever groups it is in.
    const isLeftOut = (row: number) => row === ROOT || (rows.isGroup(row) && !rows.isGroup(slot));
    for (let row = slot; !isLeftOut(row); row = rows.parentOf(row)) {
      const key = rows.model.keyOf(rows.iterOf(row));
      if (key === undefined) return undefined;
      keys.unshift(key);
    }
    return keys;
  }
}

/** A saved state has its keys as text. */
export function idOf(keys: KeyPath): string {
  return JSON.stringify(keys.map(String));
}
