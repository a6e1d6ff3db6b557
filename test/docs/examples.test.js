// Runs the examples of the manual: a page's HTML is put in the document, and its scripts run one after another.
import { aTimeout, expect, fixture, nextFrame } from '@open-wc/testing';
import * as library from '../../src/index.js';

const PAGES = [
  'tree-view',
  'admin-screens',
  'changes',
  'features',
  'range-selection',
  'renderers',
  'combo-box',
  'icon-view',
  'theming',
  'in-a-page',
  'gtk',
  'models',
  'data-files',
  'server-data',
];
const FILES = ['README.md', ...[...PAGES, 'gtkbuilder', 'performance'].map((page) => `docs/${page}.md`)];
const AsyncFunction = (async () => {}).constructor;

const UI = `<interface>
  <object class="GtkListStore" id="liststore1">
    <columns><column type="gchararray"/><column type="gboolean"/></columns>
  </object>
  <object class="GtkTreeView" id="treeview1"/>
</interface>`;

/** What the examples load, by the end of its address. */
const SERVED = {
  '.csv': 'city,code\nOslo,0150\n',
  '.ui': UI,
  '/api/places': JSON.stringify({ rows: [{ id: 1, name: 'Oslo' }], total: 1 }),
};

function blocksOf(markdown, language) {
  return [...markdown.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, name]) => name === language)
    .map(([, , code]) => code);
}

/** Each block is a scope inside the one before, so it can use that one's names or declare them again. */
async function runScripts(blocks) {
  const given = {
    ...library,
    view: await fixture('<cell-tree-view></cell-tree-view>'),
    store: library.TreeStore.from([{ name: 'Oslo', country: 'Norway', size: 709_000 }]),
    minimum: 0,
    xml: UI,
    catalog: {},
  };
  const code = blocks.map((block) => `{${block.replace(/^import .*$/gm, '')}\n`).join('') + '}'.repeat(blocks.length);
  await new AsyncFunction(...Object.keys(given), code)(...Object.values(given));
}

describe('the examples of the manual', () => {
  const { fetch } = window;
  const { error } = console;
  let errors;

  beforeEach(() => {
    errors = [];
    console.error = (message) => errors.push(message);
    window.fetch = async (url) => {
      const [, body] = Object.entries(SERVED).find(([end]) => new URL(url, location).pathname.endsWith(end)) ?? [];
      return new Response(body, { status: body ? 200 : 404 });
    };
  });

  afterEach(() => {
    window.fetch = fetch;
    console.error = error;
  });

  for (const file of FILES) {
    it(`run without a mistake in ${file}`, async () => {
      const markdown = await (await fetch(`/${file}`)).text();
      const [markup, scripts] = [blocksOf(markdown, 'html'), blocksOf(markdown, 'js')];
      expect(markup.length + scripts.length).to.be.above(0);
      const page = await fixture('<div></div>');
      page.innerHTML = markup.join('');
      await runScripts(scripts);
      await aTimeout(50);
      await nextFrame();

      expect(errors).to.deep.equal([]);
      expect([...page.querySelectorAll(':not(:defined, cell-row, cell-attribute)')]).to.deep.equal([]);
      for (const view of page.querySelectorAll('cell-tree-view, cell-icon-view')) {
        await view.updateComplete;
        if (view.model?.getIterFirst()) expect(view.getVisibleRange(), view.outerHTML).not.to.equal(null);
        expect(view.model?.loadError ?? null).to.equal(null);
      }
    });
  }
});
