// `npm run test:gallery`: the pages of demo/ and their server, used as a visitor does.
import { buildIfStale } from './lib/build.mjs';
import { countCheck, exitWithTotal } from './lib/counts.mjs';
import { nodeTestsIn, runNodeTests } from './lib/node-tests.mjs';
import { inProject } from './lib/project.mjs';

if (!buildIfStale()) exitWithTotal([countCheck(false)]);
exitWithTotal([await runNodeTests(nodeTestsIn(inProject('test/gallery')), { concurrency: 2, reportsPasses: false })]);
