import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import { Popup } from '../../dom/popup.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { DragOptions } from '../../elements/view/feature-apis.js';
import type { Press } from '../../elements/view/input.js';
import type { HeldRow } from '../../model/held-row.js';
import { NO_TOKEN, NONE, type Slot } from '../../model/slots/slots.js';
import { nestedRows } from '../../model/store/nested-rows.js';
import { recordsOf } from '../../viewport/row-records.js';
import { takeRowsOut } from './apply-drop.js';
import { createDragIcon } from './drag-icon.js';
import { ROWS_TYPE, sessions, type DragSession } from './drag-session.js';
import { dropTargets, type DropTarget } from './drop-target.js';
import { dataOf, draggedRowsOf } from './row-drop.js';

/** A press on a row's content is offered here before the rubber band gets it, and one on its blank part afterwards. */
const ORDER_ON_CONTENT = 10;
const ORDER_ON_BLANK = 30;

/** Takes rows out of a view: by the browser's own drag for a mouse, or by a held finger. */
export class DragSource {
  /** What `enableModelDragSource` was given. */
  options: DragOptions | null = null;
  #armed = NO_TOKEN;
  #isTouchDragging = false;

  constructor(private readonly context: ViewContext) {
    const { sheet } = context;
    context.onPress((press) => {
      this.#arm(NONE);
      return this.#isOnContent(press) && this.#take(press);
    }, ORDER_ON_CONTENT);
    context.onPress((press) => this.#take(press), ORDER_ON_BLANK);
    context.onLongPress(({ cell, event }) => cell !== null && this.#startByTouch(cell.slot, event), ORDER_ON_CONTENT);
    context.listen(sheet, 'dragstart', (event) => this.#started(event));
    context.listen(sheet, 'dragend', (event) => this.#ended(event));
    context.listen(sheet, 'mouseup', () => this.#arm(NONE));
    context.on('setting-changed', (name) => name === 'reorderable' && this.settingsChanged());
    this.settingsChanged();
  }

  get isEnabled(): boolean {
    return this.options !== null || this.context.settings.reorderable;
  }

  /** A listener that can stop a touch from scrolling makes every touch wait for it, so it is there only if needed. */
  settingsChanged(): void {
    const { scroller } = this.context;
    if (this.isEnabled) scroller.addEventListener('touchmove', this.#holdStill, { passive: false });
    else scroller.removeEventListener('touchmove', this.#holdStill);
  }

  /** Picks up a row, or the selection that it is in. Returns `null` if the model or the page objects. */
  begin(slot: Slot, dataTransfer: DataTransfer | null = null): DragSession | null {
    const { context } = this;
    const { rows } = context.state;
    if (slot === NONE || rows.isGroup(slot) || !this.isEnabled) return null;
    const slots = this.#slotsWith(slot);
    const dragged = draggedRowsOf(
      rows.model,
      slots.map((each) => rows.pathOf(each)),
    );
    if (dragged.length === 0) return null;
    const values = dragged.flatMap((row) => dataOf(row)?.row ?? []);
    dataTransfer?.setData('text/plain', recordsOf(context.stage, slots, '\t').join('\n'));
    dataTransfer?.setData(ROWS_TYPE, toJson(dragged.map(withDescendants)));
    const detail = { paths: dragged.map(({ path }) => path), rows: values, dataTransfer };
    return context.fire('rows-drag-start', detail, true) ? { ...this.options, source: context, rows: dragged } : null;
  }

  #isOnContent({ cell, event }: Press): boolean {
    const { stage, state } = this.context;
    if (!cell || !this.isEnabled) return false;
    return stage.hasGaps || state.selection.has(cell.slot) || stage.isOnContent(cell, stage.viewport.pointOf(event));
  }

  #take(press: Press): boolean {
    const { cell, event } = press;
    if (!cell || !this.isEnabled) return false;
    press.selectsOnClick = this.context.state.selection.has(cell.slot) && !event.shiftKey;
    this.#arm(cell.slot);
    return true;
  }

  /** Lets the press under way drag a row. At other times nothing is draggable, or editors could not select text. */
  #arm(slot: Slot): void {
    const { state, sheet } = this.context;
    this.#armed = state.rows.tokenOf(slot);
    if (sheet.draggable !== (slot !== NONE)) sheet.draggable = slot !== NONE;
  }

  #slotsWith(slot: Slot): Slot[] {
    const { selection } = this.context.state;
    return selection.has(slot) ? selection.slots : [slot];
  }

  #showIcon(session: DragSession): HTMLElement {
    const { context } = this;
    const { rows } = context.state;
    const slots = session.rows.map(({ path }) => (path ? rows.find(path) : NONE)).filter((slot) => slot !== NONE);
    return context.root.appendChild(createDragIcon(context, slots));
  }

  #startByTouch(slot: Slot, press: MouseEvent): boolean {
    const { context } = this;
    const { rows, selection, cursor } = context.state;
    const token = rows.tokenOf(slot);
    if (!this.isEnabled || !context.releaseCursor()) return false;
    if (!selection.has(slot)) cursor.choose(rows.slotOf(token));
    const session = (sessions.dragged = this.begin(rows.slotOf(token)));
    if (!session) return false;
    const icon = new Popup(this.#showIcon(session));
    let [finger, over]: [ClientPoint, DropTarget?] = [press];
    icon.open({ anchor: () => new DOMRect(finger.clientX, finger.clientY - 60) });
    this.#isTouchDragging = true;
    const end = (isCancelled: boolean) => {
      const [to, action] = [over?.marked, over?.actionFor(session)];
      icon.close();
      icon.element.remove();
      over?.leave();
      this.#isTouchDragging = false;
      sessions.dragged = null;
      if (to && action && !isCancelled) over?.drop(to, session, action);
    };
    const move = (event: PointerEvent) => {
      const under = [...dropTargets].find((target) => target.actionFor(session) && target.isUnder(event));
      if (under !== over) over?.leave();
      [finger, over] = [event, under];
      over?.hover(event, over.actionFor(session));
    };
    followDrag(press, { move, end, rest: () => end(true) });
    return true;
  }

  readonly #holdStill = (event: Event): void => {
    if (this.#isTouchDragging && event.cancelable) event.preventDefault();
  };

  #started(event: DragEvent): void {
    const { sheet, state } = this.context;
    const { dataTransfer } = event;
    if (event.target !== sheet || !dataTransfer) return;
    const session = (sessions.dragged = this.begin(state.rows.slotOf(this.#armed), dataTransfer));
    if (!session) {
      event.preventDefault();
      return;
    }
    dataTransfer.effectAllowed = session.actions?.length === 1 ? session.actions[0] : 'copyMove';
    const icon = this.#showIcon(session);
    dataTransfer.setDragImage(icon, -8, -8);
    setTimeout(() => icon.remove());
  }

  /** A text field also reports a move, so rows that went to the page are removed only if moving is all they can do. */
  #ended({ dataTransfer }: DragEvent): void {
    const session = sessions.dragged;
    sessions.dragged = null;
    this.#arm(NONE);
    for (const target of dropTargets) target.leave();
    const hasMoved = dataTransfer?.dropEffect === 'move' && session?.actions?.join() === 'move';
    if (hasMoved && !session.isDropped) takeRowsOut(session);
  }
}

/** A move to the page removes a row's descendants too, so they go along, also those that a filter hides. */
function withDescendants(held: HeldRow): object | undefined {
  const row = dataOf(held)?.row;
  const iter = held.iter;
  const source = iter && held.model.sourceOf(iter);
  const children = source ? nestedRows(source.model, source.iter, 'children') : [];
  return children.length > 0 ? { ...row, children } : row;
}

/** Rows may hold what JSON cannot. A drag within the page does not need it. */
function toJson(rows: unknown): string {
  try {
    return JSON.stringify(rows);
  } catch {
    return '[]';
  }
}
