import { fixture, html } from '@open-wc/testing';
import '../../src/index.js';
import { press, type } from '../support/input.js';
import { describeCases } from './cases.js';
import { pathText, replay } from './steps.js';
import { buildStore, COLUMNS, editStore } from './stores.js';

const COMBO_COLUMNS = { ...COLUMNS, id: 'string' };

const entryOf = (combo) => combo.shadowRoot.querySelector('[part~=entry]');

const OPERATIONS = {
  setActive: (combo, { index }) => (combo.active = index),
  setActiveIter: (combo, { path }) => (combo.activeIter = path && combo.model.getIter(path)),
  setActiveId: (combo, { id }) => (combo.activeId = id),
  setIdColumn: (combo, { column }) => (combo.idColumn = column),
  setModel: (combo, { store, rows }) => (combo.model = buildStore(store, rows, COMBO_COLUMNS)),
  appendItem: (combo, { id, text }) => combo.appendItem(id, text),
  prependItem: (combo, { id, text }) => combo.prependItem(id, text),
  insertItem: (combo, { position, id, text }) => combo.insertItem(position, id, text),
  appendText: (combo, { text }) => combo.appendText(text),
  prependText: (combo, { text }) => combo.prependText(text),
  insertText: (combo, { position, text }) => combo.insertText(position, text),
  removeItem: (combo, { position }) => combo.removeItem(position),
  removeAll: (combo) => combo.removeAll(),
  async typeText(combo, { text }) {
    combo.focus();
    await press('End');
    await type(text);
  },
  async clearText(combo) {
    combo.focus();
    entryOf(combo).select();
    await press('Backspace');
  },
};

async function mount({ element, store, rows, items, idColumn, hasEntry, active }) {
  const isText = element === 'combo-box-text';
  const combo = await fixture(
    isText ? html`<cell-combo-box-text></cell-combo-box-text>` : html`<cell-combo-box></cell-combo-box>`,
  );
  combo.hasEntry = hasEntry;
  for (const [id, text] of items ?? []) combo.appendItem(id, text);
  if (!isText)
    Object.assign(combo, { entryTextColumn: 0, idColumn, active, model: buildStore(store, rows, COMBO_COLUMNS) });
  await combo.updateComplete;
  return combo;
}

await describeCases('combo', async (setup) => {
  const combo = await mount(setup);
  let changed = 0;
  combo.addEventListener('changed', () => changed++);

  await replay(setup.steps, async (step) => {
    changed = 0;
    if (step.op in OPERATIONS) await OPERATIONS[step.op](combo, step);
    else editStore(combo.model, step);
    await combo.updateComplete;
    const { activeIter, model } = combo;
    return {
      activePath: pathText(activeIter && model.getPath(activeIter)),
      active: combo.active,
      activeId: combo.activeId,
      activeText: combo.activeText,
      entryText: entryOf(combo)?.value,
      items: [...model].map(({ id, text }) => [id, text]),
      changed,
    };
  });
});
