// Opens what a view exports in LibreOffice Calc, and compares the values and types that it finds.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { puppeteerCore } from '@web/test-runner-chrome';
import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { launchOptions } from '../../scripts/test-runner/chromium.mjs';

const ROWS = [
  { name: '=1+1', team: 'A', amount: 1234.5, share: 0.25, due: '2024-03-09', code: '007', paid: true },
  { name: ' Zoë, "Z" <b>', team: 'A', amount: -80, share: 1, due: '1999-12-31', code: '1e3', paid: false },
  { name: 'Ben', team: 'B', amount: null, share: null, due: null, code: null, paid: false },
];
const column = (name, attributes = '') =>
  `<cell-column title="${name}"><cell-renderer-text map-text="${name}" ${attributes}></cell-renderer-text></cell-column>`;
const MARKUP = `<cell-tree-view lang="en-US" style="width: 900px">
  <cell-select-column></cell-select-column><cell-grouping by="team"></cell-grouping>
  ${column('name')}
  ${column('amount', 'format="currency"').replace('</cell-column>', '<cell-total function="sum"></cell-total>$&')}
  ${column('share', 'format="percent"')} ${column('due', 'format="date"')} ${column('code')}
  <cell-column title="paid"><cell-renderer-toggle map-active="paid"></cell-renderer-toggle></cell-column>
</cell-tree-view>`;

/** Runs in the page. */
async function exportAll(rows) {
  const view = Object.assign(globalThis.document.querySelector('cell-tree-view'), { rows });
  await view.updateComplete;
  const workbook = await globalThis.library.toXLSX(view);
  return {
    'book.xlsx': [...new Uint8Array(await workbook.arrayBuffer())],
    'shown.csv': view.toCSV({ bom: true }),
    'raw.csv': view.toCSV({ bom: true, raw: true }),
  };
}

/** The cells of a flat OpenDocument sheet, each as its type and value, or `''` if it is empty. */
function cellsIn(xml) {
  const textOf = (content) =>
    (/<text:p>(.*?)<\/text:p>/.exec(content)?.[1] ?? '')
      .replaceAll('<text:s/>', ' ')
      .replace(/&(\w+);/g, (_, name) => ({ quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' })[name]);
  const cellsOf = ([, attributes, content = '']) => {
    const read = (name) => new RegExp(`${name}="(.*?)"`).exec(attributes)?.[1];
    // Calc keeps a flag of a workbook as a call of TRUE or FALSE.
    const flag = /^of:=(TRUE|FALSE)\(\)$/.exec(read('table:formula'))?.[1].toLowerCase();
    const type = flag ? 'boolean' : read('table:formula') ? 'formula' : read('office:value-type');
    const value = flag ?? read('office:(?:date-|boolean-)?value') ?? textOf(content);
    const count = Math.min(6, Number(read('columns-repeated') ?? 1));
    return Array(count).fill({ value: type ? `${type} ${value}` : '', text: textOf(content) });
  };
  const rows = [...xml.matchAll(/<table:table-row[ >].*?<\/table:table-row>/gs)].map(([row]) =>
    [...row.matchAll(/<table:table-cell([^>]*?)(?:\/>|>(.*?)<\/table:table-cell>)/gs)].flatMap(cellsOf).slice(0, 6),
  );
  return rows.filter((cells) => cells.some(({ value }) => value));
}

describe('an export in LibreOffice Calc', { timeout: 600_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'calc-'));
  const sheetOf = (name) => readFileSync(join(folder, `${name}.fods`), 'utf8');
  const valuesOf = (name) => cellsIn(sheetOf(name)).map((cells) => cells.map(({ value }) => value));

  before(async () => {
    const contents = "export * from './src/index.ts'; export { toXLSX } from './src/entries/xlsx.ts';";
    const stdin = { contents, resolveDir: inProject('.') };
    const options = { stdin, bundle: true, write: false, globalName: 'library', ignoreAnnotations: true };
    const browser = await puppeteerCore.launch(await launchOptions());
    try {
      const page = await browser.newPage();
      await page.setContent(MARKUP);
      await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
      const files = await page.evaluate(exportAll, ROWS);
      for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), Buffer.from(content));
    } finally {
      await browser.close();
    }
    const convert = (...parameters) => {
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
      const env = { ...process.env, LC_ALL: 'C.UTF-8' };
      execFileSync('soffice', [profile, '--headless', '--convert-to', 'fods', ...parameters], {
        cwd: folder,
        env,
        stdio: 'pipe',
      });
    };
    convert('book.xlsx');
    // Commas, double quotes, UTF-8, from line 1, American English, and with dates and amounts recognised.
    convert('--infilter=CSV:44,34,76,1,,1033,false,true', 'shown.csv', 'raw.csv');
  });

  after(() => rmSync(folder, { recursive: true }));

  it('has the types and values of a workbook, with a row for each group', () => {
    assert.deepEqual(valuesOf('book').slice(1), [
      ['string A (2)', 'currency 1154.5', '', '', '', ''],
      ['string =1+1', 'currency 1234.5', 'percentage 0.25', 'date 2024-03-09', 'string 007', 'boolean true'],
      ['string  Zoë, "Z" <b>', 'currency -80', 'percentage 1', 'date 1999-12-31', 'string 1e3', 'boolean false'],
      ['string B (1)', '', '', '', '', ''],
      ['string Ben', '', '', '', '', 'boolean false'],
    ]);
  });

  it('shows a workbook in the formats of the view, with groups that close', () => {
    const texts = cellsIn(sheetOf('book'))[2].map(({ text }) => text);
    assert.deepEqual(texts.slice(1, 4), ['$1,234.50', '25%', 'Mar 9, 2024']);
    assert.equal(sheetOf('book').match(/<table:table-row-group[ >]/g).length, 2);
  });

  it('reads the numbers and dates of CSV, and runs no formula', () => {
    const firstOf = (name) => valuesOf(name)[1].slice(0, 4);
    assert.deepEqual(firstOf('shown'), ["string '=1+1", 'currency 1234.5', 'percentage 0.25', 'date 2024-03-09']);
    assert.deepEqual(firstOf('raw'), ["string '=1+1", 'float 1234.5', 'float 0.25', 'date 2024-03-09']);
    assert.deepEqual(valuesOf('raw')[2].slice(0, 2), ['string  Zoë, "Z" <b>', 'float -80']);
  });
});
