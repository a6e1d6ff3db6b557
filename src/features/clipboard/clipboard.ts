import type { ViewContext } from '../../elements/view/context.js';
import { recordsOf } from '../../viewport/row-records.js';

/** Copies the selected rows as a table that a spreadsheet pastes. */
export function clipboard(context: ViewContext): void {
  const { root, scroller, state, stage } = context;
  const copy = (event: Event) => {
    if (root.activeElement !== scroller || event.defaultPrevented) return;
    context.catchUp();
    if (state.selection.count === 0) return;
    event.preventDefault();
    if (event.type !== 'copy') return;
    const text = recordsOf(stage, state.selection.slots, '\t').join('\n');
    (event as ClipboardEvent).clipboardData?.setData('text/plain', text);
  };
  // Without selected text, browsers differ in where they send these events, but all reach the document.
  context.on('connected', (signal) => {
    // Safari copies only if the first is cancelled.
    for (const type of ['beforecopy', 'copy']) scroller.ownerDocument.addEventListener(type, copy, { signal });
  });
}
