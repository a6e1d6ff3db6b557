import { expect } from '@open-wc/testing';
import { ListStore, PagedModel, TreeModelFilter, TreeStore } from '../../src/index.js';
import { click, doubleClick, press, type } from '../support/input.js';
import {
  box,
  cellsOf,
  column,
  cursor,
  errorsDuring,
  frames,
  header,
  mount,
  part,
  parts,
} from '../support/tree-view.js';
import { record, rowsOf, selected, until } from '../support/tree-view.js';

const orders = () => [
  { id: 1, name: 'Ash', status: 'paid', amount: 1000, due: '2024-03-09' },
  { id: 2, name: 'Beech', status: 'open', amount: 20.5, due: '2024-04-02' },
  { id: 3, name: 'Cedar', status: 'paid', amount: 300, due: '2024-03-20' },
  { id: 4, name: 'Elm', status: null, amount: null, due: null },
];
const many = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, status: `s${id % 3}`, amount: 1 }));

const columnsWith = (grouping, total = '') => `${grouping}
  ${column('name', 'sort-column-id="name"', 'editable')}
  ${column('status', 'sort-column-id="status"', 'editable')}
  <cell-column title="amount" sort-column-id="amount">
    <cell-renderer-text map-text="amount" format="currency" xalign="1" editable></cell-renderer-text>
    <cell-total ${total}></cell-total>
  </cell-column>`;

function grouped(data = orders(), { grouping = 'by="status"', attributes = '', total } = {}) {
  const columns = columnsWith(`<cell-grouping ${grouping}></cell-grouping>`, total);
  return mount(data, { columns, attributes: `lang="en-US" row-key="id" ${attributes}`, style: 'width: 600px' });
}

const textIn = (cell) => cell.innerText.replace(/\s+/g, ' ').trim();
const lineOf = (row) => cellsOf(row).map(textIn).filter(Boolean).join(' | ');
const lines = (view) => rowsOf(view).map(lineOf);
const firsts = (view) => rowsOf(view).map((row) => textIn(cellsOf(row)[0]));
const footer = (view) => lineOf(part(view, 'footer'));
const line = (view, start) => rowsOf(view).find((row) => lineOf(row).startsWith(start));

