import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CellAreaBox } from '../../src/layout/cell-area-box.js';
import { ColumnLayout } from '../../src/state/column-layout.js';
import { ViewColumn } from '../../src/state/view-column.js';

const DEFAULTS = {
  visible: true,
  sizing: 'grow-only',
  fixedWidth: -1,
  minWidth: -1,
  maxWidth: -1,
  expand: false,
  frozen: 'none',
};

/** Takes the settings of each column by its title. */
function layOut(available, columns) {
  const layout = new ColumnLayout();
  layout.all = Object.entries(columns).map(
    ([title, given]) => new ViewColumn({ ...DEFAULTS, title, cellArea: new CellAreaBox(), ...given }),
  );
  layout.allocate(available);
  return layout;
}

const placesOf = ({ visible }) => visible.map(({ settings, x, width }) => `${settings.title} ${x}+${width}`);

describe('the layout of columns', () => {
  it('gives spare room to the last column, and none to a hidden one', () => {
    const layout = layOut(300, { a: { fixedWidth: 50 }, b: { fixedWidth: 50 }, c: { fixedWidth: 9, visible: false } });
    assert.deepEqual(placesOf(layout), ['a 0+50', 'b 50+250']);
  });

  it('shares spare room among expanding columns, up to their limits', () => {
    const layout = layOut(500, { a: { expand: true, maxWidth: 100 }, b: { expand: true }, c: { fixedWidth: 50 } });
    assert.deepEqual(placesOf(layout), ['a 0+100', 'b 100+350', 'c 450+50']);
  });

  it('says whether anything changed', () => {
    const layout = layOut(300, { a: { expand: true } });
    assert.deepEqual([layout.allocate(300), layout.allocate(301)], [false, true]);
  });

  const WIDE = {
    end: { fixedWidth: 50, frozen: 'end' },
    a: { fixedWidth: 200 },
    b: { fixedWidth: 200 },
    c: { fixedWidth: 200 },
    start: { fixedWidth: 60, frozen: 'start' },
  };

  it('keeps frozen columns at the edges, above those that scroll', () => {
    const layout = layOut(300, WIDE);
    assert.deepEqual(placesOf(layout), ['start 0+60', 'a 60+200', 'b 260+200', 'c 460+200', 'end 660+50']);
    const titleAt = (x) => layout.at(100 + x, 100, 300).settings.title;
    assert.deepEqual([0, 59, 60, 160, 249, 250].map(titleAt), ['start', 'start', 'a', 'b', 'b', 'end']);
    assert.deepEqual(
      layout.between(270, 400).map(({ settings }) => settings.title),
      ['start', 'b', 'end'],
    );
  });

  it('thaws frozen columns that would leave no room to scroll the others', () => {
    const layout = layOut(120, WIDE);
    assert.deepEqual([layout.frozenStart, layout.frozenEnd], [0, 0]);
  });
});
