import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as fc from 'fast-check';
import { ColumnStore, ColumnValues, ListStore, readerOfColumn } from '../../src/core.js';
import { TreeModel, TreeModelFilter, TreeModelGroup, TreeModelSort, TreePath } from '../../src/core.js';

const columnOf = (model, name) => [...model].map((row) => row[name]);
const typesOf = (model) => model.columnNames.map((name) => `${name}:${model.getColumnType(name)}`).join(' ');

describe('ColumnStore', () => {
  it('reads typed arrays, plain arrays, dictionaries and times', () => {
    const store = ColumnStore.from({
      size: Float64Array.of(1.5, NaN),
      id: BigInt64Array.of(7n, 2n ** 60n),
      name: ['a', undefined],
      town: { values: Uint8Array.of(1, 0), dictionary: ['Oslo', 'Rome'] },
      seen: { values: Float64Array.of(1000, NaN), type: 'date' },
      owner: [{ name: 'Al' }, null],
    });
    assert.equal(typesOf(store), 'size:number id:number name:string town:string seen:date owner:object');
    assert.deepEqual(store.toJSON(), [
      { size: 1.5, id: 7, name: 'a', town: 'Rome', seen: new Date(1000), owner: { name: 'Al' } },
      { size: null, id: 2n ** 60n, name: null, town: 'Oslo', seen: null, owner: null },
    ]);
    assert.equal(store.getValue(store.getIterFirst(), 'owner.name'), 'Al');
  });

  it('reads no value before it is asked for, and never writes to its arrays', () => {
    let reads = 0;
    const values = new Proxy(Object.freeze([1, 2, 3]), {
      get: (array, key) => ((reads += key !== 'length'), array[key]),
    });
    const store = ColumnStore.from({ a: { values, type: 'number' } });
    assert.equal(reads, 0);
    store.set(store.getIter(1), { a: 9 });
    assert.deepEqual(columnOf(store, 'a'), [1, 9, 3]);
  });

  it('takes stated types, and rows', () => {
    const store = ColumnStore.from({ ok: Uint8Array.of(0, 1) }, { columns: { ok: 'boolean', note: 'string' } });
    assert.deepEqual(store.toJSON()[1], { ok: true, note: null });
    assert.deepEqual(ColumnStore.from([{ a: 1 }, { b: 'x' }]).toJSON(), [
      { a: 1, b: null },
      { a: null, b: 'x' },
    ]);
  });

  it('refuses what is no column, columns of two lengths and a value of another type', () => {
    assert.throws(() => ColumnStore.from({ a: 5 }), /The column "a" is 5. Use an array/);
    assert.throws(() => ColumnStore.from({ a: [1], b: [1, 2] }), /"a" has 1 and "b" has 2/);
    assert.throws(() => ColumnStore.from({ a: [1] }).append({ a: 'x' }), /type number/);
  });

  for (const maxBatchRows of [Infinity, 1]) {
    it(`reads an Arrow table in batches of ${maxBatchRows} rows`, () => {
      const { dateDay, int32, timestamp, TimeUnit } = flechette;
      const time = new Date('2024-03-09T10:00:00Z');
      const data = { n: [1, 2], gap: [0.5, null], town: ['Oslo', 'Oslo'], day: [time, null], at: [time, time] };
      const types = { n: int32(), day: dateDay(), at: timestamp(TimeUnit.MICROSECOND, 'UTC') };
      const store = ColumnStore.from(flechette.tableFromArrays(data, { types, maxBatchRows }));
      assert.equal(typesOf(store), 'n:number gap:number town:string day:date at:date');
      assert.deepEqual(store.toJSON(), [
        { n: 1, gap: 0.5, town: 'Oslo', day: new Date(2024, 2, 9), at: time },
        { n: 2, gap: null, town: 'Oslo', day: null, at: time },
      ]);
    });
  }
});

