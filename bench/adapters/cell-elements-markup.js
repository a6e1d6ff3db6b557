// The subject's tree view as markup.
import { COLUMNS, ROW_HEIGHT } from '../page/layout.js';

export const RENDERERS = {
  text: (field) => `<cell-renderer-text map-text="${field}"></cell-renderer-text>`,
  check: (field) => `<cell-renderer-toggle map-active="${field}"></cell-renderer-toggle>`,
  bar: (field) => `<cell-renderer-progress map-value="${field}"></cell-renderer-progress>`,
};

function column({ field, title, kind, width }, isMeasured, more = '') {
  const sizing = isMeasured ? '' : `sizing="fixed" fixed-width="${width}"`;
  return `<cell-column title="${title}" sort-column-id="${field}" ${sizing}>${RENDERERS[kind](field)}${more}</cell-column>`;
}

function viewOf(children, isMeasured, attributes = '') {
  const settings = isMeasured
    ? 'style="height: 100%"'
    : `fixed-height-mode style="height: 100%; --cell-row-height: ${ROW_HEIGHT}px"`;
  return `<cell-tree-view aria-label="Rows" ${settings} ${attributes}>${children.join('')}</cell-tree-view>`;
}

/** With `isMeasured`, widths and heights come from the content. */
export const treeView = (isMeasured = false) =>
  viewOf(
    COLUMNS.map((each) => column(each, isMeasured)),
    isMeasured,
  );

/** The same columns with every part of an admin screen. They are narrower, to leave room for its two columns of controls. */
export function adminScreen(isMeasured) {
  const [name, size, date, ...others] = COLUMNS.map((each) =>
    column({ ...each, width: each.width - 15 }, isMeasured, each.field === 'size' ? '<cell-total></cell-total>' : ''),
  );
  const children = [
    '<cell-toolbar></cell-toolbar><cell-filter></cell-filter><cell-grouping by="done"></cell-grouping>',
    '<cell-range-selection></cell-range-selection><cell-select-column></cell-select-column>',
    `${name}<cell-column-group title="File">${size}${date}</cell-column-group>`,
    ...others,
    '<cell-row-detail><template><p map-text="owner"></p></template></cell-row-detail>',
  ];
  return viewOf(children, isMeasured, 'row-key="id" selection-mode="multiple"');
}

/** Needs no export of the library, so it also works before the elements have loaded. */
export function mount(host, rows) {
  host.innerHTML = treeView();
  host.firstElementChild.rows = rows;
}
