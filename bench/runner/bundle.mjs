// Builds one adapter and its library into minified JS and CSS, in memory.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { libraries } from './libraries.mjs';

const root = new URL('..', import.meta.url);

// Vaadin's elements report usage to their vendor when served from a loopback address. This is their opt-out.
const noUsageStatistics = {
  name: 'no-usage-statistics',
  setup(bundler) {
    bundler.onLoad({ filter: /vaadin-usage-statistics\.js$/ }, () => ({
      contents: 'export function usageStatistics() {}',
    }));
  },
};

async function versionOf(name) {
  return name ? JSON.parse(await readFile(new URL(`node_modules/${name}/package.json`, root))).version : null;
}

/** What the subject's adapters import. `subject` is the all-in-one file in a built `dist/`. */
const aliasesFor = (subject) => ({
  'cell-elements': subject,
  'cell-elements-parquet': subject.replace(/min\.js$/, 'parquet.min.js'),
  'cell-elements-entries': join(dirname(subject), 'entries'),
});

export async function bundle(id, subject, adapter = id) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: fileURLToPath(root),
    entryPoints: [`adapters/${adapter}.js`],
    outdir: 'out',
    alias: subject ? aliasesFor(subject) : {},
    external: ['/dist/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [noUsageStatistics],
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return {
    id,
    adapter,
    version: await versionOf(libraries[id].package),
    exports: metafile.outputs[`out/${basename(adapter)}.js`].exports,
    js: output('.js'),
    css: output('.css'),
    gzipBytes: outputFiles.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0),
  };
}
