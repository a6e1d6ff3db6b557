// dist/autoload.js, and each entry as dist/autoload/<name>.js. They share their chunks, with Lit inside.
import { readElements } from '../api/manifest.mjs';
import { inProject } from '../lib/project.mjs';
import { entryNames } from '../lib/sources.mjs';

const ID = '\0autoload';

/** The entries that are fetched when a file of their format is read. */
const FILE_FORMATS = ['xlsx', 'parquet', 'arrow'];
/** The features that an attribute asks for, and that no element's entry brings. */
const FEATURES = [
  ...['multiple', 'clear', 'tree', 'search', 'headings', 'select'].map((name) => `picker-${name}`),
  'fit-content',
  'navigation',
  'page-styles',
  'parts',
  'print-all',
  'sticky-ancestors',
];

const moduleOf = (entry) => inProject(`dist/entries/${entry}.js`);

function source() {
  const loaders = readElements().map(
    ({ tagName, entry }) => `'${tagName}': () => import(${JSON.stringify(moduleOf(entry))})`,
  );
  const features = FEATURES.map((entry) => `'${entry}': () => import(${JSON.stringify(moduleOf(entry))})`);
  return `
    import { featureLoader } from ${JSON.stringify(inProject('dist/base/feature-loader.js'))};
    import { ElementFinder } from ${JSON.stringify(inProject('dist/dom/element-finder.js'))};
    import { formatLoaders } from ${JSON.stringify(inProject('dist/io/file-formats.js'))};
    ${FILE_FORMATS.map((name) => `formatLoaders.set('${name}', () => import(${JSON.stringify(moduleOf(name))}));`).join('')}
    const loaders = { ${loaders.join(', ')} };
    const load = (tag) => customElements.get(tag) ?? loaders[tag]().catch((cause) => {
      reportError(new Error(\`<\${tag}> could not be loaded. Serve the folder autoload/ beside autoload.js.\`, { cause }));
    });
    const features = { ${features.join(', ')} };
    featureLoader.load = (entry) => features[entry]?.().catch(reportError);
    const finder = typeof document === 'undefined' ? null : new ElementFinder(Object.keys(loaders), load);
    export const watch = (root) => finder?.watch(root);
    watch(globalThis.document);`;
}

export function autoloadInput() {
  const entries = entryNames().map((name) => [`autoload/${name}`, moduleOf(name)]);
  return { autoload: ID, 'autoload/core': inProject('dist/core.js'), ...Object.fromEntries(entries) };
}

export const autoloadPlugin = () => ({
  name: 'autoload',
  resolveId: (id) => (id === ID ? id : null),
  load: (id) => (id === ID ? source() : null),
  generateBundle() {
    const types = '/** Also loads the elements that appear in this root, such as a closed shadow root. */\n';
    const signature = 'export declare function watch(root: Document | DocumentFragment | Element): void;\n';
    this.emitFile({ type: 'asset', fileName: 'autoload.d.ts', source: types + signature });
  },
});
