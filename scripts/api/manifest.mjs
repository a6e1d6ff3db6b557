// The Custom Elements Manifest: one module for each entry, with the elements that the entry is the home of.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inProject } from '../lib/project.mjs';
import { entryNames } from '../lib/sources.mjs';
import { tagNameOf } from './class-tags.mjs';
import { describeElement } from './element.mjs';
import { exportsOf } from './symbols.mjs';

const builtPathOf = (entry) => `dist/entries/${entry}.js`;

/** Needs the modules in `dist/`, and the program that they were compiled from. */
export async function createManifest(program) {
  // A feature may add members to an element of another entry, so all are loaded before any is described.
  const built = new Map();
  for (const entry of entryNames()) built.set(entry, await import(pathToFileURL(inProject(builtPathOf(entry)))));
  const homes = homesOf(program);
  const modules = entryNames().map((entry) => {
    const own = homes.filter((home) => home.entry === entry);
    return describeEntry(
      entry,
      own.map(({ name, symbol }) => describeElement(program, symbol, built.get(entry)[name])),
    );
  });
  return { schemaVersion: '2.1.0', modules: modules.filter(({ declarations }) => declarations.length > 0) };
}

/** Each element with its home: of the entries that export it, the one named after its tag, or else the shortest. */
function homesOf(program) {
  const exported = entryNames().flatMap((entry) =>
    exportsOf(program, program.getSourceFile(inProject(`src/entries/${entry}.ts`)))
      .map(([name, symbol]) => ({
        entry,
        name,
        symbol,
        tag: symbol.valueDeclaration && tagNameOf(symbol.valueDeclaration),
      }))
      .filter(({ tag }) => tag),
  );
  const rank = ({ entry, tag }) => (tag === `cell-${entry}` ? 0 : entry.length);
  const ranked = exported.toSorted((a, b) => rank(a) - rank(b));
  return exported.filter((each) => each === ranked.find(({ tag }) => tag === each.tag));
}

function describeEntry(entry, declarations) {
  const path = builtPathOf(entry);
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
