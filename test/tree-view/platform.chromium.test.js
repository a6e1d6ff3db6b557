import { expect, fixture } from '@open-wc/testing';
import { TreeStore } from '../../src/index.js';
import { accessibilityTree, collectGarbage, commitComposition, compose, press, wheel } from '../support/input.js';
import { column, cursor, food, frames, mount, named, numbered, part, parts, row, texts } from '../support/tree-view.js';

const find = (node, role) =>
  node.role === role ? [node] : (node.children ?? []).flatMap((child) => find(child, role));

describe('a tree view in the browser', () => {
  it('gives assistive technology the displayed rows, in order', async () => {
    const rows = numbered(300).map((each) => ({ ...each, children: named(`Child ${each.id}`, 'Other') }));
    const view = await mount(rows, { attributes: 'filter-text="child 1"' });
    await wheel(view, { deltaY: 200 });
    await frames(30);
    const [grid] = find(await accessibilityTree(), 'treegrid');
    const heard = find(grid, 'gridcell').map(({ name }) => name);
    expect([grid.name, heard, part(view, 'scroller').ariaRowCount]).to.eql(['Rows', texts(view), '277']);
    const { ariaLevel, ariaPosInSet, ariaSetSize, ariaRowIndex } = row(view, 'Child 15');
    expect([ariaLevel, ariaPosInSet, ariaSetSize, ariaRowIndex]).to.eql(['2', '1', '1', '15']);
  });

  it('is a grid for a flat model', async () => {
    await mount(numbered(3));
    expect(find(await accessibilityTree(), 'grid').length).to.equal(1);
  });

  it('leaves Escape to the input method while a search is composed', async () => {
    const view = await mount(named('a', 'にほん'));
    view.focus();
    await press('Control+f');
    await compose('に');
    await press('Escape');
    expect([parts(view, 'search').length, cursor(view)]).to.eql([1, 'にほん']);
    await commitComposition('に');
  });

  for (const key of ['Process', 'Dead']) {
    it(`composes the first letter of a search that the ${key} key begins`, async () => {
      const view = await mount(named('a', 'にほん'));
      view.focus();
      // The driver has no name for these keys.
      part(view, 'scroller').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
      await compose('n');
      await commitComposition('に');
      expect([part(view, 'search').value, cursor(view)]).to.eql(['に', 'にほん']);
    });
  }

  it('is collected while its store lives on', async () => {
    const store = TreeStore.from(food().map((each) => ({ ...each, on: true })));
    const holder = await fixture('<div></div>');
    const visit = async () => {
      holder.innerHTML = `<cell-tree-view reorderable>${column('name', 'sort-column-id="name"')}<cell-column>
        <cell-renderer-toggle map-active="on" cascade></cell-renderer-toggle>
        <cell-renderer-pixbuf icon-name="folder"></cell-renderer-pixbuf>
      </cell-column></cell-tree-view>`;
      const view = Object.assign(holder.firstElementChild, { model: store });
      await view.updateComplete;
      view.remove();
      return new WeakRef(view);
    };
    const views = [];
    for (let count = 0; count < 5; count++) views.push(await visit());
    await frames();
    await collectGarbage();
    await collectGarbage();
    // The browser may hold on to the last element that it dealt with.
    expect(views.filter((view) => view.deref()).length).to.be.at.most(1);
    store.append(null, { name: 'Late' });
  });
});
