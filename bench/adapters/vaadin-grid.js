// Fixed column widths and renderers that reuse their nodes. Its sorter takes no comparator, hence no sortLocale.
// No expandAll: `expandedItems` opens rows only as they come into view, so the scrollbar does not reach the last one.
import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-filter.js';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import '@vaadin/grid/vaadin-grid-tree-column.js';
import './vaadin-grid.css';
import { COLUMNS } from '../page/layout.js';
import { fillCell } from './cells.js';

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

let grid, nameFilter;

function create(host, properties, nameTag = 'vaadin-grid-sort-column') {
  grid = make('vaadin-grid', properties);
  for (const { field, title, kind, width } of COLUMNS) {
    const column = make(field === 'name' ? nameTag : 'vaadin-grid-sort-column', {
      path: field,
      header: title,
      width: `${width}px`,
      flexGrow: 0,
    });
    if (column.localName !== 'vaadin-grid-tree-column')
      column.renderer = (root, _, { item }) => fillCell(root, kind, item[field]);
    grid.append(column);
  }
  host.append(grid);
}

export function mount(host, items, { filterable }) {
  create(host, { items }, filterable ? 'vaadin-grid-column' : undefined);
  if (!filterable) return;
  nameFilter = make('vaadin-grid-filter', { path: 'name' });
  grid.firstChild.headerRenderer = (root) => root.firstChild ?? root.append(nameFilter);
}

export const scroller = () => grid.shadowRoot.querySelector('#table');
export const sort = (field) =>
  void (grid.children[COLUMNS.findIndex((column) => column.field === field)].direction = 'asc');
export const filter = (text) => void (nameFilter.value = text);

export function update(changes) {
  for (const { index, field, value } of changes) grid.items[index][field] = value;
  grid.requestContentUpdate();
}

export function mountTree(host, roots) {
  const dataProvider = ({ parentItem, page, pageSize }, answer) => {
    const items = parentItem?.children ?? roots;
    answer(items.slice(page * pageSize, (page + 1) * pageSize), items.length);
  };
  create(host, { dataProvider, itemIdPath: 'id' }, 'vaadin-grid-tree-column');
}
