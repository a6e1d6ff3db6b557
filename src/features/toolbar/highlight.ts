import { MatchMarks, matchStyles } from '../../dom/match-marks.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { TextFilter } from '../../model/text-filter.js';

/** Marks the words of `filter-text` in the cells. */
export function highlightMatches(context: ViewContext, { settings }: Table): void {
  const marks = new MatchMarks();
  context.addStyles(matchStyles);
  context.on('connected', (signal) => signal.addEventListener('abort', () => marks.clear()));
  context.on('drawn', () => {
    const filter = settings.filterText ? TextFilter.from(settings.filterText) : null;
    if (filter) marks.show(filter, context.sheet);
    else marks.clear();
  });
}
