import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { lazyChildren, TreeModelFilter, TreeModelSort, TreeStore } from '../../src/model/index.js';
import { Expansion } from '../../src/state/expansion.js';
import { ViewState } from '../../src/state/view-state.js';

/** A view's rows over a model, with the events that the page would get. */
function viewOf(model) {
  const { rows } = new ViewState();
  const events = [];
  rows.reset(model);
  const lines = () =>
    Array.from({ length: rows.count }, (_, line) => rows.slotAt(line)).map(
      (slot) => `${rows.pathOf(slot)} ${model.getValue(rows.iterOf(slot), 'name')}`,
    );
  return { rows, events, lines, expansion: new Expansion(rows, (type) => events.push(type) > 0) };
}

const shapes = fc.letrec((tie) => ({
  level: fc.array(fc.oneof({ maxDepth: 3 }, fc.constant([]), tie('level')), { maxLength: 4 }),
})).level;

function treeOf(shape) {
  let id = 0;
  const rowsOf = (level) => level.map((below) => ({ id, name: `row ${(id++ * 7) % 11}`, children: rowsOf(below) }));
  return [{ id: -1, name: 'first' }, ...rowsOf(shape)];
}

const LAYERS = [(store) => store, (store) => new TreeModelSort(store), (store) => new TreeModelFilter(store)];

/** Each happens after the rows have opened, and before any has been read. */
const CHANGES = [
  () => {},
  (store) => store.setSortColumnId('name', 'descending'),
  (store) => store.remove(store.getIter(store.iterNChildren() - 1)),
  (store) => store.append(store.getIter(store.iterNChildren() - 1), { name: 'new' }),
  (store) => store.set(store.getIter(store.iterNChildren() - 1), { name: 'other' }),
  (store, _tree, shape) => store.replaceRows(treeOf(shape.toReversed()), 'id'),
  (store, tree) => {
    for (const { children } of tree) children?.pop();
    store.replaceRows(tree, 'id');
  },
];

describe('a quiet expand-all', () => {
  it('shows the rows that the plain one does, whatever was open before and changes afterwards', async () => {
    const cases = [shapes, fc.constantFrom(...LAYERS), fc.constantFrom(...CHANGES), fc.boolean()];
    const check = (shape, layer, change, hasOpenRow) => {
      const [quiet, plain] = [true, false].map((isQuiet) => {
        const tree = treeOf(shape);
        const store = TreeStore.from(tree);
        const view = viewOf(layer(store));
        if (hasOpenRow) view.expansion.expandTo([1]);
        const anyOpened = view.expansion.expandAll(isQuiet);
        if (!isQuiet) view.lines();
        change(store, tree, shape);
        return { anyOpened, lines: view.lines(), rows: store.toJSON() };
      });
      assert.deepEqual(quiet, plain);
    };
    await fc.assert(fc.property(...cases, check), { seed: 21, numRuns: 400 });
  });

  it('announces no row, and neither does a quiet collapse-all', () => {
    const { expansion, events, rows } = viewOf(TreeStore.from(treeOf([[[[]]], [[]]])));
    assert.equal(expansion.expandAll(true), true);
    assert.equal(rows.count, 6);
    assert.equal(expansion.expandAll(true), false);
    assert.equal(expansion.collapseAll(true), true);
    assert.deepEqual([rows.count, events], [3, []]);
  });

  it('keeps the children that it counted, although their array is then changed in place', () => {
    const children = [{ name: 'a' }, { name: 'b' }];
    const { expansion, lines } = viewOf(TreeStore.from([{ name: 'top', children }]));
    expansion.expandAll(true);
    children.length = 0;
    assert.deepEqual(lines(), ['0 top', '0:0 a', '0:1 b']);
  });

  it('starts to load the children that are lazy, at any depth', async () => {
    const store = TreeStore.from([{ name: 'top', children: [{ name: 'lazy', hasChildren: true }] }]);
    const { expansion, lines, events } = viewOf(lazyChildren(store, () => [{ name: 'loaded' }]));
    expansion.expandAll(true);
    await new Promise((resolve) => setTimeout(resolve));
    assert.deepEqual([lines(), events], [['0 top', '0:0 lazy', '0:0:0 loaded'], []]);
  });
});
