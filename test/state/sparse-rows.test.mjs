// A view's rows over a paged model have slots only where they were seen. They must act as if all had one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as fc from 'fast-check';
import { PagedModel, TreePath } from '../../src/core.js';
import { ROOT } from '../../src/model/slots/slots.js';
import { Expansion } from '../../src/state/expansion.js';
import { RowSelection } from '../../src/state/row-selection.js';
import { ShownRows } from '../../src/state/shown-rows.js';
import { countingServer } from '../support/counting-server.js';

const [TOP, CHILDREN] = [9000, 6000];
const place = fc.noBias(fc.nat(1e6));
const step = fc.record({ action: fc.constantFrom('toggle', 'select', 'unselect', 'look'), a: place, b: place });

it('has the lines and the selection that a plain list would', async () => {
  const run = async (steps) => {
    const model = new PagedModel(countingServer(TOP, { children: CHILDREN }), { cachedPages: 1 });
    const rows = new ShownRows();
    const [selection, expansion] = [new RowSelection(rows), new Expansion(rows, () => true)];
    selection.mode = 'multiple';
    rows.reset(model);
    await model.loadComplete;
    let lines = Array.from({ length: TOP }, (_, index) => ({ path: String(index), isSelected: false }));
    async function look(line) {
      model.showRows(rows, [rows.iterOf(rows.slotAt(line))]);
      await model.loadComplete;
    }

    for (const { action, a, b } of steps) {
      const [first, last] = [a % lines.length, b % lines.length].sort((x, y) => x - y);
      const [top] = lines[first].path.split(':');
      const at = lines.findIndex(({ path }) => path === top);
      if (action === 'look') await look(first);
      else if (action !== 'toggle') {
        selection.setRange(first, last, action === 'select');
        for (const line of lines.slice(first, last + 1)) line.isSelected = action === 'select';
      } else if (expansion.collapse(rows.slotAt(at))) lines.splice(at + 1, CHILDREN);
      else {
        await look(at);
        expansion.expand(rows.slotAt(at));
        await look(at + 1);
        const children = Array.from({ length: CHILDREN }, (_, index) => ({
          path: `${top}:${index}`,
          isSelected: false,
        }));
        lines = lines.toSpliced(at + 1, 0, ...children);
      }
      assert.deepEqual([rows.count, selection.count], [lines.length, lines.filter((line) => line.isSelected).length]);
      for (const line of [first, last, last + 1, at].filter((each) => each < lines.length)) {
        const slot = rows.slotAt(line);
        assert.deepEqual({ path: String(rows.pathOf(slot)), isSelected: selection.has(slot) }, lines[line]);
        assert.equal(rows.indexOf(rows.find(TreePath.from(lines[line].path))), line);
      }
    }
    assert.equal(rows.endOf(ROOT), lines.length);
    assert.deepEqual(
      selection.slots.map((slot) => String(rows.pathOf(slot))),
      lines.filter((line) => line.isSelected).map((line) => line.path),
    );
  };
  await fc.assert(fc.property(fc.array(step, { minLength: 8, maxLength: 10 }), run), {
    seed: 1,
    numRuns: 6,
    endOnFailure: true,
  });
});
