import { FetchingCopy, type Copied } from '../../elements/fetching-copy/fetching-copy.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toRecord } from '../../state/delimited-text.js';
import { hasSelectedGroup, withSelectedOnServer } from '../../state/selected-on-server.js';
import { textIn } from '../../state/shown-text.js';
import { recordsOf } from '../../viewport/row-records.js';

/** Copies the selected rows as a table that a spreadsheet pastes. */
export function clipboard(context: ViewContext): void {
  const { root, scroller, state, stage } = context;
  const fetching = new FetchingCopy(context);
  const copy = (event: Event) => {
    if (root.activeElement !== scroller || event.defaultPrevented) return;
    context.catchUp();
    if (context.selection.countSelectedRows() === 0) return;
    event.preventDefault();
    if (event.type !== 'copy') return;
    const { rows, selection } = state;
    const { slots } = selection;
    const isAtHand = () =>
      slots.length === context.selection.countSelectedRows() &&
      slots.every((slot) => stage.isLoaded(rows.iterOf(slot)));
    fetching.cancel();
    if (rows.model.server && (!isAtHand() || hasSelectedGroup(state))) {
      void fetching.start(['text/plain'], (progress) =>
        withSelectedOnServer(state, progress, (selected) => copyOf(context, selected)),
      );
      return;
    }
    const text = recordsOf(stage, slots, '\t').join('\n');
    (event as ClipboardEvent).clipboardData?.setData('text/plain', text);
  };
  // Without selected text, browsers differ in where they send these events, but all reach the document.
  context.on('connected', (signal) => {
    // Safari offers Copy only if `beforecopy` is cancelled.
    for (const type of ['beforecopy', 'copy']) scroller.ownerDocument.addEventListener(type, copy, { signal });
  });
}

function copyOf({ state, stage, model }: ViewContext, selected: readonly TreeIter[]): Copied {
  const columns = stage.columns.filter(({ isControl }) => !isControl);
  const records = selected
    .filter((iter) => !model.server?.isGroup(iter) && !state.isSeparatorRow(iter))
    .map((iter) => columns.map(({ area }) => textIn(area, stage.host, model, iter, true)))
    .map((fields) => toRecord(fields, '\t'));
  return { rowCount: records.length, texts: { 'text/plain': records.join('\n') } };
}
