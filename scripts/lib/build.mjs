import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { inProject, run } from './project.mjs';

const STEPS = ['node scripts/compile.mjs', 'rollup --config --silent'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'rollup.config.js', 'scripts/compile.mjs'];

/** The last step writes this file, so it exists only after a complete build. */
const LAST_OUTPUT = inProject('dist/cell-elements.global.js');
const MANIFEST = inProject('custom-elements.json');

/** Writes `dist/` and the manifest afresh, and returns whether that succeeded. */
export function build() {
  for (const output of [MANIFEST, inProject('dist')]) rmSync(output, { recursive: true, force: true });
  return STEPS.every((step) => run(step));
}

export function buildIfStale() {
  if (isUpToDate()) return true;
  console.error('Building…');
  return build();
}

function isUpToDate() {
  if (!existsSync(MANIFEST) || !existsSync(LAST_OUTPUT)) return false;
  // Folders are listed too, and their times reveal deleted files.
  const inputs = ['src', 'scripts/api'].flatMap((folder) => [
    folder,
    ...readdirSync(inProject(folder), { recursive: true }).map((path) => `${folder}/${path}`),
  ]);
  const builtAt = statSync(MANIFEST).mtimeMs;
  return [...inputs, ...SETTINGS].every((path) => statSync(inProject(path)).mtimeMs <= builtAt);
}
