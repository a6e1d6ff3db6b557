import { css } from '../base/css.js';
import type { TextFilter } from '../model/text-filter.js';
import { windowOf } from './window-of.js';

const NAME = 'cell-match';

export const matchStyles = css`
  ::highlight(cell-match) {
    background-color: var(--cell-match-background, #ffe066);
    color: var(--cell-match-color, #000);
  }
`;

/** Marks what a search has found in drawn cells. A CSS highlight changes no node, so it works for every renderer. */
export class MatchMarks {
  /** Static, since the browser would update a live range at every change to the DOM. */
  readonly #ranges: StaticRange[] = [];
  #highlight: Highlight | undefined;

  /** Replaces the marks with those for the cells in `holder`. */
  show(filter: TextFilter, holder: Element): void {
    this.clear();
    const owner = windowOf(holder);
    if (!('highlights' in owner.CSS)) return;
    // All elements of a window share one Highlight, since their CSS refers to it by name.
    const highlight = (this.#highlight = owner.CSS.highlights.get(NAME) ?? new owner.Highlight());
    owner.CSS.highlights.set(NAME, highlight);

    const texts = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
    for (let node; (node = texts.nextNode() as Text | null);) {
      const matches = filter.matchesIn(node.data);
      if (matches.length === 0 || !node.parentElement?.closest('.node:not([hidden])')) continue;
      for (const { start, end } of matches) {
        const range = new StaticRange({ startContainer: node, startOffset: start, endContainer: node, endOffset: end });
        this.#ranges.push(range);
        highlight.add(range);
      }
    }
  }

  clear(): void {
    for (const range of this.#ranges.splice(0)) this.#highlight?.delete(range);
  }
}
