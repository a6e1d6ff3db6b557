// `npm run size`: prints what a page downloads, minified and gzipped, and fails if that is over budget.
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { bundleOf } from '../rollup.config.js';
import { buildIfStale } from './lib/build.mjs';
import { inProject } from './lib/project.mjs';

const BUDGETS = [
  { name: 'cell-elements/tree-view with Lit', kilobytes: 50, read: () => bundle('dist/entries/tree-view.js') },
  { name: 'cell-elements.min.js', kilobytes: 90, read: () => readFile(inProject('dist/cell-elements.min.js')) },
  { name: 'cell-elements.global.js', kilobytes: 90, read: () => readFile(inProject('dist/cell-elements.global.js')) },
];

async function bundle(entry) {
  const modules = await rollup(bundleOf(inProject(entry)));
  const { output } = await modules.generate({ format: 'es', inlineDynamicImports: true });
  return output[0].code;
}

if (!buildIfStale()) process.exit(1);

for (const { name, kilobytes, read } of BUDGETS) {
  const size = gzipSync(await read(), { level: 9 }).length / 1000;
  const isOver = size > kilobytes;
  console.log(`${name}: ${size.toFixed(1)} KB of ${kilobytes} KB${isOver ? ', over budget' : ''}`);
  if (isOver) process.exitCode = 1;
}
