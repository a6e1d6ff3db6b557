// An add-on is an entry that the all-in-one files leave out. Its single file loads after one of those and must share
// that one's state, such as the words and the readers of files. So it takes from there all that is public, and carries
// copies only of private helpers.
import { pathToFileURL } from 'node:url';
import { inProject } from '../lib/project.mjs';
import { reachedFrom } from '../lib/sources.mjs';

/** The id by which an add-on imports the all-in-one file. */
export const MAIN = 'cell-elements';

const PROXY = '\0shared:';
const importFile = (path) => import(pathToFileURL(path));

export function shareWithMain() {
  const shared = new Set([...reachedFrom('index.ts')].map((place) => inProject('dist', place.replace(/\.ts$/, '.js'))));
  return {
    name: 'share-with-main',

    async resolveId(specifier, importer, options) {
      if (specifier === MAIN) return { id: MAIN, external: true };
      // Whatever a shared module does when it loads, the all-in-one file has done.
      if (importer?.startsWith(PROXY)) return { id: specifier, moduleSideEffects: false };
      const resolved = await this.resolve(specifier, importer, options);
      return shared.has(resolved?.id) ? { id: PROXY + resolved.id, moduleSideEffects: false } : resolved;
    },

    async load(id) {
      if (!id.startsWith(PROXY)) return null;
      const path = id.slice(PROXY.length);
      const [main, module] = await Promise.all([importFile(inProject('dist/index.js')), importFile(path)]);
      const names = Object.keys(module).filter((name) => name in main && main[name] === module[name]);
      return `export { ${names.join(', ')} } from '${MAIN}'; export * from ${JSON.stringify(path)};`;
    },
  };
}
