// The single files of the entries that the all-in-one files leave out.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { browse } from '../../scripts/lib/pages.mjs';
import { ROOT } from '../../scripts/lib/project.mjs';
import { addOnNames } from '../../scripts/lib/sources.mjs';

const classic = (file) => `<script src="/dist/${file}.global.js"></script>`;

describe('the single file of an add-on', () => {
  let site;
  before(async () => (site = await browse(ROOT)));
  after(() => site.close());

  for (const name of addOnNames()) {
    it(`has the exports of ${name}, as a classic script and as a module`, async () => {
      const expected = Object.keys(await import(`cell-elements/${name}`));
      const { page, problems } = await site.show(classic('cell-elements') + classic(`cell-elements.${name}`));
      const global = await page.evaluate('Object.keys(CellElements)');
      for (const key of ['ListStore', ...expected]) assert.ok(global.includes(key), key);
      assert.deepEqual(await page.evaluate(`import('/dist/cell-elements.${name}.min.js').then(Object.keys)`), expected);
      await page.close();
      assert.deepEqual(problems, []);
    });
  }

  const EMPTY = '<cell-tree-view aria-label="Leer"></cell-tree-view>';
  const module = (path) => `<script type="module" src="/dist/${path}.js"></script>`;
  const WAYS = {
    'the classic script': classic('cell-elements') + classic('cell-elements.words-de'),
    'the module': module('cell-elements.words-de.min'),
    'the autoloader': module('autoload/words-de') + module('autoload'),
  };

  for (const [way, scripts] of Object.entries(WAYS)) {
    it(`shares its state with ${way}`, async () => {
      const { page, problems } = await site.show(
        `${scripts}<script type="module">document.body.innerHTML = '${EMPTY}'</script><body>`,
      );
      const status = await page.waitForSelector('cell-tree-view >>> [part~=empty]', { visible: true });
      assert.equal(await status.evaluate(({ textContent }) => textContent.trim()), 'Keine Einträge');
      await page.close();
      assert.deepEqual(problems, []);
    });
  }
});
