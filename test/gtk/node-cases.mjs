import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { casesFolder } from '../../scripts/test-runner/gtk-cases-plugin.mjs';

/** Makes a test in Node of each case in `<name>.jsonl`, which calls `run(testCase)`. */
export function describeCases(name, run) {
  const lines = readFileSync(join(casesFolder(), `${name}.jsonl`), 'utf8').split('\n');
  const cases = lines.filter((line) => line.trim()).map((line) => JSON.parse(line));
  describe(`${name} cases recorded from GTK`, () => {
    for (const testCase of cases) it(String(testCase.id), () => run(testCase));
  });
}
