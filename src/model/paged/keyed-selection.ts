import { afterChange } from '../change-queue.js';
import { NONE, ROOT } from '../slots/slots.js';
import { idOf, KeyedMarks, type KeyPath, type MarkedRows, type Marks, type Splice } from './keyed-marks.js';

/** With more selected rows than this to fetch for their keys, none is fetched. */
const KEYS_FETCHED = 2000;

export interface SelectionMarks extends Marks {
  count(): number;
  /** Selects every shown row, if the mode allows that. */
  fill(): void;
  /** Selects the top-level rows that have no slots yet. */
  fillUnseen(): void;
}

/** A selection can take in placeholders, which have no keys to be found by after a sort. */
export class KeyedSelection extends KeyedMarks {
  /** Kept here, since the view may already have another model when `clear` runs. */
  readonly #model = this.rows.model;
  /** Selected placeholders whose keys are to be fetched. */
  readonly #unread = new Set<number>();
  #isFetchDue = false;
  /** How many selected rows the splice under way has hidden. */
  #hidden = 0;
  /** After the user has selected all rows, the records that they have unselected since, by id; otherwise `null`. */
  #except: Map<string, KeyPath> | null = null;
  /** The unselected records that have not loaded since a sort. Until they do, their placeholders count as selected. */
  #unplaced = new Set<string>();

  constructor(
    rows: MarkedRows,
    private readonly selection: SelectionMarks,
  ) {
    super(rows, selection);
  }

  override get uncounted(): number {
    return super.uncounted - (this.#except ? this.#unplaced.size : 0);
  }

  override get exceptions(): unknown[][] | null {
    return this.#except && Array.from(this.#except.values(), (keys) => [...keys]);
  }

  override choseAll(): void {
    this.#except = new Map();
    this.#unplaced.clear();
  }

  override chose(slot: number, isMarked: boolean): void {
    if (!this.#except) return;
    const keys = slot === NONE ? undefined : (this.placed.get(slot) ?? this.keysOf(slot));
    if (isMarked) this.#except.delete(idOf(keys ?? []));
    else if (keys) this.#except.set(idOf(keys), keys);
    else this.#except = null;
  }

  override forget(test?: (keys: KeyPath) => boolean): void {
    if (!test) this.#except = null;
    super.forget(test);
  }

  override note(slot: number, isMarked: boolean): void {
    super.note(slot, isMarked);
    const { rows } = this;
    const wasUnread = this.#unread.delete(slot);
    const hasRoom = this.#unread.size < KEYS_FETCHED;
    const isUnread = isMarked && hasRoom && this.#model.loadStateOf(rows.iterOf(slot)) !== 'ready';
    if (isUnread) this.#unread.add(slot);
    if (isUnread !== wasUnread) this.#fetchSoon();
  }

  override hide(slot: number): void {
    if (this.marks.has(slot)) this.#hidden++;
    super.hide(slot);
  }

  override clear(): void {
    super.clear();
    this.#unread.clear();
    this.#fetchSoon();
  }

  protected override loaded(slot: number): void {
    super.loaded(slot);
    const keys = this.#except && this.#isAmongAll(slot) && this.keysOf(slot);
    if (keys) {
      this.#unplaced.delete(idOf(keys));
      this.marks.set(slot, !keys.some((_, at) => this.#except?.has(idOf(keys.slice(0, at + 1)))));
    }
    // A row may turn out to have no key.
    if (this.#unread.has(slot)) this.note(slot, true);
  }

  protected override spliced(splice: Splice): void {
    const { rows } = this;
    const { cause, index, removed, inserted } = splice;
    const isWhole = cause === 'model' && index === 0 && inserted === rows.count;
    const wasAll = isWhole && removed === this.#hidden && removed > 1;
    this.#hidden = 0;
    if (cause === 'expansion') this.#followGroup(rows.slotAt(index - 1));
    super.spliced(splice);
    // A new filter empties the list first, and "all" would then mean different records.
    if (rows.count === 0) this.#except = null;
    if (wasAll || (isWhole && this.#except)) afterChange(() => this.#keepAll(splice.isAllNew ?? wasAll));
  }

  /** The rows of a group stay selected while it is closed. */
  #followGroup(slot: number): void {
    if (!this.rows.isGroup(slot)) return;
    for (const keys of this.justHidden) this.expect(keys);
    for (const child of this.rows.seenChildrenOf(slot)) this.loaded(child);
  }

  /** Keeps all rows selected after a sort, and as a list of unknown length grows. */
  #keepAll(areAllNew: boolean): void {
    const { rows } = this;
    if (rows.count === 0) return;
    const isReordered = areAllNew && this.#model.loadStateOf(rows.iterOf(rows.slotAt(0))) !== 'ready';
    if (!isReordered && !this.#except) return;
    this.forget((keys) => keys.length === 1);
    if (!isReordered) {
      this.selection.fillUnseen();
      return;
    }
    this.selection.fill();
    this.#unplaced = new Set([...(this.#except ?? [])].flatMap(([id, keys]) => (keys.length === 1 ? id : [])));
  }

  /** Selecting all takes in the rows of closed groups, but not the children of closed rows. */
  #isAmongAll(slot: number): boolean {
    if (slot < 0) return false;
    const parent = this.rows.parentOf(slot);
    if (parent === ROOT) return true;
    const { model, iter } = this.#model.sourceOf(this.rows.iterOf(parent));
    return model.server?.isGroup(iter) ?? false;
  }

  #fetchSoon(): void {
    if (this.#isFetchDue) return;
    this.#isFetchDue = true;
    queueMicrotask(() => {
      this.#isFetchDue = false;
      if (this.selection.count() - this.placed.size > KEYS_FETCHED) this.#unread.clear();
      const iters = Array.from(this.#unread, (slot) => this.rows.iterOf(slot));
      this.#model.showRows(this, iters);
    });
  }
}
