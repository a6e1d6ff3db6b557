import { fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { parts } from '../editing/helpers.js';

export * from '../editing/helpers.js';

export const files = (length = 10) => ListStore.from(Array.from({ length }, (_, at) => ({ name: `File ${at}` })));
export const selected = (view) => view.getSelectedItems().map(Number);
export const cursorOf = (view) => Number(view.getCursor().path);
export const itemAt = (view, index) => parts(view, 'item').find((item) => item.ariaPosInSet === String(index + 1));

/** An icon view with three items in a line. */
export async function iconView(attributes = '', model = files(), cells = '') {
  const view = await fixture(
    `<cell-icon-view ${attributes} ${cells ? '' : 'text-column="name"'} item-width="100" style="width: 380px; height: 300px">${cells}</cell-icon-view>`,
  );
  view.model = model;
  await view.updateComplete;
  return view;
}
