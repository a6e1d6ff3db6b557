import { expect } from '@open-wc/testing';
import { ListStore, PagedModel, TreeModelGroup } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { cellsOf, column, errorsDuring, mount, part, parts, rowsOf, until } from '../support/tree-view.js';

const ORDERS = [
  { id: 1, name: 'Ash', status: 'paid', amount: 1000 },
  { id: 2, name: 'Beech', status: 'open', amount: 20 },
  { id: 3, name: 'Cedar', status: 'paid', amount: 300 },
];

/** A server in the page, for one level of groups. */
function fetchRows({ groupBy = [], groupKeys, totals }) {
  const model = new TreeModelGroup(ListStore.from(ORDERS), { by: groupBy, totals });
  const groups = groupBy.length > 0 && !groupKeys;
  const rows = groups
    ? [0, 1].map((n) => ({ ...model.getRow(model.getIter(n)), $count: model.getCount(model.getIter(n)) }))
    : ORDERS.filter(({ status }) => !groupKeys || status === groupKeys[0]);
  return { rows, total: rows.length, totals: model.getTotals(), applied: ['groupBy', 'groupKeys', 'totals'] };
}

const columnsWith = (grouping) => `${grouping}${column('name', '', 'editable')}
  <cell-column title="amount"><cell-renderer-text map-text="amount" format="number"></cell-renderer-text><cell-total></cell-total></cell-column>`;
const lineOf = (row) =>
  cellsOf(row)
    .map((cell) => cell.innerText.replace(/\s+/g, ' ').trim())
    .join('|');
const shows = (view, ...lines) =>
  until(() => rowsOf(view).map(lineOf).join() === lines.join()).catch(() =>
    expect(rowsOf(view).map(lineOf)).to.eql(lines),
  );

describe('groups and totals of a paged model', () => {
  it('come from its server, with counts and a footer, and go with their element', async () => {
    const view = await mount(new PagedModel(fetchRows), {
      attributes: 'lang="en"',
      columns: columnsWith('<cell-grouping by="status"></cell-grouping>'),
    });
    await shows(view, 'open (1)|20', 'Beech|20', 'paid (2)|1,300', 'Ash|1,000', 'Cedar|300');
    expect([parts(view, 'group').length, lineOf(part(view, 'footer'))]).to.eql([2, 'Total|1,320']);
    view.querySelector('cell-grouping').remove();
    await shows(view, 'Ash|1,000', 'Beech|20', 'Cedar|300');
    expect([view.model.groupBy, lineOf(part(view, 'footer'))]).to.eql([[], 'Total|1,320']);
  });

  it('can start closed, stay as the user left them after a sort, and cannot be edited', async () => {
    const columns = columnsWith('<cell-grouping by="status" collapsed></cell-grouping>');
    const view = await mount(new PagedModel(fetchRows, { save() {} }), { columns, attributes: 'lang="en"' });
    await shows(view, 'open (1)|20', 'paid (2)|1,300');
    await click(part(view, 'expander'));
    view.setCursor(0);
    await press('F2');
    expect(part(view, 'editor')).to.equal(undefined);
    view.model.setSortColumnId('name');
    await view.model.loadComplete;
    await shows(view, 'open (1)|20', 'Beech|20', 'paid (2)|1,300');
  });

  it("refuse a function of the page's own", async () => {
    const view = await mount(new PagedModel(fetchRows), { columns: columnsWith(''), attributes: 'lang="en"' });
    const errors = await errorsDuring(() => (view.querySelector('cell-total').function = () => 0));
    expect(errors.join()).to.match(/server cannot run/);
  });
});