describe('<cell-grouping>', () => {
  it('steps on from a clicked cell, while the arrows still close a clicked group', async () => {
    const view = await grouped(orders(), { attributes: 'selection-mode="multiple"' });
    await click(cellsOf(line(view, 'Beech'))[1]);
    await press('ArrowRight');
    expect(view.getCursor().column.title).to.equal('amount');
    await click(cellsOf(line(view, 'open'))[1]);
    await press('ArrowLeft');
    await until(() => !line(view, 'Beech'));
  });

  it('shows groups with their counts and totals, the empty one last, and a footer', async () => {
    const view = await grouped();
    expect(lines(view)).to.eql([
      'open (1) | $20.50',
      'Beech | open | $20.50',
      'paid (2) | $1,300.00',
      'Ash | paid | $1,000.00',
      'Cedar | paid | $300.00',
      '(Empty) (1)',
      'Elm',
    ]);
    expect(footer(view)).to.equal('Total | $1,320.50');
    const { ariaLevel, ariaPosInSet, ariaSetSize } = line(view, 'Cedar');
    expect([ariaLevel, ariaPosInSet, ariaSetSize, line(view, 'paid').ariaExpanded]).to.eql(['2', '2', '2', 'true']);
    expect([part(view, 'scroller').role, part(view, 'scroller').ariaRowCount]).to.eql(['treegrid', '9']);
    await expect(view).to.be.accessible();
  });

  it('groups by several levels and by month, and can start closed', async () => {
    const view = await grouped(orders(), { grouping: 'by="due:month, status" collapsed' });
    expect(firsts(view)).to.eql(['March 2024 (2)', 'April 2024 (1)', '(Empty) (1)']);
    await click(part(view, 'expander'));
    await until(() => firsts(view)[1] === 'paid (2)');
    view.expandAll();
    await view.updateComplete;
    expect(firsts(view).slice(0, 5)).to.eql(['March 2024 (2)', 'paid (2)', 'Ash', 'Cedar', 'April 2024 (1)']);
    view.collapseAll();
    await view.updateComplete;
    expect(firsts(view)).to.have.length(3);
  });

  it("leaves the model, the events and the selection to the page's own rows", async () => {
    const store = ListStore.from(orders());
    const view = await grouped(store, { attributes: 'selection-mode="multiple"' });
    const events = ['row-activated', 'row-expanded', 'row-collapsed'].map((name) => record(view, name));
    await doubleClick(line(view, 'paid'));
    await until(() => !line(view, 'Ash'));
    expect([view.model === store, events.flat(), view.getCursor().path, selected(view)]).to.eql([
      true,
      [],
      null,
      ['Ash', 'Cedar'],
    ]);
    view.collapseAll();
    view.selection.selectAll();
    expect(selected(view)).to.eql(['Beech', 'Ash', 'Cedar', 'Elm']);
    view.setCursor(3);
    await view.updateComplete;
    await doubleClick(cellsOf(line(view, 'Elm'))[2]);
    expect([String(view.getCursor().path), selected(view)]).to.eql(['3', ['Elm']]);
  });

  it('is walked, opened and selected by keyboard, and a group is never edited', async () => {
    const view = await grouped(orders(), { attributes: 'selection-mode="multiple"' });
    view.focus();
    view.setCursor(2);
    await press('ArrowLeft');
    await press('Enter');
    await until(() => !line(view, 'Ash'));
    expect([part(view, 'editor'), selected(view), line(view, 'paid').ariaSelected]).to.eql([
      undefined,
      ['Ash', 'Cedar'],
      'true',
    ]);
    await press('Space');
    expect(selected(view)).to.eql([]);
    await press('ArrowRight');
    await press('ArrowDown');
    await press('ArrowDown');
    expect(cursor(view)).to.equal('Ash');
  });

  it('moves an edited row to its group, even a closed one, with the cursor', async () => {
    const view = await grouped(orders(), { grouping: 'by="status" collapsed' });
    view.focus();
    view.setCursor(1, view.getColumn(1), true);
    await view.updateComplete;
    await type('paid');
    await press('Enter');
    await until(() => firsts(view).join() === 'paid (3),Ash,Beech,Cedar,(Empty) (1)');
    expect([cursor(view), selected(view), lines(view)[0]]).to.eql(['Beech', ['Beech'], 'paid (3) | $1,320.50']);
    await press('Control+z');
    await until(() => firsts(view).slice(0, 2).join() === 'open (1),Beech');
  });

  it('scrolls to a row that Enter has sent to a far group', async () => {
    const view = await grouped(many(300));
    view.focus();
    view.setCursor(0, view.getColumn(1), true);
    await view.updateComplete;
    await type('z');
    await press('Enter');
    await until(() => line(view, 'z (1)') && box(line(view, 'Row 0')).bottom <= box(part(view, 'footer')).top + 1);
  });

  it('has the names of groups in a frozen column, and no footer while its totals are hidden', async () => {
    const view = await grouped();
    view.getColumn(1).frozen = 'start';
    await until(() => part(view, 'group-label').closest('[data-frozen]'));
    view.getColumn(2).visible = false;
    await until(() => !part(view, 'footer'));
    view.querySelector('cell-grouping').by = '';
    await view.updateComplete;
    expect(view.expanderColumn.title).to.equal('name');
  });

  it('rounds the mean of an automatic column', async () => {
    const columns = '<cell-total column="amount" function="mean"></cell-total>';
    const view = await mount(orders(), { columns, attributes: 'lang="en-US"', style: 'width: 600px' });
    await until(() => part(view, 'total'));
    expect(part(view, 'total').textContent).to.equal('440.17');
  });

  it("shows no row's buttons or check boxes in a group, also in an element that a row had before", async () => {
    const controls = `<cell-column><cell-renderer-toggle map-active="id"></cell-renderer-toggle>
      <cell-renderer-template><template><button>Pay</button></template></cell-renderer-template></cell-column>`;
    const view = await mount(orders(), { columns: columnsWith('<cell-grouping></cell-grouping>') + controls });
    view.querySelector('cell-grouping').by = 'status';
    await until(() => parts(view, 'group').length === 3);
    const controlsIn = (row) =>
      [...row.querySelectorAll('button, slot, [role=checkbox]')].filter((each) => each.checkVisibility());
    expect(parts(view, 'group').flatMap(controlsIn)).to.eql([]);
    expect(controlsIn(line(view, 'Ash')).length).to.be.above(0);
  });

  it('puts the names of groups at the right, and totals under their column, from right to left', async () => {
    const view = await grouped(orders(), { attributes: 'dir="rtl"' });
    expect(box(part(view, 'group-label')).left).to.be.above(box(header(view, 'status')).left);
    const [total, column] = [box(part(view, 'total')), box(header(view, 'amount'))];
    expect([total.left >= column.left, total.right <= column.right]).to.eql([true, true]);
  });

  it('passes the cursor of a removed row to a row, and not to a group', async () => {
    const view = await grouped(ListStore.from(orders()), { attributes: 'selection-mode="multiple"' });
    view.setCursor(2);
    await view.updateComplete;
    view.model.remove(view.model.getIter(2));
    expect([cursor(view), selected(view)]).to.eql(['Elm', ['Elm']]);
  });

  it('covers the rows that pass the filter, and follows new rows', async () => {
    const view = await grouped();
    view.filterText = 'e';
    await until(() => footer(view) === 'Total | $320.50');
    expect(firsts(view)).to.eql(['open (1)', 'Beech', 'paid (1)', 'Cedar', '(Empty) (1)', 'Elm']);
    view.rows = [...orders().slice(0, 2), { id: 5, name: 'Pine', status: 'open', amount: 1 }];
    await until(() => footer(view) === 'Total | $21.50');
    expect(firsts(view)).to.eql(['open (2)', 'Beech', 'Pine']);
  });

  it('reads no other rows again for a sort, a narrower filter, an edit, an insertion or a removal', async () => {
    const read = new Set();
    const rowOf = (id) => ({
      id,
      name: `n${id}`,
      get status() {
        read.add(id);
        return `s${id % 3}`;
      },
      get amount() {
        read.add(id);
        return id;
      },
    });
    const view = await mount(
      Array.from({ length: 2000 }, (_, id) => rowOf(id)),
      {
        attributes: 'fixed-height-mode',
        columns: `<cell-grouping by="status"></cell-grouping>${column('name')}<cell-column sizing="fixed" fixed-width="90">
        <cell-renderer-text map-text="amount"></cell-renderer-text><cell-total></cell-total></cell-column>`,
      },
    );
    const { model } = view;
    const changes = [
      () => (view.where = [{ column: 'id', op: '<', value: 1500 }]),
      () => model.setSortColumnId('id', 'descending'),
      () => model.set(model.getIter(700), { status: 's0', amount: 5 }),
      () => model.append(null, { id: -1, name: 'new', status: 's9', amount: 1 }),
      () => model.remove(model.getIter(900)),
    ];
    for (const change of changes) {
      read.clear();
      change();
      await view.updateComplete;
      expect(read.size, String(change)).to.be.below(200);
    }
  });

  it('sorts groups by a total, and the rows within them', async () => {
    const view = await grouped();
    view.getColumn(2).clickHeader();
    view.getColumn(2).clickHeader();
    await until(() => firsts(view).join() === 'paid (2),Ash,Cedar,open (1),Beech,(Empty) (1),Elm');
    view.model.set(view.model.getIter(2), { amount: 5000 });
    await until(() => firsts(view)[0] === 'open (1)');
  });

  it('pins the current group, and keeps the footer and a revealed row in view', async () => {
    const view = await grouped(many(3000));
    view.scrollToCell(1501, null, true, 0);
    await view.updateComplete;
    const pinned = part(view, 'pinned');
    expect(lineOf(pinned)).to.equal('s1 (1,000) | $1,000.00');
    expect(box(pinned).top).to.be.closeTo(box(part(view, 'header')).bottom, 1.5);
    expect(box(line(view, 'Row 1501 ')).top).to.be.closeTo(box(pinned).bottom, 1.5);
    expect(box(part(view, 'footer')).bottom).to.be.closeTo(box(view).bottom, 2.5);
    await click(pinned.querySelector('[part~=expander]'));
    await until(() => line(view, 's2'));
    expect(box(line(view, 's1')).top).to.be.closeTo(box(part(view, 'header')).bottom, 1.5);
    view.setCursor(2999);
    await view.updateComplete;
    expect(box(line(view, 'Row 2999')).bottom).to.be.at.most(box(part(view, 'footer')).top + 1);
  });

  it('holds the top row still while rows above it come and go', async () => {
    const view = await grouped(ListStore.from(many(3000)));
    view.scrollToCell(1501, null, true, 0.5);
    await view.updateComplete;
    const { top } = box(line(view, 'Row 1501 '));
    for (let id = 0; id < 20; id++) view.model.prepend({ id: -1 - id, name: 'New', status: `a${id % 2}`, amount: 1 });
    await frames();
    expect(box(line(view, 'Row 1501 ')).top).to.equal(top);
  });

  it('is changed from the menu of a header, and kept in the saved state', async () => {
    const view = await grouped(orders(), { grouping: '' });
    const changes = record(view, 'grouping-changed');
    await click(header(view, 'status').querySelector('[part~=menu-button]'));
    const item = () =>
      [...view.shadowRoot.querySelectorAll('[role=menuitem]')].find((each) => /Group by/.test(each.textContent));
    await until(item);
    await click(item());
    await until(() => parts(view, 'group').length === 3);
    await click(line(view, 'paid'));
    await until(() => !line(view, 'Ash'));
    expect(changes).to.eql([{ by: 'status' }]);
    const other = await grouped(orders(), { grouping: '' });
    other.restoreState(JSON.stringify(view.saveState()));
    await other.updateComplete;
    expect(firsts(other)).to.eql(['open (1)', 'Beech', 'paid (2)', '(Empty) (1)', 'Elm']);
  });

  it('can be added and removed, and the selection stays', async () => {
    const view = await mount(orders());
    view.setCursor(2);
    const grouping = Object.assign(document.createElement('cell-grouping'), { by: ['status'] });
    view.append(grouping);
    await until(() => firsts(view)[0] === 'open (1)');
    grouping.remove();
    await until(() => firsts(view).join() === 'Ash,Beech,Cedar,Elm');
    expect([cursor(view), selected(view), part(view, 'scroller').role]).to.eql(['Cedar', ['Cedar'], 'grid']);
  });

  it('names a column that does not exist, and groups by the others', async () => {
    let view;
    const errors = await errorsDuring(async () => (view = await grouped(orders(), { grouping: 'by="state, status"' })));
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/<cell-grouping by="state, status">: The model has no column "state"/);
    expect(firsts(view)[0]).to.equal('open (1)');
  });

  it('says that it cannot sum up the rows of a layer over a paged model', async () => {
    const model = new TreeModelFilter(new PagedModel(async () => ({ rows: orders(), total: 4 })));
    const errors = await errorsDuring(async () => {
      const view = await grouped(model);
      await until(() => firsts(view)[0] === 'Ash');
    });
    expect(errors.join()).to.match(/only some rows of a paged model/);
  });
});

