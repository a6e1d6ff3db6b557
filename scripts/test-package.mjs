// `npm run test:package`: installs the package outside the checkout, and uses every entry there.
// It comes from `npm pack`, or with `-- --git` from the last commit, which npm then builds and which takes minutes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildIfStale } from './lib/build.mjs';
import { countCheck, exitWithTotal } from './lib/counts.mjs';
import { nodeTestsIn, runNodeTests } from './lib/node-tests.mjs';
import { npm, pack, temporaryFolder } from './lib/npm.mjs';
import { ROOT, inProject } from './lib/project.mjs';

const fromGit = process.argv.includes('--git');
if (!fromGit && !buildIfStale()) exitWithTotal([countCheck(false)]);

const { vite } = JSON.parse(readFileSync(inProject('demo/frameworks/vue/package.json'), 'utf8')).devDependencies;
const source = fromGit ? `git+${pathToFileURL(ROOT)}` : await pack();
const folder = temporaryFolder();

console.error(`Installing ${source}…`);
writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
await npm(`install --prefer-offline --no-audit --no-fund "${source}" vite@${vite}`, folder);

process.env.CONSUMER_FOLDER = folder;
exitWithTotal([await runNodeTests(nodeTestsIn(inProject('test/node/installed')))]);
