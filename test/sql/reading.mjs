// What every engine must answer. The random questions are also put to the local models.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import * as fc from 'fast-check';
import {
  ColumnValues,
  ListStore,
  PagedModel,
  TreeModelFilter,
  TreeModelGroup,
  TreeModelSort,
  TreeStore,
} from '../../src/core.js';
import * as random from './questions.mjs';
import { makeTable } from './tables.mjs';

// A day is the database's on a server, and the user's in a page.
process.env.TZ = 'UTC';

const idsOf = ({ rows }) => rows.map(({ id }) => id);
const childrenOf = (model, parent) =>
  Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.iterNthChild(parent, n));

/** The innermost group that has a row. */
function groupOfRow(model, id, depth) {
  let groups = [null];
  for (let level = 0; level < depth; level++) groups = groups.flatMap((group) => childrenOf(model, group));
  return groups.find((group) => childrenOf(model, group).some((iter) => model.getValue(iter, 'id') === id));
}

/** Engines differ in the last digits of a mean. */
const rounded = (value) => (typeof value === 'number' ? Number(value.toPrecision(12)) : value);

const filtered = (store, { where, filter }) => Object.assign(new TreeModelFilter(store), { where, filterText: filter });
const localModel = (store, asked) => sorted(new TreeModelSort(filtered(store, asked)), asked);

function sorted(model, { sort }) {
  const sortColumns = sort.map(({ column, order }) => ({ sortColumnId: column, order }));
  return Object.assign(model, { locale: 'en', sortColumns });
}

