import { chromeLauncher } from '@web/test-runner-chrome';
import { provideChromium } from '../lib/chromium.mjs';

const ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  // Chromium refuses to start its sandbox as root, which is the usual user in a container.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Puppeteer's launch options. */
export async function launchOptions() {
  return {
    executablePath: (await provideChromium()).path,
    headless: true,
    args: ARGUMENTS,
    // Scrollbars take room from the columns, and tests should see that.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

export async function chromiumLauncher(viewport) {
  return chromeLauncher({ launchOptions: await launchOptions(), createPage: pageWith(viewport) });
}

/** Makes pages in which every test file starts with the given viewport and no button held. */
export function pageWith(viewport) {
  return async ({ context }) => {
    const page = await context.newPage();
    const goto = page.goto.bind(page);
    // The runner sets a viewport of its own just before it navigates, and has no option for it.
    page.goto = async (url) => {
      await page.setViewport(viewport);
      await page.mouse.reset();
      return goto(url);
    };
    return page;
  };
}
