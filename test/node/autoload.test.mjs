// dist/autoload.js, from a plain static server.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { readElements } from '../../scripts/api/manifest.mjs';
import { browse } from '../../scripts/lib/pages.mjs';
import { ROOT } from '../../scripts/lib/project.mjs';

const SCRIPT = '<script type="module" src="/dist/autoload.js"></script>';
const PICKER = '<cell-combo-box-text aria-label="Tree"><option selected>Beech</option></cell-combo-box-text>';
const TABLE = `
  <cell-tree-view model="people" search-column="name" aria-label="People">
    <cell-column title="Name" resizable>
      <cell-renderer-toggle map-active="isHere"></cell-renderer-toggle>
      <cell-renderer-text map-text="name" editable></cell-renderer-text>
    </cell-column>
  </cell-tree-view>
  <cell-list-store id="people"><script type="application/json">[{ "name": "Ada", "isHere": true }]</script></cell-list-store>`;

/** Without this, Puppeteer waits for a change in the document, and misses those in a shadow root. */
const SHOWN = { visible: true };
const TAGS = readElements().map(({ tagName }) => tagName);

describe('the autoloader', () => {
  let site;
  before(async () => (site = await browse(ROOT)));
  after(() => site.close());

  /** Runs `use` on a page that has the script, and that must log nothing. */
  async function onPage(body, use) {
    const { page, problems } = await site.show(SCRIPT + body);
    await use(page);
    await page.close();
    assert.deepEqual(problems, []);
  }

  const definedIn = (page) => page.evaluate(`${JSON.stringify(TAGS)}.filter((tag) => customElements.get(tag))`);
  const shows = (page, selector, text) => page.waitForSelector(`${selector} >>> ::-p-text(${text})`, SHOWN);

  it('fetches only itself for a page without our elements', () =>
    onPage('<p>Nothing</p><template><cell-tree-view></cell-tree-view></template>', async (page) => {
      const sizes = await page.evaluate("performance.getEntriesByType('resource').map((each) => each.decodedBodySize)");
      assert.ok(sizes.length > 0 && sizes.reduce((sum, size) => sum + size) < 10_000, String(sizes));
      assert.deepEqual(await definedIn(page), []);
    }));

  it('defines what the markup uses and no more, then what is added later', () =>
    onPage(TABLE, async (page) => {
      await shows(page, 'cell-tree-view', 'Ada');
      await page.waitForSelector('cell-tree-view >>> [aria-checked=true]', SHOWN);
      const defined = await definedIn(page);
      for (const tag of ['cell-combo-box-text', 'cell-icon-view', 'cell-tree-store', 'cell-renderer-progress'])
        assert.ok(!defined.includes(tag), tag);

      await page.evaluate(`document.body.insertAdjacentHTML('beforeend', '<form>${PICKER}</form>')`);
      await page.waitForFunction("document.querySelector('cell-combo-box-text').value === 'Beech'");
    }));

  it('fetches the feature that an attribute asks for', () =>
    onPage(TABLE.replace('search-column', 'navigation search-column'), (page) =>
      page.waitForSelector('cell-tree-view >>> [role=treeitem]', SHOWN),
    ));

  it('looks into the shadow root of an element that is defined later and fills it later still', () =>
    onPage('<my-panel></my-panel>', async (page) => {
      await page.evaluate(`customElements.define('my-panel', class extends HTMLElement {
        root = this.attachShadow({ mode: 'open' });
      })`);
      await page.evaluate(`document.querySelector('my-panel').root.innerHTML = '${PICKER}'`);
      await page.waitForFunction("customElements.get('cell-combo-box-text')");
    }));

  it('looks into a closed shadow root that it is given', () =>
    onPage('<div></div>', async (page) => {
      await page.evaluate(`import('/dist/autoload.js').then(({ watch }) => {
        const root = document.querySelector('div').attachShadow({ mode: 'closed' });
        watch(root);
        root.innerHTML = '${PICKER}';
      })`);
      await page.waitForFunction("customElements.get('cell-combo-box-text')");
    }));

  it("shares its classes with the entries that a page's script imports", () =>
    onPage('<cell-tree-view aria-label="People"></cell-tree-view>', async (page) => {
      await page.evaluate(`import('/dist/autoload/core.js').then(({ ListStore }) => {
        document.querySelector('cell-tree-view').model = ListStore.from([{ name: 'Grace' }]);
      })`);
      await shows(page, 'cell-tree-view', 'Grace');
    }));

  it('can load every element', async () => {
    const { page } = await site.show(SCRIPT + TAGS.map((tag) => `<${tag}></${tag}>`).join(''));
    await page.waitForFunction(`${JSON.stringify(TAGS)}.every((tag) => customElements.get(tag))`);
    await page.close();
  });
});
