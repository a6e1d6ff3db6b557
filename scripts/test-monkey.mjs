// `npm run test:monkey -- --seed 1 --seeds 200 --steps 30`: a long run of the monkey.
import { parseArgs } from 'node:util';
import { exitWithTotal } from './lib/counts.mjs';
import { runBrowserTests } from './test-runner/run.mjs';

const DEFAULTS = { seed: '1', seeds: '200', steps: '30' };
const DAY = 24 * 60 * 60_000;

const options = Object.fromEntries(
  Object.entries(DEFAULTS).map(([name, value]) => [name, { type: 'string', default: value }]),
);
for (const [name, value] of Object.entries(parseArgs({ options }).values)) {
  if (!/^\d+$/.test(value)) throw new Error(`--${name} takes a whole number, not "${value}".`);
  process.env[`MONKEY_${name.toUpperCase()}`] = value;
}
exitWithTotal(await runBrowserTests({ files: ['test/monkey/*.test.js'], testsFinishTimeout: DAY }));
