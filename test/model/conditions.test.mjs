import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ColumnValues, ListStore, TreeModelFilter, TreeStore } from '../../src/model/index.js';

/** The indexes of the cells for which a condition holds. */
function holding(cells, op, value) {
  const filter = new TreeModelFilter(ListStore.from(cells.map((cell, index) => ({ cell, index }))));
  filter.where = [{ column: 'cell', op, value }];
  return [...filter].map(({ index }) => index);
}

test('an empty cell never compares, and 0 and false are not empty', () => {
  const cells = [null, undefined, NaN, '', 0, false];
  assert.deepEqual(holding(cells, '<=', 0), [4, 5]);
  assert.deepEqual(holding(cells, 'empty'), [0, 1, 2, 3]);
  assert.deepEqual(holding(cells, 'not-in', [null]), [4, 5]);
  assert.deepEqual(holding([true, false, null], '=', false), [1]);
});

test('a date without a time means that whole day, for dates and for ISO text', () => {
  const dates = [
    new Date(2024, 2, 8, 23, 59),
    new Date(2024, 2, 9),
    new Date(2024, 2, 9, 23, 59),
    new Date(2024, 2, 10),
  ];
  for (const cells of [dates, dates.map((date) => date.toISOString())]) {
    const answers = ['<', '<=', '=', '>=', '>'].map((op) => holding(cells, op, '2024-03-09'));
    assert.deepEqual(answers, [[0], [0, 1, 2], [1, 2], [1, 2, 3], [3]]);
    assert.deepEqual(holding(cells, 'in', ['2024-03-09', dates[3]]), [1, 2, 3]);
    assert.deepEqual(holding(cells, '>', '2024-03-09T12:00'), [2, 3]);
  }
});

test('any item of a list counts, text is found whatever its case and accents, and long ids stay exact', () => {
  const tags = [['a', 'b'], ['c'], []];
  assert.deepEqual([holding(tags, 'in', ['b']), holding(tags, 'not-in', ['b'])], [[0], [1, 2]]);
  const cities = ['São Paulo', 'Passau', null];
  assert.deepEqual([holding(cities, 'contains', 'O PA'), holding(cities, 'starts-with', 'pä')], [[0], [1]]);
  const ids = [1234567890123456789n, 1234567890123456790n];
  assert.deepEqual([holding(ids, '=', '1234567890123456790'), holding(ids, 'in', [ids[0]])], [[1], [0]]);
});

test('in a tree the ancestors of a match stay, and conditions combine with the filter text', () => {
  const leaves = [
    { name: 'big', size: 9 },
    { name: 'large', size: 8 },
    { name: 'bit', size: 1 },
  ];
  const filter = new TreeModelFilter(
    TreeStore.from([
      { name: 'top', size: 0, children: leaves },
      { name: 'other', size: 7 },
    ]),
  );
  filter.where = [{ column: 'size', op: '>', value: 5 }];
  assert.deepEqual(
    [...filter].map(({ name }) => name),
    ['top', 'big', 'large', 'other'],
  );
  filter.filterText = 'bi';
  assert.deepEqual(
    [...filter].map(({ name }) => name),
    ['top', 'big'],
  );
});

test('a mistake in conditions throws and changes nothing', () => {
  const filter = new TreeModelFilter(ListStore.from([{ size: 1 }, { size: 2 }]));
  const where = [{ column: 'size', op: '=', value: 2 }];
  filter.where = where;
  assert.throws(() => (filter.where = [{ column: 'sise', op: 'empty' }]), /no column "sise"/);
  assert.throws(() => (filter.where = [{ column: 'size', op: '!=', value: 1 }]), /"!=" is not valid. Use "=", "<"/);
  assert.throws(() => (filter.where = [{ column: 'size', op: 'in', value: 1 }]), /an array as the value for "in"/);
  assert.throws(() => (filter.where = where[0]), /an array of conditions/);
  assert.deepEqual([filter.where, [...filter]], [where, [{ size: 2 }]]);
});

test("a column's values count the items of lists and the rows at any depth, and follow changes", () => {
  const store = TreeStore.from([{ tags: ['b', 'a', 'b'], children: [{ tags: ['a'] }, { tags: [] }] }]);
  const values = new ColumnValues(store, 'tags');
  const counts = () => values.values.map(({ value, count }) => `${value} ${count}`);
  assert.deepEqual(counts(), ['a 2', 'b 1', 'null 1']);
  const heard = [];
  values.on('changed', () => heard.push(counts()));
  store.append(store.getIter('0:1'), { tags: ['c'] });
  store.remove(store.getIter(0));
  assert.deepEqual(heard, [['a 2', 'b 1', 'c 1', 'null 1'], []]);
});
