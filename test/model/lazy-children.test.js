import { aTimeout, expect } from '@open-wc/testing';
import { TreeModelSort, TreeStore, lazyChildren } from '../../src/model/index.js';

describe('lazy children', () => {
  let store;
  let calls;
  const names = (model = store) => [...model].map(({ name }) => name);
  const open = (model = store) => (model.willExpand(model.getIter(0)), aTimeout(0));

  beforeEach(() => {
    calls = [];
    const load = (row, { signal }) => new Promise((resolve, reject) => calls.push({ row, signal, resolve, reject }));
    store = lazyChildren(TreeStore.from([{ name: 'top', hasChildren: true }]), load);
  });

  it('load once, when their row opens, also under a layer', async () => {
    const sorted = new TreeModelSort(store);
    sorted.setSortColumnId('name');
    expect([sorted.iterHasChild(sorted.getIter(0)), names(sorted), calls]).to.eql([true, ['top'], []]);
    await open(sorted);
    expect(sorted.loadStateOf(sorted.getIter('0:0'))).to.equal('loading');
    expect(store.toJSON()[0].children).to.eql([]);
    calls[0].resolve([{ name: 'b' }, { name: 'a', hasChildren: true }]);
    await open(sorted);
    expect([names(sorted), calls.length, calls[0].row.name]).to.eql([['top', 'a', 'b'], 1, 'top']);
    expect(sorted.iterHasChild(sorted.getIter('0:0'))).to.equal(true);
  });

  it('can fail and be retried', async () => {
    await open();
    calls[0].reject('offline');
    await aTimeout(0);
    expect([store.loadStateOf(store.getIter('0:0')), store.loadError.message]).to.eql(['failed', 'offline']);
    store.retry();
    await aTimeout(0);
    calls[1].resolve([{ name: 'a' }]);
    await aTimeout(0);
    expect([names(), store.loadError]).to.eql([['top', 'a'], null]);
  });

  it('take the expander away when there are none', async () => {
    await open();
    calls[0].resolve([]);
    await aTimeout(0);
    expect(store.iterHasChild(store.getIter(0))).to.equal(false);
  });

  it('are given up when their row is removed', async () => {
    await open();
    store.clear();
    calls[0].resolve([{ name: 'late' }]);
    await aTimeout(0);
    expect([calls[0].signal.aborted, names(), store.loadError]).to.eql([true, [], null]);
  });

  it('allow no drop among them until they are there', () => {
    expect(['0:0', '1'].map((dest) => store.rowDropPossible(dest, { row: {} }))).to.eql([false, true]);
  });
});
