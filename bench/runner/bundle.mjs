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

// The subject's single files are loaded as they are shipped, since a bundler would drop their hint to the compiler.
const SHIPPED = {
  'cell-elements': '/dist/cell-elements.min.js',
  'cell-elements-parquet': '/dist/cell-elements.parquet.min.js',
};

const shippedFiles = {
  name: 'shipped-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^cell-elements(-parquet)?$/ }, ({ path }) => ({
      path: SHIPPED[path],
      external: true,
    }));
  },
};

export async function bundle(id, subject, adapter = id) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: fileURLToPath(root),
    entryPoints: [`adapters/${adapter}.js`],
    outdir: 'out',
    alias: subject ? { 'cell-elements-entries': join(dirname(subject), 'entries') } : {},
    external: ['/dist/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [noUsageStatistics, shippedFiles],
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
