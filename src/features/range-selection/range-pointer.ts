import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl, modifiersOf, type Press } from '../../elements/view/input.js';
import { contains, isSamePlace, type Place } from './block.js';
import { placeOf, type CellDrag } from './cell-drag.js';
import type { Ranges } from './ranges.js';

/** A press is offered here before it can drag rows or begin a rubber band. */
const ORDER = 5;

/** Selects cells by a press, and a rectangle by a drag. Shift extends the last rectangle, and Ctrl adds one. */
export class RangePointer {
  /** Whether the latest press was a finger's. */
  isTouch = false;

  constructor(
    private readonly context: ViewContext,
    private readonly ranges: Ranges,
    private readonly drag: CellDrag,
  ) {
    context.listen(context.scroller, 'pointerdown', ({ pointerType }) => (this.isTouch = pointerType === 'touch'));
    context.listen(context.scroller, 'mousedown', (event) => event.button === 2 && this.#aimMenu(event));
    context.onPress((press) => this.#pressed(press), ORDER);
    context.onClick((press) => this.#onlySelects(press), -1);
  }

  /** A first click beside a check box selects its cell, and must not change the value. */
  #onlySelects({ cell, event, wasCursor }: Press): boolean {
    const { stage, settings } = this.context;
    if (!cell || wasCursor || event.detail > 1 || settings.activateOnSingleClick || !stage.hasCells(cell.slot))
      return false;
    return !stage.isOnContent(cell, stage.viewport.pointOf(event));
  }

  #pressed(press: Press): boolean {
    const { context, ranges } = this;
    const { cell, event } = press;
    if (!cell || context.state.isSeparator(cell.slot)) return true;
    const place = placeOf(context, cell);
    const { extend, modify } = modifiersOf(event);
    // One click only selects. It takes a double click to edit, or a tap on the active cell.
    press.wasCursor = isSamePlace(place, ranges.active) && (event.detail > 1 || this.isTouch);
    if (!extend && !modify && this.#picksUpRows(place)) return false;
    press.selects = false;
    this.drag.start(event, place, {
      enter: (head) => ranges.extendTo(head),
      end: (isCancelled) => isCancelled && ranges.active && ranges.select(ranges.active),
    });
    if (extend) ranges.extendTo(place);
    else if (modify) ranges.add(place);
    else ranges.select(place);
    return true;
  }

  /** In a view whose rows can be moved, a drag of wholly selected rows moves them. */
  #picksUpRows({ row, column }: Place): boolean {
    const { blocks, start, end } = this.ranges;
    const wholeRows = blocks.filter(({ left, right }) => left <= start.column && right === end.column);
    const { settings, state } = this.context;
    const isSelected = state.selection.mode !== 'multiple' || state.selection.has(state.rows.slotAt(row));
    return settings.reorderable && isSelected && wholeRows.some((block) => contains(block, row, column));
  }

  /** A menu is for the range if it is asked for inside that, and otherwise for the one cell. */
  #aimMenu(event: MouseEvent): void {
    const { context, ranges } = this;
    const cell = isOnControl(event) || context.isCursorHeld ? null : context.cellAt(event);
    if (!cell || context.state.isSeparator(cell.slot)) return;
    const place = placeOf(context, cell);
    if (ranges.has(place)) ranges.activate(place);
    else ranges.select(place);
  }
}
