import { clamp } from '../../base/property.js';
import type { KeyHandler } from '../../dom/key-map.js';
import { NONE } from '../../model/slots/slots.js';
import type { Modifiers } from '../../state/cursor.js';
import { seek } from '../../state/view-state.js';
import type { ViewContext } from './context.js';
import { CORE_ORDER, modifiersOf } from './input.js';
import type { ViewCore } from './view-core.js';

/** GTK's names for the units that a cursor moves in. */
export type MovementStep = 'display-lines' | 'pages' | 'buffer-ends' | 'visual-positions';

export interface MoveCursorDetail extends Modifiers {
  readonly step: MovementStep;
  /** -1 for up or left, 1 for down or right. */
  readonly count: number;
}

/** Moves the cursor, selects and activates by keyboard. Each key first fires its event, which can cancel it. */
export class CursorKeys {
  constructor(
    private readonly context: ViewContext,
    private readonly core: Pick<ViewCore, 'owner' | 'isPressing'>,
  ) {
    const { selection, cursor } = context.state;
    const { eventNames } = core.owner;
    const bind = (chords: string, handler: KeyHandler) => context.bindKey(chords, handler, CORE_ORDER);
    const bindPair = (step: MovementStep, back: string, forth: string) =>
      bind(`any+${back} any+${forth}`, (event) => this.#move(step, event.key === back ? -1 : 1, event));
    bindPair('display-lines', 'ArrowUp', 'ArrowDown');
    bindPair('pages', 'PageUp', 'PageDown');
    bindPair('buffer-ends', 'Home', 'End');
    if (!context.table) bindPair('visual-positions', 'ArrowLeft', 'ArrowRight');
    bind('Mod+a Mod+/', () => this.#inMultiple('select-all', () => selection.selectAll()));
    bind('Mod+Shift+a Mod+\\', () => this.#inMultiple('unselect-all', () => selection.unselectAll()));
    bind('Enter', () => this.#act(eventNames.activateCursor, 'editable'));
    bind('Space', () => this.#act(eventNames.selectCursor, 'activatable'));
    bind('Shift+Space Mod+Space', (event) => {
      const type = event.shiftKey ? eventNames.selectCursor : eventNames.toggleCursor;
      if (context.fire(type, { startEditing: false }, true)) cursor.press(cursor.slot, modifiersOf(event));
    });
    context.listen(context.scroller, 'keydown', (event) => {
      if (event.target === context.scroller) context.input.keys.handle(event);
    });
    context.scroller.addEventListener('focus', () => this.#takeFocus());
  }

  #move(step: MovementStep, count: number, event: KeyboardEvent): void {
    const { context } = this;
    const { rows, cursor, selection } = context.state;
    const modifiers = modifiersOf(event);
    if (!context.fire('move-cursor', { step, count, ...modifiers }, true)) return;
    context.flush();
    const wouldSelect = selection.mode !== 'none' && !modifiers.modify && !selection.keepsTicks;
    const selectsInPlace = step === 'display-lines' && selection.count === 0 && wouldSelect;
    const slot = selectsInPlace && cursor.slot !== NONE ? cursor.slot : rows.slotAt(this.#target(step, count));
    if (slot !== NONE && (slot !== cursor.slot || selectsInPlace)) cursor.move(slot, modifiers);
    context.stage.reveal(cursor.slot, cursor.focusedColumn);
  }

  /** The index to move to, or -1. */
  #target(step: MovementStep, count: number): number {
    const { stage, state } = this.context;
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
    const { state } = this.context;
    return seek(start, direction, state.rows.count, (index) => !state.isSeparator(state.rows.slotAt(index)));
  }

  /** Enter edits and Space toggles. In a row with no cell for that, they activate the row. */
  #act(type: string, mode: 'editable' | 'activatable'): void {
    const { context } = this;
    const { cursor } = context.state;
    if (!context.fire(type, { startEditing: true }, true) || cursor.slot === NONE) return;
    context.stage.reveal(cursor.slot, cursor.focusedColumn);
    if (context.input.activations.ask(mode)) return;
    cursor.choose(cursor.slot);
    if (type !== 'select-cursor-item') context.activate(cursor.slot, cursor.column);
  }

  #inMultiple(type: string, act: () => void): void {
    if (this.context.fire(type, null, true) && this.context.state.selection.mode === 'multiple') act();
  }

  #takeFocus(): void {
    const { state, stage } = this.context;
    const { cursor, selection, rows } = state;
    if (cursor.slot !== NONE || this.core.isPressing) return;
    const slot =
      selection.slots.find((each) => rows.indexOf(each) >= 0) ??
      rows.slotAt(this.#rowFrom(stage.itemsIn(stage.viewport.anchor.index, 0)[0], 1));
    if (selection.mode === 'multiple' || selection.keyed?.awaited.size || selection.hiddenCount > 0) cursor.slot = slot;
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
