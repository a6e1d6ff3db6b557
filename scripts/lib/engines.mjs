import { existsSync, statSync } from 'node:fs';
import { npm } from './npm.mjs';
import { inProject } from './project.mjs';

/** Installs the drivers in engines/, unless they are there. ClickHouse alone takes over 500 MB. */
export async function installDrivers() {
  const [wanted, installed] = ['package.json', 'node_modules/.package-lock.json'].map((path) =>
    inProject('engines', path),
  );
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(wanted).mtimeMs) return;
  console.error('Installing the drivers for PostgreSQL and ClickHouse…');
  await npm('install --ignore-scripts --prefer-offline --no-audit --no-fund', inProject('engines'));
}
