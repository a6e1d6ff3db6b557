// `npm test`: the tests of the source in a browser, then those of the built package in Node.
import { buildIfStale } from './lib/build.mjs';
import { countCheck, exitWithTotal } from './lib/counts.mjs';
import { runNodeTests } from './lib/node-tests.mjs';
import { inProject } from './lib/project.mjs';
import { runBrowserTests } from './test-runner/run.mjs';

// Another folder of cases may lack some of the files. Only `npm run test:gtk` allows for that.
delete process.env.GTK_CASES;

const inBrowser = await runBrowserTests();
const inNode = buildIfStale() ? await runNodeTests(inProject('test/node')) : countCheck(false);
exitWithTotal([...inBrowser, inNode]);
