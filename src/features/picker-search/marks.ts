import { css } from '../../base/css.js';
import { windowOf } from '../../dom/window-of.js';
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
  #highlight: Highlight | undefined;

  constructor(private readonly host: Node) {}

  /** Replaces the marks. Without a filter there are none. */
  show(filter: TextFilter | null, cells: Iterable<Element>): void {
    for (const range of this.#ranges.splice(0)) this.#highlight?.delete(range);
    if (typeof Highlight !== 'function' || !filter) return;
    const owner = windowOf(this.host);
    this.#highlight = owner.CSS.highlights.get(NAME) ?? new owner.Highlight();
    owner.CSS.highlights.set(NAME, this.#highlight);
    this.#ranges = [...cells].flatMap((cell) => rangesIn(cell, filter));
    for (const range of this.#ranges) this.#highlight.add(range);
  }
}

function rangesIn(cell: Element, filter: TextFilter): Range[] {
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    for (const { start, end } of filter.matchesIn(node.nodeValue ?? '')) {
      const range = cell.ownerDocument.createRange();
      range.setStart(node, start);
      range.setEnd(node, end);
      ranges.push(range);
    }
  }
  return ranges;
}
