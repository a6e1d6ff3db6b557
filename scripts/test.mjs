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

// These are left to `npm run test:package` and `npm run test:gallery`.
const ELSEWHERE = ['test/node/installed', 'test/gallery'].map((folder) => inProject(folder));
const nodeTests = nodeTestsIn(inProject('test')).filter((path) => !ELSEWHERE.some((folder) => path.startsWith(folder)));
const concurrency = Math.min(4, availableParallelism());

const { path, origin } = await provideChromium();
console.log(`Testing in ${path}, ${origin}.`);

// A browser spends half its time waiting for frames, so two share a core.
const inBrowser = await runInChromiums(Math.min(4, 2 * concurrency));
const inNode = buildIfStale()
  ? await runNodeTests(nodeTests, { concurrency, reportsPasses: false })
  : countCheck(false);
exitWithTotal([...inBrowser, inNode]);
