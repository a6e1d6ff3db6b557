import { css } from '../../base/css.js';
import { windowOf } from '../../dom/window-of.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { TextFilter } from '../../model/text-filter.js';

const NAME = 'cell-match';

const styles = css`
  ::highlight(cell-match) {
    background-color: var(--cell-match-background, #ffe066);
    color: var(--cell-match-color, #000);
  }
`;

/** Marks the words of `filter-text` in the cells. The browser paints the marks, so no cell is drawn any differently. */
export function highlightMatches(context: ViewContext, { settings }: Table): void {
  let highlight: Highlight | undefined;
  const marked: StaticRange[] = [];
  const clear = () => marked.splice(0).forEach((range) => highlight?.delete(range));
  context.addStyles(styles);
  context.on('connected', (signal) => {
    // All views of a window share one Highlight, since their CSS refers to it by name.
    const owner = windowOf(context.root.host);
    if (!('highlights' in owner.CSS)) return;
    highlight = owner.CSS.highlights.get(NAME) ?? new owner.Highlight();
    owner.CSS.highlights.set(NAME, highlight);
    signal.addEventListener('abort', clear);
  });
  context.on('drawn', () => {
    clear();
    const filter = settings.filterText ? TextFilter.from(settings.filterText) : null;
    if (!filter || !highlight) return;
    const texts = document.createTreeWalker(context.sheet, NodeFilter.SHOW_TEXT);
    for (let node; (node = texts.nextNode() as Text | null);) {
      const matches = filter.matchesIn(node.data);
      if (matches.length === 0 || !node.parentElement?.closest('.node')) continue;
      for (const { start, end } of matches) {
        const range = new StaticRange({ startContainer: node, startOffset: start, endContainer: node, endOffset: end });
        marked.push(range);
        highlight.add(range);
      }
    }
  });
}
