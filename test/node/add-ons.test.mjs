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
});
