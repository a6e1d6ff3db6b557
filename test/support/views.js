// Makes tree views, and reads them as a user sees them: through parts and roles.
import { fixture, nextFrame } from '@open-wc/testing';
import { box } from './box.js';

export { box };

export const column = (name, attributes = '', cellAttributes = '') =>
  `<cell-column title="${name}" ${attributes}>
    <cell-renderer-text map-text="${name}" ${cellAttributes}></cell-renderer-text>
  </cell-column>`;

/** `data` is a model or an array of rows. */
export async function mount(data, { attributes = '', columns = column('name'), style = '', around = '' } = {}) {
  const holder = await fixture(`<div style="${around}">
    <cell-tree-view aria-label="Rows" style="width: 400px; height: 300px; ${style}" ${attributes}>${columns}</cell-tree-view>
  </div>`);
  const view = holder.firstElementChild;
  view[Array.isArray(data) ? 'rows' : 'model'] = data;
  await view.updateComplete;
  return view;
}

export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));

export const named = (...names) => names.map((name) => ({ name }));

export const food = () => [
  { name: 'Fruit', children: [{ name: 'Apple' }, { name: 'Citrus', children: named('Lemon', 'Lime') }] },
  { name: 'Bread' },
  { name: 'Nuts', children: named('Almond', 'Pecan') },
];

export const parts = (view, name) =>
  [...view.shadowRoot.querySelectorAll(`[part~="${name}"]`)].filter((element) => element.checkVisibility());

export const part = (view, name) => parts(view, name)[0];

/** A point at fractions of the way across and down an element. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = box(element);
  return { x: left + across * width, y: top + down * height };
}

/** The rows in the DOM, from the top. */
export const rowsOf = (view) => parts(view, 'row').sort((a, b) => a.ariaRowIndex - b.ariaRowIndex);

export const cellsOf = (row) => [...row.querySelectorAll('[part~="cell"]')];

export const textOf = (row) => cellsOf(row)[0].innerText.trim();

export const texts = (view) => rowsOf(view).map(textOf);

export const row = (view, text) => rowsOf(view).find((each) => textOf(each) === text);

export const header = (view, title) => parts(view, 'button').find((each) => each.textContent === title);

export const titles = (view) => parts(view, 'button').map((each) => each.textContent);

/** The edges of the part of a view that shows rows. */
export function bodyOf(view) {
  const scroller = part(view, 'scroller');
  const { top, height } = box(scroller);
  const headers = part(view, 'header');
  return {
    top: headers ? box(headers).bottom : top,
    bottom: top + (scroller.clientHeight * height) / scroller.offsetHeight,
  };
}

/** The rows that show, if only in part. */
export function rowsOnScreen(view) {
  const { top, bottom } = bodyOf(view);
  return rowsOf(view).filter((each) => box(each).bottom > top + 1 && box(each).top < bottom - 1);
}

export const topText = (view) => textOf(rowsOnScreen(view)[0]);

export function showsWhole(view, text) {
  const { top, bottom } = bodyOf(view);
  const element = row(view, text);
  return Boolean(element) && box(element).top >= top - 1 && box(element).bottom <= bottom + 1;
}

const nameAt = ({ model }, path) => path && model.getValue(model.getIter(path), 'name');

export const selected = (view) => view.selection.getSelectedRows().map((path) => nameAt(view, path));

export const cursor = (view) => nameAt(view, view.getCursor().path);

/** Returns a list that grows by the detail of each event. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

/** Lets the view draw by itself. Awaiting `updateComplete` would hide a frame that it forgot to ask for. */
export async function frames(count = 3) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

export async function until(condition) {
  for (let frame = 0; !condition(); frame++) {
    if (frame > 300) throw new Error(`Never true: ${condition}`);
    await nextFrame();
  }
}

/** Runs `action`, and returns the errors that were logged or reported meanwhile. */
export async function errorsDuring(action) {
  const errors = [];
  const [log, report] = [console.error, window.reportError];
  console.error = window.reportError = (error) => errors.push(String(error));
  try {
    await action();
    await frames();
  } finally {
    [console.error, window.reportError] = [log, report];
  }
  return errors;
}
