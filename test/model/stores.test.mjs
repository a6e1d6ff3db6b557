import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ListStore, TreeModel, TreeModelFilter, TreeModelSort, TreePath, TreeStore } from '../../src/model/index.js';

const names = (model) => [...model].map(({ name }) => name).join(' ');
const rowsOf = (text) => text.split(' ').map((name) => ({ name }));

/** Returns what `work` logs as errors. */
function errorsOf(work) {
  const [errors, { error }] = [[], console];
  console.error = (message) => errors.push(message);
  try {
    work();
  } finally {
    console.error = error;
  }
  return errors.join(' ');
}

describe('a store', () => {
  it("never changes the caller's rows", () => {
    const store = ListStore.from(Object.freeze(rowsOf('b a').map(Object.freeze)));
    store.set(store.getIter(0), { name: 'c' });
    store.setSortColumnId('name');
    store.append({ name: 'b' });
    expect(store.toJSON()).to.eql(rowsOf('a b c'));
  });

  it('reads few rows of many until they are asked for', () => {
    let reads = 0;
    const rows = new Proxy(Array(100_000).fill({ name: 'a' }), { get: (all, key) => (reads++, all[key]) });
    const store = ListStore.from(rows);
    expect(store.getValue(store.getIter(99_999), 'name')).to.equal('a');
    expect(reads).to.be.below(100);
  });

  it('infers columns from descendants, and finds one outside the sample', () => {
    const rows = [{ name: 'a', children: [{ size: 1 }] }, ...Array(500).fill({ name: 'b' }), { late: true }];
    const store = TreeStore.from(rows);
    expect(store.columnNames).to.eql(['name', 'size']);
    expect(store.getValue(store.getIter(501), 'late')).to.equal(true);
  });

  it('throws on a wrong call, and changes nothing', () => {
    const store = new ListStore({ name: 'string', size: 'number' });
    const [iter, stale] = [store.append({ name: 'a' }), store.append()];
    store.remove(stale);
    expect(() => store.set(iter, { name: 'b', size: 'big' })).to.throw(/type number/);
    expect(() => store.append({ nmae: 'b' })).to.throw(/"name", "size"/);
    expect(() => store.getValue(stale, 'name')).to.throw(/not a valid iter/);
    expect(store.toJSON()).to.eql([{ name: 'a', size: 0 }]);
  });

  it('sorts in its language, and goes back to the order before', () => {
    const store = ListStore.from(rowsOf('z Ä a10 a2'));
    store.locale = 'de';
    store.setSortColumnId('name');
    expect(names(store)).to.equal('Ä a2 a10 z');
    store.locale = 'sv';
    expect(names(store)).to.equal('a2 a10 z Ä');
    store.remove(store.getIter(2));
    store.prepend({ name: 'b' });
    store.setSortColumnId(-1);
    expect(names(store)).to.equal('Ä a10 a2 b');
  });

  it('sorts by several columns', () => {
    const store = ListStore.from(rowsOf('a b c d').map((row, index) => ({ ...row, size: index % 2 })));
    store.sortColumns = [
      { sortColumnId: 'size', order: 'ascending' },
      { sortColumnId: 'name', order: 'descending' },
    ];
    expect(names(store)).to.equal('c a d b');
  });

  it('keeps iters with their keys when the rows are replaced', () => {
    const store = ListStore.from(rowsOf('a b c'));
    const [a, b] = [store.getIter(0), store.getIter(1)];
    store.replaceRows(rowsOf('x c a'), 'name');
    expect([store.getPath(a).index, store.iterIsValid(b)]).to.eql([2, false]);
  });

  it('lets a handler change it again, with its layers in step', () => {
    const store = ListStore.from(rowsOf('b'));
    const sorted = new TreeModelSort(store);
    sorted.setSortColumnId('name');
    const stop = store.on('row-inserted', () => (stop(), store.prepend({ name: names(sorted).replace(' ', '+') })));
    store.append({ name: 'a' });
    expect(names(sorted)).to.equal('a a+b b');
  });

  it('nests flat rows, and reports those that do not fit', () => {
    const rows = [[0], [1, 0], [2, 9], [3, 4], [4, 3]].map(([id, parent]) => ({ id, parent }));
    let store;
    const errors = errorsOf(() => (store = TreeStore.from(rows, { parentColumn: 'parent' })));
    expect([...store.walk()].map(({ path }) => String(path))).to.eql(['0', '0:0', '1', '2', '2:0']);
    expect(errors).to.match(/id 2.*missing.*id 3.*own ancestor/);
  });

  it('survives a row that contains itself', () => {
    const row = { name: 'loop', children: [] };
    row.children.push(row);
    expect(errorsOf(() => TreeStore.from([row]).toJSON())).to.match(/"loop".*contains itself/);
  });
});

