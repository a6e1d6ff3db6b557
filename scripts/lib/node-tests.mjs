import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

/** Runs each `*.test.mjs` of a folder with Node's test runner, and returns the count. */
export async function runNodeTests(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.test.mjs'));
  const results = run({ files: names.map((name) => join(folder, name)) });

  const count = { passed: 0, failed: 0 };
  results.on('test:pass', ({ details, skip, todo }) => {
    if (details.type !== 'suite' && !skip && !todo) count.passed++;
  });
  results.on('test:fail', ({ details, todo }) => {
    // A suite counts only when it failed by itself, say in a hook, and not merely through its tests.
    if (details.error.failureType !== 'subtestsFailed' && !todo) count.failed++;
  });

  await pipeline(results, new spec(), process.stdout, { end: false });
  return count;
}
