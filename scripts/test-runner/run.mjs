import { defaultReporter, startTestRunner } from '@web/test-runner';
import config from '../../web-test-runner.config.mjs';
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
