import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findOnPath } from '../lib/programs.mjs';
import { pageWith } from './chromium.mjs';

export const findFirefox = () => findOnPath(['firefox', 'firefox-esr']);

/** `zoom` sets the device pixels in a CSS pixel, as the browser's zoom does. Emulating a ratio would not change layout. */
export function firefoxLauncher(viewport, zoom = 1) {
  const extraPrefsFirefox = {
    'layout.css.devPixelsPerPx': String(zoom),
    // A test could not tell when one turn of the wheel has come to rest, and would begin the next too soon.
    'general.smoothScroll': false,
  };
  return chromeLauncher({
    puppeteer: puppeteerCore,
    launchOptions: { browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox },
    createPage: pageWith(viewport),
  });
}
