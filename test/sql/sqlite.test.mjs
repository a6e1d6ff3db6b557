import { openSqlite } from '../../demo/server/sqlite.mjs';
import { describeReading } from './reading.mjs';
import { describeWriting } from './writing.mjs';

const engine = openSqlite();

describeReading(engine);
describeWriting(engine);
