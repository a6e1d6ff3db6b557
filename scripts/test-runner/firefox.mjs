import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findOnPath, pageWith } from './chromium.mjs';

export const findFirefox = () => findOnPath(['firefox', 'firefox-esr']);

export function firefoxLauncher(viewport) {
  return chromeLauncher({
    puppeteer: puppeteerCore,
    launchOptions: { browser: 'firefox', executablePath: findFirefox() },
    createPage: pageWith(viewport),
  });
}