describe('<cell-total>', () => {
  const files = () => [
    {
      name: 'src',
      amount: null,
      children: [
        { name: 'a', amount: 1 },
        { name: 'lib', children: [{ name: 'b', amount: 2 }] },
      ],
    },
    { name: 'c', amount: 4, status: null },
  ];

  it("shows the total of a parent's leaves, which cannot be edited", async () => {
    const view = await mount(TreeStore.from(files()), { columns: columnsWith(''), attributes: 'lang="en-US"' });
    view.model.append(view.model.getIter('0:1'), { name: 'd', amount: 8 });
    await until(() => footer(view) === 'Total | $15.00');
    expect(lines(view)).to.eql(['src | $11.00', 'c | $4.00']);
    view.setCursor(0, view.getColumn(2), true);
    await view.updateComplete;
    expect(part(view, 'editor')).to.equal(undefined);
    view.querySelector('cell-total').parents = false;
    await until(() => lines(view)[0] === 'src');
  });

  it('works in a grouped tree', async () => {
    const view = await grouped(files().map((row, id) => ({ id, ...row, status: id ? 'x' : 'y' })));
    view.expandAll();
    await view.updateComplete;
    expect(firsts(view)).to.eql(['x (1)', 'c', 'y (1)', 'src', 'a', 'lib', 'b']);
    view.setCursor('0:1:0');
    view.collapseRow(0);
    await view.updateComplete;
    expect([cursor(view), lines(view).slice(2)]).to.eql(['src', ['y (1) | $3.00', 'src | y | $3.00']]);
  });

  it("takes any function, the page's own too, and gives a count no currency", async () => {
    const view = await grouped(orders(), { total: 'function="count"' });
    expect(footer(view)).to.equal('Total | 3');
    view.querySelector('cell-total').function = (values) => Math.max(...values) - Math.min(...values);
    await until(() => footer(view) === 'Total | $979.50');
  });

  it('totals an automatic column, which grows to fit', async () => {
    const rows = many(500).map(({ name }) => ({ name, n: 999_999 }));
    const view = await mount(rows, { columns: '<cell-total column="n"></cell-total>' });
    const total = part(view, 'total');
    expect(total.textContent.replace(/\D/g, '')).to.equal('499999500');
    expect(total.scrollWidth).to.be.at.most(total.clientWidth);
  });
});
