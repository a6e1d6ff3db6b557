// The gallery's own server with a browser, for tests that use its pages as a visitor does.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before } from 'node:test';
import { puppeteerCore } from '@web/test-runner-chrome';
import { inProject } from '../../scripts/lib/project.mjs';
import { launchOptions } from '../../scripts/test-runner/chromium.mjs';

export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 553, hasTouch: true, isMobile: true };

/**
 * Call it in a suite. Returns `visit(query, use, { viewport, prepare, errors })`. The page has empty storage, goes through
 * `prepare` before it loads, and must log no error but those that match `errors`.
 */
export function useGallery() {
  let server, browser, address;

  before(async () => {
    const env = { ...process.env, PORT: '0' };
    server = spawn(process.execPath, [inProject('demo/serve.mjs')], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    [address] = /http:\S+\d/.exec((await once(server.stdout, 'data'))[0]);
    browser = await puppeteerCore.launch(await launchOptions());
  });

  after(async () => {
    server.kill();
    await browser.close();
  });

  return async function visit(query, use, { viewport = DESKTOP, prepare, errors: expected = /^$/ } = {}) {
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      const errors = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.message));
      // The first visit of a page may wait for the server to prepare its data.
      page.setDefaultTimeout(120_000);
      await page.setViewport(viewport);
      await prepare?.(page);
      await page.goto(`${address}/?${query}`);
      await loaded(page);
      await use(page);
      assert.deepEqual(
        errors.filter((error) => !expected.test(error)),
        [],
      );
    } finally {
      await context.close();
    }
  };
}

export async function loaded(page) {
  await page.waitForSelector('#example:not([aria-busy])');
  await page.$$eval('#stage [src]', (stores) => Promise.all(stores.map((store) => store.loadComplete)));
}

/** Waits until `read` gives what is expected, and fails with the difference if it never does. */
export async function becomes(read, expected) {
  for (const end = Date.now() + 20_000; ; await new Promise((resolve) => setTimeout(resolve, 20))) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export function shownTexts(page, selector) {
  return page.$$eval(selector, (all) =>
    all.filter((node) => node.checkVisibility({ visibilityProperty: true })).map((node) => node.textContent.trim()),
  );
}

const NAMES = ':is([part~=row] [part~=cell]:first-child, [part~=item])';

/** The texts of a view's first column or of its icons, in the order in which they show. */
export function namesIn(page, view) {
  return page.$$eval(`${view} >>> ${NAMES}`, (nodes) =>
    nodes
      .filter((node) => node.checkVisibility({ visibilityProperty: true }))
      .map((node) => ({ box: node.getBoundingClientRect(), text: node.innerText.trim() }))
      .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x)
      .map(({ text }) => text),
  );
}

/** The middle of the cell or icon that shows a name. */
export async function pointOf(page, view, name) {
  await becomes(async () => (await namesIn(page, view)).includes(name), true);
  const find = (nodes, name) => {
    const node = nodes.find(
      (each) => each.checkVisibility({ visibilityProperty: true }) && each.innerText.trim() === name,
    );
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  return page.$$eval(`${view} >>> ${NAMES}`, find, name);
}
