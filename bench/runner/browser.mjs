// Starts Chromium and takes one sample: one scenario, one library, one fresh page.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { HEIGHT, WIDTH } from '../page/layout.js';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env.CHROME_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error('No Chromium on PATH. Set CHROME_PATH.');
  return path;
}

export function launch() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--no-sandbox', '--disable-background-networking', '--disable-component-update', '--no-first-run'],
  });
}

/** Gives the page what only the protocol knows: the heap, and the CPU time between the marks of page/clock.js. */
async function instrument(page) {
  const cdp = await page.context().newCDPSession(page);
  let seconds = 0;
  cdp.on('Performance.metrics', ({ title, metrics }) => {
    const { value } = metrics.find(({ name }) => name === 'TaskDuration');
    if (title === 'clock-start') seconds -= value;
    if (title === 'clock-stop') seconds += value;
  });
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.exposeFunction('takeCpuMs', async () => {
    await cdp.send('Performance.getMetrics'); // Its answer comes after every earlier mark.
    const taken = seconds;
    seconds = 0;
    return taken * 1000;
  });
  await page.exposeFunction('collectGarbage', async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  });
}

export async function sample(browser, url, id, scenario, { timeout, shots, scale }) {
  const context = await browser.newContext({
    viewport: { width: WIDTH, height: HEIGHT },
    locale: 'en-US',
    reducedMotion: 'reduce',
  });
  const page = await context.newPage();
  let timer;
  const failure = new Promise((resolve) => {
    timer = setTimeout(resolve, timeout * 1000, { status: 'timeout', detail: `over ${timeout} s` });
    page.on('crash', () => resolve({ status: 'crash' }));
    page.on('pageerror', ({ message }) => resolve({ status: 'error', detail: message }));
  });
  const attempt = async () => {
    await instrument(page);
    await page.goto(url);
    const result = await page.evaluate((args) => globalThis.runScenario(...args), [scenario, scale]);
    if (shots) await page.screenshot({ path: join(shots, `${scenario}.${id}.png`) });
    return result;
  };
  try {
    return await Promise.race([failure, attempt()]);
  } catch ({ message }) {
    return { status: 'error', detail: message.split('\n')[0] };
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}
