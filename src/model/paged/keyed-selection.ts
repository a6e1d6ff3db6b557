import { afterChange } from '../change-queue.js';
import { KeyedMarks, type MarkedRows, type Marks, type Splice } from './keyed-marks.js';

/** With more selected rows than this to fetch for their keys, none is fetched. */
const KEYS_FETCHED = 2000;

export interface SelectionMarks extends Marks {
  count(): number;
  /** Selects every shown row, if the mode allows that. */
  fill(): void;
}

/** A selection can take in placeholders, which have no keys to be found by after a sort. */
export class KeyedSelection extends KeyedMarks {
  /** Kept since the view may have another by the time that this lets go. */
  readonly #model = this.rows.model;
  /** Selected placeholders whose keys are to be fetched. */
  readonly #unread = new Set<number>();
  #isFetchDue = false;
  /** How many selected rows the splice under way has hidden. */
  #hidden = 0;

  constructor(
    rows: MarkedRows,
    private readonly selection: SelectionMarks,
  ) {
    super(rows, selection);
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
    // A row may turn out to have no key.
    if (this.#unread.has(slot)) this.note(slot, true);
  }

  protected override spliced(splice: Splice): void {
    const { rows } = this;
    const { cause, index, removed, inserted } = splice;
    const wasAll = cause === 'model' && index === 0 && inserted === rows.count && removed === this.#hidden;
    this.#hidden = 0;
    super.spliced(splice);
    if (!wasAll || removed < 2) return;
    // In another order, all rows are still all rows.
    afterChange(() => {
      if (rows.count === 0 || this.#model.loadStateOf(rows.iterOf(rows.slotAt(0))) === 'ready') return;
      this.forget((keys) => keys.length === 1);
      this.selection.fill();
    });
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
