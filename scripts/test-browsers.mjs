// `npm run test:browsers`: the browser tests in Firefox and WebKit. Arguments name runs or test files to keep to.
import { spawnSync } from 'node:child_process';
import { exitWithTotal } from './lib/counts.mjs';
import { installFromDebian } from './lib/programs.mjs';
import { findFirefox, firefoxLauncher } from './test-runner/firefox.mjs';
import { findWebKit, webkitLauncher } from './test-runner/webkit.mjs';

// Touch, input methods, native drags, the right button, the accessibility tree and garbage collection are left to
// Chromium, since the other drivers cannot do them all.
const PORTABLE = ['test/**/*.test.js', '!test/**/*.chromium.test.js'];
const RUNS = {
  firefox: { launch: firefoxLauncher, files: PORTABLE },
  webkit: { launch: webkitLauncher, files: PORTABLE },
  zoomed: { launch: (viewport) => firefoxLauncher(viewport, 1.1), files: ['test/whole/zoom.test.js'] },
};
const PACKAGES = ['firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth', 'fonts-liberation'];

const given = process.argv.slice(2);
const named = given.filter((argument) => argument in RUNS);
const files = given.filter((argument) => !(argument in RUNS));

const isInstalled = findFirefox() && findWebKit();
if (!isInstalled && !installFromDebian(PACKAGES)) {
  console.error(`Install Firefox and WebKit's driver first. On Debian: apt-get install ${PACKAGES.join(' ')}`);
  process.exit(1);
}

// WebKitGTK cannot run without a display.
if (!process.env.DISPLAY) {
  const again = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', ...process.argv];
  process.exit(spawnSync('xvfb-run', again, { stdio: 'inherit' }).status ?? 1);
}

const { runBrowserTests } = await import('./test-runner/run.mjs');
const counts = [];
for (const name of named.length > 0 ? named : Object.keys(RUNS)) {
  console.log(`== ${name}`);
  const browsers = [await RUNS[name].launch({ width: 1000, height: 800 })];
  counts.push(...(await runBrowserTests({ browsers, files: files.length > 0 ? files : RUNS[name].files })));
}
exitWithTotal(counts);
