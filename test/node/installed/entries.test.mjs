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

/** Rollup also warns of harmless habits of our dependencies, such as circles among their own modules. */
function onwarn({ code, message, id, ids = [id] }) {
  const isOurs = ids.some((path) => !path?.includes('node_modules') || path.includes(PACKAGE));
  if (isOurs || code === 'UNRESOLVED_IMPORT') assert.fail(message);
}

/** Each takes all entries as the pages of one site, which is many times quicker than a build for each. */
const BUNDLERS = {
  async rollup(input, dir) {
    const build = await rollup({ input, plugins: [nodeResolve({ browser: true })], onwarn });
    await build.write({ dir });
  },
  async vite(input, outDir) {
    const { build } = await import(pathToFileURL(inConsumer('node_modules/vite/dist/node/index.js')));
    const rollupOptions = { input, output: { entryFileNames: '[name].js' } };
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
    if (isMain) await page.waitForSelector('cell-tree-view >>> ::-p-text(Ada)', { visible: true });
    await page.close();
    assert.deepEqual(problems, []);
  }

  for (const specifier of SPECIFIERS) {
    it(`imports as ${specifier} in Node`, () => {
      execFileSync(process.execPath, ['--input-type=module', '--eval', `import '${specifier}'`], { cwd: inConsumer() });
    });
  }

  const inputs = SPECIFIERS.map((specifier, index) => {
    const isPure = !elements.some(({ entry }) => specifier === 'cell-elements' || specifier.endsWith(`/${entry}`));
    // An entry that defines nothing would be dropped whole unless something uses it.
    const code = isPure ? `import * as all from '${specifier}'; window.all = all;` : `import '${specifier}';`;
    return write(`page-${index}.js`, code);
  });

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    describe(`through ${name}`, () => {
      before(() => bundle(inputs, inConsumer(name)));

      for (const [index, specifier] of SPECIFIERS.entries()) {
        it(`works as ${specifier}`, async () => {
          const body = specifier === 'cell-elements' ? TABLE : '';
          const script = `<script type="module" src="${name}/page-${index}.js"></script>`;
          write(`${name}-${index}.html`, `<!doctype html>${script}${body}`);
          await check(`${name}-${index}.html`, specifier);
        });
      }
    });
  }

  it('has the manual', () => assert.ok(readdirSync(inConsumer(PACKAGE, 'docs')).includes('tree-view.md')));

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
