import { expect } from '@open-wc/testing';
import { column, food, mount } from '../support/tree-view.js';
import { mountOrders } from './support.js';

const BUTTONS = `<cell-column title="Actions">
  <cell-renderer-template><template><button>Delete</button></template></cell-renderer-template>
</cell-column>`;
const linesOf = (view, options) => view.toCSV(options).split('\r\n').slice(1, -1);

describe('toCSV()', () => {
  it('gives the filtered, all or the selected rows, without check boxes and buttons', async () => {
    const columns = `<cell-select-column></cell-select-column>${column('name')}${BUTTONS}`;
    const view = await mountOrders(columns, 'selection-mode="multiple"');
    view.selection.selectRange(1, 2);
    view.filterText = 'em';
    expect(linesOf(view)).to.eql(['Émile', 'Emma']);
    expect(linesOf(view, { rows: 'all' })).to.eql(['Ada', 'Émile', 'Cleo', 'Dev', 'Emma']);
    expect(linesOf(view, { rows: 'selected' })).to.eql(['Émile', 'Cleo']);
  });

  it('takes raw values, a delimiter and a byte-order mark', async () => {
    const view = await mountOrders(column('amount', '', 'format="currency"') + column('due', '', 'format="date"'));
    view.filterText = 'Jan';
    expect(view.toCSV({ delimiter: ';' })).to.equal('amount;due\r\n$80.50;Jan 15, 2024\r\n');
    expect(view.toCSV({ raw: true, bom: true })).to.equal('\uFEFFamount,due\r\n80.5,2024-01-15\r\n');
    expect(() => view.toCSV({ delimiter: '"' })).to.throw('delimiter');
    expect(() => view.toCSV({ rows: 'some' })).to.throw('"selected"');
  });

  it('includes the closed rows of a tree if asked', async () => {
    const view = await mount(food());
    view.expandRow(2);
    expect(linesOf(view)).to.eql(['Fruit', 'Bread', 'Nuts', 'Almond', 'Pecan']);
    expect(linesOf(view, { closed: true }).join()).to.equal('Fruit,Apple,Citrus,Lemon,Lime,Bread,Nuts,Almond,Pecan');
  });

  it('gives the rows of closed groups, in the order of the groups', async () => {
    const view = await mountOrders(`<cell-grouping by="status"></cell-grouping>${column('name')}`);
    view.collapseAll();
    expect(linesOf(view)).to.eql(['Émile', 'Emma', 'Ada', 'Cleo', 'Dev']);
  });
});
