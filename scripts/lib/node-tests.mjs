import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { inspect } from 'node:util';

const execArgv = [`--import=${import.meta.resolve('../test-runner/typescript.mjs')}`];

/** The `*.test.mjs` in a folder and below it. */
export function nodeTestsIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.test.mjs'));
  return paths.sort().map((path) => join(folder, path));
}

/** Runs files with Node's test runner, and returns the count. They may import src/ as well as the build. */
export async function runNodeTests(files, { concurrency = 1, reportsPasses = true } = {}) {
  const results = run({ files, concurrency, execArgv });

  const count = { passed: 0, failed: 0 };
  results.on('test:pass', ({ details, skip, todo }) => {
    if (details.type !== 'suite' && !skip && !todo) count.passed++;
  });
  results.on('test:fail', ({ details, todo }) => {
    // A suite counts only when it failed by itself, say in a hook, and not merely through its tests.
    if (details.error.failureType !== 'subtestsFailed' && !todo) count.failed++;
  });

  await pipeline(results, reportsPasses ? new spec() : failuresOnly, process.stdout, { end: false });
  return count;
}

async function* failuresOnly(events) {
  for await (const { type, data } of events) {
    if (type === 'test:stderr') yield data.message;
    if (type !== 'test:fail' || data.details.error.failureType === 'subtestsFailed') continue;
    const { error } = data.details;
    yield `✖ ${data.name} (${data.file})\n${describeError(error.cause ?? error)}\n\n`;
  }
}

/** Node's own assertions have the difference in their message, and chai's do not. */
const describeError = (error) => (error.code === 'ERR_ASSERTION' ? error.stack : inspect(error, { depth: 6 }));
