// Only Chromium's driver lets a test open a second window that takes the focus.
import { expect, waitUntil } from '@open-wc/testing';
import { comboBox } from '../combo-box/helpers.js';
import { iconView } from '../icon-view/helpers.js';
import { editorOf, fruit, keys, NAME, record, table, valuesOf } from './helpers.js';

/** Every page of Chromium's headless shell has the focus for good, so there only the events of a switch are sent. */
function sendSwitchEvents() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  for (const type of ['blur', 'focusout', 'focus', 'focusin'])
    focused.dispatchEvent(new FocusEvent(type, { bubbles: /in|out/.test(type), composed: true }));
}

async function visitAnotherWindow() {
  const isHeadlessShell = !window.chrome;
  if (isHeadlessShell) return sendSwitchEvents();
  const other = window.open();
  try {
    await waitUntil(() => !document.hasFocus(), 'The window kept the focus', { timeout: 10_000 });
  } finally {
    other.close();
  }
  await waitUntil(() => document.hasFocus(), 'The focus did not come back', { timeout: 10_000 });
}

const cell = (kind) => `<cell-renderer-${kind} map-text="name" editable></cell-renderer-${kind}>`;

describe('switching windows', () => {
  const views = {
    'a text cell': () => table(),
    'a spin cell': () => table(fruit(), [cell('spin')]),
    'a combo cell': () => table(fruit(), [cell('combo')]),
    'an icon view': () => iconView('', fruit(), NAME),
  };
  for (const [what, open] of Object.entries(views)) {
    it(`leaves the editor of ${what} open, with its text and caret`, async () => {
      const view = await open();
      const events = record(view, 'edited', 'editing-canceled');
      view.focus();
      await keys('F2', '1', '3', 'ArrowLeft');
      await visitAnotherWindow();
      expect([editorOf(view)?.value, events.length]).to.eql(['13', 0]);
      await keys('2', 'Enter');
      expect(valuesOf(view.model, 'name')[0]).to.equal('123');
    });
  }

  it('leaves what was typed into a combo box unsettled', async () => {
    const combo = await comboBox('has-entry');
    const events = record(combo, 'change');
    await keys('b');
    await visitAnotherWindow();
    await keys('e');
    expect([combo.value, events.length]).to.eql(['be', 0]);
  });
});
