import type { ViewContext } from '../../elements/view/context.js';
import { NONE, type Token } from '../../model/slots/slots.js';

/**
 * Keeps the cursor in sight when Enter ends an edit that takes the row away. The view goes along to the row's new group.
 * If a filter now hides the row, the cursor goes to its neighbour.
 */
export function followEditedRow(context: ViewContext): void {
  const { rows, cursor } = context.state;
  let enter: { readonly event: KeyboardEvent; readonly neighbour: Token } | null = null;
  const noteEnter = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !context.isCursorHeld) return;
    const next = rows.rowFrom(cursor.index + 1, 1);
    enter = { event, neighbour: rows.tokenOf(next === NONE ? rows.rowFrom(cursor.index - 1, -1) : next) };
  };
  context.listen(context.scroller, 'keydown', noteEnter, { capture: true });
  // The editor hands the focus back while its Enter is still being handled.
  context.listen(context.scroller, 'focus', () => {
    if (!enter || enter.event.eventPhase === Event.NONE || context.isCursorHeld) return;
    const isHidden = cursor.slot === NONE;
    if (isHidden) cursor.slot = rows.slotOf(enter.neighbour);
    if (isHidden || rows.groupLevels > 0) context.stage.reveal(cursor.slot);
  });
}
