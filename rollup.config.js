import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

/** Rollup's options for one minified file with Lit inside. `input` is a module that `tsc` wrote. */
export function bundleOf(input, { exportConditions = [] } = {}) {
  return {
    input,
    plugins: [
      nodeResolve({ exportConditions: ['production', ...exportConditions] }),
      minifyTemplates({ include: 'dist/**', failOnError: true }),
      // A classic script is read in the encoding of its page, which may declare none.
      terser({ ecma: 2022, format: { ascii_only: true } }),
    ],
    onwarn(warning) {
      // Rollup would only warn, and write a file that fails when it is loaded.
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
      // Lit's stand-in for the DOM looks for TypeScript's helpers on `this`, and brings its own.
      if (warning.code === 'THIS_IS_UNDEFINED' && warning.id.includes('node_modules')) return;
      console.warn(warning.message);
    },
  };
}

export default [
  {
    // Lit's build for Node stands in for the DOM only where there is none, so this file loads on a server too.
    ...bundleOf('dist/index.js', { exportConditions: ['node'] }),
    output: { file: 'dist/cell-elements.min.js', format: 'es', inlineDynamicImports: true },
  },
  {
    ...bundleOf('dist/index.js'),
    output: { file: 'dist/cell-elements.global.js', format: 'iife', name: 'CellElements', inlineDynamicImports: true },
  },
];
