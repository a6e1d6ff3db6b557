// A paged model and an SQL source, over an HTTP server that can be slow, fail, or answer out of order.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { openSqlite } from '../../demo/server/sqlite.mjs';
import { answerWith } from '../../demo/server/web-handler.mjs';
import { ConflictError, PagedModel, TreeRowReference, httpRows, httpSave } from '../../src/core.js';
import { sqlSource } from '../../src/entries/sql.js';

async function until(condition) {
  while (!condition()) await sleep(5);
}

let model;
let paths;
const rowAt = (path) => model.getRow(model.getIter(path));
const column = (name, parent = null) =>
  Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.getValue(model.iterNthChild(parent, n), name));

/** Does what a view does: says which rows are at `paths`, now and after each change. */
const view = {
  modelChanged: () =>
    queueMicrotask(() => model.showRows(view, paths.map((path) => model.getIter(path)).filter(Boolean))),
};
async function show(...shown) {
  paths = shown;
  view.modelChanged();
  await Promise.resolve();
  await model.loadComplete;
}
async function open(fetchRows, options) {
  model = new PagedModel(fetchRows, options);
  model.observe(view);
  await show(0);
}

describe('a paged model of an SQL source', { timeout: 120_000 }, () => {
  let server, url, query;
  /** Each request has `request`, and `go()` to let its reply out. That is called at once unless `isHeld` says so. */
  let requests, isHeld, spoil;
  const saves = () => requests.filter(({ changes }) => changes);
  const asked = (name) => requests.at(-1).params.get(name);

  beforeEach(async () => {
    ({ query } = openSqlite());
    query('CREATE TABLE orders (id INTEGER PRIMARY KEY, customer TEXT, status TEXT, amount, due TEXT)');
    for (let id = 1; id <= 30; id++) {
      const values = [id, `c${id}`, [null, 'open', 'paid'][id % 3], id, `2024-0${1 + (id % 2)}-10`];
      query('INSERT INTO orders VALUES (?, ?, ?, ?, ?)', values);
    }
    const source = sqlSource({
      ...{ dialect: 'sqlite', query, table: 'orders', key: 'id', inserts: true, deletes: true },
      columns: { id: 'number', customer: 'string', status: 'string', amount: 'number', due: 'date' },
      editable: ['customer', 'status', 'amount', 'due'],
      check: ({ values }) => (values?.amount < 0 ? 'No negative amounts.' : undefined),
    });
    [requests, isHeld, spoil] = [[], () => false, () => null];
    async function handle(request) {
      const isSave = request.headers.get('content-type') === 'application/json';
      const entry = { params: new URL(request.url).searchParams, ...(isSave && (await request.clone().json())) };
      const response = spoil(entry) ?? (await source.handle(request));
      await new Promise((go) => {
        requests.push(Object.assign(entry, { go }));
        if (!isHeld(entry)) go();
      });
      return response;
    }
    server = createServer((request, response) => answerWith(handle, request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}/orders`;
    await open(httpRows(url), { save: httpSave(url) });
  });
  afterEach(() => server.close().closeAllConnections());

  describe('with conditions', () => {
    it('sends them only while there are some', async () => {
      assert.equal(String(requests[0].params), 'offset=0&limit=100');
      model.where = [{ column: 'amount', op: '>', value: 28 }];
      await model.loadComplete;
      assert.deepEqual([column('id'), model.total], [[29, 30], 2]);
      model.where = null;
      await model.loadComplete;
      assert.deepEqual([asked('where'), model.total], [null, 30]);
    });

    it('posts those that are too long for an address', async () => {
      model.where = [{ column: 'id', op: 'not-in', value: Array.from({ length: 4000 }, (_, n) => n + 2) }];
      await model.loadComplete;
      assert.deepEqual([column('id'), asked('where')], [[1], null]);
    });

    it('throws for a wrong one, and changes nothing', async () => {
      await open(httpRows(url), { columns: { id: 'number' } });
      assert.throws(() => (model.where = [{ column: 'nmae', op: 'empty' }]), /no column "nmae"/);
      assert.throws(() => (model.where = [{ column: 'id', op: 'like' }]), /"like" is not valid/);
      assert.throws(() => (model.totals = { id: () => 0 }), /a function is not valid/);
      assert.deepEqual([model.where, model.total], [[], 30]);
    });

    it('shows no rows from a server that does not say that it applied them', async () => {
      spoil = () => Response.json({ rows: [{ id: 1 }], total: 1, applied: ['totals'] });
      Object.assign(model, {
        where: [{ column: 'id', op: '=', value: 2 }],
        groupBy: ['status'],
        totals: { id: 'sum' },
      });
      await model.loadComplete;
      assert.deepEqual([model.loadStateOf(null), column('id')], ['failed', []]);
      assert.match(model.loadError.message, /did not apply "where" or "groupBy"/);
    });

    it("lists a column's values under the other conditions", async () => {
      model.where = [
        { column: 'amount', op: '<=', value: 4 },
        { column: 'status', op: '=', value: 'paid' },
      ];
      const counts = ({ values }) => values.map(({ value, count }) => `${value} ${count}`);
      assert.deepEqual(counts(await model.listValues('status')), ['open 2', 'paid 1', 'null 1']);
      assert.deepEqual(counts(await model.listValues('status', { search: 'PA' })), ['paid 1']);
      assert.deepEqual(await model.listValues('status', { offset: 1, limit: 1 }), {
        values: [{ value: 'paid', count: 1 }],
        total: 3,
      });
    });
  });

  describe('in groups', () => {
    async function expand(path) {
      model.willExpand(model.getIter(path));
      await show(`${path}:0`);
    }
    beforeEach(async () => {
      Object.assign(model, { groupBy: ['status', 'due:month'], totals: { amount: 'sum' } });
      await model.loadComplete;
    });

    it('has groups with counts and totals, down to their rows', async () => {
      assert.deepEqual([column('status'), model.getTotals()], [['open', 'paid', null], { amount: 465 }]);
      await expand('2');
      const group = model.getIter('2:1');
      assert.deepEqual(model.getRow(group), { status: null, due: '2024-02', amount: 75, $count: 5 });
      assert.deepEqual(
        [model.isGroup(group), model.getCount(group), model.getTotals(group)],
        [true, 5, { amount: 75 }],
      );
      await expand('2:1');
      assert.deepEqual([asked('groupKeys'), asked('parent'), asked('totals')], ['[null,"2024-02"]', null, null]);
      assert.deepEqual([column('id', group), model.isGroup(model.getIter('2:1:0'))], [[3, 9, 15, 21, 27], false]);
      assert.throws(() => model.setValue(group, 'amount', 1), /group cannot be changed/);
    });

    it('sorts groups by a total, and changes totals without losing a row', async () => {
      model.setSortColumnId('amount', 'descending');
      await show(0);
      const first = model.getIter(0);
      model.totals = { amount: 'max' };
      await model.loadComplete;
      assert.deepEqual(
        [column('amount'), model.iterIsValid(first), model.getTotals()],
        [[30, 29, 28], true, { amount: 30 }],
      );
    });

    it('takes the contents of groups in any order, and retries one that failed', async () => {
      isHeld = () => true;
      spoil = ({ params }) => (params.get('groupKeys') === '["open"]' ? new Response('', { status: 503 }) : null);
      requests.length = 0;
      for (const path of [0, 1]) model.willExpand(model.getIter(path));
      const shown = show('0:0', '1:0');
      await until(() => requests.length === 2);
      for (const { go } of requests.toReversed()) go();
      await shown;
      assert.deepEqual([model.loadStateOf(model.getIter('0:0')), rowAt('1:0').status], ['failed', 'paid']);
      [isHeld, spoil] = [() => false, () => null];
      model.retry();
      await model.loadComplete;
      assert.equal(rowAt('0:0').status, 'open');
    });

    it('moves an edited row to its group, and brings the totals up to date', async () => {
      model.groupBy = ['status'];
      await model.loadComplete;
      await expand('0');
      model.set(model.getIter('0:0'), { status: 'paid', amount: 101 });
      await model.whenSaved();
      await model.loadComplete;
      assert.deepEqual(
        [column('$count'), column('amount'), model.getTotals()],
        [[9, 11, 10], [144, 256, 165], { amount: 565 }],
      );
      assert.equal(rowAt('0:0').id, 4);
    });
  });

  describe('when edited', () => {
    const stored = (id) => query('SELECT * FROM orders WHERE id = ?', [id])[0];
    const holdSaves = () => (isHeld = ({ changes }) => changes);

    it('is read-only without a save function', async () => {
      await open(httpRows(url));
      assert.equal(model.setValue, undefined);
      assert.throws(() => model.remove(model.getIter(0)), /read-only/);
    });

    it('shows changes at once as pending, and sends those of one task as one block', async () => {
      holdSaves();
      const [first, second] = [model.getIter(0), model.getIter(1)];
      model.setValue(first, 'amount', 5);
      model.setValue(first, 'amount', 6);
      model.setValue(second, 'due', new Date(2025, 0, 1));
      assert.deepEqual(
        [rowAt(0).amount, model.isPending(first, 'amount'), model.isPending(first, 'due')],
        [6, true, false],
      );
      await until(() => saves().length === 1);
      assert.deepEqual(saves()[0].changes, [
        { type: 'update', key: 1, values: { amount: 6 }, oldValues: { amount: 1 } },
        { type: 'update', key: 2, values: { due: '2025-01-01' }, oldValues: { due: '2024-01-10' } },
      ]);
      saves()[0].go();
      await model.whenSaved();
      assert.deepEqual([rowAt(0).amount, model.isPending(first), stored(1).amount], [6, false, 6]);
    });

    it('takes a whole block back when the server refuses it, fails or stays silent', async () => {
      await open(httpRows(url), { save: httpSave(url), timeout: 2000 });
      const failures = [
        [() => null, /^No negative amounts.$/],
        [() => (spoil = ({ changes }) => changes && new Response('', { status: 503 })), /status 503/],
        [holdSaves, /sent nothing/],
      ];
      for (const [prepare, message] of failures) {
        prepare();
        model.setValue(model.getIter(0), 'amount', -1);
        model.remove(model.getIter(1));
        model.remove(model.getIter(1));
        model.insert(null, 0, { customer: 'new' });
        assert.deepEqual(column('customer').slice(0, 3), ['new', 'c1', 'c4']);
        await assert.rejects(model.whenSaved(), { message });
        assert.deepEqual([column('amount').slice(0, 4), model.total], [[1, 2, 3, 4], 30]);
        assert.match(model.saveError.message, message);
        await model.loadComplete;
      }
    });

    it("shows someone else's change as a conflict, and does not overwrite it", async () => {
      query('UPDATE orders SET amount = 77 WHERE id = 1');
      model.setValue(model.getIter(0), 'amount', 5);
      await assert.rejects(
        model.whenSaved(),
        (error) => error instanceof ConflictError && /Someone else has changed/.test(error.message),
      );
      assert.deepEqual([rowAt(0).amount, stored(1).amount], [77, 77]);

      await model.loadComplete;
      query('DELETE FROM orders WHERE id = 1');
      model.setValue(model.getIter(0), 'amount', 5);
      await assert.rejects(model.whenSaved(), /Someone else has deleted/);
      await model.loadComplete;
      assert.equal(rowAt(0).id, 2);
    });

    it('lets a later change of a cell follow an earlier one, saved or refused', async () => {
      for (const earlier of [5, -5]) {
        requests.length = 0;
        holdSaves();
        model.setValue(model.getIter(0), 'amount', earlier);
        await until(() => saves().length === 1);
        model.setValue(model.getIter(0), 'amount', 100 + earlier);
        isHeld = () => false;
        saves()[0].go();
        await new Promise((resolve) => model.on('save-state-changed', resolve));
        assert.equal(rowAt(0).amount, 100 + earlier);
        await model.whenSaved();
        assert.equal(stored(1).amount, 100 + earlier);
      }
    });

    it('keeps a pending value through a sort, and ignores a reply from before a save', async () => {
      spoil = ({ changes }) => changes && Response.json({ error: 'No.' }, { status: 400 });
      holdSaves();
      model.setValue(model.getIter(0), 'customer', 'typed');
      model.setSortColumnId('id', 'descending');
      await show(29);
      assert.equal(rowAt(29).customer, 'typed');
      saves()[0].go();
      await assert.rejects(model.whenSaved());
      await model.loadComplete;

      [requests.length, spoil, isHeld] = [0, () => null, () => requests.length === 1];
      model.reload();
      await until(() => requests.length === 1);
      model.setValue(model.getIter(29), 'customer', 'saved');
      await model.whenSaved();
      requests[0].go();
      await model.loadComplete;
      assert.equal(rowAt(29).customer, 'saved');
    });

    it('inserts a row that can be edited before it has a key, and deletes one', async () => {
      holdSaves();
      const iter = model.insert(null, 0, { customer: 'new' });
      const reference = new TreeRowReference(model, 0);
      await until(() => saves().length === 1);
      model.setValue(iter, 'amount', 9);
      model.remove(model.getIter(1));
      isHeld = () => false;
      saves()[0].go();
      await model.whenSaved();
      await model.loadComplete;
      assert.deepEqual([model.getRow(iter), reference.path.index], [{ ...stored(31) }, 29]);
      assert.deepEqual([stored(31).amount, stored(1), model.total], [9, undefined, 30]);
    });
  });
});

describe('a paged model whose total is unknown', { timeout: 60_000 }, () => {
  const all = Array.from({ length: 250 }, (_, id) => ({ id }));
  const ids = all.map(({ id }) => id);

  async function scrollToEnd() {
    while (model.total === null) await show(model.iterNChildren(null) - 1);
  }

  it('grows as its last row shows, and starts again for a sort', async () => {
    const offsets = [];
    await open(({ offset, limit }) => (offsets.push(offset), { rows: all.slice(offset, offset + limit) }));
    assert.deepEqual([model.total, model.iterNChildren(null)], [null, 101]);
    await show(100);
    model.setSortColumnId('id');
    await show(0);
    assert.deepEqual([model.iterNChildren(null), offsets], [101, [0, 100, 0]]);
    await scrollToEnd();
    assert.deepEqual([column('id'), model.total], [ids, 250]);
  });

  for (const size of [30, 100, 170, 300]) {
    it(`follows cursors, with ${size} rows in each reply, also back to a page that it dropped`, async () => {
      const fetchRows = ({ cursor = 'at 0' }) => {
        const end = Number(cursor.slice(3)) + size;
        return { rows: all.slice(end - size, end), total: 250, nextCursor: end < 250 ? `at ${end}` : null };
      };
      await open(fetchRows, { cachedPages: 0 });
      await scrollToEnd();
      await show(249);
      assert.deepEqual([rowAt(50).id, rowAt(249).id], [undefined, 249]);
      await show(0, 150, 249);
      assert.deepEqual(column('id'), ids);
    });
  }
});
