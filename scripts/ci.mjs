// Every check of the project. All of them run even after a failure, so that one run shows all that is wrong.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { countCheck, exitWithTotal, parseClosingCount } from './lib/counts.mjs';
import { ROOT, run } from './lib/project.mjs';

// The build checks the types.
const CHECKS = ['lint', 'format:check', 'build', 'size'];
const SUITES = ['test', 'test:gallery', 'test:browsers', 'test:package', 'test:frameworks', 'test:engines'];

function check(script) {
  console.log(`\n== npm run ${script}`);
  const passed = run(`npm run --silent ${script}`);
  console.log(passed ? 'ok' : 'FAILED');
  return countCheck(passed);
}

async function test(script) {
  console.log(`\n== npm run ${script}`);
  const tests = spawn(`npm run --silent ${script}`, { cwd: ROOT, shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  tests.stdout.on('data', (chunk) => (output += chunk)).pipe(process.stdout);
  await once(tests, 'close');
  return parseClosingCount(output) ?? countCheck(false);
}

if (!run('node scripts/install.mjs')) exitWithTotal([countCheck(false)]);

const counts = CHECKS.map(check);
for (const script of SUITES) counts.push(await test(script));
console.log('\n== All checks and tests');
exitWithTotal(counts);
