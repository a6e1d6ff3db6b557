import type { ClientPoint } from '../../dom/pointer-drag.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl, type Press } from '../../elements/view/input.js';
import { pressAt } from '../../elements/view/pointer.js';
import { NONE } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import type { Cell } from '../../viewport/stage.js';

/** Asked after the drag feature, which gets the first claim on a long press. */
const ORDER = 20;

/** Below the last row there is no row, and `path`, `iter` and `row` are `null`. */
export type ContextMenuDetail = ClientPoint & { x: number; y: number } & (RowDetail | Record<keyof RowDetail, null>);

/** Fires `row-context-menu` for the right button, a long press and the menu key. */
export class ContextMenu {
  /** The browser follows the menu key with an event of its own, which must get the same answer. */
  #keyAnswer: boolean | null = null;
  /** A press commits an open editor, which may sort another row under the pointer before the menu is asked for. */
  #press: Press | null = null;
  #hasFiredForTouch = false;

  constructor(private readonly context: ViewContext) {
    const { scroller } = context;
    context.listen(scroller, 'contextmenu', (event) => {
      if (event.defaultPrevented || isOnControl(event)) return;
      const press = this.#press ?? pressAt(context, event);
      const isAllowed = this.#keyAnswer ?? this.#fire(() => press.cell, event);
      this.#keyAnswer = this.#press = null;
      if (!isAllowed) event.preventDefault();
    });
    context.listen(scroller, 'pointerdown', (event) => {
      this.#keyAnswer = null;
      this.#press = context.isCursorHeld ? pressAt(context, event) : null;
      this.#hasFiredForTouch = false;
    });
    context.bindKey('ContextMenu Shift+F10', () => !(this.#keyAnswer = this.#fireForCursor()));
    context.onLongPress((press) => this.#fireForTouch(press), ORDER);
    context.keep(context.input.lifts.add((press) => this.#fireForTouch(press), ORDER));
  }

  #fireForTouch(press: Press): boolean {
    if (!this.#hasFiredForTouch) this.#fire(() => press.cell, press.event);
    return (this.#hasFiredForTouch = true);
  }

  #fireForCursor(): boolean {
    const { context } = this;
    const { stage, state } = context;
    const { cursor } = state;
    const column = cursor.focusedColumn ?? stage.columns[0];
    stage.reveal(cursor.slot, cursor.focusedColumn);
    context.flush();
    const { x, y, width, height } = stage.boundsOf(cursor.slot, column);
    const { viewport } = stage;
    // The cell may be scrolled away, or larger than the view.
    const inView = (at: number, start: number, size: number) =>
      at > start && at < start + size ? at : start + size / 2;
    const point = viewport.clientPointOf(
      inView(x + width / 2, viewport.left, viewport.width),
      inView(y + height / 2, viewport.anchor.offset, viewport.height),
    );
    return this.#fire(() => (cursor.slot === NONE ? null : { slot: cursor.slot, column }), point);
  }

  /** A row outside the selection replaces it, and one inside keeps it. Returns whether the browser's menu may open. */
  #fire(findCell: () => Cell | null, { clientX, clientY }: ClientPoint): boolean {
    const { context } = this;
    const { selection, cursor } = context.state;
    if (!context.releaseCursor()) return false;
    const cell = findCell();
    if (cell && context.state.isSeparator(cell.slot)) return true;
    if (cell && selection.has(cell.slot)) cursor.slot = cell.slot;
    else if (cell) cursor.chooseAlone(cell.slot);
    else if (selection.mode !== 'browse') selection.unselectAll();
    // Selecting has run the page's listeners, which may have moved the row.
    const now = cell && findCell();
    const row =
      now && !context.state.rows.isGroup(now.slot)
        ? context.describe(now.slot, now.column)
        : { path: null, iter: null, row: null };
    return context.fire('row-context-menu', { ...row, clientX, clientY, x: clientX, y: clientY }, true);
  }
}

declare global {
  interface HTMLElementEventMap {
    'row-context-menu': CustomEvent<ContextMenuDetail>;
  }
}
