import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { ListStore, TreeModelFilter, TreeModelGroup, TreeModelSort, TreeStore } from '../../src/model/index.js';

const orders = () =>
  ListStore.from([
    { name: 'a', status: 'paid', amount: 10 },
    { name: 'b', status: 'open', amount: 5 },
    { name: 'c', status: null, amount: 1 },
    { name: 'd', status: 'paid', amount: null },
  ]);
const byStatus = (store, amount = 'sum') => new TreeModelGroup(store, { by: ['status'], totals: { amount } });
const totalOf = (func, ...values) =>
  new TreeModelGroup(ListStore.from(values.map((x) => ({ x }))), { totals: { x: func } }).getTotals().x;

test('a group holds its value and its totals, and the empty one comes last', () => {
  const groups = byStatus(orders());
  const rows = [...groups.walk()].filter(({ iter }) => groups.isGroup(iter)).map(({ iter }) => groups.getRow(iter));
  assert.deepEqual(rows, [
    { name: null, status: 'open', amount: 5 },
    { name: null, status: 'paid', amount: 10 },
    { name: null, status: null, amount: 1 },
  ]);
  assert.deepEqual([groups.getTotals(), groups.getCount(groups.getIter(1)), groups.getCount()], [{ amount: 16 }, 2, 4]);
});

test('an edited row moves to its group and keeps its iter, and a group cannot be edited', () => {
  const store = orders();
  const groups = byStatus(store);
  const iter = groups.convertChildIterToIter(store.getIter(1));
  const heard = [];
  for (const name of ['row-inserted', 'row-deleted', 'row-changed'])
    groups.on(name, (path) => heard.push(`${name} ${path}`));
  groups.setValue(iter, 'status', 'paid');
  assert.deepEqual(heard, ['row-deleted 0', 'row-inserted 0:1', 'row-changed 0']);
  assert.deepEqual([String(groups.getPath(iter)), String(groups.convertPathToChildPath('0:1'))], ['0:1', '1']);
  assert.equal(groups.convertPathToChildPath(0), null);
  assert.throws(() => groups.setValue(groups.getIter(0), 'amount', 1), /cannot be set/);
});

test('dates group by their day, month or year in local time', () => {
  const store = ListStore.from(
    [new Date(2024, 2, 31, 23), new Date(2024, 2, 1), new Date(2024, 3, 1)].map((due) => ({ due })),
  );
  const startsOf = (by) => {
    const groups = new TreeModelGroup(store, { by: [by] });
    return [...groups.walk()].filter(({ path }) => path.depth === 1).map(({ iter }) => groups.getValue(iter, 'due'));
  };
  assert.deepEqual(startsOf('due:year'), [new Date(2024, 0, 1)]);
  assert.deepEqual(startsOf({ column: 'due', period: 'month' }), [new Date(2024, 2, 1), new Date(2024, 3, 1)]);
  assert.deepEqual(startsOf('due:day'), [new Date(2024, 2, 1), new Date(2024, 2, 31), new Date(2024, 3, 1)]);
});

test('a sum does not drift, whatever has passed through it', async () => {
  const store = ListStore.from([{ x: 0.1 }, { x: 0.2 }, { x: 0 }]);
  const groups = new TreeModelGroup(store, { totals: { x: 'sum' } });
  const passing = await fc.sample(fc.double(), { seed: 1, numRuns: 5000 });
  for (const x of [...passing, 1e17, Infinity, -Infinity, Number.MAX_VALUE, NaN, 0]) store.set(store.getIter(2), { x });
  assert.equal(groups.getTotals().x, 0.1 + 0.2);
  assert.equal(totalOf('sum', ...Array(10).fill(0.1)), 1);
  assert.equal(totalOf('sum', 1e100, 1, -1e100), 1);
});

test('totals skip empty cells, and take big integers, numbers as text and dates', () => {
  assert.deepEqual(
    ['sum', 'mean', 'min', 'count', 'distinct'].map((func) => totalOf(func, null, '', NaN)),
    [null, null, null, 0, 0],
  );
  assert.equal(totalOf('sum', 2n ** 60n, 1n, 2), 2n ** 60n + 3n);
  assert.equal(totalOf('mean', '1.50', 'none', '2.50'), 2);
  assert.deepEqual(totalOf('max', new Date(5), new Date(9), null), new Date(9));
  assert.equal(totalOf('distinct', new Date(5), new Date(5)), 1);
});

test("the page's own function runs only for the groups that changed", () => {
  const store = orders();
  const calls = [];
  const groups = byStatus(store, (values) => (calls.push(values), values.length));
  const read = () => [0, 1, 2].map((index) => groups.getValue(groups.getIter(index), 'amount'));
  assert.deepEqual(read(), [1, 1, 1]);
  calls.length = 0;
  store.set(store.getIter(3), { amount: 7 });
  assert.deepEqual([read(), calls], [[1, 2, 1], [[10, 7]]]);
});

