// `npm run docs`: refreshes the reference and the API report. The build leaves them alone, so a test can compare them.
import { writeFileSync } from 'node:fs';
import { DOCUMENTS } from './api/documents.mjs';
import { buildIfStale } from './lib/build.mjs';
import { inProject } from './lib/project.mjs';

if (!buildIfStale()) process.exit(1);
for (const [path, create] of DOCUMENTS) writeFileSync(inProject(path), create());
