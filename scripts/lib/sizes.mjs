// What a page downloads for each entry, and the record that none may outgrow.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT, inProject } from './project.mjs';
import { entryNames } from './sources.mjs';

const RECORD = inProject('docs/sizes.json');
const SINGLE_FILES = ['dist/cell-elements.min.js', 'dist/cell-elements.global.js', 'dist/autoload.js'];

const kilobytesOf = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

/** esbuild stands for the user's bundler. It takes milliseconds, where Rollup and Terser take seconds. */
async function bundled(specifier) {
  const stdin = { contents: `export * from '${specifier}';`, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles[0].contents;
}

/** Kilobytes by name, minified and gzipped, with Lit and all else that an entry imports. Needs the build. */
export async function measureSizes() {
  const specifiers = ['cell-elements', ...['core', ...entryNames()].sort().map((name) => `cell-elements/${name}`)];
  const entries = await Promise.all(specifiers.map(async (name) => [name, kilobytesOf(await bundled(name))]));
  const files = SINGLE_FILES.map((path) => [path, kilobytesOf(readFileSync(inProject(path)))]);
  return Object.fromEntries([...entries, ...files]);
}

export const readRecord = () => JSON.parse(readFileSync(RECORD, 'utf8'));

/** Rounds up, with room for the few bytes by which versions of zlib differ. */
export function writeRecord(sizes) {
  const rounded = Object.entries(sizes).map(([name, size]) => [name, Math.ceil((size + 0.1) * 10) / 10]);
  writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(rounded), null, 2)}\n`);
}

/** A line for each size that is above its record or has none, and for each record of something that is gone. */
export function faultsOf(sizes, record) {
  return Object.keys({ ...sizes, ...record }).flatMap((name) => {
    if (!(name in sizes)) return `${name} has a record, but is gone.`;
    if (!(name in record)) return `${name} has no record.`;
    return sizes[name] > record[name] ? `${name} has grown from ${record[name]} to ${sizes[name].toFixed(1)} KB.` : [];
  });
}
