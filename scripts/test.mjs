// `npm test`: each `*.test.js` in a browser, then each `*.test.mjs` in Node.
import { availableParallelism } from 'node:os';
import { buildIfStale } from './lib/build.mjs';
import { provideChromium } from './lib/chromium.mjs';
import { countCheck, exitWithTotal } from './lib/counts.mjs';
import { nodeTestsIn, runNodeTests } from './lib/node-tests.mjs';
import { inProject } from './lib/project.mjs';
import { runInChromiums } from './test-runner/run.mjs';

// Another folder of cases may lack some of the files. Only `npm run test:gtk` allows for that.
delete process.env.GTK_CASES;

// Those of the installed package are left to `npm run test:package`.
const nodeTests = nodeTestsIn(inProject('test')).filter((path) => !path.startsWith(inProject('test/node/installed')));
const concurrency = Math.min(4, availableParallelism());

const { path, origin } = await provideChromium();
console.log(`Testing in ${path}, ${origin}.`);

const inBrowser = await runInChromiums(concurrency);
const inNode = buildIfStale()
  ? await runNodeTests(nodeTests, { concurrency, reportsPasses: false })
  : countCheck(false);
exitWithTotal([...inBrowser, inNode]);
