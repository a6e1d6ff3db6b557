import type { ViewContext } from '../../elements/view/context.js';
import { NO_TOKEN, NONE } from '../../model/slots/slots.js';

const EXPAND_DELAY_MS = 500;

/** Selects and opens the row under the pointer, for `hover-selection` and `hover-expand`. */
export function hover(context: ViewContext): void {
  const { table, scroller, state } = context;
  if (!table) return;
  const { rows, selection, cursor } = state;
  let timer = 0;
  let hovered = NO_TOKEN;

  const follow = (event: PointerEvent | null) => {
    const { hoverExpand, hoverSelection } = table.settings;
    if (!hoverExpand && !hoverSelection) return;
    const slot = (event?.buttons === 0 ? context.cellAt(event)?.slot : undefined) ?? NONE;
    const token = rows.tokenOf(slot);
    if (token === hovered) return;
    hovered = token;
    clearTimeout(timer);
    if (hoverExpand && slot !== NONE) {
      timer = window.setTimeout(() => rows.slotOf(token) === NONE || table.expansion.expand(slot), EXPAND_DELAY_MS);
    }
    if (!hoverSelection || selection.mode === 'multiple' || context.isCursorHeld || state.isSeparator(slot)) return;
    if (slot !== NONE) cursor.choose(slot);
    else if (selection.mode === 'single' && !event?.buttons) selection.unselectAll();
  };
  context.listen(scroller, 'pointermove', follow);
  context.listen(scroller, 'pointerleave', () => follow(null));
}
