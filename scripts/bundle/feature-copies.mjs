// The tree view's entry imports those of fifteen features, each a line that plugs one in. As files they would cost a page
// fifteen requests. So the tree view gets copies of them, in one file. Plugging a feature in twice does nothing.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { inProject } from '../lib/project.mjs';

const TREE_VIEW = inProject('dist/entries/tree-view.js');
const MARK = '?copy';

export const isFeatureCopy = (id) => id.endsWith(MARK);

export const copyFeatures = () => ({
  name: 'copy-features',
  resolveId(specifier, importer) {
    if (importer !== TREE_VIEW || specifier.endsWith('tree-view-core.js')) return null;
    return { id: resolve(dirname(importer), specifier) + MARK, moduleSideEffects: true };
  },
  load: (id) => (isFeatureCopy(id) ? readFileSync(id.slice(0, -MARK.length), 'utf8') : null),
});
