import { expect } from '@open-wc/testing';
import { accessibilityTree, commitComposition, compose, press, tap } from '../support/input.js';
import { comboBox, offered, settled, shown } from './helpers.js';

const withRole = (node, role) => [
  ...(node.role === role ? [node] : []),
  ...(node.children ?? []).flatMap((child) => withRole(child, role)),
];

describe('a combo box', () => {
  it('is one named combobox with its value and its options', async () => {
    const combo = await comboBox('aria-label="City" value="1"');
    await press('Enter');
    await settled(combo);
    const tree = await accessibilityTree();
    expect(withRole(tree, 'combobox').map(({ name, value }) => [name, value])).to.eql([['City', 'Berlin']]);
    expect(withRole(tree, 'option').map(({ name }) => name)).to.eql(offered(combo));
  });

  it('works by touch', async () => {
    const combo = await comboBox();
    await tap(combo);
    await tap(shown(combo, 'Bern'));
    expect(combo.value).to.equal('2');
  });

  it('composes the first letter of a search', async () => {
    const combo = await comboBox('filterable value="0"');
    await compose('u');
    await commitComposition('ü');
    await press('r');
    await press('Enter');
    expect(combo.value).to.equal('4');
  });
});
