// The subject's tree view as markup.
import { COLUMNS, ROW_HEIGHT } from '../page/layout.js';

export const RENDERERS = {
  text: (field) => `<cell-renderer-text map-text="${field}"></cell-renderer-text>`,
  check: (field) => `<cell-renderer-toggle map-active="${field}"></cell-renderer-toggle>`,
  bar: (field) => `<cell-renderer-progress map-value="${field}"></cell-renderer-progress>`,
};

/** With `isMeasured`, widths and heights come from the content. */
export function treeView(isMeasured = false) {
  const columns = COLUMNS.map(({ field, title, kind, width }) => {
    const sizing = isMeasured ? '' : `sizing="fixed" fixed-width="${width}"`;
    return `<cell-column title="${title}" sort-column-id="${field}" ${sizing}>${RENDERERS[kind](field)}</cell-column>`;
  });
  const settings = isMeasured
    ? 'style="height: 100%"'
    : `fixed-height-mode style="height: 100%; --cell-row-height: ${ROW_HEIGHT}px"`;
  return `<cell-tree-view aria-label="Rows" ${settings}>${columns.join('')}</cell-tree-view>`;
}

/** Needs no export of the library, so it also works before the elements have loaded. */
export function mount(host, rows) {
  host.innerHTML = treeView();
  host.firstElementChild.rows = rows;
}
