// The generated files that are committed.
import { readFileSync } from 'node:fs';
import { inProject } from '../lib/project.mjs';
import { elementsOf } from './manifest.mjs';
import { reference } from './reference.mjs';
import { apiReport } from './report.mjs';

const elements = () => elementsOf(JSON.parse(readFileSync(inProject('custom-elements.json'), 'utf8')));

/** For each path, the function that gives its text from the present build. */
export const DOCUMENTS = new Map([
  ['docs/reference.md', () => reference(elements())],
  ['docs/api-report.md', () => apiReport(elements())],
]);
