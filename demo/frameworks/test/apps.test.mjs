// Run by `npm run test:frameworks`, which installs the packed package first. The four apps are the same to a user.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { npm } from '../../../scripts/lib/npm.mjs';
import { browse } from '../../../scripts/lib/pages.mjs';
import { inProject } from '../../../scripts/lib/project.mjs';
import { eventually, userOf } from './user.mjs';

const FOLDER = inProject('demo/frameworks');
const APPS = ['angular', 'react', 'svelte', 'vue'];
const CELLS = ['Write the parser', 'ada', 'Fix the linker', 'grace', 'Ship it', 'linus'];

describe('against the packed package', { concurrency: true }, () => {
  for (const app of APPS) {
    it(`the ${app} app passes its type check and builds`, async () => {
      await npm('run check', join(FOLDER, app));
      await npm('run build', join(FOLDER, app));
    });
  }

  it("Angular's compiler refuses a wrong value, property or tag", async () => {
    const { message } = await npm('exec -- ngc -p mistakes', join(FOLDER, 'angular')).then(
      assert.fail,
      (error) => error,
    );
    for (const mistake of [
      /'"many"' is not assignable/,
      /'number' is not assignable/,
      /bind to 'headersVisibel'/,
      /'cell-tree-veiw' is not a known/,
    ])
      assert.match(message, mistake);
  });
});

describe('in a browser', () => {
  let site, page, problems, user;
  before(async () => (site = await browse(FOLDER)));
  after(() => site.close());

  for (const app of APPS) {
    describe(`the ${app} app`, () => {
      beforeEach(async () => {
        ({ page, problems } = await site.open(`/${app}/dist/index.html`));
        page.setDefaultTimeout(10_000);
        user = userOf(page);
        await eventually(user.cells, CELLS);
      });

      afterEach(async () => {
        await page.close();
        assert.deepEqual(problems, []);
      });

      it('follows a loop of columns and a condition on a renderer', async () => {
        await eventually(user.headers, ['Task', 'Owner']);
        await page.click('#swap');
        await eventually(user.headers, ['Owner', 'Task']);
        await eventually(async () => (await user.cells()).slice(0, 2), ['ada', 'Write the parser']);
        for (const count of [0, 3]) {
          await page.click('#shows-done');
          await eventually(user.checkBoxes, count);
        }
      });

      it('renders its own component in the rows in view, with its context, focus and state', async () => {
        const labels = () => page.$$eval('#parts button', (all) => all.map(({ textContent }) => textContent));
        await page.locator('#parts ::-p-text(0 kg of Part 1)').click();
        await page.$eval('#parts', (view) => view.scrollToCell(500));
        await eventually(async () => (await labels()).includes('0 kg of Part 500'), true);
        await page.keyboard.press('Enter');
        await eventually(async () => (await labels()).filter((label) => !label.startsWith('0')), ['2 kg of Part 1']);
        assert.ok((await labels()).length < 30);
      });

      it('hears of a selection, and keeps it when the rows are replaced', async () => {
        await user.clickText('tasks', 'Fix the linker');
        await eventually(() => user.text('selected'), 'Selected: 2');
        await page.click('#add');
        await eventually(user.cells, ['New task', 'grace', ...CELLS]);
        const selected = await page.$eval('#tasks', (view) => view.selection.getSelectedRows().map(String));
        assert.deepEqual(selected, ['2']);
        assert.equal(await user.text('selected'), 'Selected: 2');
      });

      it('takes an edit and a toggle into its own state', async () => {
        await user.clickText('tasks', 'Ship it');
        await page.keyboard.press('F2');
        await page.keyboard.type('Release\n');
        await eventually(user.cells, CELLS.with(4, 'Release'));
        await page.click('#tasks >>> [role=checkbox][aria-checked=true]');
        await eventually(() => user.text('summary'), 'Write the parser, Fix the linker, Release');
      });

      it('undoes and redoes an edit in its own state, also after adding a row itself', async () => {
        await user.clickText('tasks', 'Ship it');
        await page.keyboard.press('F2');
        await page.keyboard.type('Release\n');
        await page.click('#add');
        await user.clickText('tasks', 'Fix the linker');
        await page.keyboard.down('Control');
        await page.keyboard.press('z');
        await eventually(() => user.text('summary'), 'New task, Write the parser ✓, Fix the linker, Ship it');
        await page.keyboard.press('y');
        await page.keyboard.up('Control');
        await eventually(() => user.text('summary'), 'New task, Write the parser ✓, Fix the linker, Release');
      });

      it('passes a function to a property', async () => {
        await user.clickText('tasks', 'Ship it');
        await page.keyboard.type('link');
        await eventually(() => user.text('selected'), 'Selected: 2');
      });

      it('binds the combo box both ways', async () => {
        await eventually(() => user.shownChoice('owner'), 'Grace');
        await user.choose('owner', 'Linus');
        await eventually(() => user.text('add'), 'Add a task for linus');
        await page.click('#me');
        await eventually(() => user.shownChoice('owner'), 'Ada');
      });

      it('binds the values of a picker both ways', async () => {
        const chips = () =>
          page.$$eval('#watchers >>> [part~=chip]', (all) => all.map(({ textContent }) => textContent));
        await eventually(chips, ['Grace']);
        await page.focus('#watchers');
        for (const key of ['End', 'Enter', 'Escape']) await page.keyboard.press(key);
        await eventually(() => user.text('watching'), 'Watching: grace, linus');
        await page.click('#only-ada');
        await eventually(chips, ['Ada']);
      });

      if (app === 'angular') {
        it('binds the combo box to a reactive form control', async () => {
          await eventually(() => user.shownChoice('reviewer'), 'Linus');
          await user.choose('reviewer', 'Ada');
          await eventually(() => user.text('review'), 'Reviewer: ada');
          await page.click('#skip');
          await eventually(() => page.$eval('#reviewer', (box) => [box.value, box.disabled]), ['', true]);
        });
      }

      if (app === 'vue') {
        it('shows a model of 100,000 rows from a ref(), which Vue does not wrap', async () => {
          assert.equal(await page.$eval('#archive', (view) => view.headersVisible), false);
          await page.click('#archive-one');
          await eventually(async () => (await user.cells('archive')).slice(0, 2), ['Just archived', 'Old task 1']);
          assert.equal(await page.$eval('#archive', ({ model }) => Boolean(model.__v_raw)), false);
          await page.$eval('#archive', (view) => view.scrollToCell(100_000));
          await eventually(async () => (await user.cells('archive')).at(-1), 'Old task 100000');
          assert.ok((await user.cells('archive')).length < 100);
        });
      }
    });
  }
});
