import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PagedModel, TreeRowReference, httpRows } from 'cell-elements/core';

/** Serves `rows`, and 250 children for each. While `isHeld`, a reply waits until the test sends it. */
class RowServer {
  rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: `row ${id}`, hasChildren: id < 2 }));
  requests = [];
  isHeld = false;
  mostRows = Infinity;
  /** May return `[status, body]` to send in place of the reply. */
  spoil = () => null;

  #server = createServer((request, response) => {
    const query = new URL(request.url, this.url).searchParams;
    const reply = this.#answer(query);
    const [status, body] = this.spoil(reply) ?? [200, JSON.stringify(reply)];
    const entry = { query, response, send: () => response.writeHead(status).end(body), wasAborted: false };
    response.on('close', () => (entry.wasAborted = !response.writableEnded));
    this.requests.push(entry);
    if (!this.isHeld) entry.send();
  });

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#server.address().port}/rows?table=t`;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  get offsets() {
    return this.requests.map(({ query }) => Number(query.get('offset')));
  }

  #answer(query) {
    const parent = query.get('parent');
    const childAt = (_, index) => ({ id: `${parent}.${index}`, name: `child ${index}` });
    const all = parent === null ? this.rows : Array.from({ length: 250 }, childAt);
    const rows = all.filter(({ name }) => name.includes(query.get('filter') ?? ''));
    if (query.get('order') === 'descending') rows.reverse();
    const offset = Number(query.get('offset'));
    return { rows: rows.slice(offset, offset + Math.min(query.get('limit'), this.mostRows)), total: rows.length };
  }
}

async function until(condition) {
  while (!condition()) await sleep(5);
}

