import { expect } from '@open-wc/testing';
import { TreeModelSort, TreeStore, lazyChildren } from '../../src/index.js';
import { press } from '../support/input.js';
import { column, errorsDuring, frames, mount, named, part, texts, until } from '../support/tree-view.js';

const TICKS = `${column('name')}
  <cell-column><cell-renderer-toggle map-active="on" cascade></cell-renderer-toggle></cell-column>`;

const flat = (...rows) =>
  TreeStore.from(
    rows.map(([name, id, parent]) => ({ name, id, parent })),
    { parentColumn: 'parent' },
  );
const outline = (store) => [...store.walk()].map(({ path, iter }) => `${path} ${store.getValue(iter, 'name')}`);

describe('ids', () => {
  it('can be 0 or "", also as a parent', async () => {
    let store;
    const errors = await errorsDuring(() => (store = flat(['c', 1, ''], ['a', 0, null], ['b', '', 0])));
    expect([outline(store), errors]).to.eql([['0 a', '0:0 b', '0:0:0 c'], []]);
  });

  it('that repeat are reported, and no row is lost', async () => {
    let store;
    const errors = await errorsDuring(() => (store = flat(['a', 7], ['b', 7], ['c', 8, 7])));
    expect(outline(store)).to.eql(['0 a', '0:0 c', '1 b']);
    expect(errors.join()).to.match(/index 1 \(id 7\) has the same id/);
  });

  it('that repeat as row keys are reported, and no row is lost', async () => {
    const view = await mount([{ id: 7, name: 'a' }], { attributes: 'row-key="id"' });
    const errors = await errorsDuring(() => (view.rows = named('b', 'c').map((row) => ({ ...row, id: 7 }))));
    expect(texts(view)).to.eql(['b', 'c']);
    expect(errors.join()).to.match(/index 1 has the id 7/);
  });
});

describe('a view of awkward rows', () => {
  it('expands and filters rows that contain each other', async () => {
    const [a, b] = named('a', 'b');
    [a.children, b.children] = [[b], [a]];
    const view = await mount([a]);
    const errors = await errorsDuring(() => {
      view.expandAll();
      view.filterText = 'b';
    });
    expect(texts(view).slice(0, 2)).to.eql(['a', 'b']);
    expect(errors.join()).to.match(/"a" at "0:0:0" contains itself/);
  });

  it('expands, filters and removes 200,000 siblings', async () => {
    const children = Array.from({ length: 200_000 }, (_, id) => ({ name: `Row ${id}` }));
    const view = await mount(TreeStore.from([{ name: 'Top', children }]));
    view.expandAll();
    await view.updateComplete;
    expect(part(view, 'scroller').ariaRowCount).to.equal('200002');
    view.filterText = 'row 199999';
    await until(() => texts(view).join() === 'Top,Row 199999');
    view.filterText = '';
    view.model.remove(view.model.getIterFirst());
    await view.updateComplete;
    expect(texts(view)).to.eql([]);
  });

  it('nests a chain of 20,000 flat rows, and shows the tick of its leaf at the top', async () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, parent: id ? id - 1 : null, name: 'a', on: false }));
    rows.at(-1).on = true;
    const view = await mount(TreeStore.from(rows, { parentColumn: 'parent' }), { columns: TICKS });
    expect([texts(view), view.shadowRoot.querySelector('[role=checkbox]').ariaChecked]).to.eql([['a'], 'true']);
  });

  it('ticks all 500 ancestors of a leaf, and looks at each only a few times', async () => {
    const rows = Array.from({ length: 501 }, (_, id) => ({ id, parent: id ? id - 1 : null, name: 'a', on: false }));
    const store = TreeStore.from(rows, { parentColumn: 'parent' });
    const view = await mount(store, { columns: TICKS });
    view.expandAll();
    view.setCursor(Array(501).fill(0), view.getColumn(1));
    view.focus();
    await frames();
    let looks = 0;
    store.iterNChildren = (iter) => (looks++, TreeStore.prototype.iterNChildren.call(store, iter));
    await press('Space');
    expect(looks).to.be.within(500, 5000);
    expect([...store].filter(({ on }) => on)).to.have.length(501);
  });
});

describe('children that load under a ticked row', () => {
  it('are ticked in the store, level after level and through a layer', async () => {
    const load = ({ name }) => [{ name: `${name}1`, on: false, hasChildren: true }];
    const top = named('a', 'b').map((row) => ({ ...row, on: row.name === 'a', hasChildren: true }));
    const store = lazyChildren(TreeStore.from(top), load);
    const view = await mount(new TreeModelSort(store), { columns: TICKS });
    for (const [path, child] of Object.entries({ 0: 'a1', 1: 'b1', '0:0': 'a11' })) {
      view.expandRow(path);
      await until(() => texts(view).includes(child));
    }
    await frames();
    expect([...store].filter(({ on }) => on).map(({ name }) => name)).to.eql(['a', 'a1', 'a11']);
  });
});
