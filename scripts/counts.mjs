// A count is `{ passed, failed }`. Every command that runs tests ends by printing one.

export const formatCount = ({ passed, failed }) => `${passed} passed, ${failed} failed`;

export function sumCounts(counts) {
  const sum = (key) => counts.reduce((total, count) => total + count[key], 0);
  return { passed: sum('passed'), failed: sum('failed') };
}
