import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findOnPath } from '../scripts/lib/programs.mjs';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

/** The folder of PostgreSQL's server programs, or `undefined`. */
export function findPostgres() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const initdb =
    versions.map((version) => join(DEBIAN, version, 'bin/initdb')).find(existsSync) ?? findOnPath(['initdb']);
  return initdb && dirname(realpathSync(initdb));
}
