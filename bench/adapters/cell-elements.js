// The subject, with fixed column widths and row heights. `cell-elements` resolves to the file given as --subject.
import { ColumnValues, ListStore, TreeModelFilter, TreeStore } from 'cell-elements';
import { CONDITIONS, GROUPED_BY, SUMMED } from '../page/questions.js';
import { automatic } from './cell-elements-cliffs.js';
import { adminScreen, RENDERERS, treeView } from './cell-elements-markup.js';

export * from './cell-elements-cliffs.js';

let view, store, filtered, values;
let needle = '';

function listModel(rows, filterable) {
  store = ListStore.from(rows);
  if (!filterable) return store;
  filtered = new TreeModelFilter(store);
  filtered.setVisibleFunc((model, iter) => model.getValue(iter, 'name').includes(needle));
  return filtered;
}

function show(host, markup, model) {
  host.innerHTML = markup;
  view = host.firstElementChild;
  view.model = model;
  return view.updateComplete;
}

export const mount = (host, rows, { filterable }) => show(host, treeView(automatic), listModel(rows, filterable));
export const mountAdminScreen = (host, rows) => show(host, adminScreen(automatic), listModel(rows));
export const scroller = () =>
  document.getElementById('host').firstElementChild.shadowRoot.querySelector('[part~=scroller]');
export const sort = (field) => store.setSortColumnId(field, 'ascending');
export const sortLocale = sort;

export function filter(text) {
  needle = text;
  filtered.refilter();
}

export const where = () => void (view.where = CONDITIONS);
export const listValues = (field) => (values = new ColumnValues(store, field)).values;
export const followsValues = (field) => values ?? listValues(field);

export function group({ isOpen }) {
  const add = (parent, tag, properties) => parent.append(Object.assign(document.createElement(tag), properties));
  add(view, 'cell-grouping', { by: GROUPED_BY, collapsed: !isOpen });
  SUMMED.forEach((column, at) => add(view.getColumn(1 + at), 'cell-total', { column }));
}

export function update(changes) {
  store.batch(() => {
    for (const { index, field, value } of changes) store.setValue(store.getIter(index), field, value);
  });
}

export const mountTree = (host, roots) => show(host, treeView(automatic), TreeStore.from(roots));
export const expandAll = (options) => view.expandAll(options);

export function mountCombo(host, rows, { filterable }) {
  const entry = filterable ? 'has-entry entry-text-column="name"' : '';
  const renderer = filterable ? '' : RENDERERS.text('name'); // An entry's text column brings its own, as in GTK.
  return show(host, `<cell-combo-box aria-label="Rows" ${entry}>${renderer}</cell-combo-box>`, ListStore.from(rows));
}

export function mountMultiple(host, rows) {
  const attributes = 'multiple filterable id-column="id" entry-text-column="name"';
  return show(host, `<cell-combo-box aria-label="Rows" ${attributes}></cell-combo-box>`, ListStore.from(rows));
}

export const ranksMatches = () => view.filterable;
export const open = () => view.popup();
export const focusEntry = () => view.shadowRoot.querySelector('[part~=entry]').focus();
