// `npm run test:node -- test/state`: the Node tests in the given files and folders. It does not build.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { exitWithTotal } from './lib/counts.mjs';
import { nodeTestsIn, runNodeTests } from './lib/node-tests.mjs';

const paths = process.argv.slice(2).map((path) => resolve(path));
if (paths.length === 0) {
  console.error('Name the files or folders to run, as in: npm run test:node -- test/state');
  process.exit(1);
}
const files = paths.flatMap((path) => (statSync(path).isDirectory() ? nodeTestsIn(path) : path));
exitWithTotal([await runNodeTests(files, { reportsPasses: false })]);
