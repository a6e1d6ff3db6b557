// Installs the dependencies unless they are there already, so that a fresh clone needs only Node.
import { existsSync, readFileSync } from 'node:fs';
import { inProject, run } from './lib/project.mjs';

function packagesIn(lockFile) {
  const path = inProject(lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** Compares versions rather than file times, which a checkout changes without changing what is needed. */
function isUpToDate() {
  const installed = packagesIn('node_modules/.package-lock.json');
  // The empty path is the project itself, and optional packages are mostly binaries for other platforms.
  const needed = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional);
  return needed.every(([path, { version }]) => installed[path]?.version === version);
}

if (!isUpToDate()) {
  console.error('Installing dependencies…');
  // `npm ci` would throw away all that is there already.
  const command = existsSync(inProject('node_modules')) ? 'install --no-save' : 'ci';
  // No dependency needs its install script, and our own `prepare` would build whether or not the caller wants it.
  if (!run(`npm ${command} --include=dev --ignore-scripts --no-audit --no-fund`)) process.exit(1);
}
