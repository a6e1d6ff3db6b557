// How the files of dist/autoload/ share their code. Left to itself, Rollup makes a chunk for each set of entries that
// need a module, and a table then takes a hundred requests, which cost a page more than the code in them.
import { basename } from 'node:path';
import { isFeatureCopy } from './feature-copies.mjs';

/** The entries whose pages need none of the tree view's own code. */
const WITHOUT_VIEW = /^(renderer-|combo-box|picker-|entry-completion|cell-view|view$|area-box)|-store$/;

/** The ids of some modules and of all that they import, however indirectly. */
function reachedFrom(ids, getModuleInfo) {
  const reached = new Set(ids);
  for (const id of reached) for (const imported of getModuleInfo(id).importedIds) reached.add(imported);
  return reached;
}

/**
 * Rollup's `manualChunks`. What a tree view needs is cut in three by who else needs it, and each part in two by whether
 * the view's core does. Entries stay files of their own, as importing one defines elements.
 */
export function chunksFor({ autoload, 'autoload/core': core, ...entries }) {
  const named = (test) => Object.keys(entries).flatMap((name) => (test(basename(name)) ? [entries[name]] : []));
  let sets;
  return (id, { getModuleInfo }) => {
    sets ??= Object.fromEntries(
      Object.entries({
        loader: [autoload],
        models: [core],
        cells: named((name) => WITHOUT_VIEW.test(name)),
        viewCore: named((name) => name === 'tree-view-core'),
        view: named((name) => name === 'tree-view'),
      }).map(([name, ids]) => [name, reachedFrom(ids, getModuleInfo)]),
    );
    if (getModuleInfo(id).isEntry) return undefined;
    if (isFeatureCopy(id)) return 'view-features';
    if (sets.loader.has(id)) return 'loader';
    if (!sets.view.has(id)) return undefined;
    const part = ['models', 'cells', 'view'].find((name) => sets[name].has(id));
    return sets.viewCore.has(id) ? `${part}-core` : part;
  };
}

/**
 * Has Chromium compile a whole file while it downloads, off the main thread, rather than each function when it is first
 * called. That pays for the files that a first paint needs. The hint must be the first line, so it follows the minifier.
 */
export const compileEagerly = (isNeededFirst = () => true) => ({
  name: 'compile-eagerly',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && isNeededFirst(file.name)) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    }
  },
});
