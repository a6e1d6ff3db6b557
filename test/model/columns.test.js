import { expect } from '@open-wc/testing';
import { ListStore, TreeModelFilter, TreeModelSort, TreeStore } from '../../src/index.js';
import { press, type } from '../support/input.js';
import { mount, until } from '../support/tree-view.js';

const valuesOf = (model, column) => [...model.walk()].map(({ iter }) => model.getValue(iter, column));
const owned = (...names) => names.map((name) => Object.freeze({ owner: name && Object.freeze({ name, zip: 1 }) }));

describe('a column that is empty in the first rows', () => {
  const sparse = () => Array.from({ length: 50_000 }, (_, id) => ({ score: id === 777 || id === 30_001 ? 5 : null }));

  it('has the type of its later values, also through a layer and in a child row', () => {
    expect(new TreeModelSort(ListStore.from(sparse())).getColumnType('score')).to.equal('number');
    expect(TreeStore.from([{ score: '', children: sparse() }]).getColumnType('score')).to.equal('number');
  });

  it('is text until it gets a value', () => {
    const store = ListStore.from([{ due: null }]);
    expect(store.getColumnType('due')).to.equal('string');
    store.set(store.getIter(0), { due: new Date() });
    expect(store.getColumnType('due')).to.equal('date');
  });

  it('takes a typed number as a number', async () => {
    const columns = '<cell-column><cell-renderer-text map-text="score" editable></cell-renderer-text></cell-column>';
    const view = await mount(sparse(), { columns });
    view.focus();
    view.setCursor(0, view.getColumn(0), true);
    await view.updateComplete;
    await type('12');
    await press('Enter');
    expect(view.model.getValue(view.model.getIter(0), 'score')).to.equal(12);
  });
});

describe('a path into nested objects', () => {
  it('reads, sorts and filters, and is no column of its own', () => {
    const store = ListStore.from(owned('Mill', null, 'Depot'));
    const filter = new TreeModelFilter(store);
    const sorted = new TreeModelSort(filter);
    sorted.setSortColumnId('owner.name');
    expect(valuesOf(sorted, 'owner.name')).to.eql(['Depot', 'Mill', undefined]);
    filter.filterText = 'mill';
    expect(valuesOf(sorted, 'owner.name')).to.eql(['Mill']);
    expect([store.columnNames, store.getColumnType('owner.zip')]).to.eql([['owner'], 'number']);
  });

  it("writes without changing the caller's objects", () => {
    const store = ListStore.from(owned('Mill', null));
    store.set(store.getIter(0), { 'owner.name': 'Depot', 'owner.zip': 2 });
    const sorted = new TreeModelSort(store);
    sorted.setValue(sorted.getIter(1), 'owner.name', 'Yard');
    expect(store.toJSON()).to.eql([{ owner: { name: 'Depot', zip: 2 } }, { owner: { name: 'Yard' } }]);
  });

  it('gives way to a field of that name', () => {
    const store = ListStore.from([{ owner: { name: 'a' } }, { 'owner.name': 'b', owner: { name: 'c' } }]);
    expect(valuesOf(store, 'owner.name')).to.eql(['a', 'b']);
    for (const { iter } of store.walk()) store.setValue(iter, 'owner.name', 'd');
    expect(store.toJSON()).to.eql([{ owner: { name: 'd' } }, { 'owner.name': 'd', owner: { name: 'c' } }]);
  });

  it('is refused if no row has it, unless there is nothing to go by', () => {
    const store = ListStore.from(owned('Mill'));
    expect(() => store.getValue(store.getIter(0), 'owner.nmae')).to.throw(/no column "owner.nmae"/);
    expect(() => store.setValue(store.getIter(0), 'owner.__proto__.x', 1)).to.throw(/no column/);
    expect(valuesOf(ListStore.from(owned(null)), 'owner.name')).to.eql([undefined]);
    const declared = new ListStore({ owner: 'object' });
    declared.append({ 'owner.name': 'Mill' });
    expect(declared.toJSON()).to.eql([{ owner: { name: 'Mill' } }]);
  });

  it('does not write over a plain value on its way', () => {
    const store = ListStore.from([...owned('Mill'), { owner: 'Depot' }]);
    expect(() => store.setValue(store.getIter(1), 'owner.name', 'x')).to.throw(/"Depot" is not an object/);
    expect(store.toJSON()[1]).to.eql({ owner: 'Depot' });
  });
});

describe('a repeated row key', () => {
  for (const count of [3, 6000]) {
    it(`is reported in the first ${count} rows that a view gets`, async () => {
      const rows = Array.from({ length: count }, (_, id) => ({ id: id % (count - 1), name: 'a' }));
      const [logged, { error }] = [[], console];
      console.error = (message) => logged.push(message);
      try {
        await mount(rows, { attributes: 'row-key="id"' });
        await until(() => logged.length > 0);
      } finally {
        console.error = error;
      }
      expect(logged.join()).to.equal(
        `The row at index ${count - 1} has the id 0, as an earlier row does. Keys must be unique.`,
      );
    });
  }
});
