// Lets Node import src/ without a build: node --import ./scripts/test-runner/typescript.mjs --test test/state/x.test.mjs
import { registerHooks } from 'node:module';
import { load, resolve } from './typescript-hooks.mjs';

registerHooks({ resolve, load });
// So that stack traces have the lines of src/.
process.setSourceMapsEnabled(true);
