import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { until } from '../support/tree-view.js';
import { comboBox, controlOf, faceOf, heldStore, highlighted, offered, part, settled, shown } from './helpers.js';

describe('a combo box whose store is loading or has failed', () => {
  it('says that it is loading, closed and open', async () => {
    const { store, answer } = await heldStore();
    const combo = await comboBox('', store);
    expect([part(combo, 'placeholder').textContent, controlOf(combo).ariaBusy]).to.eql(['Loading…', 'true']);
    await click(combo);
    expect(part(combo, 'status').textContent).to.equal('Loading…');
    await answer();
    await until(() => offered(combo).length === 5);
    expect([part(combo, 'status'), controlOf(combo).ariaBusy]).to.eql([null, null]);
  });

  for (const attributes of ['', 'filterable']) {
    it(`keeps typed keys, and an Enter after them, with "${attributes}"`, async () => {
      const { store, answer } = await heldStore();
      const combo = await comboBox(attributes, store);
      await type('bern');
      await press('Enter');
      await answer();
      await until(() => faceOf(combo) === 'Bern');
    });
  }

  it('offers the matches of an entry when they come', async () => {
    const { store, answer } = await heldStore();
    const combo = await comboBox('has-entry', store);
    await type('zu');
    await answer();
    await until(() => offered(combo).join() === 'Zürich');
    expect(combo.value).to.equal('zu');
  });

  for (const [how, retry] of [
    ['a click', (combo) => click(shown(combo, 'Retry'))],
    ['Enter', () => press('Enter')],
  ]) {
    it(`says that it has failed, keeps its value, and tries again on ${how}`, async () => {
      const { store, answer } = await heldStore();
      const combo = await comboBox('value="2"', store);
      await answer(new Error('Down'));
      await settled(combo);
      expect([part(combo, 'placeholder').textContent, combo.value]).to.eql(['Could not load', '2']);
      await press('Enter');
      expect(part(combo, 'error').textContent).to.contain('Down');
      await retry(combo);
      await answer();
      await until(() => offered(combo).length === 5);
      expect(await highlighted(combo)).to.equal('Bern');
    });
  }
});
