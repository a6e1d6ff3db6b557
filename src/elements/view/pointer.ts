import { NONE } from '../../model/slots/slots.js';
import type { Cell } from '../../viewport/stage.js';
import { modifiersOf } from './cursor-keys.js';
import type { ViewElement } from './view-element.js';

interface Press {
  readonly token: number;
  /** Whether the row was the cursor row already, which makes a click on it edit. */
  readonly wasCursor: boolean;
  /** A press on one of several selected rows may begin a drag of them all, so it selects only once it is a click. */
  readonly isDeferred: boolean;
}

/** Whether an event comes from something in a row that deals with the pointer itself. */
export function isOnControl(event: Event, selector = '.editor, .expander'): boolean {
  return (event.target as Element).closest(selector) !== null;
}

/** Selects on a press, and toggles, edits or activates on a click. A tap arrives as the same mouse events. */
export class PointerController {
  /** True while a press is giving the view the focus, which then must not pick a row of its own. */
  isPressing = false;
  #press: Press | null = null;

  constructor(private readonly view: ViewElement) {
    view.addEventListener('mousedown', () => {
      this.isPressing = true;
      setTimeout(() => (this.isPressing = false));
    });
    view.scroller.addEventListener('mousedown', (event) => this.#pressed(event));
    view.scroller.addEventListener('click', (event) => this.#clicked(event));
  }

  #pressed(event: MouseEvent): void {
    const { view } = this;
    const { rows, cursor, selection } = view.state;
    const { editing, drag, rubberBand } = view.controllers;
    this.#press = null;
    if (event.button !== 0 || isOnControl(event, '.editor, .expander, .header') || !this.#isInBody(event)) return;
    // The row is noted first, since committing an edit may sort another under the pointer.
    const cell = view.cellAtPointer(event);
    const token = rows.tokenOf(cell?.slot ?? NONE);
    if (!editing.finish()) {
      event.preventDefault();
      return;
    }

    const slot = rows.slotOf(token);
    const modifiers = modifiersOf(event);
    const isPlain = !modifiers.extend && !modifiers.modify;
    const isDraggable =
      slot !== NONE && drag.mayStart && (selection.has(slot) || !view.allowsRubberBand || view.stage.hasGaps);
    if (!isDraggable) rubberBand.watch(event);
    drag.arm(isDraggable ? slot : NONE);
    if (!cell && isPlain && view.allowsRubberBand) selection.unselectAll();
    if (!cell || slot === NONE || view.state.isSeparator(slot)) return;

    const isDeferred = isDraggable && selection.has(slot) && !modifiers.extend;
    this.#press = { token, wasCursor: isPlain && slot === cursor.slot, isDeferred };
    view.cursorLane = cell.lane;
    view.stage.focusOn(view.stage.followsClicks ? cell.lane : null);
    if (!isDeferred) cursor.press(slot, modifiers);
  }

  #clicked(event: MouseEvent): void {
    const { view } = this;
    const { rows, cursor } = view.state;
    const press = this.#press;
    this.#press = null;
    const cell = press && view.cellAtPointer(event);
    if (!cell || cell.slot !== rows.slotOf(press.token)) return;
    const modifiers = modifiersOf(event);
    if (press.isDeferred) cursor.press(cell.slot, modifiers);
    if (rows.slotOf(press.token) === NONE || isOnControl(event, 'a, button, input, select')) return;
    view.stage.reveal(cell.slot);
    if (modifiers.extend || modifiers.modify || this.#activateCell(cell, event, press.wasCursor)) return;
    if (event.detail % 2 === (view.activateOnSingleClick ? 1 : 0)) view.activate(cell.slot, cell.lane);
  }

  #activateCell(cell: Cell, event: MouseEvent, mayEdit: boolean): boolean {
    const { stage, host } = this.view;
    const { area, context } = cell.lane;
    const hit = stage.rendererAt(cell, stage.viewport.pointOf(event));
    if (!hit) return false;
    const renderer = area.getFocusFromSibling(hit.renderer) ?? hit.renderer;
    if (!renderer.isActivatable() || (renderer.mode === 'editable' && !mayEdit)) return false;
    const inCell = new MouseEvent('click', { clientX: hit.x, clientY: hit.y, detail: event.detail });
    return area.event(context, host, inCell, hit.cellArea, stage.flagsOf(cell.slot, cell.lane));
  }

  /** False on a scrollbar. */
  #isInBody(event: MouseEvent): boolean {
    const { viewport } = this.view.stage;
    const { x, y } = viewport.pointOf(event);
    return x >= viewport.left && x < viewport.left + viewport.width && y < viewport.anchor.offset + viewport.height;
  }
}
