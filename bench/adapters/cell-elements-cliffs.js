// The subject in the scenarios of page/cliffs.js.
import { ListStore, TreeModelFilter, TreeModelSort } from 'cell-elements';
import { ROW_HEIGHT } from '../page/layout.js';

let view, store;
export let automatic = false;

/** Has widths and heights measured from the content. */
export const useDefaults = () => (automatic = true);

// Without `fixed-height-mode` this is only the least height. The scenarios scroll by it.
const sizing = () => `${automatic ? '' : 'fixed-height-mode'} style="height: 100%; --cell-row-height: ${ROW_HEIGHT}px"`;
const column = (field, width, renderer = '') =>
  `<cell-column title="${field}" ${width ? `fixed-width="${width}"` : ''}><cell-renderer-text map-text="${field}" ${renderer}></cell-renderer-text></cell-column>`;
const columnsFor = (fields, width) => fields.map((field) => column(field, automatic ? null : width));
const table = (settings, columns = columnsFor(['name', 'size', 'owner'], 200)) =>
  `<cell-tree-view ${settings}>${columns.join('')}</cell-tree-view>`;

function show(host, markup, properties) {
  host.innerHTML = markup;
  view = Object.assign(host.firstElementChild, properties);
  return view.updateComplete;
}

const modelOf = (rows) => ({ model: (store = ListStore.from(rows)) });

export const mountWide = (host, rows, fields) => show(host, table(sizing(), columnsFor(fields, 100)), modelOf(rows));

export function mountWrapped(host, rows) {
  const columns = [column('name', 200), column('note', 300, 'wrap-width="100" wrap-mode="word"'), column('owner', 200)];
  return show(host, table('style="height: 100%"', columns), modelOf(rows));
}

export function mountLayered(host, rows, isVisible) {
  const filter = new TreeModelFilter(modelOf(rows).model);
  filter.setVisibleFunc((model, iter) => isVisible(model.getValue(iter, 'progress')));
  const model = new TreeModelSort(filter);
  model.setSortColumnId('size', 'ascending');
  return show(host, table(sizing()), { model });
}

export function setSizes(changes) {
  for (const { index, size } of changes) store.set(store.getIter(index), { size });
}

export const mountPlain = (host, rows) => show(host, table(`${sizing()} selection-mode="multiple"`), modelOf(rows));

export function splice(changes) {
  for (const { index, row } of changes) {
    if (row) store.insert(index, row);
    else store.remove(store.getIter(index));
  }
}

export const mountKeyed = (host, rows) => show(host, table(`${sizing()} row-key="id"`), { rows });
export const replaceRows = (rows) => void (view.rows = rows);

export function copyAll() {
  const clipboardData = new DataTransfer();
  view.focus();
  view.selection.selectAll();
  document.dispatchEvent(new ClipboardEvent('copy', { clipboardData }));
  return clipboardData.getData('text/plain');
}

/** Every column can be edited, and the rows are sorted by the first. */
export async function mountSheet(host, rows, fields) {
  const columns = fields.map((field) => column(field, automatic ? null : 100, 'editable'));
  const model = new TreeModelSort(modelOf(rows).model);
  model.setSortColumnId(fields[0], 'ascending');
  await show(host, table(sizing(), ['<cell-range-selection></cell-range-selection>', ...columns]), { model });
  view.focus();
  view.firstElementChild.selectRange({ path: 0, column: 0 });
}

export function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
}

export const undo = () => void view.undo();

/** What a paste comes to, without the view: one call for each cell. */
export function setCells(rows, fields) {
  store.batch(() => {
    for (const row of rows) {
      const iter = store.getIter(row.id);
      for (const field of fields) store.set(iter, { [field]: row[field] });
    }
  });
}

export function mountIcons(host, rows) {
  const cells =
    '<cell-renderer-pixbuf icon-name="folder" icon-size="48"></cell-renderer-pixbuf><cell-renderer-text map-text="name" xalign="0.5"></cell-renderer-text>';
  return show(
    host,
    `<cell-icon-view columns="8" item-width="110" style="height: 100%">${cells}</cell-icon-view>`,
    modelOf(rows),
  );
}

export async function loadCsv(host, file) {
  await show(host, table(sizing()).replace('>', '><cell-list-store slot="model"></cell-list-store>'));
  await view.firstElementChild.load(file);
}
