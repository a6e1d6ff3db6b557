import { after } from 'node:test';
import { describeReading } from '../../test/sql/reading.mjs';
import { describeWriting } from '../../test/sql/writing.mjs';
import { openPostgres } from '../postgres.mjs';

const engine = openPostgres();
after(() => engine.close());
// The order of local models, in which 9 comes before 10.
await engine.query("CREATE COLLATION natural_order (provider = icu, locale = 'und-u-kn')");

describeReading(engine, { collation: 'natural_order' });
describeWriting(engine);
