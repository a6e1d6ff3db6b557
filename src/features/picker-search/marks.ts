import { css } from '../../base/css.js';
import type { TextFilter } from '../../model/text-filter.js';

const NAME = 'cell-match';

export const markStyles = css`
  ::highlight(cell-match) {
    background-color: #f9e27a;
    color: #000;
  }
`;

/** Marks what a search has found in drawn text. A CSS highlight changes no node, so it works for every renderer. */
export class Marks {
  #ranges: Range[] = [];

  /** Replaces the marks. Without a filter there are none. */
  show(filter: TextFilter | null, cells: Iterable<Element>): void {
    if (typeof Highlight !== 'function' || (!filter && this.#ranges.length === 0)) return;
    const highlight = CSS.highlights.get(NAME) ?? new Highlight();
    CSS.highlights.set(NAME, highlight);
    for (const range of this.#ranges) highlight.delete(range);
    this.#ranges = filter ? [...cells].flatMap((cell) => rangesIn(cell, filter)) : [];
    for (const range of this.#ranges) highlight.add(range);
  }
}

function rangesIn(cell: Element, filter: TextFilter): Range[] {
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    for (const { start, end } of filter.matchesIn(node.nodeValue ?? '')) {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, end);
      ranges.push(range);
    }
  }
  return ranges;
}
