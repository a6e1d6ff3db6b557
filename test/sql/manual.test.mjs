import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { openSqlite } from '../../demo/server/sqlite.mjs';
import { inProject } from '../../scripts/lib/project.mjs';
import { sqlSource } from '../../src/entries/sql.js';

const AsyncFunction = (async () => {}).constructor;

it('runs the examples of docs/sql.md', async () => {
  const { query } = openSqlite();
  query('CREATE TABLE orders (id INTEGER PRIMARY KEY, tenant, customer, amount, due)');
  query("INSERT INTO orders VALUES (1, 'north', 'Bo', 80, '2024-03-09')");
  const blocks = readFileSync(inProject('docs/sql.md'), 'utf8').matchAll(/^```js\n([^]*?)^```/gm);
  const code = Array.from(blocks, ([, block]) => block.replace(/^import .*$/gm, '')).join('');

  const results = await new AsyncFunction('sqlSource', 'query', `${code} return [total, response.status];`)(
    sqlSource,
    query,
  );
  assert.deepEqual(results, [1, 200]);
  assert.equal(query('SELECT * FROM orders').length, 2);
});
