import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { TreeStore } from '../../src/model/index.js';
import { ShownRows } from '../../src/state/shown-rows.js';
import { GridPlaces } from '../../src/viewport/flow/grid-places.js';
import { TALLEST_SHEET, rescale } from '../../src/viewport/scroll-scale.js';
import { EXPANDER_SIZE, TreeIndent } from '../../src/viewport/table/tree-indent.js';

const SEEDED = { seed: 1, numRuns: 200 };

describe('the scale of the scrollbar', () => {
  const CONTENT = 130_000_000;

  it('is exact near both ends', () => {
    const positions = [0, 500, CONTENT - 500, CONTENT];
    assert.deepEqual(
      positions.map((position) => rescale(position, CONTENT, TALLEST_SHEET)),
      [0, 500, TALLEST_SHEET - 500, TALLEST_SHEET],
    );
  });

  it('never goes backwards, and can be reversed', async () => {
    const check = (position) => {
      const scaled = rescale(position, CONTENT, TALLEST_SHEET);
      assert.ok(rescale(position + 1, CONTENT, TALLEST_SHEET) > scaled);
      assert.ok(Math.abs(rescale(scaled, TALLEST_SHEET, CONTENT) - position) < 0.001);
    };
    await fc.assert(fc.property(fc.nat(CONTENT - 1), check), { ...SEEDED, examples: [[10_000], [CONTENT - 10_001]] });
  });
});

describe('places in a grid', () => {
  it('fill it line by line', () => {
    const grid = new GridPlaces(7, 3);
    assert.deepEqual([grid.lineCount, grid.of(4).line, grid.of(4).column], [3, 1, 1]);
    assert.deepEqual([grid.itemsIn(1, 9), grid.at(2, 0), grid.at(2, 1)], [[3, 7], 6, -1]);
  });

  it('lead down to the last item of a shorter line, and then out', () => {
    const grid = new GridPlaces(7, 3);
    assert.deepEqual([grid.neighbourOf(5, 1), grid.neighbourOf(6, 1), grid.neighbourOf(1, -1)], [6, 7, -1]);
  });

  it('never overlap or leave the grid, whatever the spans', async () => {
    const span = fc.record({ lines: fc.nat(3), columns: fc.nat(6) });
    const check = (spans, columns) => {
      const grid = new GridPlaces(spans.length, columns, (index) => spans[index]);
      spans.forEach((_, index) => {
        const { line, column, lineSpan, columnSpan } = grid.of(index);
        assert.ok(column + columnSpan <= columns && line + lineSpan <= grid.lineCount);
        for (let down = 0; down < lineSpan; down++)
          for (let across = 0; across < columnSpan; across++)
            assert.equal(grid.at(line + down, column + across), index);
      });
    };
    await fc.assert(fc.property(fc.array(span, { maxLength: 20 }), fc.integer({ min: 1, max: 5 }), check), SEEDED);
  });
});

describe('the indent of a tree', () => {
  it('is an expander and the indentation for each level, and only a parent has an expander', () => {
    const rows = new ShownRows();
    rows.reset(TreeStore.from([{ name: 'parent', children: [{ name: 'child' }] }]));
    rows.open(rows.slotAt(0));
    const indent = new TreeIndent(rows);
    indent.probe(0);
    indent.levelIndentation = 5;
    const [parent, child] = [rows.slotAt(0), rows.slotAt(1)];
    assert.deepEqual([indent.of(parent), indent.of(child)], [EXPANDER_SIZE, 2 * EXPANDER_SIZE + 5]);
    assert.deepEqual([indent.expanderAt(parent) !== null, indent.expanderAt(child)], [true, null]);
    indent.showsExpanders = false;
    assert.deepEqual([indent.of(child), indent.expanderAt(parent)], [5, null]);
  });
});
