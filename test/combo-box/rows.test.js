import { expect } from '@open-wc/testing';
import { click, press, type, wheel } from '../support/input.js';
import { errorsDuring, numbered, until } from '../support/tree-view.js';
import { CITIES, comboBox, faceOf, offered, part, record, settled } from './helpers.js';

describe('the rows property of a combo box', () => {
  it('reads little of a large array to show its value', async () => {
    const read = new Set();
    const rows = new Proxy(numbered(100_000), { get: (target, key) => (read.add(key), target[key]) });
    const combo = await comboBox('value="3"', rows);
    expect(faceOf(combo)).to.equal('Row 3');
    expect(read.size).to.be.below(500);
  });

  for (const [how, attributes, open] of [
    ['a click', '', (combo) => click(combo)],
    ['a key', '', () => press('ArrowDown')],
    ['typing', 'has-entry', () => type('o')],
  ]) {
    for (const length of [0, 1]) {
      it(`offers a row that was pushed to an array of ${length}, on ${how}`, async () => {
        const rows = CITIES.slice(0, length);
        const combo = await comboBox(attributes, rows);
        rows.push({ id: 9, name: 'Oslo' });
        await open(combo);
        await settled(combo);
        expect(offered(combo).at(-1)).to.equal('Oslo');
      });
    }
  }

  it('follows an array that is spliced while the popup is open', async () => {
    const rows = numbered(1000);
    const combo = await comboBox('', rows);
    await click(combo);
    rows.splice(0, 997);
    const errors = await errorsDuring(() => wheel(part(combo, 'popup'), { deltaY: 500 }));
    await until(() => offered(combo).length === 3);
    expect([offered(combo), errors]).to.eql([['Row 997', 'Row 998', 'Row 999'], []]);
  });

  for (const length of [5, 5000]) {
    it(`keeps its value when a row above it is spliced out of ${length}`, async () => {
      const rows = numbered(length);
      const combo = await comboBox('value="2"', rows);
      const events = record(combo, 'changed');
      await click(combo);
      await press('Escape');
      rows.splice(0, 1);
      expect([combo.value, combo.active, events]).to.eql(['2', 1, []]);
    });
  }
});
