// A count is `{ passed, failed }`. Every command that runs tests ends by printing one.

export const formatCount = ({ passed, failed }) => `${passed} passed, ${failed} failed`;

export function sumCounts(counts) {
  const sum = (key) => counts.reduce((total, count) => total + count[key], 0);
  return { passed: sum('passed'), failed: sum('failed') };
}

/** The count on the last line of a command's output, or null if the command did not get that far. */
export function parseClosingCount(output) {
  const match = /^(\d+) passed, (\d+) failed$/.exec(output.trimEnd().split('\n').at(-1));
  return match && { passed: Number(match[1]), failed: Number(match[2]) };
}

/** Counts a check that has no tests of its own as one test. */
export const countCheck = (passed) => (passed ? { passed: 1, failed: 0 } : { passed: 0, failed: 1 });

export function exitWithTotal(counts) {
  const total = sumCounts(counts);
  console.log(formatCount(total));
  process.exit(total.failed > 0 ? 1 : 0);
}
