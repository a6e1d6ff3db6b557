// The Custom Elements Manifest: one module for each entry, with the elements that the entry is the home of.
import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inProject } from '../lib/project.mjs';
import { tagNameOf } from './class-tags.mjs';
import { describeElement } from './element.mjs';
import { exportsOf } from './symbols.mjs';

export const entryNames = () => readdirSync(inProject('src/entries')).map((file) => basename(file, '.ts'));

/** Needs the modules in `dist/`, and the program that they were compiled from. */
export async function createManifest(program) {
  const modules = await Promise.all(entryNames().map((entry) => describeEntry(program, entry)));
  return { schemaVersion: '1.0.0', modules: modules.filter(({ declarations }) => declarations.length > 0) };
}

async function describeEntry(program, entry) {
  const path = `dist/entries/${entry}.js`;
  const built = await import(pathToFileURL(inProject(path)));
  const declarations = exportsOf(program, program.getSourceFile(inProject(`src/entries/${entry}.ts`)))
    .filter(([, symbol]) => symbol.valueDeclaration && tagNameOf(symbol.valueDeclaration))
    .map(([name, symbol]) => describeElement(program, symbol, built[name]));
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return { kind: 'javascript-module', path, declarations, exports };
}

/** Every element of a manifest in the order of the tags, each with the name of its `entry`. */
export function elementsOf(manifest) {
  return manifest.modules
    .flatMap(({ path, declarations }) => declarations.map((element) => ({ ...element, entry: basename(path, '.js') })))
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));
}

/** The elements of the present build. */
export const readElements = () => elementsOf(JSON.parse(readFileSync(inProject('custom-elements.json'), 'utf8')));
