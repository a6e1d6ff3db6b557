import { readdirSync } from 'node:fs';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import config, { VIEWPORT } from '../../web-test-runner.config.mjs';
import { inProject } from '../lib/project.mjs';
import { chromiumLauncher } from './chromium.mjs';
import { countSession } from './count-reporter.mjs';

/** Runs browser tests, printing their failures, and returns `{ file, passed, failed }` for each test file. */
export async function runBrowserTests(overrides) {
  const runner = await startTestRunner({
    // The caller prints the counts, so the reporter that does so for a bare `wtr` is left out.
    config: { ...config, reporters: [defaultReporter({ reportTestProgress: false })], ...overrides },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner) process.exit(1); // It has printed why.
  await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()].map((session) => ({ file: session.testFile, ...countSession(session) }));
}

/** Runs every browser test, dealt out among several Chromiums. */
export async function runInChromiums(count) {
  const paths = readdirSync(inProject('test'), { recursive: true }).filter((path) => path.endsWith('.test.js'));
  const files = paths.sort().map((path) => `test/${path.replaceAll('\\', '/')}`);
  const groups = [];
  for (let share = 0; share < count; share++) {
    const own = files.filter((_, index) => index % count === share);
    groups.push({ name: `share ${share + 1}`, files: own, browsers: [await chromiumLauncher(VIEWPORT)] });
  }
  return runBrowserTests({ files: undefined, groups, concurrentBrowsers: count });
}
