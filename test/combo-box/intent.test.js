import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, hover, press, type } from '../support/input.js';
import { frames, numbered } from '../support/tree-view.js';
import { CITIES, comboBox, highlighted, keys, offered, record, settled, shown } from './helpers.js';

describe('the value of a combo box changes only by a choice', () => {
  for (const erase of [['Backspace'], ['x', 'Backspace'], ['Backspace', 'Space']]) {
    it(`stays when a search of ${erase.join(', ')} is left by Tab`, async () => {
      const combo = await comboBox('filterable value="3"');
      await keys(...erase);
      expect(await highlighted(combo)).to.equal('São Paulo');
      await press('Tab');
      expect(combo.value).to.equal('3');
    });
  }

  for (const attributes of ['', 'filterable']) {
    it(`stays when the pointer has passed over a row before Tab, with "${attributes}"`, async () => {
      const combo = await comboBox(`value="0" ${attributes}`);
      await click(combo);
      for (const target of [shown(combo, 'Berlin'), shown(combo, 'Bern'), { x: 700, y: 500 }]) await hover(target);
      await press('Tab');
      expect([combo.value, combo.popupShown]).to.eql(['0', false]);
    });
  }

  it('stays when the highlighted row goes before Tab', async () => {
    const combo = await comboBox('value="0"', ListStore.from(CITIES));
    await keys('Enter', 'ArrowDown');
    combo.model.remove(combo.model.getIter(1));
    await press('Tab');
    expect(combo.value).to.equal('0');
  });

  for (const [when, wait] of Object.entries({ 'at once': () => {}, 'after the paint': () => frames(3) })) {
    for (const choice of [{ idColumn: 'id', value: 7 }, { active: 7 }]) {
      it(`stays with its record when 5,000 new rows are spliced, by ${Object.keys(choice)} and read ${when}`, async () => {
        const rows = numbered(5000);
        const combo = await fixture('<cell-combo-box></cell-combo-box>');
        Object.assign(combo, { rows }, choice);
        const events = record(combo, 'changed');
        rows.splice(0, 2);
        await wait();
        expect([combo.active, combo.model.getValue(combo.activeIter, 'name')]).to.eql([5, 'Row 7']);
        await settled(combo);
        expect(events).to.eql([]);
      });
    }
  }

  it('never makes the heading of a group active', async () => {
    const combo = await fixture(`<cell-combo-box-text has-entry value="Fruit">
      <optgroup label="Fruit"><option>Fig</option></optgroup></cell-combo-box-text>`);
    expect([combo.value, combo.active]).to.eql(['Fruit', -1]);
  });

  it('fires no event from inside a getter', async () => {
    const combo = await comboBox('value="9"', ListStore.from(CITIES));
    const events = record(combo, 'changed');
    combo.model.append({ id: 9, name: 'Oslo' });
    expect([combo.value, events.length]).to.eql(['9', 0]);
    await settled(combo);
    expect(events.length).to.equal(1);
  });
});

describe('the search of a combo box', () => {
  it('finds words in any order and in any cell', async () => {
    const cells = ['name', 'id'].map((name) => `<cell-renderer-text map-text="${name}"></cell-renderer-text>`);
    const combo = await comboBox('filterable', CITIES, cells.join(''));
    await type('paulo 3 sao');
    await settled(combo);
    expect(offered(combo)).to.eql(['São Paulo3']);
  });
});
