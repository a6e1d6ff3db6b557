// A billion made-up sensor readings in ClickHouse. Only their ids are stored, so they take 22 MB in engines/data.
import { sqlSource } from 'cell-elements/sql';
import { installDrivers } from '../../scripts/lib/engines.mjs';
import { inProject } from '../../scripts/lib/project.mjs';

const ROWS = 1_000_000_000;

export async function openReadings() {
  await installDrivers();
  const { openClickHouse } = await import('../../engines/clickhouse.mjs');
  const { query } = openClickHouse(inProject('engines/data'));

  await query(`CREATE TABLE IF NOT EXISTS readings (
    id UInt32 CODEC(Delta, LZ4),
    time DateTime('UTC') ALIAS toDateTime('2020-01-01 00:00:00', 'UTC') + intDiv(id, 6),
    sensor UInt16 ALIAS intHash32(id) % 1000,
    celsius Float64 ALIAS (toInt32(intHash64(id) % 600) - 200) / 10
  ) ENGINE MergeTree ORDER BY id`);
  const [{ count }] = await query('SELECT count() AS count FROM readings');
  if (Number(count) !== ROWS) {
    console.error('Writing a billion rows. That takes up to a minute, and is done only once…');
    await query('TRUNCATE TABLE readings');
    await query(`INSERT INTO readings SELECT number + 1 FROM numbers(${ROWS})`);
  }
  // A sort that cannot be narrowed down fails, rather than taking all of the machine's memory.
  await query('SET max_memory_usage = 4000000000');

  const columns = { id: 'number', time: 'date', sensor: 'number', celsius: 'number' };
  return sqlSource({
    dialect: 'clickhouse',
    query,
    table: 'readings',
    key: 'id',
    columns,
    neverEmpty: Object.keys(columns),
  });
}