describe('a ColumnStore and a ListStore of the same rows', () => {
  const TOWNS = ['Oslo', 'oslo', 'Ély', 'a10', 'a9', 'a09', '', null];
  const NUMBERS = [0, -0, 1, -1, 2.5, -2.5, 1e-300, -1e300, 65_536, -65_537, 0.1, -0.1, Infinity, -Infinity, NaN];
  const LENGTH = 2100;
  const columns = { id: 'number', town: 'string', size: 'number', day: 'date' };

  async function makeBoth(seed) {
    const picks = await fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: LENGTH });
    const columnStore = ColumnStore.from({
      id: Int32Array.from(picks.keys()),
      town: { values: Uint8Array.from(picks, (pick) => pick % TOWNS.length), dictionary: TOWNS },
      size: Float64Array.from(picks, (pick) => NUMBERS[pick % 29] ?? (pick - 5000) / 7),
      day: { values: Float64Array.from(picks, (pick) => (pick % 50 ? (pick - 99) * 3.6e6 : NaN)), type: 'date' },
    });
    return [columnStore, ListStore.from(columnStore.toJSON(), { columns })];
  }

  const name = fc.constantFrom('town', 'size', 'day', 'id');
  const sort = fc.array(fc.record({ sortColumnId: name, order: fc.constantFrom('ascending', 'descending') }), {
    maxLength: 2,
  });
  const values = fc.record({ town: fc.constantFrom('Rome', 'Oslo', null), size: fc.constantFrom(3, -7.5, null) });
  const where = fc.subarray([
    { column: 'town', op: 'in', value: ['Oslo', 'Rome', null] },
    { column: 'size', op: '>', value: 0 },
    { column: 'day', op: '<', value: '1970-06-01' },
    { column: 'town', op: 'contains', value: 'o' },
  ]);
  const row = fc.nat(2000);
  const step = fc.oneof(
    sort.map(
      (keys) =>
        ({ store }) =>
          (store.sortColumns = keys),
    ),
    sort.map(
      (keys) =>
        ({ sorted }) =>
          (sorted.sortColumns = keys),
    ),
    where.map(
      (conditions) =>
        ({ filter }) =>
          (filter.where = conditions),
    ),
    fc.tuple(row, values).map(
      ([at, given]) =>
        ({ store }) =>
          store.set(store.getIter(at), given),
    ),
    fc.tuple(row, values).map(
      ([at, given]) =>
        ({ store }) =>
          store.insert(at, { id: -at, ...given }),
    ),
    row.map(
      (at) =>
        ({ store }) =>
          store.remove(store.getIter(at)),
    ),
  );

  it('agree after any edits, sorts and filters, also in groups and in counts of values', async () => {
    const outcome = (store, steps, by) => {
      const layers = { store, sorted: new TreeModelSort(store), filter: new TreeModelFilter(store) };
      for (const run of steps) run(layers);
      const groups = new TreeModelGroup(layers.filter, { by, totals: { id: 'sum' } });
      const { values: counts } = new ColumnValues(layers.filter, 'town');
      return JSON.stringify([
        store.toJSON(),
        ...[layers.sorted, layers.filter, groups].map((each) => columnOf(each, 'id')),
        counts,
      ]);
    };
    const by = fc.constantFrom(['town'], ['town', 'day:month'], ['town', 'town']);
    const agree = async (seed, steps, levels) => {
      const [ours, theirs] = (await makeBoth(seed)).map((store) => outcome(store, steps, levels));
      assert.ok(ours === theirs);
    };
    await fc.assert(fc.property(fc.nat(), fc.array(step, { maxLength: 7, size: 'max' }), by, agree), {
      seed: 20,
      numRuns: 30,
    });
  });

  it('agree after their rows are replaced or cleared', async () => {
    for (const store of await makeBoth(1)) {
      const rows = [{ id: 5, town: 'x' }, Object.freeze({ id: 1, town: 'y' })];
      store.replaceRows(rows, 'id');
      store.set(store.getIter(1), { town: 'z' });
      store.setSortColumnId('id');
      assert.deepEqual(columnOf(store, 'town'), ['z', 'x']);
      store.clear();
      store.append({ id: 2 });
      assert.deepEqual(columnOf(store, 'id'), [2]);
    }
  });
});

describe("a page's own model with a readerOfColumn", () => {
  it('is sorted, filtered and grouped without a value being read for each row', () => {
    const town = { values: Uint8Array.from({ length: 3000 }, (_, index) => index % 3), dictionary: ['c', 'a', 'b'] };
    let reads = 0;
    class Towns extends TreeModel {
      get isList() {
        return true;
      }
      iterNChildren = (parent) => (parent ? 0 : 3000);
      iterNthChild = (parent, n) => (parent || n >= 3000 ? null : n + 1);
      getPath = (iter) => new TreePath([iter - 1]);
      readValue = (iter) => (reads++, town.dictionary[town.values[iter - 1]]);
      topValues = () => readerOfColumn(town);
    }
    const model = new Towns({ town: 'string' });
    const [sorted, filter] = [new TreeModelSort(model), new TreeModelFilter(model)];
    sorted.setSortColumnId('town');
    filter.where = [{ column: 'town', op: '=', value: 'b' }];
    const groups = new TreeModelGroup(model, { by: ['town'] });
    const results = [String(sorted.convertPathToChildPath(0)), filter.iterNChildren(), groups.iterNChildren()];
    assert.deepEqual([...results, reads], ['1', 1000, 3, 0]);
  });
});
