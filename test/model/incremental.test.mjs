import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ColumnValues, ListStore, TreeModelFilter, TreeModelGroup } from '../../src/model/index.js';

const COUNT = 1000;

/** Filters, groups, totals and a list of values over rows that count how often `status` and `amount` are read. */
function counted() {
  const reads = { count: 0 };
  const rowOf = (id) => ({
    id,
    get status() {
      reads.count++;
      return `s${id % 5}`;
    },
    get amount() {
      reads.count++;
      return id;
    },
  });
  const store = ListStore.from(Array.from({ length: COUNT }, (_, id) => rowOf(id)));
  const positive = Object.assign(new TreeModelFilter(store), { where: [{ column: 'amount', op: '>', value: 0 }] });
  const filter = new TreeModelFilter(positive);
  const groups = new TreeModelGroup(filter, { by: ['status'], totals: { amount: 'sum' } });
  const values = new ColumnValues(store, 'status');
  const look = () => [groups.getTotals().amount, groups.iterNChildren(groups.getIter(0)), values.values.length];
  const readsBy = (change) => {
    look();
    reads.count = 0;
    change();
    look();
    return reads.count;
  };
  return { store, filter, groups, look, readsBy };
}

test('a sort reads nothing for filters, groups, totals or a list of values', () => {
  const { store, groups, look, readsBy } = counted();
  const before = look();
  const firstId = () => groups.getValue(groups.getIter('0:0'), 'id');
  assert.deepEqual([readsBy(() => store.setSortColumnId('id', 'descending')), firstId()], [0, 995]);
  assert.deepEqual([readsBy(() => groups.setSortColumnId('id', 'ascending')), firstId()], [0, 5]);
  assert.deepEqual(look(), before);
});

test('a new filter reads only the rows that it lets in', () => {
  const { filter, look, readsBy } = counted();
  const below = (value) => () => (filter.where = [{ column: 'id', op: '<', value }]);
  assert.deepEqual([readsBy(below(901)), look()], [0, [450 * 901, 180, 5]]);
  assert.deepEqual([readsBy(below(11)), look()], [0, [55, 2, 5]]);
  assert.deepEqual([readsBy(below(13)), look()], [2 * 2, [78, 2, 5]]);
  assert.deepEqual([readsBy(below(101)), look()], [2 * 88, [5050, 20, 5]]);
});

test('thousands of rows are filtered, counted and grouped as a few are, also with an edit before any is listed', () => {
  const rows = Array.from({ length: 2500 }, (_, id) => ({ id, a: id % 7, b: id % 2 === 0 }));
  const store = ListStore.from(rows);
  const where = [
    { column: 'a', op: '>', value: 2 },
    { column: 'b', op: '=', value: true },
  ];
  const ids = (list) => [...list].map(({ id }) => id);
  assert.deepEqual(
    ids(Object.assign(new TreeModelFilter(store), { where })),
    ids(rows.filter(({ a, b }) => a > 2 && b)),
  );
  assert.deepEqual(
    new ColumnValues(store, 'b').values.map(({ count }) => count),
    [1250, 1250],
  );
  const groups = new TreeModelGroup(store, { by: ['a', 'b'], totals: { id: 'sum' } });
  store.remove(store.getIter(7));
  const first = ids(rows.filter(({ id, a, b }) => a === 0 && !b && id !== 7));
  assert.deepEqual(
    [...groups.walk(groups.getIter('0:0'))].map(({ iter }) => groups.getValue(iter, 'id')),
    first,
  );
  assert.equal(groups.getTotals().id, 1250 * 2499 - 7);
});

test('an edit, an insertion and a removal read only their own row', () => {
  const { store, readsBy } = counted();
  const changes = [
    () => store.set(store.getIter(7), { amount: -1 }),
    () => store.set(store.getIter(8), { status: 'new' }),
    () => store.insert(3, { id: COUNT, status: 's1', amount: 1 }),
    () => store.remove(store.getIter(20)),
  ];
  for (const change of changes) assert.ok(readsBy(change) < 10);
});
