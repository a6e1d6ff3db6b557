import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openSqlite } from '../../demo/server/sqlite.mjs';
import { describeReading } from './reading.mjs';
import { makeTable } from './tables.mjs';
import { describeWriting } from './writing.mjs';

const engine = openSqlite();

describeReading(engine);
describeWriting(engine);

describe("SQLite's loose types", () => {
  it('keep a whole number whole in a column of text', async () => {
    const sourceWith = await makeTable(engine, { id: 'key', tenant: 'text', name: 'text' }, [{ id: 1, tenant: '7' }]);
    const options = { columns: { id: 'number', name: 'string' }, editable: ['name'], inserts: true };
    const source = sourceWith(options).within([{ column: 'tenant', op: '=', value: 7 }]);
    await source.saveChanges([{ type: 'insert', values: {} }]);
    assert.equal((await source.fetchRows({})).total, 2);
    assert.equal((await sourceWith().fetchRows({})).rows[1].tenant, '7');
  });

  it("keep a date in SQLite's own form, with a space before its time", async () => {
    const sourceWith = await makeTable(engine, { id: 'key', seen: 'moment' }, []);
    const values = { seen: '2024-03-09 14:05:00' };
    const { rows } = await sourceWith({ editable: ['seen'], inserts: true }).saveChanges([{ type: 'insert', values }]);
    assert.deepEqual(rows, [{ id: 1, ...values }]);
  });

  it('may have empty text among numbers, which sorts last and is not counted', async () => {
    const stored = ['', 4, 2].map((size, id) => ({ id, size }));
    const { fetchRows } = (await makeTable(engine, { id: 'key', size: 'integer' }, stored))();
    const { rows, totals } = await fetchRows({
      sort: [{ column: 'size', order: 'descending' }],
      totals: { size: 'mean' },
    });
    assert.deepEqual([rows.map(({ size }) => size), totals], [[4, 2, null], { size: 3 }]);
  });
});
