// `npm run bench`: installs the peers, builds the library and runs the benchmark on it. Options go to run.mjs.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const toStderr = ['ignore', 2, 2];

if (!existsSync(here('node_modules'))) execSync('npm install --no-package-lock', { cwd: here('.'), stdio: toStderr });
execSync('npm run --silent build', { cwd: here('..'), stdio: toStderr });
const options = ['--subject', here('../dist/cell-elements.min.js'), ...process.argv.slice(2)];
execFileSync(process.execPath, [here('run.mjs'), ...options], { stdio: 'inherit' });
