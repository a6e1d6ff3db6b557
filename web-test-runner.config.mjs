import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { bundlePlugin } from './scripts/test-runner/bundle-plugin.mjs';
import { chromiumLauncher } from './scripts/test-runner/chromium.mjs';
import { countReporter } from './scripts/test-runner/count-reporter.mjs';
import { freePort } from './scripts/test-runner/free-port.mjs';
import { gtkCasesPlugin } from './scripts/test-runner/gtk-cases-plugin.mjs';
import { inputPlugin } from './scripts/test-runner/input-plugin.mjs';
import { monkeyPlugin } from './scripts/test-runner/monkey-plugin.mjs';
import { sourcePlugin } from './scripts/test-runner/source-plugin.mjs';

const MINUTE = 60_000;
export const VIEWPORT = { width: 1000, height: 800 };

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  port: await freePort(),
  // Without the default "development" condition, Lit's production build is tested: the one that users get.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [await chromiumLauncher(VIEWPORT)],
  // A second page would be a background tab, which gets no animation frames.
  concurrency: 1,
  plugins: [
    bundlePlugin(),
    sourcePlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    inputPlugin(),
    monkeyPlugin(),
    gtkCasesPlugin(),
  ],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), countReporter()],
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 2 * MINUTE,
  testsStartTimeout: 2 * MINUTE,
  testsFinishTimeout: 10 * MINUTE,
};
