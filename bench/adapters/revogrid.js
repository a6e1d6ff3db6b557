// The standalone build, read-only, with its built-in sorting and filtering. Tree data is not in the free edition.
import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';
import { COLUMNS, ROW_HEIGHT } from '../page/layout.js';
import { localeOrder } from '../page/order.js';

defineCustomElement();

// The markup of cells.js, as virtual nodes.
const templates = {
  check: (h, { value }) => h('span', { class: 'check', role: 'checkbox', 'aria-checked': String(value) }),
  bar: (h, { value }) =>
    h('span', { class: 'bar', role: 'progressbar', style: { backgroundSize: `${value}% 100%` } }, `${value} %`),
};

let grid;

export function mount(host, source, { filterable }) {
  const columns = COLUMNS.map(({ field, title, kind, width }) => ({
    prop: field,
    name: title,
    size: width,
    sortable: true,
    cellTemplate: templates[kind],
    ...(field === 'owner' && { cellCompare: (prop, a, b) => localeOrder(a[prop], b[prop]) }),
  }));
  grid = Object.assign(document.createElement('revo-grid'), { columns, source, rowSize: ROW_HEIGHT, readonly: true });
  grid.filter = Boolean(filterable);
  grid.style.height = '100%';
  host.append(grid);
}

export const scroller = () => grid.querySelector('revogr-viewport-scroll.rgCol .vertical-inner');
export const sort = (field) =>
  grid.updateColumnSorting(
    grid.columns.find(({ prop }) => prop === field),
    'asc',
    false,
  );
export const sortLocale = sort;

export function filter(value) {
  grid.filter = { multiFilterItems: { name: [{ id: 0, type: 'contains', value, relation: 'and' }] } };
}

export function update(changes) {
  for (const { index, field, value } of changes) grid.source[index][field] = value;
  return grid.refresh('rgRow');
}
