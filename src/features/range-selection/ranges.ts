import { Emitter } from '../../base/emitter.js';
import type { ViewContext } from '../../elements/view/context.js';
import { batch } from '../../model/change-queue.js';
import type { Token } from '../../model/slots/slots.js';
import type { StageColumn } from '../../state/view-column.js';
import { blockBetween, contains, endOf, heightOf, startOf, widthOf, type Block, type Place } from './block.js';

/** A cell that can be found again after rows and columns have come, gone or moved. */
interface Corner {
  readonly token: Token;
  readonly column: StageColumn | undefined;
}

interface Range {
  /** The corner that stays while Shift or a drag moves the other. */
  readonly anchor: Corner;
  readonly head: Corner;
  /** The indexes that the range had when it was last looked up. */
  block: Block;
}

/**
 * The selected rectangles. The active cell is the view's own cursor. If something else moves the cursor, or a sort tears a
 * rectangle apart, only the active cell stays selected. The view's row selection follows the rectangles, unless
 * it has check boxes.
 */
export class Ranges extends Emitter<{ changed: [] }> {
  #ranges: Range[] = [];
  /** Where the cursor was when the ranges were made. */
  #cursor: Corner | undefined;
  #wereRowsMoved = false;
  #announced = '';

  constructor(private readonly context: ViewContext) {
    super();
    const { rows, cursor } = context.state;
    context.keep(rows.on('spliced', ({ cause }) => (this.#wereRowsMoved ||= cause === 'reorder')));
    context.on('model-replaced', () => (this.#ranges = []));
    context.on('preparing', () => {
      // The keyboard is always in a cell, and never on a whole row.
      const { active } = this;
      if (active && !cursor.focusedColumn) cursor.setColumn(context.stage.columns[active.column], true);
      queueMicrotask(() => context.signal.aborted || this.#announce());
    });
  }

  /** The cell that typing goes to. */
  get active(): Place | null {
    const { columns, state } = this.context.stage;
    const { index, column } = state.cursor;
    if (index < 0 || columns.length === 0) return null;
    return { row: index, column: column && columns.includes(column) ? columns.indexOf(column) : this.start.column };
  }

  /** In the order in which they were selected. */
  get blocks(): Block[] {
    return this.#current().map(({ block }) => block);
  }

  /** The rectangles without the columns that hold only a control, such as the check boxes that select rows. */
  get dataBlocks(): Block[] {
    const first = this.start.column;
    return this.blocks
      .filter(({ right }) => right >= first)
      .map((block) => ({ ...block, left: Math.max(block.left, first) }));
  }

  /** The corner of the last rectangle that Shift moves. */
  get head(): Place | null {
    const range = this.#current().at(-1);
    return range ? this.#placeOf(range.head) : null;
  }

  /** The first cell that holds data. */
  get start(): Place {
    return {
      row: 0,
      column: Math.max(
        0,
        this.context.stage.columns.findIndex(({ isControl }) => !isControl),
      ),
    };
  }

  /** The last cell of the view. */
  get end(): Place {
    const { columns, state } = this.context.stage;
    return { row: state.rows.count - 1, column: columns.length - 1 };
  }

  has({ row, column }: Place): boolean {
    return this.blocks.some((block) => contains(block, row, column));
  }

  /** Selects a rectangle, and makes its anchor the active cell. */
  select(anchor: Place, head = anchor): void {
    this.#assign([this.#rangeOf(anchor, head)], anchor);
  }

  /** Begins another rectangle. */
  add(place: Place): void {
    this.#assign([...this.#current(), this.#rangeOf(place, place)], place);
  }

  extendTo({ row, column }: Place): void {
    const ranges = this.#current();
    const last = ranges.at(-1);
    const head = { row, column: Math.max(column, this.start.column) };
    if (last) this.#assign([...ranges.slice(0, -1), this.#rangeOf(this.#placeOf(last.anchor), head)]);
    else this.select(head);
  }

  /** Selects a rectangle. The active cell stays, if it is inside. */
  cover(block: Block): void {
    const { active } = this;
    const stays = active && contains(block, active.row, active.column);
    this.#assign([this.#rangeOf(startOf(block), endOf(block))], stays ? active : startOf(block));
  }

  /** Ticks the check boxes, if there are any, of the last rectangle's rows. */
  tickRows(): void {
    const { selection } = this.context.state;
    const block = this.blocks.at(-1);
    if (block && selection.hasBoxes && selection.mode === 'multiple')
      selection.tickRange(block.top, block.bottom, true);
  }

  /** Makes another of the selected cells the active one. */
  activate(place: Place): void {
    this.#assign(this.#current(), place);
  }

  /** Scrolls to a cell. */
  reveal({ row, column }: Place): void {
    const { stage, state } = this.context;
    stage.reveal(state.rows.slotAt(row), stage.columns[column]);
  }

  #assign(ranges: Range[], active = this.active): void {
    const { stage, state } = this.context;
    if (!active) return;
    // The page's listeners run when the batch ends, and so find everything in its new place.
    batch(() => {
      this.#ranges = ranges;
      this.#wereRowsMoved = false;
      this.#cursor = this.#cornerOf(active);
      state.cursor.slot = state.rows.slotAt(active.row);
      this.#selectRows();
      state.cursor.setColumn(stage.columns[active.column], true);
    });
    this.#announce();
  }

  #selectRows(): void {
    const { rows, selection, cursor } = this.context.state;
    if (selection.mode !== 'multiple') {
      selection.replace(cursor.slot);
      return;
    }
    if (selection.hasBoxes) return;
    const [first, ...others] = this.#ranges.map(({ block }) => block);
    selection.anchor = rows.slotAt(first.top);
    selection.extendTo(rows.slotAt(first.bottom));
    for (const { top, bottom } of others) selection.setRange(top, bottom, true);
  }

  #announce(): void {
    const now = JSON.stringify(this.blocks);
    if (now === (this.#announced || '[]')) return;
    this.#announced = now;
    this.emit('changed');
  }

  /** The ranges, brought up to date with the cursor, the rows and the columns. */
  #current(): Range[] {
    const { active } = this;
    if (!active) return (this.#ranges = []);
    const cursor = this.#cornerOf(active);
    const hasCursorMoved = cursor.token !== this.#cursor?.token || cursor.column !== this.#cursor.column;
    if (hasCursorMoved || this.#ranges.length === 0 || !this.#ranges.every((range) => this.#follow(range))) {
      this.#ranges = [this.#rangeOf(active, active)];
      this.#cursor = cursor;
    }
    this.#wereRowsMoved = false;
    return this.#ranges;
  }

  /** Finds a range again by its corners. Returns false if it no longer is the rectangle that the user made. */
  #follow(range: Range): boolean {
    const before = range.block;
    const block = (range.block = blockBetween(this.#placeOf(range.anchor), this.#placeOf(range.head)));
    const isTorn = widthOf(block) !== widthOf(before) || (this.#wereRowsMoved && heightOf(block) !== heightOf(before));
    return block.top >= 0 && block.left >= 0 && !isTorn;
  }

  #rangeOf(anchor: Place, head: Place): Range {
    return { anchor: this.#cornerOf(anchor), head: this.#cornerOf(head), block: blockBetween(anchor, head) };
  }

  #cornerOf({ row, column }: Place): Corner {
    const { columns, state } = this.context.stage;
    return { token: state.rows.tokenOf(state.rows.slotAt(row)), column: columns.at(column) };
  }

  #placeOf({ token, column }: Corner): Place {
    const { columns, state } = this.context.stage;
    return { row: state.rows.indexOf(state.rows.slotOf(token)), column: column ? columns.indexOf(column) : -1 };
  }
}
