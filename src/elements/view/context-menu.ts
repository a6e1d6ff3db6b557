import { NONE } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import type { Lane } from '../../state/view-column.js';
import type { ClientPoint } from './auto-scroll.js';
import { isOnControl } from './pointer.js';
import type { ViewElement } from './view-element.js';

const LONG_PRESS_MS = 500;
/** How far a finger may wander during a long press. */
const SLOP = 10;

/** Below the last row there is no row, and `path`, `iter` and `row` are `null`. */
export type ContextMenuDetail = ClientPoint & { x: number; y: number } & (RowDetail | Record<keyof RowDetail, null>);

/** A cell, with its row held by token. */
interface Spot {
  readonly token: number;
  readonly lane: Lane;
}

/** Fires `row-context-menu` for the right button, a long press and the menu key. */
export class ContextMenuController {
  #timer = 0;
  #touch: ClientPoint | null = null;
  #isHeld = false;
  /** The browser follows the menu key with an event of its own, which must get the same answer. */
  #keyAnswer: boolean | null = null;
  /** A press commits an open editor, which may sort another row under the pointer before the menu is asked for. */
  #pressedSpot: Spot | null = null;

  constructor(private readonly view: ViewElement) {
    const { scroller } = view;
    scroller.addEventListener('contextmenu', (event) => {
      if (isOnControl(event, '.editor, .header')) return;
      const spot = this.#pressedSpot ?? this.#spotAt(event);
      const isAllowed = this.#touch ? false : (this.#keyAnswer ?? this.#fire(spot, event));
      this.#keyAnswer = this.#pressedSpot = null;
      if (!isAllowed) event.preventDefault();
    });
    view.keys.bind('ContextMenu Shift+F10', () => !(this.#keyAnswer = this.#fireForCursor()));
    scroller.addEventListener('pointerdown', (event) => this.#pressed(event));
    scroller.addEventListener('pointermove', ({ clientX, clientY }) => {
      if (this.#touch && Math.hypot(clientX - this.#touch.clientX, clientY - this.#touch.clientY) > SLOP)
        this.#forget();
    });
    scroller.addEventListener('pointercancel', () => this.#forget());
    scroller.addEventListener('touchend', (event) => {
      const touch = this.#touch;
      // Without this the press would end as a click.
      if (this.#isHeld && event.cancelable) event.preventDefault();
      if (touch && this.#isHeld && view.controllers.drag.mayStart) this.#fire(this.#spotAt(touch), touch);
      this.#forget();
    });
  }

  connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#forget());
  }

  #pressed(event: PointerEvent): void {
    const { view } = this;
    this.#forget();
    this.#keyAnswer = null;
    this.#pressedSpot = view.controllers.editing.isOpen ? this.#spotAt(event) : null;
    this.#isHeld = false;
    if (event.pointerType !== 'touch' || isOnControl(event, '.editor, .header')) return;
    this.#touch = event;
    this.#timer = window.setTimeout(() => {
      const cell = view.cellAtPointer(event);
      this.#isHeld = true;
      // Where a held row can be dragged, the menu waits to see whether it is.
      if (!view.controllers.drag.mayStart) this.#fire(this.#spotAt(event), event);
      else if (cell) view.controllers.drag.startByTouch(cell.slot, event);
    }, LONG_PRESS_MS);
  }

  #forget(): void {
    clearTimeout(this.#timer);
    this.#touch = null;
  }

  #spotAt(point: ClientPoint): Spot | null {
    const cell = this.view.cellAtPointer(point);
    return cell && { token: this.view.state.rows.tokenOf(cell.slot), lane: cell.lane };
  }

  #fireForCursor(): boolean {
    const { view } = this;
    const { stage } = view;
    const { slot } = view.state.cursor;
    const lane = stage.focusLane ?? stage.lanes[0];
    stage.reveal(slot, stage.focusLane);
    view.flush();
    const { x, y, width, height } = stage.boundsOf(slot, lane);
    const { viewport } = stage;
    // The cell may be scrolled away, or larger than the view.
    const inView = (at: number, start: number, size: number) =>
      at > start && at < start + size ? at : start + size / 2;
    const point = viewport.clientPointOf(
      inView(x + width / 2, viewport.left, viewport.width),
      inView(y + height / 2, viewport.anchor.offset, viewport.height),
    );
    return this.#fire({ token: view.state.rows.tokenOf(slot), lane }, point);
  }

  /** A row outside the selection replaces it, and one inside keeps it. Returns whether the browser's menu may open. */
  #fire(spot: Spot | null, { clientX, clientY }: ClientPoint): boolean {
    const { view } = this;
    const { rows, selection, cursor } = view.state;
    if (!view.controllers.editing.finish()) return false;
    const cell = spot && rows.slotOf(spot.token) !== NONE && { slot: rows.slotOf(spot.token), lane: spot.lane };
    if (cell && view.state.isSeparator(cell.slot)) return true;
    const row = cell ? view.describe(cell.slot, cell.lane) : { path: null, iter: null, row: null };
    if (cell && selection.has(cell.slot)) cursor.slot = cell.slot;
    else if (cell) cursor.choose(cell.slot);
    else if (selection.mode !== 'browse') selection.unselectAll();
    return view.fire('row-context-menu', { ...row, clientX, clientY, x: clientX, y: clientY }, true);
  }
}

declare global {
  interface HTMLElementEventMap {
    'row-context-menu': CustomEvent<ContextMenuDetail>;
  }
}
