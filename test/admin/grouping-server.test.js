import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { ListStore, PagedModel, TreeModelFilter, TreeModelGroup } from '../../src/index.js';
import { click, doubleClick, press } from '../support/input.js';
import {
  box,
  cellsOf,
  column,
  errorsDuring,
  frames,
  mount,
  part,
  parts,
  record,
  rowsOf,
  until,
} from '../support/tree-view.js';

const ORDERS = [
  { id: 1, name: 'Ash', status: 'paid', amount: 1000 },
  { id: 2, name: 'Beech', status: 'open', amount: 20 },
  { id: 3, name: 'Cedar', status: 'paid', amount: 300 },
];

/** A server in the page. */
const serverOf =
  (data) =>
  ({ groupBy = [], groupKeys = [], where = [], totals, offset, limit }) => {
    const inGroup = groupKeys.map((value, at) => ({ column: groupBy[at], op: '=', value }));
    const matching = Object.assign(new TreeModelFilter(ListStore.from(data)), { where: [...where, ...inGroup] });
    const model = new TreeModelGroup(matching, { by: groupBy.slice(groupKeys.length), totals });
    const total = model.iterNChildren(null);
    const iters = Array.from({ length: Math.min(limit, total - offset) }, (_, at) => model.getIter(offset + at));
    const rows = iters.map((iter) => ({ ...model.getRow(iter), $count: model.getCount(iter) }));
    return { rows, total, totals: model.getTotals(), applied: ['where', 'groupBy', 'groupKeys', 'totals'] };
  };
const fetchRows = serverOf(ORDERS);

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

