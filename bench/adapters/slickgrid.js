// A DataView with its batching and filter hints. The tree is SlickGrid's recipe: flat rows and a filter on ancestors.
import { Aggregators, SlickDataView, SlickGrid } from 'slickgrid';
import 'slickgrid/dist/styles/css/slick-alpine-theme.css';
import { COLUMNS, ROW_HEIGHT } from '../page/layout.js';
import { orderOf } from '../page/order.js';
import { GROUPED_BY, meetsConditions, SUMMED } from '../page/questions.js';
import { makeCell } from './cells.js';

let grid, view;

function create(host, items, { nameFormatter, visible } = {}) {
  const columns = COLUMNS.map(({ field, title, kind, width }) => ({
    id: field,
    field,
    width,
    name: title,
    sortable: true,
    ...(kind !== 'text' && { formatter: (row, cell, value) => makeCell(kind, value) }),
    ...(field === 'name' && nameFormatter && { formatter: nameFormatter }),
  }));
  view = new SlickDataView();
  grid = new SlickGrid(host, view, columns, {
    rowHeight: ROW_HEIGHT,
    enableColumnReorder: false,
    enableHtmlRendering: false,
    forceSyncScrolling: true,
  });
  view.onRowCountChanged.subscribe(() => grid.updateRowCount());
  view.onRowsChanged.subscribe((event, { rows }) => grid.invalidateRows(rows));
  view.onRowsOrCountChanged.subscribe(() => grid.render());
  view.beginUpdate();
  view.setItems(items);
  if (visible) view.setFilter(visible);
  view.endUpdate();
}

export const mount = (host, rows) => create(host, rows);

export function mountWide(host, rows, fields) {
  const columns = fields.map((field, id) => ({ id, field, name: field, width: 100 }));
  grid = new SlickGrid(host, rows, columns, {
    rowHeight: ROW_HEIGHT,
    enableColumnReorder: false,
    forceSyncScrolling: true,
  });
}

export const scroller = () => grid.getViewportNode();

export function sort(field) {
  const order = orderOf(field);
  grid.setSortColumn(field, true);
  view.sort((a, b) => order(a[field], b[field]), true);
}
export const sortLocale = sort;

export function filter(text) {
  view.setRefreshHints({ isFilterNarrowing: true });
  view.setFilter(({ name }) => name.includes(text));
}

export function where() {
  view.setRefreshHints({ isFilterNarrowing: true });
  view.setFilter(meetsConditions);
}

export function group({ isOpen }) {
  const formatter = ({ totals }) => {
    const label = document.createElement('span');
    for (const field of SUMMED) label.appendChild(document.createElement('span')).append(totals.sum?.[field]);
    return label;
  };
  const levelFor = (getter) => ({
    getter,
    formatter,
    aggregators: SUMMED.map((field) => new Aggregators.Sum(field)),
    collapsed: !isOpen,
    aggregateCollapsed: true,
    displayTotalsRow: false,
    lazyTotalsCalculation: true,
    comparer: (a, b) => a.value - b.value,
  });
  view.setGrouping(GROUPED_BY.map(levelFor));
}

export function update(changes) {
  view.beginUpdate();
  for (const { index, field, value } of changes) {
    const item = view.getItemByIdx(index);
    item[field] = value;
    view.updateItem(item.id, item);
  }
  view.endUpdate();
}

export function mountTree(host, roots) {
  const items = [];
  const add = (row, parent) => {
    items.push(Object.assign(row, { parent, depth: parent ? parent.depth + 1 : 0, open: false }));
    row.children?.forEach((child) => add(child, row));
  };
  for (const root of roots) add(root, null);
  const visible = ({ parent }) => !parent || (parent.open && visible(parent));
  const nameFormatter = (row, cell, name, column, { depth, children, open }) => {
    const label = document.createElement('span');
    label.style.paddingLeft = `${depth * 16}px`;
    label.append(children ? (open ? '- ' : '+ ') : '', name);
    return label;
  };
  create(host, items, { nameFormatter, visible });
}

export function expandAll() {
  for (const item of view.getItems()) item.open = true;
  grid.invalidateAllRows();
  view.refresh();
}
