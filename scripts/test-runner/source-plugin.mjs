import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Lets a JavaScript test import `../src/name.js` and get `name.ts`. The esbuild plugin does so only within TypeScript. */
export function sourcePlugin() {
  let root;
  return {
    name: 'typescript-source',
    serverStart({ config }) {
      root = config.rootDir;
    },
    resolveImport({ source, context }) {
      if (!source.startsWith('.') || !source.endsWith('.js')) return undefined;
      const typescript = source.replace(/\.js$/, '.ts');
      return existsSync(join(root, dirname(context.path), typescript)) ? typescript : undefined;
    },
  };
}
