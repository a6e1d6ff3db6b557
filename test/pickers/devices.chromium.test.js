import { expect, fixture } from '@open-wc/testing';
import { accessibilityTree, press, tap, type } from '../support/input.js';
import { boxOf, comboBox, faceOf, keys, part, partOf, PLACES, rowOf, settled, shown } from './helpers.js';

const withRole = (node, role) => [
  ...(node.role === role ? [node] : []),
  ...(node.children ?? []).flatMap((child) => withRole(child, role)),
];

describe('pickers under a finger', () => {
  it('tick, open a branch, remove a chip and clear', async () => {
    const combo = await comboBox('multiple clearable popup-mode="tree"', PLACES);
    await tap(combo);
    await tap(partOf(rowOf(combo, 'Europe'), 'expander'));
    for (const name of ['Oslo', 'Bern']) await tap(rowOf(combo, name));
    expect([combo.values, boxOf(rowOf(combo, 'Oslo')).height]).to.eql([['Oslo', 'Bern'], 44]);
    await tap(part(combo, 'chip-remove'));
    expect(combo.values).to.eql(['Bern']);
    await tap(part(combo, 'clear'));
    expect([combo.values, combo.popupShown]).to.eql([[], false]);
  });

  it('choose a match under a heading, and an option of a select', async () => {
    const combo = await comboBox('filterable group-column="id"');
    await tap(combo);
    await type('ber');
    await tap(shown(combo, 'Berlin'));
    const box = await fixture(
      '<cell-combo-box-text><select><option>Ant</option><option>Bee</option></select></cell-combo-box-text>',
    );
    await tap(box);
    await tap(rowOf(box, 'Bee'));
    expect([faceOf(combo), box.firstElementChild.value]).to.eql(['Berlin', 'Bee']);
  });
});

describe('a pasted list', () => {
  it('becomes tags', async () => {
    const combo = await comboBox('multiple has-entry');
    const source = Object.assign(await fixture('<textarea></textarea>'), { value: 'Rome, Bern\nNew York\tRome\n' });
    source.select();
    source.focus();
    await press('Control+c');
    combo.focus();
    await press('Control+v');
    expect(combo.values).to.eql(['Rome', 2, 'New York']);
  });
});

describe('pickers for assistive technology', () => {
  for (const attributes of ['', 'filterable clearable', 'popup-mode="tree"', 'has-entry group-column="name"']) {
    it(`have no fault that axe finds, with chips, an open popup and "${attributes}"`, async () => {
      const combo = await comboBox(`aria-label="Places" multiple values="Oslo, Kyoto" ${attributes}`, PLACES);
      await keys('ArrowDown');
      await settled(combo);
      await expect(combo.form).to.be.accessible();
    });
  }

  it('have their values as the selected options', async () => {
    const combo = await comboBox('aria-label="City" multiple values="1,4"');
    await press('ArrowDown');
    await settled(combo);
    const tree = await accessibilityTree();
    const selected = withRole(tree, 'option').filter((option) => option.selected);
    expect(selected.map(({ name }) => name)).to.eql(['Berlin', 'Zürich']);
    expect(withRole(tree, 'combobox').map(({ value }) => value)).to.eql(['Berlin, Zürich']);
  });
});
