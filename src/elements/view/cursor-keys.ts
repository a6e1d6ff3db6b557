import { hasCommandKey } from '../../base/platform.js';
import { clamp } from '../../base/property.js';
import { NONE } from '../../model/slots/slots.js';
import type { Modifiers } from '../../state/cursor.js';
import { seek } from '../../state/view-state.js';
import type { ViewElement } from './view-element.js';

/** GTK's names for the units that a cursor moves in. */
export type MovementStep = 'display-lines' | 'pages' | 'buffer-ends' | 'visual-positions';

export interface MoveCursorDetail extends Modifiers {
  readonly step: MovementStep;
  /** -1 for up or left, 1 for down or right. */
  readonly count: number;
}

export function modifiersOf(event: KeyboardEvent | MouseEvent): Modifiers {
  return { extend: event.shiftKey, modify: hasCommandKey(event) };
}

/** Moves the cursor, selects and activates by keyboard. Each key first fires its event, which can cancel it. */
export class CursorKeysController {
  constructor(private readonly view: ViewElement) {
    const { keys } = view;
    const { selection, cursor } = view.state;
    const moves = { 'display-lines': 'ArrowUp ArrowDown', pages: 'PageUp PageDown', 'buffer-ends': 'Home End' };
    for (const [step, pair] of Object.entries(moves)) {
      pair
        .split(' ')
        .forEach((key, at) => keys.bind(`any+${key}`, (event) => this.move(step as MovementStep, at || -1, event)));
    }
    keys.bind('Mod+a Mod+/', () => this.#inMultiple('select-all', () => selection.selectAll()));
    keys.bind('Mod+Shift+a Mod+\\', () => this.#inMultiple('unselect-all', () => selection.unselectAll()));
    keys.bind('Enter', () => this.#act(view.eventNames.activateCursor, 'editable'));
    keys.bind('Space', () => this.#act(view.eventNames.selectCursor, 'activatable'));
    keys.bind('Shift+Space Mod+Space', (event) => {
      const type = event.shiftKey ? view.eventNames.selectCursor : view.eventNames.toggleCursor;
      if (view.fire(type, { startEditing: false }, true)) cursor.press(cursor.slot, modifiersOf(event));
    });
    view.scroller.addEventListener('focus', () => this.#takeFocus());
  }

  move(step: MovementStep, count: number, event: KeyboardEvent): void {
    const { view } = this;
    const { rows, cursor, selection } = view.state;
    const modifiers = modifiersOf(event);
    if (!view.fire('move-cursor', { step, count, ...modifiers }, true)) return;
    view.flush();
    const selectsInPlace =
      step === 'display-lines' && selection.count === 0 && selection.mode !== 'none' && !modifiers.modify;
    const slot = selectsInPlace && cursor.slot !== NONE ? cursor.slot : rows.slotAt(this.#target(step, count));
    if (slot !== NONE && (slot !== cursor.slot || selectsInPlace)) cursor.move(slot, modifiers);
    view.stage.reveal(cursor.slot, view.stage.focusLane);
  }

  /** The index to move to, or -1. */
  #target(step: MovementStep, count: number): number {
    const { stage, state } = this.view;
    const { viewport } = stage;
    const { index } = state.cursor;
    const from = (start: number, direction: number) => this.#rowFrom(start, direction);
    if (step === 'buffer-ends' && count > 0) return from(state.rows.count - 1, -1);
    if (step === 'buffer-ends' || index < 0) return from(0, 1);
    if (step === 'visual-positions') return index + (stage.host.direction === 'rtl' ? -count : count);
    if (step === 'display-lines') return from(stage.neighbourOf(index, count), count);

    const { heights, anchor } = viewport;
    const line = stage.lineOf(index);
    const page = Math.max(heights.heightOf(line), viewport.height - heights.heightOf(line));
    const lines = heights.indexAt(heights.offsetOf(line) + heights.heightOf(line) / 2 + count * page) - line;
    const target = clamp(stage.neighbourOf(index, lines), 0, state.rows.count - 1);
    // The cursor keeps its place on screen, and the rows move under it.
    anchor.offset = Math.max(0, anchor.offset + heights.offsetOf(line + lines) - heights.offsetOf(line));
    viewport.anchorMoved();
    return from(target, count) < 0 ? from(target, -count) : from(target, count);
  }

  #rowFrom(start: number, direction: number): number {
    const { state } = this.view;
    return seek(start, direction, state.rows.count, (index) => !state.isSeparator(state.rows.slotAt(index)));
  }

  /** Enter edits and Space toggles. In a row with no cell for that, they activate the row. */
  #act(type: string, mode: 'editable' | 'activatable'): void {
    const { view } = this;
    const { cursor } = view.state;
    if (!view.fire(type, { startEditing: true }, true) || cursor.slot === NONE) return;
    view.stage.reveal(cursor.slot, view.stage.focusLane);
    if (view.controllers.editing.activateInCursorRow(mode)) return;
    cursor.choose(cursor.slot);
    if (type !== 'select-cursor-item') view.activate(cursor.slot, view.cursorLane);
  }

  #inMultiple(type: string, act: () => void): void {
    if (this.view.fire(type, null, true) && this.view.selectionMode === 'multiple') act();
  }

  #takeFocus(): void {
    const { state, stage, controllers } = this.view;
    const { cursor, selection, rows } = state;
    if (cursor.slot !== NONE || controllers.pointer.isPressing) return;
    const slot =
      selection.slots.at(0) ?? rows.slotAt(this.#rowFrom(stage.itemsIn(stage.viewport.anchor.index, 0)[0], 1));
    if (selection.mode === 'multiple' || selection.keyed?.awaited.size) cursor.slot = slot;
    else cursor.choose(slot);
  }
}

declare global {
  interface HTMLElementEventMap {
    'move-cursor': CustomEvent<MoveCursorDetail>;
    'select-all': CustomEvent<null>;
    'unselect-all': CustomEvent<null>;
  }
}
