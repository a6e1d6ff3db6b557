// The generated files that are committed.
import { readElements } from './manifest.mjs';
import { reference } from './reference.mjs';
import { apiReport } from './report.mjs';

/** For each path, the function that gives its text from the present build. */
export const DOCUMENTS = new Map([
  ['docs/reference.md', () => reference(readElements())],
  ['docs/api-report.md', () => apiReport(readElements())],
]);
