// The other browsers' scrollbars lie over the rows, and take no press.
import { expect } from '@open-wc/testing';
import { click, type } from '../support/input.js';
import { box, column, mount, numbered, part } from '../support/tree-view.js';

it('an open editor stays when the scrollbar is pressed', async () => {
  const view = await mount(numbered(200), { columns: column('name', '', 'editable') });
  view.setCursor(1, view.columns[0], true);
  await type('Half');
  const { right, top } = box(part(view, 'scroller'));
  await click({ x: right - 6, y: top + 150 });
  expect([part(view, 'editor')?.value, view.shadowRoot.activeElement]).to.eql(['Half', part(view, 'editor')]);
});
