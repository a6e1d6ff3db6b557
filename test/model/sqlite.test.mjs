// Conditions, a column's values, groups and totals, between random edits, beside SQLite's answers.
import assert from 'node:assert/strict';
import { DatabaseSync } from 'node:sqlite';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { ColumnValues, ListStore, TreeModelFilter, TreeModelGroup, TreeModelSort } from '../../src/model/index.js';

const CELLS = {
  status: ['open', 'paid', 'late', '', null],
  city: ['oslo', 'osaka', 'lima', 'salo', null],
  amount: [0, 1, 2.5, -3, 40, 0.125, null],
  due: ['2023-12-31', '2024-01-01', '2024-01-01 09:30', '2024-01-20', '2024-02-01 23:59', null],
};
const COLUMNS = { id: 'number', status: 'string', city: 'string', amount: 'number', due: 'string' };
const SQL_TOTALS = {
  sum: 'sum(',
  mean: 'avg(',
  min: 'min(',
  max: 'max(',
  count: 'count(',
  distinct: 'count(distinct ',
};
const PERIOD_LENGTHS = { year: 4, month: 7, day: 10 };

const of = (...choices) => fc.constantFrom(...choices);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const row = record(Object.fromEntries(Object.entries(CELLS).map(([name, cells]) => [name, of(...cells)])));
const condition = of(...Object.keys(CELLS)).chain((name) => {
  const value = of(...CELLS[name].filter((cell) => cell !== null && cell !== '' && !/:/.test(cell)));
  const column = of(name);
  return fc.oneof(
    record({ column, op: of('=', '<', '<=', '>', '>='), value }),
    record({ column, op: of('in', 'not-in'), value: fc.array(fc.option(value), { maxLength: 4 }) }),
    record({ column, op: of('empty', 'not-empty') }),
    record({ column: of('city'), op: of('contains', 'starts-with'), value: of('OS', 'l', 'sa') }),
  );
});
const where = fc.array(condition, { maxLength: 2 });
const OPS = 'add add set set set set remove move replace where sort order check check'.split(' ');
const scenario = record({
  rows: fc.array(row, { maxLength: 30, size: 'max' }),
  where,
  by: fc.shuffledSubarray(['status', 'city', 'due:year', 'due:month', 'due:day'], { maxLength: 3 }),
  totals: record({ amount: of(...Object.keys(SQL_TOTALS)), id: of('count', 'min', 'max') }),
  listens: fc.boolean(),
  steps: fc.array(
    record({
      op: of(...OPS),
      at: fc.nat(99),
      row,
      where,
      column: of('status', 'city', 'amount', 'due'),
      isUp: fc.boolean(),
    }),
    { maxLength: 25, size: 'max' },
  ),
});

const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value));
const cell = (column) => `nullif(${column}, '')`;
const direction = (isUp) => (isUp ? 'ascending' : 'descending');

function sqlOf({ column, op, value }) {
  const subject = column === 'due' ? 'date(due)' : cell(column);
  if (op === 'empty' || op === 'not-empty') return `${subject} is ${op === 'empty' ? '' : 'not'} null`;
  if (op === 'contains' || op === 'starts-with') return `${subject} like '${op === 'contains' ? '%' : ''}${value}%'`;
  if (op !== 'in' && op !== 'not-in') return `${subject} ${op} ${literal(value)}`;
  const isAmong = ['0', ...value.map((item) => `${subject} is ${literal(item)}`)].join(' or ');
  return `${op === 'in' ? '' : 'not'} (${isAmong})`;
}

