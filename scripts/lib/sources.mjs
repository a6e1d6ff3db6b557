// The modules of src/ and what they import. A place is the path of one below src/, with forward slashes.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { inProject } from './project.mjs';

export const placeOf = (file) => relative(inProject('src'), file).split(sep).join('/');

/** The place of the source file that a relative import in `file` names. */
export const targetOf = (file, specifier) => placeOf(resolve(dirname(file), specifier)).replace(/\.js$/, '.ts');

/** The name of the feature that a place lies in, if any. */
export const featureOf = (place) => /^features\/([^/]+)\//.exec(place)?.[1];

export function allPlaces() {
  const paths = readdirSync(inProject('src'), { recursive: true }).filter((path) => path.endsWith('.ts'));
  return paths.map((path) => path.split(sep).join('/')).sort();
}

/** The names of the package's entries, but for the main one and `core`. */
export const entryNames = () => readdirSync(inProject('src/entries')).map((file) => basename(file, '.ts'));

/** The places that one imports, for their types or their values. */
export function importsOf(place) {
  const file = inProject('src', place);
  const code = readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  return [...code.matchAll(/\b(?:from|import)[ (]'(\.[^']*)'/g)].map(([, specifier]) => targetOf(file, specifier));
}

/** A place and all that it imports, however indirectly. */
export function reachedFrom(start) {
  const reached = new Set([start]);
  for (const place of reached) for (const target of importsOf(place)) reached.add(target);
  return reached;
}

/** The entries for pages that `cell-elements` and the all-in-one files leave out. `sql` is for servers. */
export function addOnNames() {
  const inMain = reachedFrom('index.ts');
  return entryNames().filter((name) => name !== 'sql' && !inMain.has(`entries/${name}.ts`));
}
