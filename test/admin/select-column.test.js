import { expect } from '@open-wc/testing';
import { ListStore, TreeModelSort, words } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { column, cursor, food, frames, mount, part, record, rowsOf, selected, until } from '../support/tree-view.js';
import { mountOrders, orders, violationsIn } from './support.js';

const SELECT = '<cell-select-column></cell-select-column>';
const open = (more = '') => mountOrders(SELECT + column('name') + more, 'selection-mode="multiple"');
const boxOf = (view, index) => rowsOf(view)[index].querySelector('[aria-checked]');
const ticks = (view) =>
  rowsOf(view)
    .map((_, index) => boxOf(view, index).ariaChecked[0])
    .join('');

describe('<cell-select-column>', () => {
  it('has boxes that are the selection, with Shift for ranges', async () => {
    const view = await open();
    const activated = record(view, 'row-activated');
    await click(boxOf(view, 0));
    await click(boxOf(view, 2));
    await click(boxOf(view, 4), { modifiers: ['Shift'] });
    expect([selected(view), ticks(view)]).to.eql([['Ada', 'Cleo', 'Dev', 'Emma'], 'tfttt']);
    await click(boxOf(view, 3));
    await click(boxOf(view, 2), { modifiers: ['Shift'] });
    view.selection.selectPath(1);
    await until(() => ticks(view) === 'ttfft');
    expect([activated, await violationsIn(view)]).to.eql([[], []]);
  });

  it('gives the ticked rows that a filter hides in the order of the model', async () => {
    const view = await open();
    for (const index of [1, 2, 0]) await click(boxOf(view, index));
    for (const name of ['Ada', 'Emma']) {
      view.filterText = name;
      await frames();
    }
    const first = orders().slice(0, 3);
    expect(view.selection.getSelectedKeys().flat()).to.eql(first.map(({ id }) => id));
    expect(view.toCSV({ rows: 'selected' }).trim().split('\r\n').slice(1)).to.eql(first.map(({ name }) => name));
  });

  it('has a box of three states in its header', async () => {
    const view = await open();
    const all = part(view, 'select-all');
    await click(boxOf(view, 1));
    await until(() => all.ariaChecked === 'mixed');
    await click(all);
    await until(() => all.ariaChecked === 'true' && ticks(view) === 'ttttt');
    await click(all);
    await until(() => all.ariaChecked === 'false' && ticks(view) === 'fffff');
  });

  it('works by keyboard', async () => {
    const view = await open();
    view.focus();
    for (const key of ['ArrowRight', 'Space', 'ArrowDown', 'ArrowDown', 'Space']) await press(key);
    expect(selected(view)).to.eql(['Ada', 'Cleo']);
    for (const key of ['F6', 'Space']) await press(key);
    expect(selected(view).length).to.equal(5);
  });

  it('keeps ticks when a click or an arrow key goes to another row, and adds to them with Shift', async () => {
    const view = await open();
    for (const index of [1, 2]) await click(rowsOf(view)[index].lastElementChild);
    expect(selected(view)).to.eql(['Cleo']);
    await click(boxOf(view, 0));
    await click(rowsOf(view)[4].lastElementChild);
    await press('ArrowUp');
    expect([selected(view), cursor(view)]).to.eql([['Ada', 'Cleo'], 'Dev']);
    await click(boxOf(view, 4), { modifiers: ['Shift'] });
    expect(selected(view)).to.eql(['Ada', 'Cleo', 'Dev', 'Emma']);
    view.setCursor(1);
    await press('ArrowDown');
    expect(selected(view)).to.eql(['Cleo']);
  });

  it('lets the arrow keys move while a filter hides all ticks', async () => {
    const view = await open();
    await click(boxOf(view, 0));
    view.filterText = 'em';
    await frames();
    for (const key of ['Home', 'ArrowLeft', 'ArrowDown']) await press(key);
    expect([cursor(view), view.selection.getSelectedKeys()]).to.eql(['Emma', [[1]]]);
  });

  it('keeps ticks when the group of the cursor row closes', async () => {
    const view = await open('<cell-grouping by="status"></cell-grouping>');
    for (const index of [1, 3]) await click(boxOf(view, index));
    await click(rowsOf(view)[2].querySelector('[part~=expander]'));
    expect(selected(view)).to.eql(['Émile', 'Emma']);
  });

  it('takes its name from a translation that comes after it', async () => {
    const view = await open();
    const { selectRow } = words;
    try {
      words.selectRow = 'Auswählen';
      await click(boxOf(view, 0));
      await until(() => part(view, 'button').textContent === 'Auswählen' && boxOf(view, 1).ariaLabel === 'Auswählen');
    } finally {
      words.selectRow = selectRow;
    }
  });

  it('adds ticks up across filters, and says how many are hidden', async () => {
    const view = await open();
    await click(boxOf(view, 0));
    view.filterText = 'em';
    await until(() => part(view, 'notice')?.textContent === '1 selected, 1 hidden by filters');
    await click(part(view, 'select-all'));
    expect(view.selection.getSelectedKeys()).to.eql([[2], [5], [1]]);
    view.filterText = '';
    await until(() => ticks(view) === 'ttfft' && !part(view, 'notice'));
  });

  it('has a box of three states on each group, which works while that is closed', async () => {
    const view = await open('<cell-grouping by="status"></cell-grouping>');
    const paid = () => rowsOf(view).findIndex((row) => row.textContent.includes('paid'));
    await click(boxOf(view, paid() + 1));
    await until(() => boxOf(view, paid()).ariaChecked === 'mixed');
    view.collapseAll();
    await frames();
    await click(boxOf(view, paid()));
    expect([selected(view), ticks(view)]).to.eql([['Ada', 'Cleo'], 'fftf']);
  });

  it('is no column of the page, and leaves the automatic ones', async () => {
    const view = await mountOrders(SELECT);
    expect([view.nColumns, view.toCSV().split('\r\n')[0]]).to.eql([5, 'id,name,status,amount,due']);
    expect(boxOf(view, 0).role).to.equal('radio');
    view.firstElementChild.remove();
    await until(() => !boxOf(view, 0));
  });
});

describe('getSelectedKeys()', () => {
  it('gives the row-key of each row and its ancestors, on any model', async () => {
    const sorted = await mountOrders(column('name'), '', new TreeModelSort(ListStore.from(orders())));
    sorted.model.setSortColumnId('name', 'descending');
    sorted.selection.selectPath(0);
    const tree = await mount(food(), { attributes: 'row-key="name"' });
    tree.expandAll();
    tree.selection.selectPath('0:1:0');
    expect([sorted, tree].map(({ selection }) => selection.getSelectedKeys())).to.eql([
      [[5]],
      [['Fruit', 'Citrus', 'Lemon']],
    ]);
  });
});
