import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { inProject } from '../../scripts/lib/project.mjs';
import { arrow, parquet, xlsx } from '../io/packed-files.js';
import { PHONE, becomes, shownTexts, useGallery } from './gallery.mjs';

const AXE = readFileSync(inProject('node_modules/axe-core/axe.min.js'), 'utf8');
const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html gallery";

async function serveUnderStrictPolicy(page) {
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    if (!request.isNavigationRequest()) return request.continue();
    const headers = { 'Content-Security-Policy': STRICT_POLICY };
    return request.respond({ headers, contentType: 'text/html', body: readFileSync(inProject('demo/index.html')) });
  });
}

async function keys(page, selector, ...names) {
  await page.$eval(selector, (element) => element.focus());
  for (const name of names) await page.keyboard.press(name);
}

const PLUGINS_UI = `<interface>
  <object class="GtkListStore" id="plugins">
    <columns><column type="gchararray"/></columns><data><row><col id="0">Spelling</col></row></data>
  </object>
  <object class="GtkTreeView" id="view"><property name="model">plugins</property></object>
</interface>`;

/** The dropped files stay until the end, since the page reads one again when a setting changes. */
const folder = mkdtempSync(join(tmpdir(), 'drop-'));

/** Drags a file in from outside the browser. Returns what the page then says, and the text of the cells that show. */
async function drop(page, name, content) {
  writeFileSync(join(folder, name), content);
  const data = { items: [], files: [join(folder, name)], dragOperationsMask: 1 };
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  const outcome = await page.$('#outcome');
  await page.waitForFunction(({ value }, name) => value.startsWith(name), {}, outcome, name);
  await page.$$eval('#stage cell-tree-view', (views) => Promise.all(views.map((view) => view.updateComplete)));
  const cells = await shownTexts(page, '#stage >>> [part~=row] [part~=cell]');
  return [await outcome.evaluate(({ value }) => value), ...cells];
}

/** For each page: a part that shows once it has loaded, and ways to open a popup or an editor. */
const PAGES = {
  admin: [
    '[part~=group]',
    (page) => page.click('#stage >>> [part~=filter-button]'),
    (page) => page.click('#stage >>> [part~=menu-button]'),
    (page) => page.click('#stage >>> [part~=export]'),
  ],
  compat: ['[part~=row]', (page) => keys(page, '#features', 'ArrowDown', 'a')],
  cities: ['[part~=row]', (page) => keys(page, 'cell-tree-view', 'ArrowDown', 'F6', 'ContextMenu')],
  editing: [
    '[part~=row]',
    (page) => keys(page, '#commands', 'F2', 'Delete', 'Enter'),
    (page) => keys(page, '#commands', 'F2', 'a', 'Tab', 'Tab'),
  ],
  pickers: [
    '[part~=cellview]',
    (page) => keys(page, '#zone', 'ArrowDown', 'ArrowRight'),
    (page) => keys(page, '#colour', 'ArrowDown'),
    (page) => keys(page, '#size', 'ArrowDown'),
    (page) => keys(page, '#offices', 'ArrowDown', 'ArrowRight'),
    (page) => keys(page, '#city', 'o', 's'),
    (page) => keys(page, '#born', 'p', 'a', 'ArrowDown'),
  ],
  files: ['[part~=row]', (page) => keys(page, '#home', 'F2'), (page) => page.click('#as-icons')],
  flights: ['[part~=row]'],
  server: ['[part~=expander]', (page) => keys(page, 'cell-tree-view', 'ArrowRight')],
  drop: ['[part~=status]'],
  docs: ['[part~=current]'],
  bootstrap: ['.badge'],
};

