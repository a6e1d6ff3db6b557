import { Emitter } from '../base/emitter.js';
import { afterChange, batch, onceSettled } from '../model/change-queue.js';
import type { KeyedMarks } from '../model/paged/keyed-marks.js';
import { NONE } from '../model/slots/slots.js';
import type { RowSelection } from './row-selection.js';
import type { ShownRows } from './shown-rows.js';
import { followSplice, type Splice } from './splice.js';

/** The modifier keys of a click or a move: Shift extends the selection, and Ctrl modifies it. */
export interface Modifiers {
  readonly extend: boolean;
  readonly modify: boolean;
}

/** The row that the keyboard acts on, and what putting it somewhere does to the selection. */
export class Cursor extends Emitter<{ changed: [] }> {
  #slot = NONE;
  /** Where the row was after the latest splice, to find its successor by. */
  #index = -1;
  #isLost = false;
  #announced = 0;
  keyed: KeyedMarks | undefined;
  readonly #changed = onceSettled(() => {
    const token = this.rows.tokenOf(this.#slot);
    if (token === this.#announced) return;
    this.#announced = token;
    this.emit('changed');
  });

  constructor(
    private readonly rows: ShownRows,
    private readonly selection: RowSelection,
  ) {
    super();
    rows.watch(() => [this.#slot]);
    rows.on('row-hidden', (slot) => (this.#isLost ||= slot === this.#slot));
    rows.on('spliced', (splice) => this.#follow(splice));
  }

  get slot(): number {
    return this.#slot;
  }

  /** Leaves the selection alone. */
  set slot(slot: number) {
    this.keyed?.clear();
    this.#place(slot);
  }

  /** -1 without a cursor. */
  get index(): number {
    return this.#index;
  }

  /** Goes to a row and makes it the selected one. */
  choose(slot: number): void {
    this.press(slot, { extend: false, modify: false });
  }

  /** Goes to a row as a click does. */
  press(slot: number, { extend, modify }: Modifiers): void {
    const { selection } = this;
    batch(() => {
      this.slot = slot;
      if (slot === NONE) return;
      if (selection.mode === 'multiple' && extend) selection.extendTo(slot);
      else if (selection.mode === 'multiple' && modify) selection.flip(slot);
      else if (selection.mode === 'single' && modify && selection.has(slot)) selection.unselect(slot);
      else selection.replace(slot);
    });
  }

  /** Goes to a row as an arrow key does. */
  move(slot: number, modifiers: Modifiers): void {
    if (modifiers.modify) this.slot = slot;
    else this.press(slot, modifiers);
  }

  #place(slot: number): void {
    this.keyed?.note(this.#slot, false);
    this.keyed?.note(slot, true);
    this.#slot = slot;
    this.#index = this.rows.indexOf(slot);
    this.#changed();
  }

  #follow(splice: Splice): void {
    const { rows } = this;
    if (splice.cause === 'reset') {
      this.keyed = rows.model.keepByKey?.(rows, {
        has: (slot) => slot === this.#slot,
        set: (slot, isMarked) => this.#place(isMarked ? slot : NONE),
      });
    }
    if (!this.#isLost && splice.cause !== 'reset') {
      this.#index = rows.indexOf(this.#slot);
      return;
    }
    this.#isLost = false;
    if (splice.cause === 'expansion') this.#passTo(splice.index - 1);
    else if (this.keyed) this.#place(NONE);
    else if (splice.cause === 'model') this.#passTo(followSplice(splice, this.#index, rows.indexOf));
    else this.slot = NONE;
  }

  /** Selecting asks the page's select function, and so must wait until the model's change is complete. */
  #passTo(index: number): void {
    const slot = this.rows.slotAt(Math.min(index, this.rows.count - 1));
    const token = this.rows.tokenOf(slot);
    this.#slot = slot;
    this.#index = this.rows.indexOf(slot);
    afterChange(() => {
      if (slot !== NONE && this.rows.slotOf(token) === this.#slot) this.choose(slot);
      else this.#changed();
    });
  }
}
