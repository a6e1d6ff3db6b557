import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import * as fc from 'fast-check';
import { TreeStore } from '../../src/core.js';
import { Cascade } from '../../src/renderers/cascade.js';

const leaves = (count, on) => Array.from({ length: count }, () => ({ on }));

function cascadeOf(rows) {
  const store = TreeStore.from(rows);
  const cascade = new Cascade(() => {});
  cascade.follow(store, (property) => (property === 'active' ? 'on' : undefined));
  return { store, cascade };
}

function stateOf({ on, children = [] }) {
  const states = new Set(children.map(stateOf));
  return states.size > 1 ? 'mixed' : ([...states][0] ?? on);
}

describe('a cascade', () => {
  it('gives each row the state of its leaves, whatever a script does', async () => {
    const changes = [
      (store, iter, on) => store.set(iter, { on }),
      (store, iter, on) => store.prepend(iter, { on }),
      (store, iter, on) => store.append(store.iterParent(iter), { on, children: leaves(2, !on) }),
      (store, iter) => store.iterParent(iter) && store.remove(iter),
      (store, iter, on) => store.setSortColumnId(on ? 'on' : -1),
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...changes), fc.nat(), fc.boolean()), {
      maxLength: 30,
      size: 'max',
    });
    const agrees = fc.property(steps, (steps) => {
      const branch = () => ({ on: true, children: leaves(2, true) });
      const { store, cascade } = cascadeOf([{ on: true, children: [branch(), branch()] }]);
      const all = () => Array.from(store.walk(), ({ iter }) => iter);
      cascade.stateOf(store.getIter(0));
      for (const [change, at, on] of steps) {
        change(store, all()[at % all().length], on);
        for (const iter of all()) assert.equal(cascade.stateOf(iter), stateOf(store.branchOf(iter)));
      }
      cascade.stop();
    });
    await fc.assert(agrees, { seed: 1, numRuns: 100 });
  });

  it('reads no siblings when one row is ticked, added or removed', () => {
    const { store, cascade } = cascadeOf([{ on: false, children: leaves(1000, false) }]);
    const top = store.getIter(0);
    assert.equal(cascade.stateOf(top), false);
    const reads = mock.method(store, 'getValue');
    store.set(store.getIter('0:5'), { on: true });
    assert.equal(cascade.stateOf(top), 'mixed');
    store.remove(store.getIter('0:5'));
    assert.equal(cascade.stateOf(top), false);
    store.append(top, { on: true });
    assert.equal(cascade.stateOf(top), 'mixed');
    assert.ok(reads.mock.callCount() < 20);
  });
});
