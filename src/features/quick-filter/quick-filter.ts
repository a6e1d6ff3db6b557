import type { ViewContext } from '../../elements/view/context.js';
import { NONE } from '../../model/slots/slots.js';
import { TextFilter } from '../../model/text-filter.js';
import { textTestOf } from '../../viewport/text-test.js';

/** Narrows a tree view to the rows that have the words of its `filter-text`. A server is asked to do that itself. */
export function quickFilter(context: ViewContext): void {
  const { table, stage, state } = context;
  if (!table) return;
  const apply = (isNewText: boolean) => {
    const { filterText } = table.settings;
    const { server } = state.rows.model;
    // A model that comes with a text of its own keeps it, until the view is given one.
    if (server && (filterText || isNewText)) server.filterText = filterText;
    const filter = server ? null : TextFilter.from(filterText);
    table.filter.set(context, filter && textTestOf(stage, filter), { showsChildren: true });
  };
  context.on('model-replaced', () => apply(false));
  context.on('setting-changed', (name) => {
    if (name !== 'filterText') return;
    apply(true);
    if (table.settings.filterText) stage.scrollToTop();
    else stage.holdInView(state.cursor.slot === NONE ? (state.selection.slots.at(0) ?? NONE) : state.cursor.slot);
  });
  apply(false);
}
