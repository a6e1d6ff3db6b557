// What the rules about imports share. A place is the path of a file below src/, with forward slashes.
import { dirname, relative, resolve, sep } from 'node:path';
import { inProject } from '../lib/project.mjs';

export const placeOf = (file) => relative(inProject('src'), file).split(sep).join('/');

/** The place of the source file that a relative import in `file` names. */
export const targetOf = (file, specifier) => placeOf(resolve(dirname(file), specifier)).replace(/\.js$/, '.ts');

/** The name of the feature that a place lies in, if any. */
export const featureOf = (place) => /^features\/([^/]+)\//.exec(place)?.[1];

/** ESLint listeners that call `check(node, specifier)` for every kind of import, those of types included. */
export function eachImport(check) {
  const visit = ({ source }) => typeof source?.value === 'string' && check(source, source.value);
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    TSImportType: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
  };
}