/** `ordered` has the options with which the engine sorts all text as local models do. */
export function describeReading(engine, ordered = {}) {
  const { dialect } = engine;
  const seed = Number(process.env.SEED ?? 1);
  const check = (numRuns, question, test) =>
    fc.assert(fc.property(fc.noBias(fc.record(question)), test), { seed, numRuns, endOnFailure: true });
  const question = { where: random.where, filter: random.filter, sort: random.sort(dialect !== 'sqlite') };
  // Local models look for typed text in all text, also that of dates.
  const options = { ...ordered, search: ['name', 'status', 'due', 'seen'] };

  describe(`reading from ${dialect}`, { timeout: 300_000 }, async () => {
    const rows = await random.randomRows(150, seed);
    let sourceWith;
    before(async () => (sourceWith = await makeTable(engine, random.KINDS, rows)));

    /** As in a view, a row that is found by its text opens to all its children. */
    function inTree({ where, filter, sort }) {
      const found = new Set([...filtered(ListStore.from(rows), { filter })].map(({ id }) => id));
      for (const { id, parent } of rows) if (found.has(parent)) found.add(id);
      return { where: [...where, { column: 'id', op: 'in', value: [...found] }], sort };
    }

    it('gives values as they were stored, in the types of their columns', async () => {
      const inUtc = ({ seen, ratio, ...row }) => ({
        ...row,
        seen: seen && Date.parse(seen),
        ratio: Number.isNaN(ratio) ? null : ratio,
      });
      const reply = await sourceWith().fetchRows({ limit: 1000 });
      assert.deepEqual({ ...reply, rows: reply.rows.map(inUtc) }, { rows: rows.map(inUtc), total: rows.length });
    });

    it('filters, sorts and pages a list as the local models do', async () => {
      const [source, store] = [sourceWith(options), ListStore.from(rows)];
      await check(
        dialect === 'clickhouse' ? 120 : 300,
        { ...question, offset: fc.constantFrom(0, 0, 7) },
        async (asked) => {
          const expected = [...localModel(store, asked)].map(({ id }) => id);
          const reply = await source.fetchRows({ ...asked, limit: 100 });
          assert.deepEqual(
            [idsOf(reply), reply.total],
            [expected.slice(asked.offset, asked.offset + 100), expected.length],
          );
          assert.deepEqual(reply.applied, asked.where.length > 0 ? ['where'] : undefined);
        },
      );
    });

    it('keeps the same rows of a tree as the local models do', async () => {
      const source = sourceWith({ ...options, parentColumn: 'parent' });
      const store = TreeStore.from(rows, { idColumn: 'id', parentColumn: 'parent' });
      await check(dialect === 'clickhouse' ? 15 : 60, { ...question, turn: fc.nat() }, async (asked) => {
        const model = localModel(store, inTree(asked));
        for (let parent = null; parent !== undefined;) {
          const children = childrenOf(model, parent);
          const reply = await source.fetchRows({ ...asked, parent: parent && model.getValue(parent, 'id') });
          assert.deepEqual(
            reply.rows.map(({ id, hasChildren }) => [id, hasChildren]),
            children.map((iter) => [model.getValue(iter, 'id'), model.iterHasChild(iter)]),
          );
          const branches = children.filter((iter) => model.iterHasChild(iter));
          parent = branches[asked.turn % branches.length];
        }
      });
    });

    async function compareGroups(runs, source, store, asLocal) {
      const [sort, turn] = [random.sort(false), fc.nat()];
      await check(runs, { ...question, sort, groupBy: random.groupBy, totals: random.totals, turn }, async (asked) => {
        const { groupBy: by, totals } = asked;
        const model = sorted(new TreeModelGroup(filtered(store, asLocal(asked)), { by, totals }), asked);
        const groupKeys = [];
        let parent = null;
        for (const [column] of by.map((level) => level.split(':'))) {
          const reply = await source.fetchRows({ ...asked, groupKeys });
          const groups = childrenOf(model, parent);
          // A page gives a group the values of the groups around it, in place of those columns' totals.
          const outer = by.slice(0, groupKeys.length).map((level) => level.split(':')[0]);
          const names = [column, '$count', ...Object.keys(totals).filter((name) => !outer.includes(name))];
          const valuesOf = (row) => names.map((name) => rounded(row[name]));
          const expected = groups.map((iter) => ({ ...model.getRow(iter), $count: model.getCount(iter) }));
          assert.deepEqual([reply.rows.map(valuesOf), reply.total], [expected.map(valuesOf), groups.length]);
          if (!parent)
            assert.deepEqual(Object.values(reply.totals).map(rounded), Object.values(model.getTotals()).map(rounded));
          if (groups.length === 0) return;
          parent = groups[asked.turn % groups.length];
          groupKeys.push(reply.rows[asked.turn % groups.length][column]);
        }
        // A server gives a parent no totals, and so sorts it by its own values.
        const plain = sorted(new TreeModelGroup(filtered(store, asLocal(asked)), { by }), asked);
        const { id: member } = model.getRow(model.iterNthChild(parent, 0));
        let level = groupOfRow(plain, member, by.length);
        for (let key = null; level; key = level && plain.getValue(level, 'id')) {
          const children = childrenOf(plain, level);
          const reply = await source.fetchRows({ ...asked, groupKeys, parent: key, limit: 1000 });
          assert.deepEqual(
            reply.rows.map(({ id, hasChildren = false }) => [id, hasChildren]),
            children.map((iter) => [plain.getValue(iter, 'id'), plain.iterHasChild(iter)]),
          );
          level = children.find((iter) => plain.iterHasChild(iter));
        }
      });
    }

    it('groups and totals as the local models do', () =>
      compareGroups(dialect === 'clickhouse' ? 25 : 60, sourceWith(options), ListStore.from(rows), (asked) => asked));

    it("groups a tree's top-level rows and totals its leaves, as the local models do", () => {
      const source = sourceWith({ ...options, parentColumn: 'parent' });
      const store = TreeStore.from(rows, { idColumn: 'id', parentColumn: 'parent' });
      return compareGroups(dialect === 'clickhouse' ? 10 : 60, source, store, inTree);
    });

    it("lists a tree's values at any depth", async () => {
      const model = new PagedModel(sourceWith({ parentColumn: 'parent' }).fetchRows);
      const local = new ColumnValues(TreeStore.from(rows, { idColumn: 'id', parentColumn: 'parent' }), 'status');
      assert.deepEqual((await model.listValues('status')).values, local.values);
      await model.loadComplete;
    });

    it('ignores case in its own order of text, and finds a row by its value', async () => {
      const source = sourceWith();
      const groups = await source.fetchRows({ groupBy: ['status'] });
      assert.deepEqual(
        groups.rows.map(({ status }) => status),
        ['late', 'open', 'Paid', 'sent', null],
      );
      assert.deepEqual(idsOf(await source.fetchRows({ find: { column: 'id', value: '42' } })), [42]);
      assert.deepEqual(await source.fetchRows({ find: { column: 'id', value: 'x' } }), { rows: [], total: 0 });
    });

    it("sorts rows and groups by another column's values if told to", async () => {
      const names = [
        ['Zadar', 'zadar'],
        ['Århus', 'arhus'],
      ].map(([name, plain], id) => ({ id, name, plain }));
      const withOptions = await makeTable(engine, { id: 'key', name: 'text', plain: 'text' }, names);
      const source = withOptions({ collation: null, sortAs: { name: 'plain' } });
      for (const request of [{ sort: [{ column: 'name', order: 'ascending' }] }, { groupBy: ['name'] }]) {
        assert.equal((await source.fetchRows(request)).rows[0].name, 'Århus');
      }
    });

    it('gives the same pages far into a long table, from either end', async () => {
      const many = Array.from({ length: 21_000 }, (_, id) => ({ id, size: id % 7 === 0 ? null : id % 5 }));
      const source = (await makeTable(engine, { id: 'key', size: 'integer' }, many))();
      const sort = [{ column: 'size', order: 'descending' }];
      const expected = many.toSorted((a, b) => (b.size ?? -1) - (a.size ?? -1));
      for (const offset of [10_000, 17_990, 20_990]) {
        assert.deepEqual(
          (await source.fetchRows({ sort, offset, limit: 20 })).rows,
          expected.slice(offset, offset + 20),
        );
      }
    });

    it('keeps 64-bit ids and long decimals exact', async () => {
      const [a, b] = ['1234567890123456789', '1234567890123456790'];
      // SQLite has no decimals.
      const price = dialect === 'sqlite' ? 0.1 : '12345678901234567.89';
      const exact = [
        { id: a, parent: null, price },
        { id: b, parent: a, price: 0.1 },
      ];
      const withOptions = await makeTable(engine, { id: 'key', parent: 'integer', price: 'decimal' }, exact);
      const ask = async (column, op, value) => idsOf(await withOptions().fetchRows({ where: [{ column, op, value }] }));
      assert.deepEqual((await withOptions().fetchRows({})).rows, exact);
      assert.deepEqual([await ask('id', '>', a), await ask('id', 'in', [a, 5])], [[b], [a]]);
      assert.deepEqual(await ask('price', 'in', [price, 0.1]), [a, b]);
      assert.deepEqual(idsOf(await withOptions({ parentColumn: 'parent' }).fetchRows({ parent: a })), [b]);
      const { totals } = await withOptions().fetchRows({ totals: { id: 'sum', price: 'sum' } });
      assert.deepEqual(totals, {
        id: '2469135780246913579',
        price: dialect === 'sqlite' ? 0.2 : '12345678901234567.99',
      });
    });

    it('finds each value that it lists, however narrow the type of its column', async () => {
      const kinds = { id: 'key', weight: 'single', price: 'decimal', seen: 'second' };
      const stored = [0.1, 0.7, 2, 4.35].map((number, id) => ({
        id,
        weight: number,
        price: number,
        seen: `2024-03-09T10:00:0${id}Z`,
      }));
      const { fetchRows } = (await makeTable(engine, kinds, [...stored, { id: 4 }]))();
      for (const column of ['weight', 'price', 'seen']) {
        const values = (await fetchRows({ groupBy: [column] })).rows.map((row) => row[column]);
        const ask = async (op, value) => idsOf(await fetchRows({ where: [{ column, op, value }] }));
        assert.deepEqual(await ask('in', values), [0, 1, 2, 3, 4]);
        for (const { id } of stored) {
          const value = values[id];
          const inGroup = idsOf(await fetchRows({ groupBy: [column], groupKeys: [value] }));
          const found = [
            inGroup,
            await ask('in', [value]),
            (await ask('<=', value)).slice(-1),
            (await ask('>=', value)).slice(0, 1),
          ];
          assert.deepEqual(found, [[id], [id], [id], [id]], `${column} ${value}`);
        }
      }
    });

    it("holds the server's own conditions for every row, count, group, total and branch", async () => {
      const owned = [
        { id: 1, parent: null, tenant: 'a', name: 'ours' },
        { id: 2, parent: 1, tenant: 'b', name: 'theirs' },
        { id: 3, parent: null, tenant: 'b', name: 'theirs' },
      ];
      const withOptions = await makeTable(
        engine,
        { id: 'key', parent: 'integer', tenant: 'text', name: 'text' },
        owned,
      );
      const source = withOptions({ columns: { id: 'number', name: 'string' }, parentColumn: 'parent' }).within([
        { column: 'tenant', op: '=', value: 'a' },
      ]);
      assert.deepEqual(await source.fetchRows({}), { rows: [{ id: 1, name: 'ours', hasChildren: false }], total: 1 });
      for (const request of [{ parent: 1 }, { filter: 'theirs' }, { find: { column: 'id', value: '3' } }]) {
        assert.deepEqual(await source.fetchRows(request), { rows: [], total: 0 });
      }
      assert.deepEqual(await source.fetchRows({ groupBy: ['name'], totals: { id: 'sum' } }), {
        rows: [{ name: 'ours', id: 1, $count: 1 }],
        total: 1,
        totals: { id: 1 },
        applied: ['groupBy', 'totals'],
      });
    });
  });
}
