import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { featuresRule } from './scripts/lint/features-rule.mjs';
import { layersRule } from './scripts/lint/layers-rule.mjs';

/** The folders of `src/`, lowest first. A file imports from its own layer and from those before it. */
const LAYERS = ['base', 'model', 'layout', 'state', 'dom', 'renderers', 'viewport', 'io', 'elements', 'features'];
const DOM_FREE_LAYERS = ['base', 'model', 'layout', 'state'];

export default defineConfig(
  globalIgnores(['dist/', 'coverage/', 'bench/out/', 'demo/frameworks/*/{dist,out}/']),
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, lit.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { layers: layersRule, features: featuresRule } } },
    rules: {
      'local/layers': ['error', { layers: LAYERS, litLayers: ['elements', 'features'] }],
      'local/features': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: DOM_FREE_LAYERS.map((layer) => `src/${layer}/**/*.ts`),
    rules: {
      'no-restricted-globals': [
        'error',
        ...['document', 'window'].map((name) => ({ name, message: 'This layer has no DOM. Hand it what it needs.' })),
      ],
    },
  },
  {
    files: ['**/*.mjs', '*.js'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['demo/**/*.js', 'bench/{page,adapters}/**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    // The benchmark's runner gives its page these.
    files: ['bench/page/**/*.js'],
    languageOptions: { globals: { collectGarbage: 'readonly', takeCpuMs: 'readonly' } },
  },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
  },
);
