import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { ListStore, TreeModelFilter, TreeStore } from '../../src/model/index.js';

// A level is kept in blocks of some hundred rows, which the short lists of the other tests never leave.
const rowsFrom = (first, count) => Array.from({ length: count }, (_, index) => ({ id: first + index }));

const step = fc.record({
  kind: fc.constantFrom('insert', 'remove', 'move'),
  level: fc.nat(1),
  at: fc.oneof(fc.nat(2000), fc.constantFrom(0, 511, 512, 513, 1024, -1)),
  to: fc.nat(2000),
  times: fc.constantFrom(1, 1, 3, 600),
});

function expectLevel(model, parent, ids) {
  const iters = Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.iterNthChild(parent, n));
  expect(iters.map((iter) => model.getValue(iter, 'id')).join()).to.equal(ids.join());
  expect(iters.findIndex((iter, n) => model.iterIndex(iter) !== n || model.iterParent(iter) !== parent)).to.equal(-1);
}

describe('long levels of a store and of a filter over it', () => {
  it('agree with plain arrays after random insertions, removals and moves', async () => {
    const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const lists = [rowsFrom(0, 1024), rowsFrom(2000, 1300)];
      const store = TreeStore.from(lists.map((children, index) => ({ id: -1 - index, children })));
      const filter = new TreeModelFilter(store);
      const ids = lists.map((rows) => rows.map(({ id }) => id));
      const check = (model) => ids.forEach((level, index) => expectLevel(model, model.getIter(index), level));
      let nextId = 10_000;
      check(filter);

      for (const { kind, level, at, to, times } of steps) {
        const [list, parent] = [ids[level], store.getIter(level)];
        for (let time = 0; time < times && list.length > 1; time++) {
          const index = (at + list.length) % list.length;
          const iter = store.iterNthChild(parent, index);
          if (kind === 'insert') {
            store.insert(parent, index, { id: nextId });
            list.splice(index, 0, nextId++);
          } else if (kind === 'remove') {
            store.remove(iter);
            list.splice(index, 1);
          } else {
            const gap = to % list.length;
            store.moveBefore(iter, store.iterNthChild(parent, gap));
            list.splice(gap > index ? gap - 1 : gap, 0, ...list.splice(index, 1));
          }
        }
      }
      check(store);
      check(filter);
    });
    await fc.assert(property, { seed: 1, numRuns: 40, includeErrorInReport: true });
  });
});

describe('a long sorted list', () => {
  it('knows the index of a row, near to the one last read or far from it', async () => {
    const index = fc.nat(1999);
    const property = fc.property(index, index, (wanted, read) => {
      const store = ListStore.from(rowsFrom(0, 2000));
      const iter = store.getIter(wanted);
      store.setSortColumnId('id', 'descending');
      store.getIter(read);
      expect(store.iterIndex(iter)).to.equal(1999 - wanted);
    });
    const examples = [743, 744, 1000, 1255, 1256].map((read) => [999, read]);
    await fc.assert(property, { seed: 1, numRuns: 60, examples, includeErrorInReport: true });
  });
});