describe('the demo pages', { timeout: 900_000 }, () => {
  const visitGallery = useGallery();
  after(() => rmSync(folder, { recursive: true }));

  /** Runs `check` once the page shows its rows. */
  function visit(name, check, options) {
    // Waiting for the selector would miss rows that are drawn later, since no observer sees into a shadow root.
    const [sign] = PAGES[name];
    const shows = async (page) => Boolean((await page.$(`#stage ${sign}`)) ?? (await page.$(`#stage >>> ${sign}`)));
    return visitGallery(
      name,
      async (page) => {
        await becomes(() => shows(page), true);
        await check(page);
      },
      options,
    );
  }

  async function violationsIn(page) {
    await page.evaluate(
      () => new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve, 100))),
    );
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    return violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  }

  it('drop shows a dropped CSV, JSON or GtkBuilder file, and keeps the rows for a broken one', () =>
    visit('drop', async (page) => {
      assert.deepEqual(await drop(page, 'a.csv', 'Towns\n\ntown;people\nOslo;709\nEly;20\n'), [
        'a.csv: 2 rows. Skipped above the header: Towns',
        ...['Oslo', '709', 'Ely', '20'],
      ]);
      await drop(page, 'bolts.csv', 'part;count\nBolt;2.300\nNut;950\n');
      assert.match(await page.$eval('#notices', ({ innerText }) => innerText), /could be 2.3 or 2300/);
      await keys(page, '[name=locale]', 'g', 'Tab');
      await page.waitForSelector('#notices[hidden]');
      await becomes(() => page.$eval('#table', ({ model }) => model.toJSON()[0].count), 2300);
      const book = xlsx({ North: [['town'], ['Oslo']], South: [['town'], ['Rome']] });
      assert.deepEqual(await drop(page, 'towns.xlsx', book), ['towns.xlsx: 1 row.', 'Oslo']);
      await keys(page, '[name=sheet]', 's', 'Tab');
      await page.waitForSelector('#notices[hidden]');
      await becomes(() => page.$eval('#table', ({ model }) => model.toJSON()), [{ town: 'Rome' }]);
      assert.deepEqual(await drop(page, 't.parquet', parquet({ town: ['Ulm'] })), ['t.parquet: 1 row.', 'Ulm']);
      assert.deepEqual(await drop(page, 't.arrow', arrow({ town: ['Ely'] })), ['t.arrow: 1 row.', 'Ely']);
      assert.deepEqual(await drop(page, 'b.ui', PLUGINS_UI), ['b.ui: 1 widget.', 'Spelling']);
      assert.deepEqual(await drop(page, 'c.json', '[{"fruit":"Fig"}]'), ['c.json: 1 row.', 'Fig']);
      const [message, ...cells] = await drop(page, 'd.csv', 'a,b\n"1,2');
      assert.match(message, /^d\.csv, line 2: .*never closed/);
      assert.deepEqual(cells, ['Fig']);
      assert.match((await drop(page, 'e.ui', '<interface>'))[0], /^e\.ui.*never closed/);
    }));

  it('files shows one model as a tree or as icons', () =>
    visit('files', async (page) => {
      const [rows, items] = ['#backup >>> [part~=row] [part~=cell]:first-child', '#icons >>> [part~=item]'];
      const shown = async () => [await shownTexts(page, rows), await shownTexts(page, items)];
      assert.deepEqual(await shown(), [['2025', 'Garden.jpg'], []]);

      await page.click('#as-icons');
      await (await page.waitForSelector(items, { visible: true })).click();
      assert.deepEqual(await shown(), [[], ['2025', 'Garden.jpg']]);
      await page.keyboard.press('F2');
      await page.waitForSelector('#icons >>> input, #icons >>> textarea');
      await page.keyboard.type('Old\n');

      await page.click('#as-icons');
      await page.$eval('#backup', (view) => view.updateComplete);
      assert.deepEqual(await shown(), [['Old', 'Garden.jpg'], []]);
    }));

  for (const [name, [, ...openers]] of Object.entries(PAGES)) {
    for (const value of ['light', 'dark']) {
      it(`${name} gives axe-core nothing to find, ${value}, with popups and editors open`, () =>
        visit(
          name,
          async (page) => {
            await page.evaluate(AXE);
            assert.deepEqual(await violationsIn(page), []);
            for (const open of openers) {
              await open(page);
              assert.deepEqual(await violationsIn(page), []);
              await page.keyboard.press('Escape');
            }
          },
          { prepare: (page) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]) },
        ));
    }

    it(`${name} works under a strict policy with Trusted Types, and fits a phone`, () =>
      visit(
        name,
        async (page) => {
          for (const open of openers) {
            await open(page);
            await page.keyboard.press('Escape');
          }
          assert.ok(await page.$eval('#example', ({ scrollWidth }) => scrollWidth <= 375));
        },
        { viewport: { ...PHONE, deviceScaleFactor: 2.5 }, prepare: serveUnderStrictPolicy },
      ));
  }
});
