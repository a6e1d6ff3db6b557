import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { openSqlite } from '../../demo/server/sqlite.mjs';
import { sqlSource } from '../../src/entries/sql.js';
import { makeTable } from './tables.mjs';

// No request leaves the process: each is handed to `handle`.
const ADDRESS = 'http://localhost/rows';

describe('an SQL source as an endpoint', () => {
  const rows = Array.from({ length: 30 }, (_, id) => ({ id, name: `row ${id}`, secret: 'hidden' }));
  const columns = { id: 'number', name: 'string' };
  let engine, sourceWith;
  before(async () => {
    engine = openSqlite();
    const withOptions = await makeTable(engine, { id: 'key', name: 'text', secret: 'text' }, rows);
    sourceWith = (options) => withOptions({ columns, ...options });
  });

  async function ask(source, query, init) {
    const response = await source.handle(new Request(`${ADDRESS}?${new URLSearchParams(query)}`, init));
    return { status: response.status, ...(await response.json()) };
  }
  const post = (source, body, type = 'application/json') =>
    ask(
      source,
      {},
      {
        method: 'POST',
        headers: { 'Content-Type': type },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      },
    );
  const where = (...conditions) => ({ where: JSON.stringify(conditions) });
  const rename = { type: 'update', key: 1, values: { name: 'new' }, oldValues: { name: 'row 1' } };

  function assertRefused({ status, error }, cause) {
    assert.equal(status, 400, String(cause));
    assert.match(error, cause);
  }

  it('answers a query in the address or in a form, with the listed columns only', async () => {
    const query = { limit: 1, sort: 'id', order: 'descending', ...where({ column: 'id', op: '<', value: 5 }) };
    const expected = { status: 200, rows: [{ id: 4, name: 'row 4' }], total: 5, applied: ['where'] };
    assert.deepEqual(await ask(sourceWith(), query), expected);
    assert.deepEqual(await ask(sourceWith(), {}, { method: 'POST', body: new URLSearchParams(query) }), expected);
  });

  it('sends no more rows than its limit', async () => {
    const { rows: page, total } = await ask(sourceWith({ limits: { rows: 10 } }), { limit: 1e9 });
    assert.deepEqual([page.length, total], [10, 30]);
  });

  it('keeps every value out of the statements', async () => {
    const statements = [];
    const source = sourceWith({
      editable: ['name'],
      query: (sql, values) => (statements.push(sql), engine.query(sql, values)),
    });
    const text = "4711' --";
    const conditions = ['=', '<', 'contains'].map((op) => ({ column: 'name', op, value: text }));
    await source.fetchRows({
      offset: 4711,
      limit: 47,
      filter: text,
      where: [...conditions, { column: 'id', op: 'in', value: [4711] }],
    });
    await source.fetchRows({ groupBy: ['name', 'id'], groupKeys: [text], offset: 4711 });
    await source.saveChanges([{ ...rename, key: 2, values: { name: text }, oldValues: { name: 'row 2' } }]);
    assert.ok(statements.length > 5);
    assert.doesNotMatch(statements.join(), /47/);
  });

  it('refuses a bad request, and names the cause', async () => {
    const isOne = { column: 'id', op: '=', value: 1 };
    const cases = [
      [{ sort: 'secret' }, /column is "secret". Use "id" or "name"/],
      [{ sort: 'constructor' }, /column is "constructor"/],
      [{ sort: 'id', order: 'up' }, /order is "up"/],
      [{ offset: '-1' }, /offset is "-1"/],
      [{ limit: 'many' }, /limit is "many"/],
      [{ filter: 'x'.repeat(101) }, /up to 100 characters/],
      [{ filter: 'a\0' }, /U\+0000/],
      [{ find: 'secret', equals: 'hidden' }, /column is "secret"/],
      [{ where: '[' }, /where is "\[". Use JSON/],
      [where({ ...isOne, column: 'secret' }), /column is "secret"/],
      [where({ ...isOne, op: 'like' }), /"like" is not valid/],
      [where({ ...isOne, value: 'one' }), /value for "id" is "one". Use a number/],
      [where({ ...isOne, value: {} }), /an object is not valid/],
      [where(...Array(51).fill(isOne)), /51 items. The limit is 50/],
      [where({ ...isOne, op: 'in', value: Array(5001).fill(1) }), /5001 items/],
      [{ groupBy: '["secret"]' }, /column is "secret"/],
      [{ groupBy: '["id:day"]' }, /has no dates/],
      [{ groupKeys: '[1]' }, /groupKeys has 1 items/],
      [{ totals: '{ "secret": "max" }' }, /column is "secret"/],
      [{ totals: '{ "name": "sum" }' }, /total of "name" is "sum"/],
    ];
    for (const [query, cause] of cases) assertRefused(await ask(sourceWith(), query), cause);
    assert.equal((await ask(sourceWith(), {}, { method: 'DELETE' })).status, 405);
  });

  it('refuses changes that it was not told to allow', async () => {
    assertRefused(await post(sourceWith(), { changes: [rename] }), /read-only/);
    const check = ({ values }) => (values.name === '' ? 'A name is needed.' : undefined);
    const source = sourceWith({ editable: ['name'], check, limits: { bodyBytes: 500, changes: 2 } });
    const cases = [
      [[{ ...rename, values: { id: 7 } }], /"id" is read-only/],
      [[{ ...rename, values: { secret: 'x' } }], /column is "secret"/],
      [[{ ...rename, oldValues: { name: 'row 1', secret: 'guess' } }], /column is "secret"/],
      [[{ ...rename, oldValues: {} }], /no old value for "name"/],
      [[{ ...rename, key: null }], /value for "id" is null/],
      [[{ ...rename, values: { name: '' } }], /^A name is needed.$/],
      [[{ type: 'insert', values: {} }], /cannot be added/],
      [[{ type: 'delete', key: 1 }], /cannot be deleted/],
      [[rename, rename, rename], /limit is 2/],
      [[{ ...rename, values: { name: 'x'.repeat(500) } }], /larger than 500 bytes/],
    ];
    for (const [changes, cause] of cases) assertRefused(await post(source, { changes }), cause);
    assertRefused(await post(source, '{'), /not JSON/);
    assertRefused(await post(source, { changes: [rename] }, 'text/plain'), /Content-Type/);
    assert.equal((await ask(source, { offset: 1 })).rows[0].name, 'row 1');
  });

  it('answers a conflict with status 409 and the row', async () => {
    const changes = [{ ...rename, oldValues: { name: 'older' } }];
    assert.deepEqual(await post(sourceWith({ editable: ['name'] }), { changes }), {
      status: 409,
      conflicts: [{ key: 1, row: { id: 1, name: 'row 1' } }],
    });
  });

  it("tells only the server about the database's errors", async () => {
    const errors = [];
    const source = sourceWith({ table: 'missing', onError: (error) => errors.push(error) });
    assert.deepEqual(await ask(source, {}), { status: 500, error: 'The database could not answer.' });
    assert.match(errors[0].cause.message, /no such table/);
    await assert.rejects(source.fetchRows({}), { message: 'The database could not answer.' });
  });

  it('refuses wrong options at once', () => {
    const options = { dialect: 'sqlite', table: 't', key: 'id', columns, query: () => [] };
    const cases = [
      [{ dialect: 'mysql' }, /"sqlite", "postgres" or "clickhouse"/],
      [{ key: 'uid' }, /"uid" is not valid/],
      [{ columns: { id: 'int' } }, /"int" is not valid/],
      [{ deletes: true }, /read-only/],
      [{ dialect: 'postgres', editable: ['name'] }, /transaction/],
      [{ dialect: 'clickhouse', editable: ['name'] }, /no transactions/],
      [{ where: [{ column: 'tenant', op: '=', value: undefined }] }, /undefined is not valid/],
    ];
    for (const [wrong, message] of cases) assert.throws(() => sqlSource({ ...options, ...wrong }), message);
    assert.throws(() => sqlSource(options).within(undefined), /array of conditions/);
  });
});
