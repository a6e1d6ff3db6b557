import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, loaded, namesIn, pointOf, shownTexts, useGallery } from './gallery.mjs';

const SHEET = '#expenses';

const outcomeIs = (page, text) => becomes(() => shownTexts(page, '#saving'), [text]);
const onServer = (page) => page.evaluate(async () => (await fetch('api/expenses')).json());
const clickItem = async (page, item) => page.mouse.click(...(await pointOf(page, SHEET, item)));

async function withControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function setServer(page, mood) {
  await page.focus('#server');
  await page.keyboard.type(`${mood[0]}\n`);
  await becomes(() => page.$eval('#server', ({ value }) => value), mood);
}

async function agreesWithServer(page) {
  assert.deepEqual(await page.$eval(SHEET, ({ model }) => model.toJSON()), await onServer(page));
}

describe('the sheet of the gallery', () => {
  const visit = useGallery();

  it('saves what is typed, pasted, deleted and undone, so that a reload shows it', () =>
    visit('editing', async (page) => {
      await clickItem(page, 'Train to Lyon');
      await page.keyboard.type('Bus\n');
      await page.keyboard.press('ArrowUp');
      await withControl(page, 'c');
      await clickItem(page, 'Posters');
      await withControl(page, 'v');
      await page.click('#add-row');
      await page.click('#undo');
      await clickItem(page, 'Stand at the fair');
      await page.click('#delete-rows');
      await outcomeIs(page, 'Saved');
      await agreesWithServer(page);

      await page.reload();
      await loaded(page);
      await becomes(() => namesIn(page, SHEET), ['Bus', 'Hotel', 'Bus', 'Lunch with a customer', 'Taxi']);
    }));

  it('keeps new rows, and those that come back, in their places on the server', () =>
    visit('editing', async (page) => {
      await clickItem(page, 'Hotel');
      await page.keyboard.press('Insert');
      await page.keyboard.type('Tips\n');
      await clickItem(page, 'Hotel');
      await page.keyboard.down('Shift');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.up('Shift');
      for (const key of ['Delete', 'z']) await withControl(page, key);
      await becomes(async () => (await namesIn(page, SHEET)).slice(1, 3), ['Hotel', 'Tips']);
      await outcomeIs(page, 'Saved');
      await agreesWithServer(page);
    }));

  it('shows a value as pending while the server is slow', () =>
    visit('editing', async (page) => {
      const pending = () => shownTexts(page, `${SHEET} >>> [part~=pending]`);
      await setServer(page, 'slow');
      await clickItem(page, 'Hotel');
      await page.keyboard.type('Inn\n');
      await becomes(pending, ['Inn']);
      await outcomeIs(page, 'Saved');
      await becomes(pending, []);
      await agreesWithServer(page);
    }));

  it('takes a value back when the server fails, and keeps the text for another try', () =>
    visit(
      'editing',
      async (page) => {
        await setServer(page, 'failing');
        await clickItem(page, 'Taxi');
        await page.keyboard.type('Tram\n');
        await outcomeIs(page, 'Not saved');
        await becomes(() => shownTexts(page, `${SHEET} >>> [part~=editor-error]`), ['The server could not save this.']);
        await agreesWithServer(page);

        await setServer(page, 'working');
        await page.focus(SHEET);
        for (const key of ['F2', 'Enter']) await page.keyboard.press(key);
        await outcomeIs(page, 'Saved');
        assert.equal((await onServer(page)).at(-1).item, 'Tram');
      },
      { errors: /status of 503/ },
    ));
});
