import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { TreeStore } from '../../src/model/index.js';
import { ROOT } from '../../src/model/slots/slots.js';
import { Expansion } from '../../src/state/expansion.js';
import { followSplice } from '../../src/state/splice.js';
import { ViewState } from '../../src/state/view-state.js';

const node = (name, ...children) => ({ name, children });

/** The state of a view over a small tree, in which rows go by their names. */
function setUp(announce = () => true) {
  const store = TreeStore.from([node('a', node('a1'), node('a2', node('a2x'))), node('b'), node('c', node('c1'))]);
  const state = new ViewState();
  const { rows, selection, cursor } = state;
  rows.reset(store);
  const nameOf = (slot) => store.getValue(rows.iterOf(slot), 'name');
  const slots = () => Array.from({ length: rows.count }, (_, index) => rows.slotAt(index));
  return {
    ...{ store, rows, selection, cursor, slots, nameOf },
    expansion: new Expansion(rows, (type, slot) => announce(type, nameOf(slot))),
    slotOf: (name) => slots().find((slot) => nameOf(slot) === name),
    shown: () => slots().map(nameOf).join(' '),
    selected: () => selection.slots.map(nameOf).join(' '),
  };
}

describe('the shown rows', () => {
  it('find the position of a row under a filter without going through its siblings', () => {
    const { rows } = new ViewState();
    rows.reset(TreeStore.from(Array.from({ length: 4000 }, (_, id) => ({ id }))));
    rows.filter = (iter) => rows.model.getValue(iter, 'id') % 2 === 0;
    rows.refilter();
    const shown = rows.childrenOf(ROOT);
    assert.equal(rows.childrenOf(ROOT), shown, 'The shown siblings are listed once.');
    let reads = 0;
    const count = (list, key) => (reads++, list[key]);
    rows.childrenOf = () => new Proxy(shown, { get: count });
    assert.deepEqual(rows.positionOf(rows.slotAt(1500)), { index: 1500, count: 2000 });
    assert.ok(reads < 30, `${reads} siblings were read.`);
  });

  it('are the open part of the tree after any opening, closing, inserting and removing', async () => {
    const step = fc.tuple(fc.constantFrom('open', 'open', 'close', 'child', 'sibling', 'remove'), fc.nat());
    const check = (steps) => {
      const { store, rows, expansion, slots, nameOf, shown } = setUp();
      const open = new Set();
      const walk = (nodes) =>
        nodes.flatMap(({ name, children = [] }) => [
          name,
          ...(open.has(name) && children.length ? walk(children) : []),
        ]);
      steps.forEach(([kind, number], turn) => {
        if (rows.count === 0) return;
        const slot = rows.slotAt(number % rows.count);
        const iter = rows.iterOf(slot);
        if (kind === 'open' && expansion.expand(slot)) open.add(nameOf(slot));
        if (kind === 'close' && expansion.collapse(slot)) open.delete(nameOf(slot));
        if (kind === 'child') store.prepend(iter, { name: `new${turn}` });
        if (kind === 'sibling') store.append(store.iterParent(iter), { name: `new${turn}` });
        if (kind === 'remove') store.remove(iter);

        assert.equal(shown(), walk(store.toJSON()).join(' '));
        slots().forEach((each, index) => {
          assert.deepEqual([rows.indexOf(each), rows.find(rows.pathOf(each))], [index, each]);
          assert.equal(rows.depthOf(each), rows.pathOf(each).depth);
        });
        // A row closes with its last child, and with any ancestor.
        const parents = slots()
          .filter((each) => store.iterHasChild(rows.iterOf(each)))
          .map(nameOf);
        for (const name of open) if (!parents.includes(name)) open.delete(name);
      });
    };
    await fc.assert(fc.property(fc.array(step, { maxLength: 25, size: 'max' }), check), { seed: 1, numRuns: 200 });
  });

  it('keep a token to its row, and never give it to another', () => {
    const { store, rows, slotOf, nameOf } = setUp();
    const token = rows.tokenOf(slotOf('b'));
    store.prepend(null, { name: 'first' });
    assert.equal(nameOf(rows.slotOf(token)), 'b');
    store.remove(store.getIter(2));
    store.append(null, { name: 'last' });
    assert.deepEqual(rows.slotsOf([token]), []);
  });

  it('leave a row closed, with all below it, when the page objects', () => {
    const { expansion, shown } = setUp((type, name) => !(type === 'test-expand-row' && name === 'a'));
    expansion.expand(ROOT, true);
    assert.equal(shown(), 'a b c c1');
  });
});

describe('the cursor and the selection', () => {
  function allOpen() {
    const view = setUp();
    view.selection.mode = 'multiple';
    view.expansion.expand(ROOT, true);
    return view;
  }

  it('extend from the anchor, and flip single rows', () => {
    const { cursor, slotOf, selected } = allOpen();
    cursor.choose(slotOf('a2'));
    cursor.press(slotOf('b'), { extend: true, modify: false });
    assert.equal(selected(), 'a2 a2x b');
    cursor.press(slotOf('a1'), { extend: true, modify: false });
    assert.equal(selected(), 'a1 a2');
    cursor.press(slotOf('c'), { extend: false, modify: true });
    cursor.move(slotOf('c1'), { extend: false, modify: true });
    assert.equal(selected(), 'a1 a2 c');
  });

  it('pass to the row that closes over them', () => {
    const { cursor, expansion, slotOf, nameOf, selected } = allOpen();
    cursor.choose(slotOf('a2x'));
    expansion.collapse(slotOf('a'));
    assert.deepEqual([nameOf(cursor.slot), selected()], ['a', 'a']);
  });

  it('pass to the next row when theirs is removed, and to the one before at the end', () => {
    const { store, cursor, slotOf, nameOf } = allOpen();
    cursor.choose(slotOf('b'));
    store.remove(store.getIter(1));
    assert.equal(nameOf(cursor.slot), 'c');
    store.remove(store.getIter(1));
    assert.equal(nameOf(cursor.slot), 'a2x');
  });

  it('stay on their rows through a sort, without announcing a change', () => {
    const { store, cursor, selection, slotOf, nameOf, selected } = allOpen();
    cursor.choose(slotOf('a1'));
    const heard = [];
    for (const source of [cursor, selection]) source.on('changed', () => heard.push(source));
    store.setSortColumnId('name', 'descending');
    assert.deepEqual([nameOf(cursor.slot), cursor.index, selected(), heard], ['a1', 6, 'a1', []]);
  });
});

describe('an index that follows a splice', () => {
  it('stays, shifts, or goes to the first row after the stretch', () => {
    const splice = { index: 2, removed: 3, inserted: 0, cause: 'model' };
    assert.deepEqual(
      [1, 3, 5].map((index) => followSplice(splice, index, assert.fail)),
      [1, 2, 2],
    );
  });

  it('finds its row, or the next that is left, in a stretch that was filtered', () => {
    const splice = { index: 0, removed: 4, inserted: 2, cause: 'filter', before: [10, 11, 12, 13] };
    const indexOf = (slot) => [10, 12].indexOf(slot);
    assert.deepEqual(
      [0, 1, 2, 3].map((index) => followSplice(splice, index, indexOf)),
      [0, 1, 1, 2],
    );
  });
});
