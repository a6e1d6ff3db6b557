import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { box, cellsOf, column, frames, numbered, part, parts, record, rowsOf, until } from '../support/tree-view.js';
import { mountOrders, orders, sortable, violationsIn } from './support.js';

const detail = (content) => `<cell-row-detail><template>${content}</template></cell-row-detail>`;
const open = (content = '<p map-text="status"></p>', attributes = '', data = orders()) =>
  mountOrders(sortable('name') + detail(content), attributes, data);
const elementOf = (view) => view.querySelector('cell-row-detail');
const gapAfter = (view, index) => box(rowsOf(view)[index + 1]).top - box(rowsOf(view)[index]).bottom;
const fits = (view, index) => Math.abs(gapAfter(view, index) - box(part(view, 'detail')).height) <= 1;

describe('<cell-row-detail>', () => {
  for (const mode of ['', 'fixed-height-mode']) {
    it(`opens a panel as high as its content under a row ${mode}`, async () => {
      const view = await open(undefined, mode);
      const opened = record(view, 'detail-opened');
      await click(parts(view, 'detail-button')[1]);
      await until(() => part(view, 'detail') && fits(view, 1));
      expect([part(view, 'detail').textContent, opened[0].row.id]).to.eql(['late', 2]);
      expect(view.selection.countSelectedRows()).to.equal(0);
      part(view, 'detail').firstChild.style.height = '90px';
      await until(() => gapAfter(view, 1) > 90 && fits(view, 1));
      await click(cellsOf(rowsOf(view)[2])[1]);
      expect(String(view.getCursor().path)).to.equal('2');
      await click(parts(view, 'detail-button')[1]);
      await until(() => !part(view, 'detail') && Math.abs(gapAfter(view, 1)) < 1);
    });
  }

  it('works by keyboard, and says its state', async () => {
    const view = await open('<input aria-label="Note">');
    view.focus();
    for (const key of ['ArrowRight', 'Enter']) await press(key);
    await until(() => part(view, 'detail-button').ariaExpanded === 'true');
    expect(await violationsIn(view)).to.eql([]);
    await press('Tab');
    await type('a b');
    expect(part(view, 'detail').firstChild.value).to.equal('a b');
    for (const key of ['Escape', 'Control+Enter']) await press(key);
    await until(() => !part(view, 'detail'));
  });

  it('stays with its row through a sort, a filter and new rows, and follows its values', async () => {
    const view = await open();
    elementOf(view).openRow(0);
    view.model.setSortColumnId('name', 'descending');
    view.filterText = 'Emma';
    await until(() => rowsOf(view).length === 1 && !part(view, 'detail'));
    view.filterText = '';
    view.rows = orders().map((order) => ({ ...order, status: `${order.name}!` }));
    await until(() => part(view, 'detail')?.textContent === 'Ada!');
    expect([elementOf(view).isRowOpen(0), elementOf(view).isRowOpen(4)]).to.eql([false, true]);
  });

  it('has panels only for the rows in view', async () => {
    const view = await open('<p map-text="name"></p>', '', numbered(5000));
    const shown = record(view, 'detail-shown');
    for (let index = 0; index < 5000; index += 2) elementOf(view).openRow(index);
    view.scrollToCell(3000, null, true);
    await until(() => parts(view, 'detail').some((panel) => panel.textContent === 'Row 3000'));
    await frames();
    expect(parts(view, 'detail').length).to.be.below(10);
    expect(shown.find(({ row }) => row.id === 3000).content.textContent).to.equal('Row 3000');
  });

  it('holds another view, whose clicks and keys are its own', async () => {
    const inner = `<cell-tree-view map-rows="items" aria-label="Items" style="height: 120px">${column('name')}</cell-tree-view>`;
    const rows = [{ id: 1, name: 'Ada', items: numbered(3) }, ...numbered(4).slice(2)];
    const view = await open(inner, '', rows);
    const changes = record(view, 'selection-changed');
    elementOf(view).openRow(0);
    await until(() => part(view, 'detail') && rowsOf(part(view, 'detail').firstChild).length === 3);
    const items = part(view, 'detail').firstChild;
    await click(rowsOf(items)[0]);
    await press('ArrowDown');
    expect([String(items.getCursor().path), changes.length]).to.eql(['1', 0]);
  });

  it('leaves nothing behind when it is removed, and is no column of the page', async () => {
    const view = await open();
    elementOf(view).openRow(0);
    await until(() => part(view, 'detail'));
    expect([view.nColumns, view.toCSV().split('\r\n')[1]]).to.eql([1, 'Ada']);
    elementOf(view).remove();
    await until(() => !part(view, 'detail') && !part(view, 'detail-button') && Math.abs(gapAfter(view, 0)) < 1);
  });
});
