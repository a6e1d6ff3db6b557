import { expect } from '@open-wc/testing';
import { lazyChildren, TreeStore } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { until } from '../support/tree-view.js';
import { chipsOf, comboBox, controlOf, highlighted, keys, offered, part, partOf, PLACES } from './helpers.js';
import { rowOf, rowsWith, settled, shown } from './helpers.js';

const lazyEurope = () =>
  lazyChildren(TreeStore.from([{ name: 'Europe', id: 'eu', hasChildren: true }]), async () => PLACES[0].children);

describe('a combo box with popup-mode="tree"', () => {
  it('follows the keys of a tree, and opens again at its value', async () => {
    const combo = await comboBox('popup-mode="tree"', PLACES);
    await keys('End', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(offered(combo)).to.eql(['Europe', 'Asia', 'Japan', 'Kyoto']);
    const { role, ariaLevel, ariaExpanded } = rowOf(combo, 'Japan');
    expect([role, ariaLevel, ariaExpanded, controlOf(combo).ariaHasPopup]).to.eql(['treeitem', '2', 'true', 'tree']);
    await keys('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect([offered(combo), await highlighted(combo)]).to.eql([['Europe', 'Asia'], 'Asia']);
    await press('Escape');
    combo.value = 'Kyoto';
    await press('Enter');
    expect(await highlighted(combo)).to.equal('Kyoto');
  });

  it('opens a row by its expander, and chooses it by its text', async () => {
    const combo = await comboBox('popup-mode="tree"', PLACES);
    await click(combo);
    await click(partOf(rowOf(combo, 'Asia'), 'expander'));
    await click(shown(combo, 'Japan'));
    expect(combo.value).to.equal('jp');
  });

  it('keeps the ancestors of what a search finds, and shows the path of the choice', async () => {
    const combo = await comboBox('popup-mode="tree" filterable show-path', PLACES);
    await type('kyo');
    expect([offered(combo), await highlighted(combo)]).to.eql([['Asia', 'Japan', 'Kyoto'], 'Kyoto']);
    await press('Enter');
    expect([part(combo, 'path').textContent, controlOf(combo).value]).to.eql([
      'Asia / Japan / ',
      'Asia / Japan / Kyoto',
    ]);
  });

  it('loads children when their parent opens', async () => {
    const combo = await comboBox('popup-mode="tree"', lazyEurope());
    await keys('ArrowDown', 'ArrowRight');
    await until(() => offered(combo).length === 4);
    await keys('ArrowDown', 'Enter');
    expect(combo.value).to.equal('Berlin');
  });
});

describe('leaves-only', () => {
  for (const mode of ['', 'popup-mode="tree"']) {
    it(`offers the leaves of a parent that a search finds, with "${mode}"`, async () => {
      const combo = await comboBox(`leaves-only filterable ${mode}`, PLACES);
      await type('asia');
      expect([offered(combo), await highlighted(combo)]).to.eql([['Asia', 'Japan', 'Kyoto'], 'Kyoto']);
      await press('Enter');
      expect(combo.value).to.equal('Kyoto');
    });
  }

  it('makes Enter open a parent in the menus, and Tab pass it by', async () => {
    const combo = await comboBox('leaves-only', PLACES);
    await keys('ArrowDown', 'Enter', 'ArrowUp');
    expect([combo.value, await highlighted(combo)]).to.eql(['', 'Berlin']);
    await keys('ArrowLeft', 'Tab');
    expect(combo.value).to.equal('');
  });

  it('makes Enter and a click open a parent in a tree', async () => {
    const combo = await comboBox('leaves-only popup-mode="tree"', PLACES);
    await keys('End', 'Enter');
    await click(rowOf(combo, 'Japan'));
    await click(rowOf(combo, 'Kyoto'));
    expect(combo.value).to.equal('Kyoto');
  });
});

describe('ticks in a tree', () => {
  it('go down to the children and up to the parent', async () => {
    const combo = await comboBox('multiple popup-mode="tree"', PLACES);
    await keys('ArrowDown', 'Space');
    expect(combo.values).to.eql(['eu', 'Berlin', 'Bern', 'Oslo']);
    await keys('ArrowRight', 'ArrowDown', 'Space');
    expect([combo.values, rowsWith(combo, 'mixed')]).to.eql([['Bern', 'Oslo'], ['Europe']]);
    await press('Space');
    expect(combo.values).to.eql(['Bern', 'Oslo', 'Berlin', 'eu']);
  });

  it('give only leaves with leaves-only, whose chips can show their paths', async () => {
    const combo = await comboBox('multiple popup-mode="tree" leaves-only show-path', PLACES);
    await click(combo);
    await click(rowOf(combo, 'Asia'));
    await settled(combo);
    expect([combo.values, rowsWith(combo, 'checked')]).to.eql([['Kyoto'], ['Asia']]);
    expect(chipsOf(combo)).to.eql(['Asia / Japan / Kyoto']);
    await click(rowOf(combo, 'Asia'));
    expect(combo.values).to.eql([]);
  });

  it('reach all children of a parent that a search finds', async () => {
    const combo = await comboBox('multiple filterable popup-mode="tree"', PLACES);
    await type('europe');
    await press('Enter');
    expect(combo.values).to.eql(['eu', 'Berlin', 'Bern', 'Oslo']);
  });

  it('reach only the children that a search shows', async () => {
    const combo = await comboBox('multiple filterable popup-mode="tree"', PLACES);
    await type('ber');
    await click(rowOf(combo, 'Europe'));
    expect(combo.values).to.eql(['Berlin', 'Bern']);
  });

  for (const [attributes, values] of [
    ['', ['eu', 'Berlin', 'Bern', 'Oslo']],
    ['leaves-only', ['Berlin', 'Bern', 'Oslo']],
  ]) {
    it(`reach children that load later, with "${attributes}"`, async () => {
      const combo = await comboBox(`multiple popup-mode="tree" ${attributes}`, lazyEurope());
      await keys('ArrowDown', 'Space', ...(attributes ? [] : ['ArrowRight']));
      await until(() => combo.values.includes('Oslo'));
      expect(combo.values).to.eql(values);
    });
  }
});
