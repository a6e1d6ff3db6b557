import { after } from 'node:test';
import { describeReading } from '../../test/sql/reading.mjs';
import { openClickHouse } from '../clickhouse.mjs';

const engine = openClickHouse();
after(() => engine.close());
await engine.query("SET session_timezone = 'UTC'");

describeReading(engine);