describe("a model of the user's own", () => {
  class Words extends TreeModel {
    words = ['b', 'a'];
    iterNChildren = (parent) => (parent ? 0 : this.words.length);
    iterNthChild = (parent, n) => (!parent && n < this.words.length ? { n } : null);
    getPath = ({ n }) => new TreePath(n);
    readValue = ({ n }) => this.words[n];
  }

  it('works under layers', () => {
    const model = new Words({ name: 'string' });
    const sorted = new TreeModelSort(new TreeModelFilter(model));
    sorted.setSortColumnId('name');
    expect(names(sorted)).to.equal('a b');
    model.rowInserted(model.words.push('ab') - 1);
    sorted.model.filterText = 'A';
    expect(names(sorted)).to.equal('a ab');
    expect(sorted.rowDraggable(0)).to.equal(false);
  });
});

describe('a huge tree', () => {
  it('can be 20,000 levels deep', () => {
    let row = { name: 'leaf' };
    for (let depth = 1; depth < 20_000; depth++) row = { name: 'folder', children: [row] };
    const store = TreeStore.from([row]);
    const filter = new TreeModelFilter(store);
    const sorted = new TreeModelSort(filter);
    sorted.setSortColumnId('name');
    filter.filterText = 'leaf';
    expect([...sorted].length).to.equal(20_000);
    const leaf = store.getIter(Array(20_000).fill(0));
    store.set(leaf, { name: 'other' });
    expect(sorted.iterNChildren()).to.equal(0);
    store.set(leaf, { name: 'leaf' });
    store.setSortColumnId('name');
    store.dragDataReceived(1, store.dragDataGet(0));
    store.remove(store.getIter(0));
    expect([[...sorted].length, store.toJSON().length]).to.eql([20_000, 1]);
  });

  it('can have 200,000 siblings', () => {
    const children = Array.from({ length: 200_000 }, (_, id) => ({ id, name: `row ${id}` }));
    const store = TreeStore.from([{ id: -1, name: 'top', children }]);
    const filter = new TreeModelFilter(store);
    const sorted = new TreeModelSort(filter);
    sorted.on('row-deleted', () => {});
    sorted.setSortColumnId('name', 'descending');
    expect(sorted.getValue(sorted.getIter('0:0'), 'id')).to.equal(199_999);
    filter.filterText = 'row 1999';
    expect([...sorted].length).to.equal(1 + children.filter(({ id }) => String(id).includes('1999')).length);
    store.replaceRows([{ id: -1, name: 'top', children: children.toReversed() }], 'id');
    filter.filterText = '';
    expect([...sorted].length).to.equal(200_001);
    store.clear();
    expect(sorted.iterNChildren()).to.equal(0);
  });
});

it("a subclass's own set hears of setValue too", () => {
  class Shouting extends ListStore {
    set(iter, { name }) {
      super.set(iter, { name: name.toUpperCase() });
    }
  }
  const store = new Shouting();
  store.setValue(store.append({ name: 'a' }), 'name', 'b');
  expect(names(store)).to.equal('B');
});
