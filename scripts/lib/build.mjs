import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inProject, run } from './project.mjs';

const STEPS = ['node scripts/compile.mjs', 'node scripts/bundle.mjs'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'rollup.config.js', 'scripts/compile.mjs'];

/** Written last, so it exists only after a complete build. */
const STAMP = inProject('node_modules/.cache/built');
const MANIFEST = inProject('custom-elements.json');

/** Writes `dist/` and the manifest afresh, and returns whether that succeeded. */
export function build() {
  for (const output of [STAMP, MANIFEST, inProject('dist')]) rmSync(output, { recursive: true, force: true });
  if (!STEPS.every((step) => run(step))) return false;
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, '');
  return true;
}

export function buildIfStale() {
  if (isUpToDate()) return true;
  console.error('Building…');
  return build();
}

function isUpToDate() {
  if (![STAMP, MANIFEST, inProject('dist')].every(existsSync)) return false;
  // Folders are listed too, and their times reveal deleted files.
  const inputs = ['src', 'scripts/api', 'scripts/bundle'].flatMap((folder) => [
    folder,
    ...readdirSync(inProject(folder), { recursive: true }).map((path) => `${folder}/${path}`),
  ]);
  const builtAt = statSync(MANIFEST).mtimeMs;
  return [...inputs, ...SETTINGS].every((path) => statSync(inProject(path)).mtimeMs <= builtAt);
}
