// Not a library: about the least that plain DOM code can do and still pass each scenario.
// No header, selection, keys, events or measuring, and no model: it sorts, filters and changes the array itself.
import './floor.css';
import { COLUMNS, HEIGHT, ROW_HEIGHT } from '../page/layout.js';
import { orderOf } from '../page/order.js';
import { fillCell } from './cells.js';

const POOL = Math.ceil(HEIGHT / ROW_HEIGHT) + 1;
const TALLEST = 8e6;
const add = (parent, tag, className = '') =>
  parent.appendChild(Object.assign(document.createElement(tag), { className }));

let port, sheet, pool, columns, data, shown, entry;
let scrollTop = 0;

function draw() {
  const full = shown.length * ROW_HEIGHT;
  const offset = full > TALLEST ? (scrollTop * (full - HEIGHT)) / (TALLEST - HEIGHT) : scrollTop;
  const first = Math.floor(offset / ROW_HEIGHT);
  for (let index = first; index < Math.min(first + POOL, shown.length); index++) {
    const line = pool[index % POOL];
    const top = index * ROW_HEIGHT - offset + scrollTop;
    if (line.top !== top) line.element.style.top = `${(line.top = top)}px`;
    columns.forEach(({ field, kind }, x) => fillCell(line.cells[x], kind, shown[index][field]));
  }
}

function show(rows) {
  shown = rows;
  sheet.style.height = `${Math.min(rows.length * ROW_HEIGHT, TALLEST)}px`;
  draw();
}

function create(host, rows, shownColumns) {
  [data, columns] = [rows, shownColumns];
  port = add(host, 'div', 'port');
  sheet = add(port, 'div', 'sheet');
  pool = Array.from({ length: POOL }, () => {
    const element = add(sheet, 'div', 'line');
    return {
      element,
      cells: columns.map(({ width }) => Object.assign(add(element, 'div'), { style: `width: ${width}px` })),
    };
  });
  port.onscroll = () => {
    scrollTop = port.scrollTop;
    draw();
  };
  show(rows);
}

export const mount = (host, rows) => create(host, rows, COLUMNS);
export const scroller = () => port;
export const filter = (text) => show(data.filter(({ name }) => name.includes(text)));

export function sort(field) {
  const [order, keys] = [orderOf(field), data.map((row) => row[field])];
  const indexes = data.map((_, index) => index).sort((a, b) => order(keys[a], keys[b]));
  show(indexes.map((index) => data[index]));
}
export const sortLocale = sort;

export function update(changes) {
  for (const { index, field, value } of changes) data[index][field] = value;
  draw();
}

export const mountTree = mount;

export function expandAll() {
  const rows = [];
  const visit = (row) => {
    rows.push(row);
    row.children?.forEach(visit);
  };
  data.forEach(visit);
  show(rows);
}

export function mountCombo(host, rows) {
  data = rows;
  entry = add(host, 'input');
  entry.oninput = () => filter(entry.value);
}

export const open = () => create(entry.parentNode, data, COLUMNS.slice(0, 1));
export const focusEntry = () => entry.focus();
