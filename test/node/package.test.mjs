import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT, inProject } from '../../scripts/lib/project.mjs';

const entries = readdirSync(inProject('src/entries')).map((file) => basename(file, '.ts'));
const subpaths = ['core', ...entries, 'dist/cell-elements.min.js'];

/** Imports in a process of its own, so that no entry can lean on a stand-in for the DOM that another has set up. */
function exportsOf(specifier) {
  const script = `console.log(JSON.stringify(Object.keys(await import('${specifier}'))))`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: ROOT }));
}

describe('the built package', () => {
  for (const specifier of ['cell-elements', ...subpaths.map((subpath) => `cell-elements/${subpath}`)]) {
    it(`imports as ${specifier} in Node`, () => {
      assert.doesNotThrow(() => exportsOf(specifier));
    });
  }

  it('has the same exports in the single file as in the modules', () => {
    assert.deepEqual(exportsOf('cell-elements/dist/cell-elements.min.js'), exportsOf('cell-elements'));
  });
});
