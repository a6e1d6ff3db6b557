import { NONE } from '../../model/slots/slots.js';
import type { ViewContext } from './context.js';
import { isOnControl, modifiersOf, type Press } from './input.js';
import type { ViewCore } from './view-core.js';

/** Describes a press. It holds the row by token, since listeners and edits may move or remove that. */
export function pressAt(context: ViewContext, event: MouseEvent): Press {
  const { rows, cursor } = context.state;
  const under = context.cellAt(event);
  const token = rows.tokenOf(under?.slot ?? NONE);
  return {
    event,
    get cell() {
      const slot = rows.slotOf(token);
      return under && slot !== NONE ? { slot, column: under.column } : null;
    },
    get row() {
      const { cell } = this;
      return cell && !rows.isGroup(cell.slot) ? context.describe(cell.slot, cell.column) : null;
    },
    wasCursor: under?.slot === cursor.slot,
    selects: true,
    selectsOnClick: false,
  };
}

/** Selects on a press, and activates on a click. A tap arrives as the same mouse events. */
export class Pointer {
  #press: Press | null = null;

  constructor(
    private readonly context: ViewContext,
    core: Pick<ViewCore, 'isPressing'>,
  ) {
    const notePress = () => {
      core.isPressing = true;
      setTimeout(() => (core.isPressing = false));
    };
    context.root.host.addEventListener('mousedown', notePress, { capture: true });
    context.listen(context.scroller, 'mousedown', (event) => this.#pressed(event));
    context.listen(context.scroller, 'click', (event) => this.#clicked(event));
  }

  #pressed(event: MouseEvent): void {
    const { context } = this;
    const { stage, state } = context;
    this.#press = null;
    if (event.button !== 0 || isOnControl(event)) return;
    if (!this.#isInBody(event)) {
      // A press on a scrollbar would take the focus from an editor, and so end the edit.
      if (context.isCursorHeld) event.preventDefault();
      return;
    }
    // The row is noted first, since committing an edit may sort another under the pointer.
    const press = pressAt(context, event);
    if (!context.releaseCursor()) {
      event.preventDefault();
      return;
    }
    if (isOnControl(event, '.expander') || press.cell?.column.isControl) return;
    context.input.presses.ask(press);
    const { cell } = press;
    if (!cell || state.isSeparator(cell.slot)) return;
    this.#press = press;
    if (!press.selects) return;
    state.cursor.setColumn(cell.column, stage.entersCellOnClick(cell.slot));
    if (!press.selectsOnClick) state.cursor.press(cell.slot, modifiersOf(event));
  }

  #clicked(event: MouseEvent): void {
    const { context } = this;
    const press = this.#press;
    this.#press = null;
    const cell = press && context.cellAt(event);
    if (!cell || cell.slot !== press.cell?.slot) return;
    const modifiers = modifiersOf(event);
    const isThere = () => press.cell !== null;
    if (press.selectsOnClick) context.state.cursor.press(cell.slot, modifiers);
    if (!isThere() || isOnControl(event, 'a, button, input, select')) return;
    context.stage.reveal(cell.slot);
    if (modifiers.extend || modifiers.modify || context.input.clicks.ask({ ...press, event, cell })) return;
    const isActivation = event.detail % 2 === (context.settings.activateOnSingleClick ? 1 : 0);
    if (isActivation && isThere()) context.activate(cell.slot, cell.column);
  }

  /** False on a scrollbar. */
  #isInBody(event: MouseEvent): boolean {
    const { viewport } = this.context.stage;
    const { x, y } = viewport.pointOf(event);
    return x >= viewport.left && x < viewport.left + viewport.width && y < viewport.anchor.offset + viewport.height;
  }
}
