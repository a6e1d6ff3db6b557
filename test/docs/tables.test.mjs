import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { ROOT, inProject } from '../../scripts/lib/project.mjs';

// Markdown shows a table whose lines disagree as a paragraph of bars, and the formatter leaves that alone.
it('every table of the manual has as many cells in each line as in its header', () => {
  const cellsIn = (line) => line.split(/(?<!\\)\|/).length;
  const uneven = globSync(['README.md', 'docs/*.md'], { cwd: ROOT }).flatMap((file) => {
    const tables = readFileSync(inProject(file), 'utf8').match(/(^\|.*\n)+/gm) ?? [];
    return tables.flatMap((table) => {
      const [header, ...lines] = table.trimEnd().split('\n');
      return lines.filter((line) => cellsIn(line) !== cellsIn(header)).map((line) => `${file}: ${line}`);
    });
  });
  assert.deepEqual(uneven, []);
});
