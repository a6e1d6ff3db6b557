import { clamp } from '../../base/property.js';
import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { Cell } from '../../viewport/stage.js';
import { AutoScroll } from '../../viewport/auto-scroll.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import { isSamePlace, type Place } from './block.js';

export interface CellDragHandlers {
  /** The pointer is over another cell, or beyond the edge nearest to that. */
  enter(place: Place): void;
  end(isCancelled: boolean): void;
}

export function placeOf({ stage, state }: ViewContext, { slot, column }: Cell): Place {
  return { row: state.rows.indexOf(slot), column: stage.columns.indexOf(column) };
}

/** Follows a drag from cell to cell, and scrolls while it is near an edge. */
export class CellDrag {
  #cancel: (() => void) | undefined;

  constructor(
    private readonly context: ViewContext,
    private readonly stage: TableStage,
  ) {
    context.on('connected', (signal) => signal.addEventListener('abort', () => this.#cancel?.()));
  }

  /** `from` is the cell that the drag begins in. */
  start(press: MouseEvent, from: Place, handlers: CellDragHandlers): void {
    const { stage } = this;
    const { viewport, layout } = stage;
    const startsFrozen = layout.visible[from.column].frozen;
    let current = from;
    const moveTo = (point: ClientPoint) => {
      this.context.catchUp();
      const place = this.#nearest(point);
      if (!place) return;
      // A drag that leaves the frozen columns scrolls back first. Otherwise it would select the columns hidden under them.
      const leavesFrozen = startsFrozen === 'start' && layout.visible.at(current.column)?.frozen === 'start';
      if (leavesFrozen && layout.visible[place.column].frozen === 'none' && viewport.scrolled > 0) {
        viewport.scrollSidewaysTo(0);
        moveTo(point);
      } else if (!isSamePlace(place, current)) {
        handlers.enter((current = place));
      }
    };
    // A drag that began in the scrolling columns scrolls when it reaches the frozen ones.
    const covered = (side: 'start' | 'end', width: number) => (startsFrozen === side ? 0 : width);
    const scrolling = new AutoScroll(viewport, moveTo);
    scrolling.covered = { start: covered('start', layout.frozenStart), end: covered('end', layout.frozenEnd) };
    this.#cancel = followDrag(press, {
      move(event) {
        moveTo(event);
        scrolling.follow(event);
      },
      end(isCancelled) {
        scrolling.stop();
        handlers.end(isCancelled);
      },
    });
  }

  #nearest(point: ClientPoint): Place | null {
    const { viewport } = this.stage;
    const { x, y } = viewport.pointOf(point);
    const { anchor, heights, left, width, height } = viewport;
    const row = heights.indexAt(clamp(y, anchor.offset, Math.min(anchor.offset + height, heights.total) - 1));
    // By the top of the row, since there may be room under its cells.
    const cell = this.stage.cellAt(clamp(x, left + 1, left + width - 1), heights.offsetOf(row));
    return cell && placeOf(this.context, cell);
  }
}