test('a change reads its own row and no other', () => {
  let reads = 0;
  const watched = (row) => new Proxy(row, { get: (target, key) => (reads++, target[key]) });
  const store = ListStore.from(Array.from({ length: 5000 }, (_, id) => watched({ status: id % 7, amount: id })));
  const filter = Object.assign(new TreeModelFilter(store), { where: [{ column: 'amount', op: '>=', value: 0 }] });
  const groups = byStatus(filter, 'min');
  reads = 0;
  store.set(store.getIter(0), { status: 3, amount: 9000 });
  store.remove(store.getIter(1));
  assert.deepEqual([groups.getTotals().amount, groups.getValue(groups.getIter(0), 'amount')], [2, 7]);
  assert.ok(reads < 10, `${reads} reads`);
});

test('a wrong column or function is refused with the choices', () => {
  assert.throws(() => new TreeModelGroup(orders(), { by: ['state'] }), /no column "state". Use "name", "status"/);
  assert.throws(() => byStatus(orders(), 'avg'), /"avg" is not valid. Use "sum", "mean"/);
  assert.throws(() => new TreeModelGroup(orders(), { by: 'status' }), /Use an array/);
});

test('a store that has no columns yet can be grouped', () => {
  const store = ListStore.from([]);
  const groups = byStatus(store);
  store.replaceRows(orders().toJSON());
  assert.deepEqual([groups.iterNChildren(), groups.getTotals()], [3, { amount: 16 }]);
});

test('in a tree, parents and groups hold the totals of their leaves after any edit', async (context) => {
  const logged = context.mock.method(console, 'error');
  const values = fc.record(
    { kind: fc.constantFrom('a', 'b', null), size: fc.constantFrom(1, 2, 4, null) },
    { noNullPrototype: true },
  );
  const op = fc.constantFrom('add', 'add', 'add', 'set', 'set', 'remove', 'replace', 'where', 'sort', 'check');
  const steps = fc.array(fc.tuple(op, fc.nat(99), values), { maxLength: 40, size: 'max' });
  const nodesOf = (model, parent = null) =>
    Array.from({ length: model.iterNChildren(parent) }, (_, index) => {
      const iter = model.iterNthChild(parent, index);
      return { ...model.getRow(iter), children: nodesOf(model, iter) };
    });
  const sumOf = (nodes) => nodes.reduce((sum, { size }) => (size === null ? sum : sum + size), null);
  const withTotals = (node) => {
    const children = node.children.map(withTotals);
    return { ...node, children, size: children.length ? sumOf(children) : node.size };
  };
  const property = fc.property(fc.boolean(), fc.boolean(), steps, (isGrouped, listens, list) => {
    const store = new TreeStore({ id: 'number', kind: 'string', size: 'number' });
    const filter = new TreeModelFilter(store);
    const options = { by: isGrouped ? ['kind'] : [], totals: { size: 'sum' } };
    const groups = new TreeModelGroup(filter, options);
    const sortedOver = (model) =>
      Object.assign(new TreeModelSort(model), { sortColumns: [{ sortColumnId: 'size', order: 'descending' }] });
    const above = sortedOver(groups);
    if (listens) above.on('row-changed', () => {});
    const check = () => {
      const rows = nodesOf(filter).map(withTotals);
      const grouped = ['a', 'b', null]
        .map((kind) => withTotals({ id: null, kind, children: rows.filter((row) => row.kind === kind) }))
        .filter(({ children }) => children.length > 0);
      const fresh = Object.assign(new TreeModelGroup(filter, options), { sortColumns: groups.sortColumns });
      assert.deepEqual(nodesOf(groups), groups.getSortColumnId() ? nodesOf(fresh) : isGrouped ? grouped : rows);
      assert.deepEqual(groups.getTotals(), { size: sumOf(rows) });
      assert.deepEqual(nodesOf(above), nodesOf(sortedOver(groups)));
      assert.deepEqual(
        logged.mock.calls.map((call) => call.arguments[0]),
        [],
      );
    };
    list.forEach(([op, at, row], id) => {
      const all = [...store.walk()];
      const iter = all[at % (all.length + 1)]?.iter ?? null;
      if (op === 'check') check();
      else if (op === 'add')
        store.append(iter, { id, ...row, children: at % 5 ? [] : [{ id: -id - 1, kind: 'a', size: 8 }] });
      else if (op === 'where') filter.where = at % 2 ? [] : [{ column: 'size', op: '>', value: 1 }];
      else if (op === 'sort') groups.setSortColumnId(at % 2 ? 'size' : -1);
      else if (op === 'replace')
        store.replaceRows(
          store
            .toJSON()
            .reverse()
            .map((top) => ({ ...top, ...row, children: top.children?.slice(1) })),
          'id',
        );
      else if (iter && op === 'set') store.set(iter, row);
      else if (iter) store.remove(iter);
    });
    check();
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 400, includeErrorInReport: true });
});
