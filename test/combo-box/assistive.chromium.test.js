import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { accessibilityTree, collectGarbage, commitComposition, compose, press, tap } from '../support/input.js';
import { type, wheel } from '../support/input.js';
import { frames, numbered, until } from '../support/tree-view.js';
import { CITIES, comboBox, offered, part, parts, settled, shown } from './helpers.js';

const withRole = (node, role) => [
  ...(node.role === role ? [node] : []),
  ...(node.children ?? []).flatMap((child) => withRole(child, role)),
];

async function useOnce(model) {
  const combo = document.body.appendChild(
    Object.assign(document.createElement('cell-combo-box'), { model, active: 1 }),
  );
  combo.popup();
  await settled(combo);
  combo.remove();
  return new WeakRef(combo);
}

describe('a combo box', () => {
  it('is one named combobox with its value and its options', async () => {
    const combo = await comboBox('aria-label="City" value="1"');
    await press('Enter');
    await settled(combo);
    const tree = await accessibilityTree();
    expect(withRole(tree, 'combobox').map(({ name, value }) => [name, value])).to.eql([['City', 'Berlin']]);
    expect(withRole(tree, 'option').map(({ name }) => name)).to.eql(offered(combo));
  });

  it('has the drawn options in order after a search and a scroll', async () => {
    const combo = await comboBox('has-entry', numbered(900));
    await type('7');
    await wheel(part(combo, 'popup'), { deltaY: 400 });
    await until(() => !offered(combo).includes('Row 7'));
    await frames(30);
    expect(withRole(await accessibilityTree(), 'option').map(({ name }) => name)).to.eql(offered(combo));
    const matches = numbered(900).filter(({ name }) => name.includes('7'));
    for (const { ariaPosInSet, ariaSetSize, textContent } of parts(combo, 'item'))
      expect([textContent, Number(ariaSetSize)]).to.eql([matches[ariaPosInSet - 1].name, matches.length]);
  });

  it('is collected while its store lives on', async () => {
    const model = ListStore.from(CITIES);
    const references = [];
    for (let count = 0; count < 5; count++) references.push(await useOnce(model));
    await collectGarbage();
    expect(references.filter((reference) => reference.deref()).length).to.be.below(2);
    expect(model.iterNChildren(null)).to.equal(5);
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
