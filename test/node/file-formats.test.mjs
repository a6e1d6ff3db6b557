// The built files for xlsx, Parquet and Arrow, in each way that a page without a bundler can load them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { browse } from '../../scripts/lib/pages.mjs';
import { ROOT } from '../../scripts/lib/project.mjs';
import { arrow, parquet, xlsx } from '../io/packed-files.js';

// Long enough for the workbook's library to want a worker, which this policy forbids.
const TOWNS = Array.from({ length: 12_000 }, (_, index) => `Town ${index}`);
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'">`;
const FILES = {
  xlsx: xlsx({ Towns: [['town'], ...TOWNS.map((town) => [town])] }),
  parquet: parquet({ town: TOWNS }),
  arrow: arrow({ town: TOWNS }),
};

const script = (file, type = '') => `<script type="${type}" src="/dist/${file}.js"></script>`;
const WAYS = {
  'the autoloader': () => script('autoload', 'module'),
  'a module': (entry) => script(`cell-elements.${entry}.min`, 'module'),
  'classic scripts': (entry) => script('cell-elements.global') + script(`cell-elements.${entry}.global`),
};

describe('a packed file under a strict policy', () => {
  let site;
  before(async () => (site = await browse(ROOT)));
  after(() => site.close());

  /** The last town, or the error's message. */
  async function read(scripts, bytes) {
    const { page, problems } = await site.show(`${POLICY}${scripts}<cell-list-store></cell-list-store>`);
    await page.waitForSelector('cell-list-store:defined');
    const outcome = await page.evaluate(async (base64) => {
      const store = globalThis.document.querySelector('cell-list-store');
      const blob = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
      return store.load(blob).then(
        () => store.model.toJSON().at(-1).town,
        ({ message }) => message,
      );
    }, Buffer.from(bytes).toString('base64'));
    await page.close();
    assert.deepEqual(problems, []);
    return outcome;
  }

  for (const [entry, bytes] of Object.entries(FILES)) {
    for (const [way, scriptsFor] of Object.entries(WAYS)) {
      it(`reads as ${entry} with ${way}`, async () => assert.equal(await read(scriptsFor(entry), bytes), TOWNS.at(-1)));
    }
  }

  it('is not read by the all-in-one file alone, whose error names the file to add', async () => {
    assert.match(await read(script('cell-elements.global'), FILES.parquet), /cell-elements\.parquet\.min\.js/);
  });
});
