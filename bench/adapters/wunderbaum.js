// Logging and icons off; cells are filled in its render event, which reuses their nodes.
import { Wunderbaum } from 'wunderbaum';
import '../node_modules/wunderbaum/dist/wunderbaum.css';
import { COLUMNS, ROW_HEIGHT } from '../page/layout.js';
import { localeOrder } from '../page/order.js';
import { fillCell } from './cells.js';

const KINDS = Object.fromEntries(COLUMNS.map(({ field, kind }) => [field, kind]));

let tree;

// A node's label has to be called `title`.
function addTitles(rows) {
  for (const row of rows) {
    row.title = row.name;
    if (row.children) addTitles(row.children);
  }
  return rows;
}

export function mount(host, rows) {
  tree = new Wunderbaum({
    element: host,
    source: addTitles(rows),
    columns: COLUMNS.map(({ field, title, width }) => ({
      id: field === 'name' ? '*' : field,
      title,
      width: `${width}px`,
    })),
    rowHeightPx: ROW_HEIGHT,
    debugLevel: 0,
    icon: false,
    render({ node, renderColInfosById }) {
      for (const { id, elem } of Object.values(renderColInfosById)) fillCell(elem, KINDS[id], node.data[id]);
    },
  });
  return tree.ready;
}

export const scroller = () => tree.element;
export const sort = (field) => tree.sort({ key: ({ data }) => data[field], deep: false });
export const sortLocale = (field) =>
  tree.sort({ cmp: (a, b) => localeOrder(a.data[field], b.data[field]), deep: false });
export const filter = (text) =>
  tree.filterNodes(({ title }) => title.includes(text), { mode: 'hide', highlight: false });

export function update(changes) {
  for (const { index, field, value } of changes) {
    const node = tree.root.children[index];
    node.data[field] = value;
    node.update();
  }
}

export const mountTree = mount;
export const expandAll = () => tree.expandAll();
