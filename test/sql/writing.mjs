// What every engine with transactions must do with changes.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { makeTable } from './tables.mjs';

const KINDS = {
  id: 'key',
  parent: 'integer',
  tenant: 'text',
  name: 'text',
  size: 'integer',
  paid: 'boolean',
  due: 'day',
};
const ROWS = [
  { id: 1, tenant: 'a', name: 'one', size: 1 },
  { id: 2, tenant: 'a', name: 'two', size: 2, parent: 1 },
  { id: 3, tenant: 'a', name: 'three', size: 3, parent: 2 },
  { id: 4, tenant: 'b', name: 'four', size: 4 },
];
const WRITABLE = { editable: ['name', 'size', 'paid', 'due'], inserts: true, deletes: true };

const rename = (key, name, oldName) => ({ type: 'update', key, values: { name }, oldValues: { name: oldName } });

export function describeWriting(engine) {
  describe(`writing to ${engine.dialect}`, { timeout: 120_000 }, () => {
    let sourceWith, source;
    const names = async () => (await sourceWith().fetchRows({})).rows.map(({ name }) => name).join();
    beforeEach(async () => {
      sourceWith = await makeTable(engine, KINDS, ROWS);
      source = sourceWith(WRITABLE);
    });

    it('updates, inserts and deletes, and gives the rows as they were stored', async () => {
      const values = { size: '1234567890123456789', paid: true, due: '2024-02-29' };
      const { rows } = await source.saveChanges([
        { type: 'update', key: 1, values, oldValues: { size: 1, paid: null, due: null } },
        { type: 'insert', values: { name: "new'); --" } },
        { type: 'delete', key: 4, oldValues: { name: 'four' } },
      ]);
      assert.deepEqual(rows[0], { ...ROWS[0], parent: null, ...values });
      assert.deepEqual([typeof rows[1].id, rows[2]], ['number', null]);
      assert.equal(await names(), "one,two,three,new'); --");
    });

    it('makes no change of a block in which one is a conflict, and says what the rows are now', async () => {
      const { conflicts } = await source.saveChanges([
        rename(1, 'uno', 'one'),
        rename(2, 'dos', 'zwei'),
        rename(9, 'nueve', 'nine'),
        { type: 'delete', key: 4, oldValues: { size: 5 } },
      ]);
      assert.deepEqual(
        conflicts.map(({ key, row }) => [key, row?.name]),
        [
          [2, 'two'],
          [9, undefined],
          [4, 'four'],
        ],
      );
      assert.equal(await names(), 'one,two,three,four');
    });

    it('lets only one of two changes to the same cell at the same time through', async () => {
      const replies = await Promise.all(['a', 'b'].map((name) => source.saveChanges([rename(1, name, 'one')])));
      const [saved, refused] = replies[0].rows ? replies : replies.toReversed();
      assert.deepEqual(refused.conflicts, [{ key: 1, row: saved.rows[0] }]);
    });

    it('sees no conflict in a change to another column, or in a change that is sent twice', async () => {
      await source.saveChanges([{ type: 'update', key: 1, values: { size: 7 }, oldValues: { size: 1 } }]);
      for (const time of [1, 2]) {
        const { rows } = await source.saveChanges([rename(1, 'uno', 'one'), { type: 'delete', key: 4 }]);
        assert.deepEqual([rows[0].name, rows[0].size], ['uno', 7], `time ${time}`);
      }
    });

    it('rolls a block back when the database refuses a part, without giving its SQL away', async () => {
      const changes = [rename(1, 'uno', 'one'), { type: 'insert', values: { id: 2 } }];
      await assert.rejects(sourceWith({ ...WRITABLE, editable: ['id', 'name'] }).saveChanges(changes), {
        name: 'RequestError',
        message: 'Another row has that value already.',
      });
      assert.equal(await names(), 'one,two,three,four');
    });

    it("keeps every write within the server's own conditions", async () => {
      const ours = sourceWith({ ...WRITABLE, parentColumn: 'parent' }).within([
        { column: 'tenant', op: '=', value: 'a' },
        { column: 'size', op: '<', value: 10 },
      ]);
      assert.deepEqual(await ours.saveChanges([rename(4, 'mine', 'four')]), { conflicts: [{ key: 4, row: null }] });
      await ours.saveChanges([{ type: 'delete', key: 4 }]);
      const leaving = { type: 'update', key: 1, values: { size: 10 }, oldValues: { size: 1 } };
      await assert.rejects(ours.saveChanges([rename(1, 'uno', 'one'), leaving]), /no longer belong/);
      await assert.rejects(
        ours.saveChanges([{ type: 'insert', parent: 4, values: { size: 1 } }]),
        /parent does not exist/,
      );
      assert.equal(await names(), 'one,two,three,four');

      const { rows } = await ours.saveChanges([{ type: 'insert', parent: 3, values: { size: 5 } }]);
      assert.deepEqual([rows[0].tenant, rows[0].parent], ['a', 3]);
    });

    it('deletes a branch with its descendants', async () => {
      await sourceWith({ ...WRITABLE, parentColumn: 'parent' }).saveChanges([{ type: 'delete', key: 1 }]);
      assert.equal(await names(), 'four');
    });
  });
}
