import { fixture, nextFrame } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { press } from '../support/input.js';

export const part = (host, name) => host.shadowRoot.querySelector(`[part~=${name}]`);
export const parts = (host, name) => [...host.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const editorOf = (view) => part(view, 'editor');
export const valuesOf = (model, column) => [...model].map((row) => row[column]);
export const boxOf = (element) => element.getBoundingClientRect();

/** The innermost element that shows exactly this text. */
export const shown = (host, text) =>
  [...host.shadowRoot.querySelectorAll('*')].findLast((node) => node.textContent === text && node.checkVisibility());

export async function keys(...chords) {
  for (const chord of chords) await press(chord);
}

export async function settled(element) {
  await nextFrame();
  await element.updateComplete;
}

/** A list that fills with the events of these types. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export const typesOf = (events) => events.map(({ type }) => type);

export const fruit = () =>
  ListStore.from([
    { name: 'Apple', count: 3 },
    { name: 'Banana', count: 5 },
    { name: 'Cherry', count: 8 },
  ]);

export const NAME = '<cell-renderer-text map-text="name" editable></cell-renderer-text>';
export const COUNT = '<cell-renderer-text map-text="count" editable></cell-renderer-text>';

/** A focused tree view with a column for each piece of markup, and its cursor on the first row. */
export async function table(model = fruit(), cells = [NAME, COUNT], wrapper = 'div') {
  const columns = cells.map((cell, at) => `<cell-column title="Column ${at}" expand>${cell}</cell-column>`).join('');
  const parent = await fixture(
    `<${wrapper}><cell-tree-view style="width: 500px; height: 240px">${columns}</cell-tree-view><button>Save</button></${wrapper}>`,
  );
  const view = parent.firstElementChild;
  parent.showModal?.();
  view.model = model;
  await view.updateComplete;
  view.setCursor(0);
  view.focus();
  return view;
}
