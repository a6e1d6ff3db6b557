// `npm run build`: ES modules with types and the files for script tags in dist/, and custom-elements.json.
import { build } from './lib/build.mjs';

process.exitCode = build() ? 0 : 1;
