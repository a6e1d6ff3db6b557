// `npm run test:gtk`: only the cases recorded from GTK, from the folder in GTK_CASES if that is set.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { formatCount } from './lib/counts.mjs';
import { inProject } from './lib/project.mjs';
import { casesFolder } from './test-runner/gtk-cases-plugin.mjs';
import { runBrowserTests } from './test-runner/run.mjs';

const KINDS = ['layout', 'markup', 'model', 'view', 'input', 'combo'];

/** The longest delay that a timer takes. A folder may hold any number of cases, and each has its own time limit. */
const NO_TIME_LIMIT = 2 ** 31 - 1;

const runnerOf = (kind) => `test/gtk/${kind}.test.js`;

async function countByKind(kinds) {
  if (kinds.length === 0) return new Map();
  const counts = await runBrowserTests({ files: kinds.map(runnerOf), testsFinishTimeout: NO_TIME_LIMIT });
  return new Map(counts.map((count) => [basename(count.file, '.test.js'), count]));
}

const folder = casesFolder();
const present = KINDS.filter((kind) => existsSync(join(folder, `${kind}.jsonl`)));
if (present.length === 0) {
  console.error(`${folder} holds none of ${KINDS.map((kind) => `${kind}.jsonl`).join(', ')}.`);
  process.exit(1);
}

const counts = await countByKind(present.filter((kind) => existsSync(inProject(runnerOf(kind)))));
for (const kind of present) {
  if (counts.has(kind)) console.log(`${kind}: ${formatCount(counts.get(kind))}`);
  else if (process.env.GTK_CASES) console.log(`${kind}: not run, there is no ${runnerOf(kind)}`);
}
process.exit(counts.size > 0 && [...counts.values()].every(({ failed }) => failed === 0) ? 0 : 1);
