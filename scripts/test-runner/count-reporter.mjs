import { formatCount, sumCounts } from '../lib/counts.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Counts the tests of one file. A file that failed without a failing test, say on import, counts as one failure. */
export function countSession(session) {
  const ran = testsOf(session.testResults).filter((test) => !test.skipped);
  const passed = ran.filter((test) => test.passed).length;
  return { passed, failed: ran.length - passed || (session.passed ? 0 : 1) };
}

/** Ends the output with a plain `N passed, N failed`. */
export function countReporter() {
  return {
    stop({ sessions }) {
      const count = sumCounts(sessions.map(countSession));
      // The runner still writes after its reporters have stopped.
      process.once('exit', () => console.log(formatCount(count)));
    },
  };
}
