import { TreeStore } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { column, frames, mount, row } from '../support/tree-view.js';

export const NAME = column('name', '', 'editable');
export const toggle = (attributes = '') =>
  `<cell-column title="done"><cell-renderer-toggle map-active="done" ${attributes}></cell-renderer-toggle></cell-column>`;

export const trees = () => ['Ash', 'Birch', 'Cedar', 'Elm'].map((name, id) => ({ id, name, done: false }));

export const open = (rows = trees(), attributes = '', columns = NAME + toggle()) =>
  mount(TreeStore.from(rows), { attributes: `reorderable selection-mode="multiple" ${attributes}`, columns });

export const values = (view, name = 'name') => [...view.model].map((each) => each[name]);

export const boxOf = (view, text) => row(view, text).querySelector('[aria-checked]');

export async function keys(...chords) {
  for (const chord of chords) await press(chord);
}

/** Types over the name of a row, as a user does. */
export async function rename(view, path, text) {
  view.setCursor(path, view.columns[0]);
  view.focus();
  await press('F2');
  await type(text);
  await press('Enter');
}

export async function tick(view, text) {
  await frames();
  await click(boxOf(view, text));
}

/** Makes every change wait, and returns a list that grows by the `{ resolve, reject }` of each. */
export function holdSaves(view, type = 'cells-changing') {
  const saves = [];
  view.addEventListener(type, ({ detail }) =>
    detail.waitUntil(new Promise((resolve, reject) => saves.push({ resolve, reject }))),
  );
  return saves;
}
