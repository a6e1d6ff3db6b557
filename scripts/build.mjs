// `npm run build`: ES modules with types and the two single files in dist/, and custom-elements.json.
import { build } from './lib/build.mjs';

process.exitCode = build() ? 0 : 1;
