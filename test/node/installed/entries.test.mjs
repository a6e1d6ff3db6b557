// Run by `npm run test:package`, which installs the package and Vite in the folder that CONSUMER_FOLDER names.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { elementsOf } from '../../../scripts/api/manifest.mjs';
import { browse } from '../../../scripts/lib/pages.mjs';

const inConsumer = (...steps) => join(process.env.CONSUMER_FOLDER, ...steps);
const PACKAGE = 'node_modules/cell-elements';

const elements = elementsOf(JSON.parse(readFileSync(inConsumer(PACKAGE, 'custom-elements.json'), 'utf8')));
const entries = readdirSync(inConsumer(PACKAGE, 'dist/entries')).filter((file) => file.endsWith('.js'));
const SPECIFIERS = ['', '/core', ...entries.map((file) => `/${basename(file, '.js')}`)].map(
  (path) => `cell-elements${path}`,
);

const TABLE = `
  <cell-list-store id="people"><cell-row data-name="Ada"></cell-row></cell-list-store>
  <cell-tree-view model="people" style="height: 100px"></cell-tree-view>`;

function write(path, text) {
  writeFileSync(inConsumer(path), text);
  return inConsumer(path);
}

const BUNDLERS = {
  async rollup(input, dir) {
    const build = await rollup({ input, plugins: [nodeResolve()], onwarn: ({ message }) => assert.fail(message) });
    await build.write({ dir, entryFileNames: 'main.js' });
  },
  async vite(input, outDir) {
    const { build } = await import(pathToFileURL(inConsumer('node_modules/vite/dist/node/index.js')));
    const rollupOptions = { input, output: { entryFileNames: 'main.js' } };
    await build({ root: inConsumer(), logLevel: 'warn', build: { outDir, rollupOptions } });
  },
};

describe('the installed package', () => {
  let site;
  before(async () => (site = await browse(inConsumer())));
  after(() => site.close());

  /** Opens a page, in which the entry's elements must be defined and can be made. */
  async function check(address, specifier) {
    const isMain = specifier === 'cell-elements';
    const tags = elements.filter(({ entry }) => isMain || specifier.endsWith(`/${entry}`)).map((e) => e.tagName);
    const { page, problems } = await site.open(address);
    const made = await page.evaluate(
      `${JSON.stringify(tags)}.filter((t) => document.createElement(t).matches(':defined'))`,
    );
    assert.deepEqual(made, tags);
    if (isMain) await page.waitForSelector('cell-tree-view >>> ::-p-text(Ada)');
    await page.close();
    assert.deepEqual(problems, []);
  }

  for (const [index, specifier] of SPECIFIERS.entries()) {
    it(`imports as ${specifier} in Node`, () => {
      execFileSync(process.execPath, ['--input-type=module', '--eval', `import '${specifier}'`], { cwd: inConsumer() });
    });

    for (const [name, bundle] of Object.entries(BUNDLERS)) {
      it(`works as ${specifier} through ${name}`, async () => {
        const out = `${name}-${index}`;
        const isPure = !elements.some(({ entry }) => specifier === 'cell-elements' || specifier.endsWith(`/${entry}`));
        // An entry that defines nothing would be dropped whole unless something uses it.
        const code = isPure ? `import * as all from '${specifier}'; window.all = all;` : `import '${specifier}';`;
        await bundle(write(`${out}.js`, code), inConsumer(out));
        const body = specifier === 'cell-elements' ? TABLE : '';
        write(`${out}.html`, `<!doctype html><script type="module" src="${out}/main.js"></script>${body}`);
        await check(`${out}.html`, specifier);
      });
    }
  }

  const classic = `<script src="${PACKAGE}/dist/cell-elements.global.js"></script>`;
  const module = `<script type="module" src="${PACKAGE}/dist/cell-elements.min.js"></script>`;

  for (const [name, scripts] of Object.entries({ classic, module, both: classic + module })) {
    it(`works from a script tag: ${name}`, async () => {
      write(`${name}.html`, `<!doctype html>${scripts}${TABLE}`);
      await check(`${name}.html`, 'cell-elements');
    });
  }

  it('works from a script tag in a file: page', async () => {
    const page = write(
      'file.html',
      `<!doctype html>${classic}<script>CellElements.ListStore.from([])</script>${TABLE}`,
    );
    await check(pathToFileURL(page).href, 'cell-elements');
  });
});
