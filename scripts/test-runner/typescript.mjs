// Lets Node import src/ without a build: node --import ./scripts/test-runner/typescript.mjs --test test/state/x.test.mjs
import { register } from 'node:module';

register('./typescript-hooks.mjs', import.meta.url);
// So that stack traces have the lines of src/.
process.setSourceMapsEnabled(true);
