import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { MAIN, shareWithMain } from './scripts/bundle/add-on.mjs';
import { autoloadInput, autoloadPlugin } from './scripts/bundle/autoload.mjs';
import { chunksFor, compileEagerly } from './scripts/bundle/chunks.mjs';
import { copyFeatures } from './scripts/bundle/feature-copies.mjs';
import { addOnNames } from './scripts/lib/sources.mjs';

/** Rollup's options for minified files with Lit inside. `input` names modules that `tsc` wrote. */
function bundleOf(input, { exportConditions = [], plugins = [] } = {}) {
  return {
    input,
    plugins: [
      ...plugins,
      nodeResolve({
        browser: !exportConditions.includes('node'),
        exportConditions: ['production', ...exportConditions],
      }),
      minifyTemplates({ include: 'dist/**', failOnError: true }),
      // A classic script is read in the encoding of its page, which may declare none.
      terser({ ecma: 2022, format: { ascii_only: true } }),
    ],
    onwarn(warning) {
      // Rollup would only warn, and write a file that fails when it is loaded.
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    },
  };
}

/** The files of dist/autoload/ that draw the first rows of a table. */
const FIRST_PAINT = /-core$|^toggle$|renderer-(text|toggle|progress)$/;

const MODULE = { format: 'es', inlineDynamicImports: true };
const CLASSIC = { format: 'iife', name: 'CellElements', inlineDynamicImports: true };

const addOn = (name) => ({
  ...bundleOf(`dist/entries/${name}.js`, { plugins: [shareWithMain()] }),
  output: [
    { ...MODULE, file: `dist/cell-elements.${name}.min.js`, paths: { [MAIN]: './cell-elements.min.js' } },
    { ...CLASSIC, file: `dist/cell-elements.${name}.global.js`, extend: true, globals: { [MAIN]: 'CellElements' } },
  ],
});

export default [
  {
    // Lit's build for Node stands in for the DOM only where there is none, so this file loads on a server too.
    ...bundleOf('dist/index.js', { exportConditions: ['node'], plugins: [compileEagerly()] }),
    output: { ...MODULE, file: 'dist/cell-elements.min.js' },
  },
  {
    ...bundleOf('dist/index.js', { plugins: [compileEagerly()] }),
    output: { ...CLASSIC, file: 'dist/cell-elements.global.js' },
  },
  {
    ...bundleOf(autoloadInput(), {
      plugins: [autoloadPlugin(), copyFeatures(), compileEagerly((name) => FIRST_PAINT.test(name))],
    }),
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'dist',
      format: 'es',
      chunkFileNames: 'autoload/shared/[name]-[hash].js',
      manualChunks: chunksFor(autoloadInput()),
      onlyExplicitManualChunks: true,
    },
  },
  ...addOnNames().map(addOn),
];
