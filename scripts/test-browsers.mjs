// `npm run test:browsers`: the browser tests in Firefox and WebKit. Arguments name browsers or test files to keep to.
import { execFileSync, spawnSync } from 'node:child_process';
import { exitWithTotal } from './lib/counts.mjs';
import { findOnPath } from './test-runner/chromium.mjs';
import { findFirefox, firefoxLauncher } from './test-runner/firefox.mjs';
import { findWebKit, webkitLauncher } from './test-runner/webkit.mjs';

const LAUNCHERS = { firefox: firefoxLauncher, webkit: webkitLauncher };
const PACKAGES = ['firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth', 'fonts-liberation'];

const given = process.argv.slice(2);
const named = given.filter((argument) => argument in LAUNCHERS);
const files = given.filter((argument) => !(argument in LAUNCHERS));

if (!findFirefox() || !findWebKit()) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) {
    console.error(`Install Firefox and WebKit's driver first. On Debian: apt-get install ${PACKAGES.join(' ')}`);
    process.exit(1);
  }
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  execFileSync('apt-get', ['update'], options);
  execFileSync('apt-get', ['install', '--yes', '--no-install-recommends', ...PACKAGES], options);
}

// WebKitGTK cannot run without a display.
if (!process.env.DISPLAY) {
  const again = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', ...process.argv];
  process.exit(spawnSync('xvfb-run', again, { stdio: 'inherit' }).status ?? 1);
}

const { runBrowserTests } = await import('./test-runner/run.mjs');
const counts = [];
for (const name of named.length > 0 ? named : Object.keys(LAUNCHERS)) {
  console.log(`== ${name}`);
  const browsers = [await LAUNCHERS[name]({ width: 1000, height: 800 })];
  // Touch, input methods, native drags, the accessibility tree and garbage collection can be driven only in Chromium.
  const all = ['test/**/*.test.js', '!test/**/*.chromium.test.js'];
  counts.push(...(await runBrowserTests({ browsers, files: files.length > 0 ? files : all })));
}
exitWithTotal(counts);
