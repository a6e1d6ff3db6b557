import { expect, fixture } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { box, cellsOf, errorsDuring, frames, part, parts, rowsOf, until } from '../support/tree-view.js';
import { toolOf, violationsIn } from './support.js';

const SCREEN = `<div lang="en">
  <cell-list-store id="orders">
    <cell-row data-id="1" data-customer="Ada" data-status="Paid" data-due="2024-03-01" data-amount="120" data-note="By courier"></cell-row>
    <cell-row data-id="2" data-customer="Ben" data-status="Late" data-due="2024-01-15" data-amount="80.5" data-note="Reminded"></cell-row>
    <cell-row data-id="3" data-customer="Cleo" data-status="Paid" data-due="2024-03-20" data-amount="1500" data-note=""></cell-row>
  </cell-list-store>
  <cell-tree-view model="orders" row-key="id" selection-mode="multiple" aria-label="Orders" style="height: 600px">
    <cell-toolbar></cell-toolbar>
    <cell-grouping by="status"></cell-grouping>
    <cell-range-selection></cell-range-selection>
    <cell-select-column></cell-select-column>
    <cell-column title="Customer" sort-column-id="customer">
      <cell-renderer-text map-text="customer" editable required></cell-renderer-text>
      <cell-filter></cell-filter>
    </cell-column>
    <cell-column-group title="Invoice">
      <cell-column title="Due"><cell-renderer-date map-text="due" editable></cell-renderer-date></cell-column>
      <cell-column title="Amount">
        <cell-renderer-text map-text="amount" format="currency" editable></cell-renderer-text>
        <cell-filter></cell-filter>
        <cell-total function="sum"></cell-total>
      </cell-column>
    </cell-column-group>
    <cell-row-detail><template><p map-text="note"></p></template></cell-row-detail>
  </cell-tree-view>
</div>`;

const rowWith = (view, text) => rowsOf(view).find((row) => row.innerText.includes(text));

async function open() {
  const view = (await fixture(SCREEN)).lastElementChild;
  await until(() => rowWith(view, 'Cleo') && part(view, 'footer'));
  return view;
}

describe('an admin screen in markup alone', () => {
  it('shows all its parts, without a complaint', async () => {
    let view;
    expect(await errorsDuring(async () => (view = await open()))).to.eql([]);
    const counts = ['group', 'column-group', 'filter-button', 'menu-button'].map((name) => parts(view, name).length);
    expect([counts, part(view, 'footer').textContent.includes('$1,700.50')]).to.eql([[2, 1, 2, 3], true]);
    expect(await violationsIn(view)).to.eql([]);
  });

  it('ticks and opens a detail by keyboard, while the cells that are selected tick nothing', async () => {
    const view = await open();
    const keys = async (...all) => {
      for (const key of all) await press(key);
    };
    await click(cellsOf(rowWith(view, 'Ben'))[2]);
    expect(view.selection.getSelectedKeys()).to.eql([]);
    await keys('ArrowLeft', 'Enter', 'ArrowLeft', 'Space', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
    await until(() => part(view, 'detail')?.textContent === 'Reminded');
    expect(view.selection.getSelectedKeys()).to.eql([[2], [3]]);
    expect(view.shadowRoot.querySelector('[part=fill-handle]').checkVisibility()).to.equal(false);
    await keys('Home', 'ArrowUp');
    expect(view.selection.getSelectedKeys()).to.eql([[2], [3]]);
    await keys('Shift+Space');
    expect(view.selection.getSelectedKeys()).to.eql([[2], [1], [3]]);
  });

  it('tells of hidden ticks without covering the totals', async () => {
    const view = await open();
    view.style.height = '260px';
    await click(rowWith(view, 'Ben').querySelector('[role=checkbox]'));
    view.where = [{ column: 'status', op: '=', value: 'Paid' }];
    await until(() => part(view, 'notice'));
    expect(box(part(view, 'notice')).bottom).to.be.at.most(box(part(view, 'footer')).top);
  });

  it('ticks, opens a detail, edits, filters and exports', async () => {
    const view = await open();
    for (const name of ['Ben', 'Ada']) await click(rowWith(view, name).querySelector('[role=checkbox]'));
    await click(rowWith(view, 'Ada').querySelector('[part~=detail-button]'));
    await until(() => part(view, 'detail')?.textContent === 'By courier');
    expect(view.selection.getSelectedKeys()).to.eql([[2], [1]]);

    await frames();
    await click(cellsOf(rowWith(view, 'Cleo')).at(-1));
    for (const key of ['F2', 'Control+a']) await press(key);
    await type('200');
    await press('Enter');
    await click(toolOf(view, 'Amount', 'filter-button'));
    await type('100');
    await press('Enter');
    await until(() => part(view, 'footer').textContent.includes('$320.00'));
    expect(part(view.firstElementChild, 'count').textContent).to.equal('2 of 3 rows');
    expect(view.toCSV({ raw: true })).to.equal('Customer,Due,Amount\r\nAda,2024-03-01,120\r\nCleo,2024-03-20,200\r\n');
  });
});