describe('a paged model over HTTP', { timeout: 60_000 }, () => {
  let server;
  let model;
  const nameAt = (path) => model.getValue(model.getIter(path), 'name');
  const stateAt = (path) => model.loadStateOf(model.getIter(path));

  /** Does what a view does: says which rows are at these paths, now and after each change. */
  let paths;
  const view = {
    modelChanged: () =>
      queueMicrotask(() => model.showRows(view, paths.map((path) => model.getIter(path)).filter(Boolean))),
  };
  async function show(...shown) {
    paths = shown;
    view.modelChanged();
    await Promise.resolve();
    if (!server.isHeld) await model.loadComplete;
  }

  async function open(options, fetchRows = httpRows(server.url)) {
    model = new PagedModel(fetchRows, options);
    model.observe(view);
    await show(0);
  }

  beforeEach(() => (server = new RowServer()).start());
  afterEach(() => server.stop());

  it('fetches only the pages on screen, and shows placeholders for the rest', async () => {
    await open();
    assert.deepEqual([model.iterNChildren(null), model.columnNames], [1000, ['id', 'name']]);
    assert.deepEqual([nameAt(99), nameAt(100), stateAt(100)], ['row 99', undefined, 'loading']);
    assert.equal([...model].length, 1000);
    await show(599, 600);
    assert.deepEqual([nameAt(599), nameAt(600), model.keyOf(model.getIter(600))], ['row 599', 'row 600', 600]);
    assert.deepEqual(server.offsets.sort(), [0, 500, 600]);
  });

  it('fetches children when their row opens, also for the key 0', async () => {
    await open();
    const parent = model.getIter(0);
    assert.deepEqual([model.iterHasChild(parent), model.iterHasChild(model.getIter(2))], [true, false]);
    assert.equal(server.requests.length, 1);
    model.willExpand(parent);
    assert.deepEqual([model.iterNChildren(parent), stateAt('0:0')], [1, 'loading']);
    await show(0, '0:0');
    await show('0:249');
    assert.deepEqual([nameAt('0:0'), nameAt('0:249')], ['child 0', 'child 249']);
    assert.equal(String(server.requests.at(-1).query), 'table=t&offset=200&limit=100&parent=0');
  });

  it('sends a sort and a filter that are set together as one request', async () => {
    await open();
    model.setSortColumnId('name', 'descending');
    model.filterText = 'row 99';
    assert.equal(model.loadStateOf(null), 'loading');
    await model.loadComplete;
    assert.deepEqual([model.iterNChildren(null), nameAt(0), server.requests.length], [11, 'row 999', 2]);
    assert.match(String(server.requests[1].query), /&sort=name&order=descending&filter=row\+99$/);
  });

  it('aborts a request whose rows have left the screen', async () => {
    await open();
    server.isHeld = true;
    await show(300);
    await until(() => server.requests.length === 2);
    server.isHeld = false;
    await show(700);
    await until(() => server.requests[1].wasAborted);
    assert.deepEqual([stateAt(300), nameAt(700), model.loadError], ['loading', 'row 700', null]);
  });

  it('takes replies in any order', async () => {
    await open();
    server.isHeld = true;
    await show(299, 300);
    await until(() => server.requests.length === 3);
    server.requests[server.offsets.indexOf(300)].send();
    await until(() => stateAt(300) === 'ready');
    server.requests[server.offsets.indexOf(200)].send();
    await model.loadComplete;
    assert.deepEqual([nameAt(299), nameAt(300)], ['row 299', 'row 300']);
  });

  it('ignores a late reply from a function that ignores its signal', async () => {
    const fetchRows = httpRows(server.url);
    const replies = [];
    await open({}, (request) => (replies[replies.length] = fetchRows({ ...request, signal: undefined })));
    server.isHeld = true;
    model.filterText = 'row 1';
    await until(() => server.requests.length === 2);
    server.isHeld = false;
    model.filterText = 'row 22';
    await model.loadComplete;
    server.requests[1].send();
    await replies[1];
    await sleep(0);
    assert.deepEqual([model.iterNChildren(null), nameAt(0)], [11, 'row 22']);
  });

  it('says why a load failed, and waits to be told to retry', async () => {
    const failures = [
      [[503, ''], /status 503/],
      [[400, '{ "error": "No such column." }'], /status 400: No such column/],
      [[200, '<html>'], /not JSON/],
      [[200, '[]'], /no array of row objects/],
      [[200, '{ "rows": [] }'], /total is undefined/],
      [[200, '{ "rows": [], "total": 1e12 }'], /total is 1000000000000/],
    ];
    for (const [failure, message] of failures) {
      server.spoil = () => failure;
      server.requests.length = 0;
      await open();
      assert.deepEqual([model.loadStateOf(null), server.requests.length], ['failed', 1]);
      assert.match(model.loadError.message, message);
    }
    server.spoil = () => null;
    model.retry();
    await model.loadComplete;
    assert.deepEqual([model.loadStateOf(null), model.loadError, nameAt(0)], ['ready', null, 'row 0']);
  });

  it('fails when the server stays silent, before its reply or in the middle of it', async () => {
    server.isHeld = true;
    await open({ timeout: 100 });
    await model.loadComplete;
    assert.deepEqual([model.loadStateOf(null), model.loadError.name], ['failed', 'TimeoutError']);

    server.spoil = () => void setImmediate(() => server.requests.at(-1).response.write('{ "rows": ['));
    model.retry();
    await model.loadComplete;
    assert.match(model.loadError.message, /sent nothing for 0.1 s/);
  });

  it('gives up on a function that never answers, but not on one that makes progress', async (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const asked = new Promise((resolve) => (model = new PagedModel((request) => new Promise(() => resolve(request)))));
    const { signal, onProgress } = await asked;
    t.mock.timers.tick(29_000);
    onProgress();
    t.mock.timers.tick(29_000);
    assert.equal(signal.aborted, false);
    t.mock.timers.tick(1000);
    await new Promise((resolve) => model.on('load-state-changed', resolve));
    assert.deepEqual([signal.aborted, model.loadStateOf(null)], [true, 'failed']);
  });

  it("is aborted by the page's own signal too", async () => {
    const page = new AbortController();
    server.isHeld = true;
    await open({}, httpRows(server.url, { signal: page.signal }));
    await until(() => server.requests.length === 1);
    page.abort();
    await until(() => server.requests[0].wasAborted);
    await model.loadComplete;
    assert.equal(model.loadError.name, 'AbortError');
  });

  it("sends the user's sort and filter in place of those in the address", async () => {
    await open({}, httpRows(`${server.url}&sort=id&order=ascending&filter=row&tag=a%20b#top`));
    model.setSortColumnId('name', 'descending');
    model.filterText = '99';
    await model.loadComplete;
    assert.deepEqual(
      server.requests.map(({ query }) => String(query)),
      [
        'table=t&sort=id&order=ascending&filter=row&tag=a+b&offset=0&limit=100',
        'table=t&tag=a+b&offset=0&limit=100&sort=name&order=descending&filter=99',
      ],
    );
  });

  it('keeps 64-bit ids exact, in rows and in requests', async () => {
    const ids = ['1234567890123456789', '1234567890123456790'];
    const rows = ids.map((id) => `{ "id": ${id}, "ratio": 0.30000000000000004, "hasChildren": true }`);
    server.spoil = () => [200, `{ "rows": [${rows}], "total": 2 }`];
    await open();
    assert.deepEqual(
      [...model].map(({ id, ratio }) => [id, ratio]),
      ids.map((id) => [id, 0.1 + 0.2]),
    );
    model.willExpand(model.getIter(1));
    await show('1:0');
    assert.equal(server.requests.at(-1).query.get('parent'), ids[1]);
  });

  it('reads hasChildren as drivers give it', async () => {
    const flags = ['0', 0n, 'f', 'false', null, '1', '12', 1n, 't', true];
    await open({}, () => ({ rows: flags.map((hasChildren, id) => ({ id, hasChildren })), total: flags.length }));
    assert.deepEqual(
      flags.filter((_, index) => model.iterHasChild(model.getIter(index))),
      flags.slice(5),
    );
  });

  it('keeps its other rows when one page fails', async () => {
    await open();
    server.spoil = () => [500, ''];
    await show(99, 100);
    assert.deepEqual([model.loadStateOf(null), stateAt(99), stateAt(100)], ['ready', 'ready', 'failed']);
    server.spoil = () => null;
    model.retry();
    await model.loadComplete;
    assert.equal(nameAt(100), 'row 100');
  });

  it('asks for the rest of a short page', async () => {
    server.mostRows = 40;
    await open();
    assert.deepEqual([server.offsets, nameAt(99)], [[0, 40, 80], 'row 99']);
  });

  it('ends where the rows do when the total is too high', async () => {
    server.rows.length = 30;
    server.spoil = (reply) => [200, JSON.stringify({ ...reply, total: '5000' })];
    await open();
    assert.equal(model.iterNChildren(null), 30);
  });

  it('keeps a bounded cache, and the rows that are open', async () => {
    await open({ pageSize: 10, cachedPages: 2 });
    model.willExpand(model.getIter(1));
    for (const index of [10, 20, 30, 40]) await show(index);
    const loaded = [...model].filter((row) => 'id' in row);
    assert.deepEqual([loaded.length, stateAt(10), nameAt(1)], [31, 'loading', 'row 1']);
    await show(10, '1:0');
    assert.deepEqual([nameAt(10), nameAt('1:0')], ['row 10', 'child 0']);
  });

  it('follows its rows by key when the total changes', async () => {
    await open();
    const [kept, removed] = [new TreeRowReference(model, 5), new TreeRowReference(model, 3)];
    server.rows.splice(3, 1);
    server.rows.unshift({ id: 'a', name: 'a' }, { id: 'b', name: 'b' }, { id: 'c', name: 'c' });
    await show(99, 100);
    assert.deepEqual([model.iterNChildren(null), kept.path.index, removed.path], [1002, 7, null]);
    assert.deepEqual([...model].slice(0, 200), server.rows.slice(0, 200));
  });

  it('recovers when the rows on screen are gone', async () => {
    await open();
    server.rows.length = 20;
    await show(900);
    await show(19);
    assert.deepEqual([model.iterNChildren(null), nameAt(19)], [20, 'row 19']);
  });

  it('comes to rest although every reply differs', async () => {
    server.spoil = () => void server.rows.unshift({ id: `new ${server.rows.length}`, name: 'new' });
    await open();
    await show(99, 100, 200);
    assert.ok(server.requests.length <= 7);
    assert.deepEqual([99, 100, 200].map(stateAt), ['ready', 'ready', 'ready']);
  });

  it('reloads the rows on screen, and keeps the old values meanwhile', async () => {
    await open();
    const iter = model.getIter(4);
    server.rows[4] = { id: 4, name: 'renamed' };
    model.reload();
    assert.equal(model.getValue(iter, 'name'), 'row 4');
    await model.loadComplete;
    assert.equal(model.getValue(iter, 'name'), 'renamed');
  });
});
