// Each page of the gallery, used by touch alone in the window that a small phone leaves.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inProject } from '../../scripts/lib/project.mjs';
import { PHONE, becomes, namesIn, useGallery } from './gallery.mjs';

const TREE = '#stage cell-tree-view';

/** Waits for an element that shows and whose text begins with `text`, and gives its box once it is scrolled to. */
async function boxOf(page, selector, text = '') {
  const find = (nodes, text) => {
    const node = nodes.find(
      (each) => each.checkVisibility({ visibilityProperty: true }) && each.innerText.trim().startsWith(text),
    );
    node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return node?.getBoundingClientRect().toJSON();
  };
  let box;
  await becomes(async () => {
    box = await page.$$eval(selector, find, text);
    return box ? 'found' : `${selector} ${text}`;
  }, 'found');
  return box;
}

/** What a finger does on a page. Whatever it taps has to fit the window. */
function fingerOn(page) {
  const drawn = () => page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  return {
    async tap(selector, text) {
      await boxOf(page, selector, text);
      await drawn();
      const { left, right, top, bottom } = await boxOf(page, selector, text);
      assert.ok(
        left > -1 && top > -1 && right < PHONE.width + 1 && bottom < page.viewport().height + 1,
        `${selector} is cut off.`,
      );
      await page.touchscreen.tap((left + right) / 2, (top + bottom) / 2);
      await drawn();
    },
    /** The keyboard of a phone sends text without keys. */
    write: (text) => page.keyboard.sendCharacter(text),
    enter: () => page.keyboard.press('Enter'),
    sees: (selector, text) => boxOf(page, selector, text),
  };
}

const cell = (view) => `${view} >>> [part~=cell]`;
const part = (name, host = TREE) => `${host} >>> [part~=${name}]`;
const option = (box) => `${box} >>> :is([role=option], [role=treeitem], [role=gridcell])`;
const valueOf = (page, selector) => () => page.$eval(selector, ({ value }) => value);

const TASKS = {
  async admin({ tap, sees }) {
    await tap(part('filter-button'));
    await tap(`${TREE} >>> [part~=cell]`, 'ATLANTA INTL');
    await tap(`${TREE} >>> button`, 'Done');
    await sees(cell(TREE), 'ATLANTA INTL');
    await tap(part('menu-button'));
    await tap(`${TREE} >>> [role^=menuitem]`, 'Close all groups');
    await sees(part('group'), 'Climb');
  },

  async compat({ tap, write, sees }) {
    await tap('#filter');
    await write('popover');
    await sees(cell('#features'), 'popover');
  },

  async cities({ tap, write }, page) {
    await tap('#search');
    await write('hafnarfj');
    await becomes(() => namesIn(page, '#list'), ['Hafnarfjörður']);
  },

  async editing({ tap, write, enter, sees }) {
    await tap(cell('#expenses'), 'Hotel');
    await tap(part('active-cell', '#expenses'));
    await sees(part('editor', '#expenses'));
    await write('Inn');
    await enter();
    await sees('#saving', 'Saved');
    await tap('#undo');
    await sees(cell('#expenses'), 'Hotel');
  },

  async pickers({ tap, write, sees }, page) {
    await tap('#zone');
    await tap(option('#zone'), 'Asia');
    await tap(option('#zone'), 'Amman');
    // The list opens with other rows under the finger, which must not choose one.
    await tap('#zone');
    await sees(option('#zone'), 'Amman');
    assert.equal(await valueOf(page, '#zone')(), 'Asia/Amman');
    await tap(option('#zone'), 'Amman');

    await tap('#colour');
    await tap(option('#colour'), 'Gold');
    await tap('#city');
    await write('reykjav');
    await tap(option('#city'), 'Reykjav');
    await tap('#order button', 'Submit');
    await becomes(async () => /Asia.Amman.*Gold/s.test(await valueOf(page, '#sent')()), true);
  },

  async files({ tap, write, enter, sees }) {
    await tap(cell('#home'), 'Music');
    await tap('.toolbar [data-action=rename]:enabled');
    await sees(part('editor', '#home'));
    await write('Songs');
    await enter();
    await sees(cell('#home'), 'Songs');
  },

  async docs({ tap, sees }, page) {
    await becomes(() => page.$eval(cell('#contents'), ({ offsetHeight }) => offsetHeight >= 44), true);
    await tap(cell('#contents'), 'Events');
    await sees('#heading', 'Events of');
  },

  async bootstrap({ tap }, page) {
    await tap('#density');
    await tap(option('#density'), 'Rows for touch');
    await tap(part('button'), 'Service');
    await becomes(() => page.$eval(TREE, ({ model }) => model.getValue(model.getIter(0), 'service')), 'Accounts');
  },

  async flights({ tap, sees }, page) {
    await sees(cell(TREE), 'LAS');
    await tap(part('menu-button'));
    await tap(`${TREE} >>> [role^=menuitem]`, 'Sort ascending');
    await becomes(async () => (await namesIn(page, TREE))[0], 'ABE');
  },

  async server({ tap, sees }) {
    await tap(part('expander'));
    await sees(cell(TREE), 'Kabul');
  },

  async drop({ tap, sees }, page) {
    const [chooser] = await Promise.all([page.waitForFileChooser(), tap('.file-button')]);
    await chooser.accept([inProject('node_modules/vega-datasets/data/iowa-electricity.csv')]);
    await sees(cell(TREE), 'Fossil Fuels');
  },
};

describe('the gallery on a phone', () => {
  const visit = useGallery();

  for (const [name, task] of Object.entries(TASKS)) {
    it(`has a page ${name} that fits, and can be used by touch`, () =>
      visit(
        name,
        async (page) => {
          await task(fingerOn(page), page);
          assert.ok(await page.$eval('#example', ({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
        },
        { viewport: PHONE },
      ));
  }

  it('has pickers that work in a taller window too, where other rows open under the finger', () =>
    visit('pickers', (page) => TASKS.pickers(fingerOn(page), page), { viewport: { ...PHONE, height: 635 } }));
});
