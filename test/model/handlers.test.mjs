import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { ListStore, TreeModelFilter, TreeModelSort } from '../../src/model/index.js';

const rowsOf = (text) => text.split(' ').map((name) => ({ name }));
const names = (model) => [...model].map(({ name }) => name);

/** Copies a list from its signals alone. It reads by path, so a path that is no longer true gives a wrong name. */
function mirrorOf(model) {
  const copy = names(model);
  const nameAt = (path) => model.getValue(model.getIter(path), 'name');
  model.on('row-inserted', (path) => copy.splice(path.index, 0, nameAt(path)));
  model.on('row-changed', (path) => (copy[path.index] = nameAt(path)));
  model.on('row-deleted', (path) => copy.splice(path.index, 1));
  model.on('rows-reordered', (_, __, order) => copy.splice(0, copy.length, ...order.map((old) => copy[old])));
  return copy;
}

describe('a handler that changes the model', () => {
  it('lets the other handlers hear the first change before the second is made', () => {
    const store = ListStore.from(rowsOf('a b'));
    const heard = [];
    store.on('row-inserted', () => store.remove(store.getIter(0)));
    store.on('row-inserted', (path) => heard.push(`inserted ${path} in ${names(store)}`));
    store.on('row-deleted', (path) => heard.push(`deleted ${path} in ${names(store)}`));
    store.append({ name: 'c' });
    expect(heard).to.eql(['inserted 2 in a,b,c', 'deleted 0 in b,c']);
  });

  it('keeps mirrors of a store and of its sort and filter layers right', async () => {
    const name = fc.constantFrom('a', 'ab', 'b', 'ca', 'd');
    const step = fc.tuple(fc.constantFrom('append', 'set', 'remove', 'replace', 'sort', 'filter'), fc.nat(9), name);
    const signal = fc.constantFrom('row-inserted', 'row-changed', 'row-deleted', 'rows-reordered');
    const meddler = fc.tuple(fc.nat(2), signal, fc.array(step, { maxLength: 4 }));
    const property = fc.property(fc.array(meddler, { maxLength: 3 }), fc.array(step), (meddlers, steps) => {
      const store = ListStore.from(rowsOf('d a b'));
      const filter = new TreeModelFilter(store);
      const models = [store, filter, new TreeModelSort(filter)];
      const run = ([op, at, text]) => {
        const iter = store.getIter(at % (store.iterNChildren() || 1));
        if (op === 'append') store.append({ name: text });
        else if (op === 'replace') store.replaceRows(rowsOf(`${text} b ca`));
        else if (op === 'sort') models[2].setSortColumnId('name', at % 2 ? 'ascending' : 'descending');
        else if (op === 'filter') filter.filterText = at % 2 ? 'a' : '';
        else if (iter && op === 'set') store.set(iter, { name: text });
        else if (iter) store.remove(iter);
      };
      for (const [layer, name, plan] of meddlers) {
        const left = [...plan];
        models[layer].on(name, () => left.length && run(left.shift()));
      }
      const mirrors = models.map(mirrorOf);
      for (const each of steps) {
        run(each);
        expect(mirrors).to.eql(models.map(names));
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 1000, includeErrorInReport: true });
  });

  it('can keep a list short while thousands of rows come at once', () => {
    const store = new ListStore({ name: 'string' });
    store.on('row-inserted', () => store.iterNChildren() > 3 && store.remove(store.getIter(0)));
    store.replaceRows(Array.from({ length: 10_000 }, (_, index) => ({ name: String(index) })));
    expect(names(store)).to.eql(['9997', '9998', '9999']);
  });

  it('hears of its own change before that call returns, so a flag can guard it', () => {
    const store = ListStore.from(rowsOf('a'));
    let isWriting = false;
    store.on('row-changed', (_, iter) => {
      if (isWriting) return;
      isWriting = true;
      store.set(iter, { name: `${store.getValue(iter, 'name')}!` });
      isWriting = false;
    });
    store.set(store.getIter(0), { name: 'b' });
    expect(names(store)).to.eql(['b!']);
  });
});
