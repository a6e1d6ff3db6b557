// Writes custom-elements.json from the JSDoc of the source.
import { run } from './lib/project.mjs';

process.exitCode = run('cem analyze --litelement --globs "src/**/*.ts" --quiet') ? 0 : 1;
