import { relative, sep } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../lib/project.mjs';

/** These share their modules. A test of any other entry gets the source file by file, and must not mix the two. */
const BUNDLED = ['index', 'model/index', 'io/index', 'entries/arrow', 'entries/parquet', 'entries/xlsx'];

/** Serves the library in a few files. Fetching its hundreds of modules for each test file would take longer than the tests. */
export function bundlePlugin() {
  const files = new Map();
  return {
    name: 'bundle',
    async serverStart() {
      const { outputFiles } = await build({
        absWorkingDir: ROOT,
        entryPoints: BUNDLED.map((name) => `src/${name}.ts`),
        outdir: 'bundled',
        outbase: 'src',
        bundle: true,
        splitting: true,
        format: 'esm',
        target: 'es2022',
        // The tests' own helpers use Lit too.
        external: ['lit', 'lit/*'],
        sourcemap: 'linked',
        write: false,
      });
      for (const { path, text } of outputFiles) files.set(`/${relative(ROOT, path).replaceAll(sep, '/')}`, text);
    },
    resolveImport({ source, context }) {
      const isBundled = context.path.startsWith('/bundled/');
      if (!source.startsWith('.') || context.path.startsWith('/src/')) return undefined;
      const path = new URL(source, `file://${context.path}`).pathname.replace(/^\/src\//, '/bundled/');
      return isBundled || files.has(path) ? path : undefined;
    },
    serve: ({ path }) => files.get(path),
  };
}
