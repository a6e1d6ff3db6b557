import { create } from '../../dom/dom.js';
import type { ItemNode } from '../../viewport/node-pool.js';

/** Gives the element with a part's name in a row, such as its tick. It is made on first use, and reused with the row's node. */
export function ornaments(part: string): (node: ItemNode) => HTMLElement {
  const made = new WeakMap<ItemNode, HTMLElement>();
  return (node) => {
    const element = made.get(node) ?? node.element.appendChild(create('span', { part, 'aria-hidden': 'true' }));
    made.set(node, element);
    return element;
  };
}
