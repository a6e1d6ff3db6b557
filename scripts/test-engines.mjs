// `npm run test:engines`: the tests of cell-elements/sql on PostgreSQL and ClickHouse, and of export in LibreOffice.
// It installs those if need be.
import { findPostgres } from '../engines/find-postgres.mjs';
import { exitWithTotal } from './lib/counts.mjs';
import { installDrivers } from './lib/engines.mjs';
import { nodeTestsIn, runNodeTests } from './lib/node-tests.mjs';
import { findOnPath, installFromDebian } from './lib/programs.mjs';
import { inProject } from './lib/project.mjs';

const drivers = installDrivers();
if (!findPostgres() && !installFromDebian(['postgresql'])) {
  console.error('Install PostgreSQL first. On Debian: apt-get install postgresql');
  process.exitCode = 1;
}
if (!findOnPath(['soffice']) && !installFromDebian(['libreoffice-calc-nogui'])) {
  console.error('Install LibreOffice Calc first. On Debian: apt-get install libreoffice-calc-nogui');
  process.exitCode = 1;
}
await drivers;
if (!process.exitCode) exitWithTotal([await runNodeTests(nodeTestsIn(inProject('engines/test')), { concurrency: 2 })]);
