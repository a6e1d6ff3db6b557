// `npm run test:frameworks`: installs the packed package into the apps of demo/frameworks, then checks and drives them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale } from './lib/build.mjs';
import { countCheck, exitWithTotal } from './lib/counts.mjs';
import { nodeTestsIn, runNodeTests } from './lib/node-tests.mjs';
import { npm, pack } from './lib/npm.mjs';
import { inProject } from './lib/project.mjs';

const APPS = inProject('demo/frameworks');

if (!buildIfStale()) exitWithTotal([countCheck(false)]);

console.error('Installing the frameworks and the packed package…');
// Every tarball has the same version, so npm might take the last one for up to date.
rmSync(join(APPS, 'node_modules/cell-elements'), { recursive: true, force: true });
const flags = '--no-save --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund';
await npm(`install ${flags} "${await pack()}"`, APPS);

exitWithTotal([await runNodeTests(nodeTestsIn(join(APPS, 'test')))]);
