// What a bundler makes of `import 'cell-elements/…'`. It goes by `sideEffects`, and drops what that does not list.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { readElements } from '../../scripts/api/manifest.mjs';
import { ROOT } from '../../scripts/lib/project.mjs';

const LAYOUT = ['cell-area-box', 'cell-renderer-text'];
const UI_WIDGETS = ['column', 'combo-box', 'combo-box-text', 'entry-completion', 'icon-view', 'tree-view', 'view'].map(
  (name) => `cell-${name}`,
);
const UI_RENDERERS = ['accel', 'combo', 'pixbuf', 'progress', 'spin', 'spinner', 'toggle'].map(
  (name) => `cell-renderer-${name}`,
);

/** The elements that an entry cannot work without. Other renderers and stores bring none. */
const BROUGHT = {
  builder: [...LAYOUT, ...UI_WIDGETS, ...UI_RENDERERS],
  'combo-box': [...LAYOUT, 'cell-view'],
  'combo-box-text': [...LAYOUT, 'cell-view'],
  'entry-completion': LAYOUT,
  'icon-view': [...LAYOUT, 'cell-renderer-pixbuf'],
  'renderer-combo': [...LAYOUT, 'cell-view', 'cell-combo-box'],
  'tree-view': LAYOUT,
  view: LAYOUT,
};

/** esbuild takes milliseconds. `npm run test:package` tries Rollup and Vite. */
async function bundle(contents) {
  const stdin = { contents, resolveDir: ROOT };
  const options = { stdin, absWorkingDir: ROOT, bundle: true, format: 'esm', write: false, metafile: true };
  const { outputFiles, metafile } = await build(options);
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    tags: [...outputFiles[0].text.matchAll(/^define\d*\("([a-z-]+)"/gm)].map(([, tag]) => tag).sort(),
    modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  };
}

describe('a bundler', () => {
  const elements = readElements();
  const tagsOf = (some) => some.map(({ tagName }) => tagName);

  it('keeps every definition of the main entry', async () => {
    assert.deepEqual((await bundle("import 'cell-elements';")).tags, tagsOf(elements).sort());
  });

  const homes = new Set(elements.map(({ entry }) => entry));
  const isListed = (entry) => entry in BROUGHT || /^renderer-|-store$|^area-box$/.test(entry);

  for (const entry of [...homes].filter(isListed)) {
    it(`keeps the definitions of ${entry}, and brings only what that needs`, async () => {
      const { tags, modules } = await bundle(`import 'cell-elements/${entry}';`);
      const own = tagsOf(elements.filter((element) => element.entry === entry));
      assert.deepEqual(tags, [...own, ...(BROUGHT[entry] ?? [])].sort());
      if (!/-store$|^builder$/.test(entry))
        assert.deepEqual(
          modules.filter((path) => path.includes('dist/io/')),
          [],
        );
    });
  }

  for (const entry of [...homes].filter((entry) => !isListed(entry))) {
    it(`keeps the definitions of ${entry}, and brings no store`, async () => {
      const { tags } = await bundle(`import 'cell-elements/${entry}';`);
      for (const tag of tagsOf(elements.filter((element) => element.entry === entry)))
        assert.ok(tags.includes(tag), tag);
      assert.ok(!tags.some((tag) => tag.endsWith('-store')), String(tags));
    });
  }

  it('takes no add-on and none of their libraries with the main entry', async () => {
    const { modules } = await bundle("export * from 'cell-elements';");
    const addOns = /\/entries\/(sql|xlsx|parquet|arrow|words-\w+)\.js|excel|parquet|flechette/;
    assert.deepEqual(
      modules.filter((path) => addOns.test(path)),
      [],
    );
  });

  it('takes neither Lit nor elements nor readers with a model from core', async () => {
    const { modules } = await bundle("export { ListStore } from 'cell-elements/core';");
    assert.deepEqual(
      modules.filter((path) => !/^dist\/(base|model)\//.test(path)),
      [],
    );
  });
});

it('publint has nothing to say about the package', async () => {
  const { messages, pkg } = await publint({ pkgDir: ROOT, pack: 'npm' });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg, { color: false })),
    [],
  );
});
