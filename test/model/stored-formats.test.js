// What users have stored must open in every later release. Add to these literals, and never change them.
import { expect, fixture, html } from '@open-wc/testing';
import { TreeStore } from '../../src/index.js';

const ROWS_1 = [
  { id: 'a', name: 'Fruit', size: 2, children: [{ id: 'b', name: 'Apple (red)', size: 1 }] },
  { id: 'c', name: 'Bread', size: 3 },
];

const STATE_1 = {
  version: 1,
  columns: [
    { key: 'size', width: 90, visible: true },
    { key: 'Name', width: null, visible: true },
    { key: 'code', width: null, visible: false },
  ],
  sort: [{ sortColumnId: 'size', order: 'descending' }],
  expanded: [['a']],
  selected: [['c'], ['a', 'b']],
  cursor: ['a', 'b'],
  scroll: { row: ['c'], inset: 0, x: 0 },
};

describe('stored data', () => {
  it('opens the rows of toJSON() whole', () => {
    expect(TreeStore.from(ROWS_1).toJSON()).to.deep.equal(ROWS_1);
  });

  it('opens version 1 of a saved view whole', async () => {
    const view = await fixture(html`
      <cell-tree-view selection-mode="multiple" .rows=${ROWS_1}>
        <cell-column title="Name"><cell-renderer-text map-text="name"></cell-renderer-text></cell-column>
        <cell-column title="Size" sort-column-id="size"></cell-column>
        <cell-column id="code"></cell-column>
      </cell-tree-view>
    `);
    view.restoreState(JSON.stringify(STATE_1));
    expect(view.selection.getSelectedRows().map(String)).to.deep.equal(['0', '1:0']);
    // It did not say which columns are frozen, so they stay as the markup has them.
    const columns = STATE_1.columns.map((column) => ({ ...column, frozen: 'none' }));
    expect(view.saveState()).to.deep.equal({ ...STATE_1, columns });
  });
});
