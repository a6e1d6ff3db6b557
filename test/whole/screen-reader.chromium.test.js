import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import '../../src/index.js';
import { press, spoken } from '../support/input.js';

const ROWS = [
  {
    name: 'Fruit',
    keep: false,
    children: [
      { name: 'Apple', keep: true },
      { name: 'Pear', keep: false },
    ],
  },
  { name: 'Bread', keep: false },
];

/** Presses a key, and returns what is said then. The browser's tree leaves out the position, so that is read from ARIA. */
async function hear(element, key) {
  await (key ? press(key) : element.focus());
  await element.updateComplete;
  await nextFrame();
  const { shadowRoot } = element;
  const active = shadowRoot.getElementById(shadowRoot.activeElement.getAttribute('aria-activedescendant'));
  const position = active?.ariaPosInSet ? [`${active.ariaPosInSet} of ${active.ariaSetSize}`] : [];
  return [...(await spoken()), ...position].join(', ');
}

describe('a screen reader', () => {
  it('hears the name, level, position and states while moving through a tree', async () => {
    const view = await fixture(html`
      <cell-tree-view aria-label="Shopping" selection-mode="multiple" .rows=${ROWS}>
        <cell-column title="Item"><cell-renderer-text map-text="name"></cell-renderer-text></cell-column>
        <cell-column title="Keep"><cell-renderer-toggle map-active="keep" cascade></cell-renderer-toggle></cell-column>
      </cell-tree-view>
    `);
    expect(await hear(view)).to.match(/^Fruit.*, row, level 1, collapsed, not selected, partly checked, 1 of 2$/);
    expect(await hear(view, 'ArrowRight')).to.match(/^Fruit.*, level 1, expanded, not selected/);
    expect(await hear(view, 'Control+ArrowDown')).to.match(/^Apple.*, row, level 2, not selected, checked, 1 of 2$/);
    expect(await hear(view, 'Control+Space')).to.match(/^Apple.*, level 2, selected, checked/);
    expect(await hear(view, 'ArrowDown')).to.match(/^Pear.*, level 2, selected, not checked, 2 of 2$/);
    expect(await hear(view, 'Space')).to.match(/^Keep, checkbox, checked$/);
    expect(await hear(view, 'ArrowRight')).to.match(/^Pear, gridcell/);
    expect(await hear(view, 'F6')).to.match(/^Item, columnheader/);
  });

  it('hears the label, the value and the options of a combo box', async () => {
    const label = await fixture(html`
      <label>Food <cell-combo-box id-column="name" value="Bread" .rows=${ROWS}></cell-combo-box></label>
    `);
    const combo = label.firstElementChild;
    await combo.updateComplete;
    expect(await hear(combo)).to.equal('Food, combobox, Bread, collapsed');
    expect(await hear(combo, 'ArrowDown')).to.equal('Bread, option, selected, 2 of 2');
    expect(await hear(combo, 'ArrowUp')).to.equal('Fruit, option, selected, 1 of 2');
    expect(await hear(combo, 'ArrowRight')).to.equal('Apple, option, selected, 2 of 3');
    expect(await hear(combo, 'Enter')).to.equal('Food, combobox, Apple, collapsed');
  });
});
