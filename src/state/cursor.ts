import { Emitter } from '../base/emitter.js';
import type { CellRenderer } from '../layout/cell-renderer.js';
import { afterChange, batch, onceSettled } from '../model/change-queue.js';
import type { KeyedMarks } from '../model/paged/keyed-marks.js';
import { NO_TOKEN, NONE, type Slot, type Token } from '../model/slots/slots.js';
import type { RowSelection } from './row-selection.js';
import type { ShownRows } from './shown-rows.js';
import { followSplice, type Splice } from './splice.js';
import type { StageColumn } from './view-column.js';

/** The modifier keys of a click or a move: Shift extends the selection, and Ctrl modifies it. */
export interface Modifiers {
  readonly extend: boolean;
  readonly modify: boolean;
}

/** The row, the column and the renderer that the keyboard acts on, and what going to a row does to the selection. */
export class Cursor extends Emitter<{ changed: []; 'column-changed': [] }> {
  #slot: Slot = NONE;
  #column: StageColumn | null = null;
  #isInCell = false;
  /** Whether a key has just acted on a renderer of this row, though the keyboard is on the whole row. */
  #isOnRenderer = false;
  /** Where the row was after the latest splice, to find its successor by. */
  #index = -1;
  #isLost = false;
  /**
   * The cursor row that a filter has hidden. The cursor returns when that row shows again, unless it was moved
   * meanwhile.
   */
  #hidden = NO_TOKEN;
  #announced = NO_TOKEN;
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

  get slot(): Slot {
    return this.#slot;
  }

  /** Leaves the selection alone. */
  set slot(slot: Slot) {
    this.keyed?.clear();
    this.#isLost = false;
    this.#hidden = NO_TOKEN;
    this.#place(slot);
  }

  /** -1 without a cursor. */
  get index(): number {
    return this.#index;
  }

  /** The column that was last clicked or walked to. Enter edits there, and events name it. */
  get column(): StageColumn | null {
    return this.#column;
  }

  /** The column while the keyboard is in that one cell, and `null` while it is on the whole row. */
  get focusedColumn(): StageColumn | null {
    return this.#isInCell ? this.#column : null;
  }

  /** The renderer that has the keyboard within the column. As in GTK, the column's area holds it. */
  get renderer(): CellRenderer | null {
    return this.#column?.area.focusCell ?? null;
  }

  /** The renderer that assistive technology should follow, if the user is on one. */
  get focusedRenderer(): CellRenderer | null {
    return this.#isInCell || this.#isOnRenderer ? this.renderer : null;
  }

  /** Goes to a column of the same row. Without a `renderer`, the column keeps the one that it had. */
  setColumn(column: StageColumn | null, isInCell = this.#isInCell, renderer?: CellRenderer | null): void {
    this.#column = column;
    this.#isInCell = isInCell && column !== null;
    this.#isOnRenderer = Boolean(renderer);
    if (column && renderer !== undefined) column.area.focusCell = renderer;
    this.emit('column-changed');
  }

  /** Goes to a row and makes it the selected one, unless that would take ticks away. */
  choose(slot: Slot): void {
    this.press(slot, { extend: false, modify: false });
  }

  /** Goes to a row and makes it the selected one, whatever is ticked. */
  chooseAlone(slot: Slot): void {
    batch(() => {
      this.slot = slot;
      if (slot !== NONE) this.selection.replace(slot);
    });
  }

  /** Goes to a row as a click does. */
  press(slot: Slot, { extend, modify }: Modifiers): void {
    const { selection } = this;
    batch(() => {
      this.slot = slot;
      if (slot === NONE) return;
      if (selection.mode === 'multiple' && extend) selection.extendTo(slot, modify || selection.keepsTicks);
      else if (selection.mode === 'multiple' && modify) selection.flip(slot);
      else if (selection.mode === 'single' && modify && selection.has(slot)) selection.unselect(slot);
      else if (selection.keepsTicks) selection.anchor = slot;
      else selection.replace(slot);
    });
  }

  /** Goes to a row as an arrow key does. */
  move(slot: Slot, modifiers: Modifiers): void {
    if (modifiers.modify) this.slot = slot;
    else this.press(slot, modifiers);
  }

  #place(slot: Slot): void {
    this.#isOnRenderer &&= slot === this.#slot;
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
      if (splice.cause === 'filter' && rows.slotOf(this.#hidden) !== NONE) this.slot = rows.slotOf(this.#hidden);
      return;
    }
    this.#isLost = false;
    const closed = splice.cause === 'expansion' ? rows.slotAt(splice.index - 1) : NONE;
    // Choosing a group would select all its rows.
    if (rows.serverGroups && rows.isGroup(closed)) this.slot = closed;
    else if (splice.cause === 'expansion') this.#passTo(splice.index - 1);
    else if (this.keyed) this.#place(NONE);
    else if (splice.cause === 'model') this.#passTo(followSplice(splice, this.#index, rows.indexOf));
    else this.#leave(splice.cause === 'filter' ? rows.tokenOf(this.#slot) : NO_TOKEN);
  }

  #leave(hidden: Token): void {
    this.slot = NONE;
    this.#hidden = hidden;
  }

  /** Selecting asks the page's select function, and so must wait until the model's change is complete. */
  #passTo(index: number): void {
    // Choosing a heading would select all its rows.
    const line = Math.min(index, this.rows.count - 1);
    const next = this.rows.rowFrom(line, 1);
    const slot = next === NONE ? this.rows.rowFrom(line, -1) : next;
    const token = this.rows.tokenOf(slot);
    this.#slot = slot;
    this.#index = this.rows.indexOf(slot);
    afterChange(() => {
      if (slot !== NONE && this.rows.slotOf(token) === this.#slot) this.choose(slot);
      else this.#changed();
    });
  }
}
