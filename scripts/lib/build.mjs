import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { inProject, run } from './project.mjs';

const STEPS = ['tsc', 'rollup --config --silent', 'node scripts/manifest.mjs'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'rollup.config.js', 'scripts/manifest.mjs'];

/** The last step writes this file, so it exists only after a complete build. */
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
  if (!existsSync(MANIFEST) || !existsSync(inProject('dist'))) return false;
  // Folders are listed too, and their times reveal deleted files.
  const source = readdirSync(inProject('src'), { recursive: true }).map((path) => `src/${path}`);
  const builtAt = statSync(MANIFEST).mtimeMs;
  return ['src', ...source, ...SETTINGS].every((path) => statSync(inProject(path)).mtimeMs <= builtAt);
}
