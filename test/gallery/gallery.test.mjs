import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { inProject } from '../../scripts/lib/project.mjs';
import { becomes, loaded, namesIn, pointOf, shownTexts, useGallery } from './gallery.mjs';

const click = async (page, view, name, options) => page.mouse.click(...(await pointOf(page, view, name)), options);
const rightClick = (page, view, name) => click(page, view, name, { button: 'right' });
const shows = (page, view, names) => becomes(() => namesIn(page, view), names);
const focusedText = (page) => page.evaluate('document.activeElement.textContent');

async function typeName(page, view, name) {
  await page.waitForSelector(`${view} >>> :is(input, textarea):focus`, { visible: true });
  await page.keyboard.press('Backspace');
  await page.keyboard.type(`${name}\n`);
}

describe('the gallery', () => {
  const visit = useGallery();

  it('names the example in the title, whatever else the query holds', () =>
    visit('utm_source=mail&editing=&x=1', async (page) => assert.equal(await page.title(), 'Editing · cell-elements')));

  it('shows the source highlighted and wrapped, and copies it', () =>
    visit('editing', async (page) => {
      const text = readFileSync(inProject('demo/examples/editing.html'), 'utf8');
      assert.equal(await page.$eval('#source code', (code) => code.textContent), text);
      assert.ok((await shownTexts(page, '#source .hljs-name')).includes('cell-column'));
      assert.ok(await page.$eval('#source', (pane) => pane.scrollWidth <= pane.clientWidth));

      const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
      await page.browserContext().overridePermissions(new URL(page.url()).origin, permissions);
      await page.click('#source button');
      await becomes(() => page.evaluate('navigator.clipboard.readText()'), text);
    }));

  it('keeps the facts of compatibility from being changed', () =>
    visit('compat', async (page) => {
      const rowNow = () => page.$eval('#features', ({ model }) => model.getValue(model.getIter(0), 'chrome'));
      const fact = await rowNow();
      await (await page.waitForSelector('#features >>> [role=checkbox]', { visible: true })).click();
      await becomes(() => page.$eval('#features', (view) => view.selection.getSelectedRows().length), 1);
      assert.equal(await rowNow(), fact);
    }));

  describe('file manager', () => {
    const isMenuOpen = (page) => page.$eval('#menu', (menu) => menu.matches(':popover-open'));

    it('has both panes and the icon switch as they were after a reload', () =>
      visit('files', async (page) => {
        await click(page, '#home', 'Documents', { count: 2 });
        await rightClick(page, '#backup', 'Garden.jpg');
        await page.keyboard.press('Enter');
        await typeName(page, '#backup', 'Yard.jpg');
        await click(page, '#backup', '2025', { count: 2 });
        await shows(page, '#backup', ['2025', 'Notes.odt', 'Yard.jpg']);
        await page.click('#as-icons');

        await page.reload();
        await loaded(page);
        await shows(page, '#home', ['Documents', 'Music', 'Pictures', 'old-laptop.tar']);
        await shows(page, '#icons', ['2025', 'Yard.jpg']);
        await page.click('#as-icons');
        await shows(page, '#backup', ['2025', 'Notes.odt', 'Yard.jpg']);
      }));

    it('opens its menu on every right click, inside the window, and takes arrow keys', () =>
      visit('files', async (page) => {
        for (const name of ['Pictures', 'Music', 'Invoices', 'Documents']) {
          await rightClick(page, '#home', name);
          await becomes(() => focusedText(page), 'Rename');
          assert.ok(await isMenuOpen(page));
        }
        // A press on the menu's edge leaves the keys with it.
        const edge = await (await page.$('#menu')).boundingBox();
        await page.mouse.click(edge.x + 2, edge.y + edge.height / 2);
        assert.equal(await focusedText(page), 'Rename');
        for (const [key, text] of Object.entries({
          ArrowUp: 'New folder',
          Home: 'Rename',
          ArrowDown: 'Delete 6 items',
        })) {
          await page.keyboard.press(key);
          assert.equal(await focusedText(page), text);
        }
        await page.keyboard.press('Escape');
        assert.deepEqual([await isMenuOpen(page), await page.evaluate('document.activeElement.id')], [false, 'home']);

        const { x, y, width, height } = await (await page.$('#backup')).boundingBox();
        await page.mouse.click(x + width - 30, y + height - 20, { button: 'right' });
        await becomes(() => focusedText(page), 'New folder');
        const menu = await (await page.$('#menu')).boundingBox();
        assert.ok(menu.y + menu.height <= page.viewport().height);
      }));

    it('refuses an empty and a repeated name', () =>
      visit('files', async (page) => {
        const refusal = (text) => page.waitForSelector(`#backup >>> ::-p-text(${text})`, { visible: true });
        await click(page, '#backup', 'Garden.jpg');
        await page.keyboard.press('F2');
        await typeName(page, '#backup', '');
        await refusal('cannot be empty');
        await typeName(page, '#backup', '2025');
        await refusal('already has');
        await page.keyboard.press('Escape');
        await shows(page, '#backup', ['2025', 'Garden.jpg']);
        await page.keyboard.press('F2');
        await typeName(page, '#backup', 'Lawn ');
        await click(page, '#backup', '2025');
        await page.keyboard.press('F2');
        await typeName(page, '#backup', 'Lawn');
        await refusal('already has');
      }));

    it('takes back a deletion and a new folder', () =>
      visit('files', async (page) => {
        await click(page, '#backup', 'Garden.jpg');
        await page.click('.toolbar [data-action=delete]');
        await page.click('.toolbar [data-action=folder]');
        await typeName(page, '#backup', 'Letters');
        await shows(page, '#backup', ['2025', 'Letters']);
        await page.keyboard.down('Control');
        for (let step = 0; step < 3; step++) await page.keyboard.press('z');
        await shows(page, '#backup', ['2025', 'Garden.jpg']);
      }));

    it('refuses a drop that would repeat a name', () =>
      visit('files', async (page) => {
        async function moveToBackup(name) {
          const backup = await (await page.$('#backup')).boundingBox();
          await click(page, '#home', name);
          const [x, y] = await pointOf(page, '#home', name);
          await page.mouse.move(x + 20, y);
          await page.mouse.down();
          // The browser needs a few moves to begin its own drag, and one more to aim it.
          for (const across of [x + 30, x + 40]) await page.mouse.move(across, y);
          for (const down of [299, 300]) await page.mouse.move(backup.x + 100, backup.y + down);
          await page.mouse.up();
        }
        await moveToBackup('old-laptop.tar');
        await shows(page, '#backup', ['2025', 'Garden.jpg', 'old-laptop.tar']);
        await page.$eval('#home', ({ model }) => model.set(model.getIter(1), { name: 'old-laptop.tar' }));
        await moveToBackup('old-laptop.tar');
        await becomes(() => shownTexts(page, '#outcome'), ['That folder already has “old-laptop.tar”.']);
        await shows(page, '#backup', ['2025', 'Garden.jpg', 'old-laptop.tar']);
      }));

    it('opens a folder on a double click, also a selected one and among icons', () =>
      visit('files', async (page) => {
        await page.$eval('#backup', (view) => view.setCursor(0));
        await click(page, '#backup', '2025', { count: 2 });
        await shows(page, '#backup', ['2025', 'Notes.odt', 'Garden.jpg']);
        await page.click('#as-icons');
        await click(page, '#icons', '2025', { count: 2 });
        await shows(page, '#icons', ['Notes.odt']);
        await page.click('#up');
        await shows(page, '#icons', ['2025', 'Garden.jpg']);
      }));

    it('counts the rows that a filter hides among those that go, and says when nothing matches', () =>
      visit('files', async (page) => {
        await page.type('#filter', 'summit');
        await shows(page, '#home', ['Pictures', 'Summit.jpg']);
        await becomes(() => shownTexts(page, '[slot=empty]'), ['Nothing matches “summit”']);
        await rightClick(page, '#home', 'Pictures');
        await becomes(() => shownTexts(page, '#menu [data-action=delete]'), ['Delete 4 items']);
        await page.click('#menu [data-action=delete]');
        assert.deepEqual(await shownTexts(page, '#outcome'), ['Deleted 4 items.']);
        await page.click('#as-icons');
        await becomes(() => shownTexts(page, '[slot=empty]'), Array(2).fill('Nothing matches “summit”'));
      }));
  });

  it('saves an edit of a city in SQLite', async () => {
    await visit('server', async (page) => {
      await click(page, '#stage', 'Afghanistan');
      await page.keyboard.press('ArrowRight');
      await click(page, '#stage', 'Kabul');
      await page.keyboard.press('F2');
      await typeName(page, '#stage', 'Kabol');
      await page.$eval('cell-paged-store', ({ model }) => model.whenSaved());
    });
    await visit('server', async (page) => {
      await click(page, '#stage', 'Afghanistan');
      await page.keyboard.press('ArrowRight');
      await pointOf(page, '#stage', 'Kabol');
    });
  });

  it('searches three million flights in the page', () =>
    visit('flights', async (page) => {
      await page.$eval('#flights', (store) => store.loadComplete);
      await page.type('#stage >>> [part~=search]', 'z');
      await becomes(async () => (await namesIn(page, '#view'))[0], 'AZO');
      assert.match(await page.$eval('#stage >>> [part~=count]', (count) => count.textContent), / of 3,000,000 rows$/);
    }));

  it('says how to start the server of a billion rows', () =>
    visit('billion', async (page) =>
      assert.deepEqual(await shownTexts(page, '#stage pre'), ['npm run start:billion']),
    ));
});