/** What SQLite makes of the store's rows: groups as `{ value, count, totals, children }`, and rows as ids. */
function expected(database, store, { where, by, totals }, order) {
  const query = (sql) => database.prepare(sql).all();
  const rows = store
    .toJSON()
    .map((each, at) => `(${[at, ...Object.keys(COLUMNS).map((name) => literal(each[name]))]})`);
  database.exec(`delete from t; ${rows.length ? `insert into t values ${rows}` : ''}`);
  const totalOf = (name) => `${SQL_TOTALS[totals[name]]}${name})`;
  const sums = `${totalOf('amount')}, ${totalOf('id')}`;
  const first = (term) => (order ? `${term} ${order.isUp ? 'asc' : 'desc'} nulls last,` : '');

  const level = (tests, [next, ...rest]) => {
    const from = `from t where ${tests.join(' and ')}`;
    if (!next) return query(`select id ${from} order by ${first(cell(order?.column))} position`).flat();
    const [column, period] = next.split(':');
    const key = period ? `substr(due, 1, ${PERIOD_LENGTHS[period]})` : cell(column);
    const sorted = order?.column === column ? first('1') : order?.column === 'amount' ? first('3') : '';
    return query(`select ${key}, count(*), ${sums} ${from} group by 1 order by ${sorted} 1 nulls last`).map(
      ([value, count, amount, id]) => {
        const children = level([...tests, `${key} is ${literal(value)}`], rest);
        return { value, count, totals: { amount, id }, children };
      },
    );
  };
  const tests = ['1', ...where.map(sqlOf)];
  const from = `from t where ${tests.join(' and ')}`;
  const [[amount, id]] = query(`select ${sums} ${from}`);
  const values = query(`select ${cell('status')}, count(*) ${from} group by 1 order by 1 nulls last`);
  return { rows: level(tests, by), totals: { amount, id }, values: values.map(([value, count]) => ({ value, count })) };
}

function outline(groups, parent = null, depth = 0) {
  return Array.from({ length: groups.iterNChildren(parent) }, (_, index) => {
    const iter = groups.iterNthChild(parent, index);
    if (!groups.isGroup(iter)) return groups.getValue(iter, 'id');
    const [value, amount, id] = groups.get(iter, groups.by[depth].column, 'amount', 'id');
    return { value, count: groups.getCount(iter), totals: { amount, id }, children: outline(groups, iter, depth + 1) };
  });
}

const allRows = (model) => [...model.walk()].map(({ path, iter }) => [String(path), model.getRow(iter)]);

test('conditions, values, groups and totals agree with SQLite between random edits', async (context) => {
  const logged = context.mock.method(console, 'error');
  const database = new DatabaseSync(':memory:', { returnArrays: true });
  database.exec('create table t (position, id, status, city, amount real, due)');
  const property = fc.property(scenario, (given) => {
    let lastId = 0;
    let order = null;
    const store = ListStore.from(
      given.rows.map((each) => ({ id: ++lastId, ...each })),
      { columns: COLUMNS },
    );
    const filter = Object.assign(new TreeModelFilter(store), { where: given.where });
    const groups = new TreeModelGroup(filter, given);
    const values = new ColumnValues(filter, 'status');
    // These know the groups only from what they announce.
    const layersOver = () => {
      const sorted = new TreeModelSort(Object.assign(new TreeModelFilter(groups), { filterText: 'a' }));
      sorted.setSortColumnId('amount');
      return sorted;
    };
    const above = layersOver();
    if (given.listens) above.on('row-changed', () => {});

    const check = () => {
      const actual = { rows: outline(groups), totals: groups.getTotals(), values: values.values };
      assert.deepEqual(actual, expected(database, store, { ...given, where: filter.where }, order));
      assert.deepEqual(allRows(above), allRows(layersOver()));
      assert.deepEqual(
        logged.mock.calls.map((call) => call.arguments[0]),
        [],
      );
    };
    for (const { op, at, row, where, column, isUp } of given.steps) {
      const iter = store.getIter(at % (store.iterNChildren() || 1));
      if (op === 'check') check();
      else if (op === 'add') store.insert(at % 9, { id: ++lastId, ...row });
      else if (op === 'where') filter.where = where;
      else if (op === 'sort') store.setSortColumnId(at % 2 ? column : -2, direction(isUp));
      else if (op === 'order') groups.setSortColumnId((order = { column, isUp }).column, direction(isUp));
      else if (op === 'replace') {
        const kept = store.toJSON().filter((_, index) => index !== at % 7);
        const edited = kept.map((each, index) => (index % 4 === at % 4 ? { ...each, [column]: row[column] } : each));
        store.replaceRows([{ id: ++lastId, ...row }, ...edited.reverse()], 'id');
      } else if (iter && op === 'set') store.set(iter, isUp ? row : { [column]: row[column] });
      else if (iter && op === 'remove') store.remove(iter);
      else if (iter && !store.getSortColumnId()) store.moveAfter(iter, null);
    }
    check();
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 400, includeErrorInReport: true });
});
