import type { ViewContext } from '../../elements/view/context.js';

/** An edit can move its row to a group that is far away. If Enter ends it, the view goes along with the cursor. */
export function followEditedRow(context: ViewContext): void {
  const { rows, cursor } = context.state;
  let follows = false;
  const noteKey = ({ key }: KeyboardEvent) => {
    follows = key === 'Enter' && context.isCursorHeld && rows.groupLevels > 0;
  };
  context.listen(context.scroller, 'keydown', noteKey, { capture: true });
  context.on('preparing', () => {
    const isDue = follows && !context.isCursorHeld;
    follows = false;
    if (isDue) context.stage.reveal(cursor.slot);
  });
}
