// Makes sheets, reads them as a user sees them, and reaches the real clipboard through the keys.
import { click, press } from '../support/input.js';
import { column, mount, part, parts, rowsOf } from '../support/tree-view.js';

export const editable = (name, cellAttributes = '', attributes = '') =>
  column(name, `fixed-width="90" sort-column-id="${name}" ${attributes}`, `editable ${cellAttributes}`);

export const readOnly = (name, cellAttributes = '') => column(name, 'fixed-width="90"', cellAttributes);

export const stock = () => [
  { id: 1, name: 'Apple', count: 1, price: 0.5 },
  { id: 2, name: 'Bread', count: 2, price: 2.25 },
  { id: 3, name: 'Cheese', count: 4, price: 7 },
  { id: 4, name: 'Dates', count: 8, price: 3 },
];

export const STOCK_COLUMNS = editable('name') + editable('count') + editable('price');

/** Rows of the columns `c0`, `c1` and so on, each holding 100 times its row and then its column. */
export const grid = (rows, columns) =>
  Array.from({ length: rows }, (_, row) =>
    Object.fromEntries(Array.from({ length: columns }, (_, at) => [`c${at}`, 100 * row + at])),
  );

export const gridColumns = (count, attributesOf = () => '') =>
  Array.from({ length: count }, (_, at) => editable(`c${at}`, '', attributesOf(at))).join('');

export function mountSheet(
  data = stock(),
  { columns = STOCK_COLUMNS, settings = '', attributes = '', ...options } = {},
) {
  return mount(data, {
    ...options,
    attributes: `lang="en-US" ${attributes}`,
    columns: `<cell-range-selection ${settings}></cell-range-selection>${columns}`,
  });
}

export const featureOf = (view) => view.querySelector('cell-range-selection');

/** A cell by its name in a spreadsheet, such as `B3`. */
export function cell(view, name) {
  const row = rowsOf(view).find((each) => each.ariaRowIndex - 1 === Number(name.slice(1)));
  return row?.querySelector(`[aria-colindex="${name.charCodeAt(0) - 64}"]`);
}

const nameOf = (element) =>
  String.fromCharCode(64 + Number(element.ariaColIndex)) + (element.parentElement.ariaRowIndex - 1);

export const active = (view) => nameOf(part(view, 'active-cell'));

/** The cells in the DOM that say that they are selected. */
export const marked = (view) =>
  parts(view, 'cell')
    .filter((each) => each.ariaSelected === 'true')
    .map(nameOf)
    .sort();

/** The rectangles of a flat list, as in `A1:B3 C5:C5`. */
export function ranges(view) {
  const letter = (each) => String.fromCharCode(65 + view.columns.indexOf(each));
  const corner = (path, each) => letter(each) + (Number(String(path)) + 1);
  const name = ({ start, end, columns }) => `${corner(start, columns[0])}:${corner(end, columns.at(-1))}`;
  return featureOf(view).ranges.map(name).join(' ');
}

export async function select(view, from, to) {
  await click(cell(view, from));
  if (to) await click(cell(view, to), { modifiers: ['Shift'] });
}

export async function keys(...chords) {
  for (const chord of chords) await press(chord);
}

export const valuesOf = ({ model }, name) =>
  Array.from({ length: model.iterNChildren(null) }, (_, row) => model.getValue(model.getIter(row), name));

export const notice = (view) => part(view, 'notice')?.textContent ?? '';

/** Runs a key in a field of its own, whose listener stands in for another program. */
async function inOtherProgram(type, chord, listener) {
  const before = document.activeElement;
  const field = document.body.appendChild(document.createElement('textarea'));
  field.value = 'x';
  field.addEventListener(type, (event) => {
    event.preventDefault();
    listener(event.clipboardData);
  });
  field.focus();
  field.select();
  await press(chord);
  field.remove();
  before.focus();
}

export function setClipboard(text, html) {
  return inOtherProgram('copy', 'Control+c', (data) => {
    data.setData('text/plain', text);
    if (html) data.setData('text/html', html);
  });
}

export async function getClipboard() {
  let found;
  await inOtherProgram('paste', 'Control+v', (data) => {
    found = { text: data.getData('text/plain').replaceAll('\r\n', '\n'), html: data.getData('text/html') };
  });
  return found;
}

export async function paste(text, html) {
  await setClipboard(text, html);
  await press('Control+v');
}
