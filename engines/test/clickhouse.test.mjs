import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { sqlSource } from '../../src/entries/sql.js';
import { describeReading } from '../../test/sql/reading.mjs';
import { openClickHouse } from '../clickhouse.mjs';

const engine = openClickHouse();
after(() => engine.close());
await engine.query("SET session_timezone = 'UTC'");

describeReading(engine);

it('finds a page in the middle of a long sort without holding the rows before it', { timeout: 120_000 }, async () => {
  // Of 4,000,000 rows, 1,200,000 are empty. The others have 7 sizes, each 400,000 times.
  await engine.query(`CREATE TABLE long ENGINE MergeTree ORDER BY id AS SELECT number AS id,
    if(id % 10 < 7, toFloat32(id % 10 / 10), NULL) AS size, toFloat64(id * 7 % 4000000) AS mixed FROM numbers(4000000)`);
  const offsets = [];
  const query = (sql, values) => {
    offsets.push(...[...sql.matchAll(/OFFSET \{(p\d+)/g)].map(([, name]) => Number(values[name])));
    return engine.query(sql, values);
  };
  const columns = { id: 'number', size: 'number', mixed: 'number' };
  const source = sqlSource({ dialect: 'clickhouse', query, table: 'long', key: 'id', columns });
  async function check(column, order, offset) {
    const { rows } = await source.fetchRows({ sort: [{ column, order }], offset, limit: 4 });
    const expected = await engine.query(`SELECT id FROM long ORDER BY ${column} ${order}, id LIMIT 4 OFFSET ${offset}`);
    assert.deepEqual(
      rows.map(({ id }) => id),
      expected.map(({ id }) => Number(id)),
    );
  }
  for (const offset of [1_200_000, 1_599_998, 1_900_001, 2_799_998, 2_900_000])
    await check('size', 'ascending', offset);
  await check('size', 'descending', 1_999_997);
  assert.ok(Math.max(...offsets) <= 400_000);
  await check('mixed', 'ascending', 2_000_000);
});