describe("a server's group", () => {
  const many = (length) =>
    Array.from({ length }, (_, id) => ({ id, name: `n${id}`, status: `s${id % 3}`, kind: `k${id % 2}`, amount: 1 }));

  async function open(grouping, data = ORDERS, options = {}) {
    const features = `<cell-toolbar></cell-toolbar><cell-select-column></cell-select-column>
      <cell-row-detail><template>Detail</template></cell-row-detail><cell-grouping ${grouping}></cell-grouping>`;
    const view = await mount(new PagedModel(serverOf(data), options), {
      columns: columnsWith(features),
      attributes: 'lang="en" selection-mode="multiple"',
      style: 'width: 700px; height: 400px',
    });
    await loaded(view);
    return view;
  }

  async function loaded(view) {
    await frames();
    await until(() => part(view, 'group') && !rowsOf(view).some((row) => row.ariaBusy));
    await view.model.loadComplete;
    await frames();
  }

  const rowWith = (view, text) => rowsOf(view).find((row) => row.innerText.includes(text));
  const boxOf = (view, text) => rowWith(view, text).querySelector('[role=checkbox]');
  const ticks = (view) =>
    rowsOf(view)
      .map((row) => row.querySelector('[role=checkbox]').ariaChecked[0])
      .join('');
  const keysOf = (view) => view.selection.getSelectedKeys().map(String).sort().join();
  const toolbarText = (view) => view.querySelector('cell-toolbar').shadowRoot.textContent;
  const toggle = async (view, text) => {
    await click(rowWith(view, text).querySelector('[part~=expander]'));
    await loaded(view);
  };

  it("is no row to the page, has no row's buttons, and opens by Enter and a double click", async () => {
    const view = await open('by="status"');
    const events = ['row-activated', 'row-collapsed', 'row-expanded'].map((type) => record(view, type));
    await doubleClick(cellsOf(rowWith(view, 'paid')).at(-1));
    await until(() => rowsOf(view).length === 3);
    await press('Enter');
    await until(() => rowsOf(view).length === 5);
    expect([events.flat().length, view.getCursor().path]).to.eql([0, null]);
    const hasButton = (row) => row.querySelector('[part~=detail-button]')?.checkVisibility() ?? false;
    expect(rowsOf(view).map(hasButton)).to.eql([false, true, false, true, true]);
    const names = view.selection.getSelectedRows().map((path) => view.model.getValue(view.model.getIter(path), 'name'));
    expect(names).to.eql(['Ash', 'Cedar']);
  });

  it('is pinned while its rows scroll, with those around it', async () => {
    const view = await open('by="status kind"', many(600));
    view.scrollToPoint(-1, 1500);
    await until(() => parts(view, 'pinned').length === 2);
    const pinned = parts(view, 'pinned').sort((a, b) => box(a).top - box(b).top);
    expect(pinned.map((row) => row.querySelector('[part~=group-label]').textContent)).to.eql(['s0', 'k0']);
    expect(box(pinned[0]).top).to.be.closeTo(box(part(view, 'header')).bottom, 1);
  });

  it('is not counted among the rows, even while other groups have yet to load', async () => {
    const view = await open('by="status"');
    expect(toolbarText(view)).to.include('3 rows');
    view.where = [{ column: 'amount', op: '>', value: 100 }];
    await until(() => toolbarText(view).includes('2 of 3 rows'));
    const twice = [...many(300), ...many(300)].map((row, id) => ({ ...row, id }));
    const other = await open('by="name" collapsed', twice);
    await until(() => toolbarText(other).includes('600 rows'));
  });

  it('selects its rows while it is closed, and has a box of three states', async () => {
    const view = await open('by="status" collapsed');
    await click(boxOf(view, 'paid'));
    expect([view.selection.countSelectedRows(), part(view, 'select-all').ariaChecked]).to.eql([2, 'mixed']);
    await until(() => keysOf(view) === '1,3');
    expect(view.selection.getSelectedRows().map(String)).to.eql(['1:0', '1:1']);
    expect(view.toCSV({ rows: 'selected', raw: true })).to.equal('name,amount\r\nAsh,1000\r\nCedar,300\r\n');
    await toggle(view, 'paid');
    expect(ticks(view)).to.equal('fttt');
    await click(boxOf(view, 'Ash'));
    await toggle(view, 'paid');
    expect([ticks(view), keysOf(view)]).to.eql(['fm', '3']);
    await click(part(view, 'select-all'));
    await until(() => keysOf(view) === '1,2,3');
    expect([ticks(view), part(view, 'select-all').ariaChecked]).to.eql(['tt', 'true']);
  });

  it('keeps ticked rows through closing, a sort, a filter and other groups', async () => {
    const view = await open('by="status"');
    await click(boxOf(view, 'Cedar'));
    await toggle(view, 'paid');
    expect([ticks(view), keysOf(view)]).to.eql(['ffm', '3']);
    await click(boxOf(view, 'open'));
    view.model.setSortColumnId('name');
    await loaded(view);
    await toggle(view, 'paid');
    expect(ticks(view)).to.equal('ttmft');
    view.where = [{ column: 'amount', op: '>', value: 100 }];
    await loaded(view);
    expect([ticks(view), keysOf(view)]).to.eql(['mft', '2,3']);
    view.where = [];
    view.querySelector('cell-grouping').by = '';
    await until(() => rowsOf(view).length === 3 && !rowsOf(view)[0].ariaBusy && !part(view, 'group'));
    await until(() => ticks(view) === 'ftt');
  });

  it('is selected whole however large it is, and says what was left out', async () => {
    const view = await open('by="status kind" collapsed', many(9000), { pageSize: 500 });
    await click(part(view, 'select-all'));
    await toggle(view, 's0');
    await click(boxOf(view, 'k1'));
    await toggle(view, 'k0');
    await click(boxOf(view, 'n6'));
    expect(view.selection.countSelectedRows()).to.equal(9000 - 1500 - 1);
    expect(view.selection.getSelectedGroups()).to.eql([
      { groupKeys: [], exceptGroups: [['s0', 'k1']], exceptKeys: [[6]] },
    ]);
    expect(view.selection.getUnselectedKeys()).to.equal(null);
    const lines = (await view.fetchCSV({ rows: 'selected' })).trim().split('\r\n');
    expect([lines.length - 1, ...lines.slice(1, 3)]).to.eql([9000 - 1500 - 1, 'n0,1', 'n12,1']);
    view.selection.unselectRange('0:0:1000', '0:0:1009');
    expect(view.selection.countSelectedRows()).to.equal(9000 - 1500 - 11);
  });

  it('is selected by a range over it, but for the rows that the select function refuses', async () => {
    const view = await open('by="status"');
    view.selection.selectFunction = (_, model, path) => model.getValue(model.getIter(path), 'name') !== 'Ash';
    await click(boxOf(view, 'paid'));
    await frames();
    expect(ticks(view)).to.equal('ffmft');
    view.selection.selectFunction = null;
    await click(boxOf(view, 'open'));
    await click(boxOf(view, 'Cedar'), { modifiers: ['Shift'] });
    await frames();
    expect([ticks(view), keysOf(view)]).to.eql(['ttttt', '1,2,3']);
  });

  it('selects the same records as a local group, whatever is ticked, opened and sorted', async function () {
    this.timeout(60_000);
    const remote = await open('by="status kind"', many(8));
    const columns = columnsWith(
      '<cell-select-column></cell-select-column><cell-grouping by="status kind"></cell-grouping>',
    );
    const local = await mount(many(8), { columns, attributes: 'selection-mode="multiple" row-key="id"' });
    remote.style.height = '900px';
    const act = (view, op, at) => {
      const { rows, selection } = view.state;
      const slot = rows.slotAt(at % rows.count);
      // What a click on a line's box, or on its arrow, comes to.
      if (op === 'tick') selection.flip(slot);
      else if (op === 'toggle') view.table.expansion.collapse(slot) || view.table.expansion.expand(slot);
      else if (op === 'range') selection.setRange(at % rows.count, (at * 7) % rows.count, at % 2 === 0);
      else if (op === 'sort') view.model.setSortColumnId(at % 2 ? 'name' : 'id', 'ascending');
      else view.selection[op]();
    };
    const ops = fc.constantFrom(
      'tick',
      'tick',
      'tick',
      'toggle',
      'toggle',
      'range',
      'sort',
      'selectAll',
      'unselectAll',
    );
    const errors = await errorsDuring(async () => {
      const steps = await fc.sample(fc.tuple(ops, fc.nat(99)), { seed: 1, numRuns: 40 });
      for (const [step, [op, at]] of steps.entries()) {
        for (const view of [remote, local]) act(view, op, at);
        await until(
          () => remote.state.rows.count === local.state.rows.count && !rowsOf(remote).some((row) => row.ariaBusy),
        );
        await loaded(remote);
        const summaryOf = (view) => `${step} ${op}: ${keysOf(view)} (${view.selection.countSelectedRows()})`;
        await until(() => summaryOf(remote) === summaryOf(local)).catch(() =>
          expect(summaryOf(remote)).to.equal(summaryOf(local)),
        );
        const sharesOf = ({ state: { rows, selection } }) =>
          Array.from({ length: rows.count }, (_, line) => rows.slotAt(line)).map((slot) =>
            rows.isGroup(slot) ? selection.shareUnder(slot) : selection.has(slot),
          );
        expect(sharesOf(remote), `${step} ${op}`).to.eql(sharesOf(local));
      }
    });
    expect(errors).to.eql([]);
  });

  it('follows expandAll and collapseAll, at every level, and the saved state', async () => {
    const view = await open('by="status kind" collapsed', many(3));
    view.expandAll();
    await until(() => rowsOf(view).length === 9);
    await loaded(view);
    await toggle(view, 's1');
    await click(boxOf(view, 'n2'));
    const state = JSON.stringify(view.saveState());
    view.collapseAll();
    await until(() => rowsOf(view).length === 3);
    const other = await open('by="kind"', many(3));
    other.restoreState(state);
    await until(() => rowsOf(other).length === 7 && rowWith(other, 'n2'));
    await loaded(other);
    expect(ticks(other)).to.equal('ffffttt');
  });

  it("shows as a group where the model's own groupBy and totals ask for it", async () => {
    const model = Object.assign(new PagedModel(fetchRows), { groupBy: ['status'], totals: { amount: 'sum' } });
    const view = await mount(model, { columns: column('name') + column('amount'), attributes: 'lang="en"' });
    await shows(view, 'open (1)|20', 'paid (2)|1300');
  });
});
