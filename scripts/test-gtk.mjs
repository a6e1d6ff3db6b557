// `npm run test:gtk`: only the cases recorded from GTK, from the folder in GTK_CASES if that is set.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { formatCount } from './lib/counts.mjs';
import { runNodeTests } from './lib/node-tests.mjs';
import { inProject } from './lib/project.mjs';
import { casesFolder } from './test-runner/gtk-cases-plugin.mjs';

const IN_NODE = ['layout', 'model'];
const IN_BROWSER = ['markup', 'view', 'input', 'combo'];
const KINDS = [...IN_NODE, ...IN_BROWSER];

/** The longest delay that a timer takes. A folder may hold any number of cases, and each has its own time limit. */
const NO_TIME_LIMIT = 2 ** 31 - 1;

const folder = casesFolder();
const isPresent = (kind) => existsSync(join(folder, `${kind}.jsonl`));
if (!KINDS.some(isPresent)) {
  console.error(`${folder} holds none of ${KINDS.map((kind) => `${kind}.jsonl`).join(', ')}.`);
  process.exit(1);
}

const counts = new Map();
for (const kind of IN_NODE.filter(isPresent)) {
  counts.set(kind, await runNodeTests([inProject(`test/gtk/${kind}.test.mjs`)], { reportsPasses: false }));
}
if (IN_BROWSER.some(isPresent)) {
  const { runBrowserTests } = await import('./test-runner/run.mjs');
  const files = IN_BROWSER.filter(isPresent).map((kind) => `test/gtk/${kind}.test.js`);
  for (const count of await runBrowserTests({ files, testsFinishTimeout: NO_TIME_LIMIT }))
    counts.set(basename(count.file, '.test.js'), count);
}

for (const kind of KINDS.filter(isPresent)) console.log(`${kind}: ${formatCount(counts.get(kind))}`);
process.exit([...counts.values()].every(({ failed }) => failed === 0) ? 0 : 1);
