import { ListStore } from '../../src/index.js';
import { cellsOf, frames, mount, rowsOf } from '../support/tree-view.js';

/** Shows rows through some renderers, and gives the nodes that draw each row. */
export async function show(renderers, rows, options) {
  const view = await mount(rows, { columns: `<cell-column title="Cell">${renderers}</cell-column>`, ...options });
  const nodes = (index = 0) =>
    [...cellsOf(rowsOf(view)[index])[0].children].filter((node) => !node.hidden && !node.part.length);
  return { view, nodes };
}

/**
 * Shows one row through one renderer. `set` changes the row, so the same node has to show other values, as it does when
 * it is recycled.
 */
export async function showOne(renderer, values, options) {
  const store = ListStore.from([values]);
  const { view, nodes } = await show(renderer, store, options);
  const set = (changes) => (store.set(store.getIterFirst(), changes), frames());
  return { view, nodes, set, node: nodes()[0], element: view.querySelector('cell-column > *') };
}

export const text = (attributes) => `<cell-renderer-text ${attributes}></cell-renderer-text>`;

/** The box of what is drawn of an element's text. */
export function inkOf(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}
