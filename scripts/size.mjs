// `npm run size`: prints the size of each entry, and fails if one has outgrown docs/sizes.json.
// `npm run size -- --write` rewrites that record.
import { buildIfStale } from './lib/build.mjs';
import { faultsOf, measureSizes, readRecord, writeRecord } from './lib/sizes.mjs';

if (!buildIfStale()) process.exit(1);

const sizes = await measureSizes();
for (const [name, size] of Object.entries(sizes)) console.log(`${size.toFixed(1).padStart(7)} KB  ${name}`);
if (process.argv.includes('--write')) writeRecord(sizes);

const faults = faultsOf(sizes, readRecord());
if (faults.length > 0) {
  console.error([...faults, 'If that is meant, run "npm run size -- --write" and commit the record.'].join('\n'));
  process.exitCode = 1;
}
