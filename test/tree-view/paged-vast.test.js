import { expect, fixture } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { column, cursor, mount, parts, row, showsWhole, texts, topText, until } from '../support/tree-view.js';
import { BILLION, countingServer } from '../support/counting-server.js';

async function open(total, options) {
  const model = new PagedModel(countingServer(total, options));
  const attributes = 'selection-mode="multiple" search-column="name"';
  const view = await mount(model, { columns: column('name', 'sort-column-id="id"'), attributes });
  await until(() => row(view, 'Row 0'));
  await click(row(view, 'Row 0'));
  return view;
}

async function sortDown(view) {
  view.model.setSortColumnId('id', 'descending');
  await until(() => topText(view) === `Row ${BILLION - 1}`);
}

describe('a view of a billion rows', () => {
  it('goes to the last row and back by one, and sorts', async () => {
    const view = await open(BILLION);
    await press('End');
    await until(() => showsWhole(view, 'Row 999999999'));
    await press('ArrowUp');
    expect([cursor(view), view.getCursor().path.index]).to.eql(['Row 999999998', BILLION - 2]);
    await sortDown(view);
    expect(view.selection.getSelectedRows().map(String)).to.eql(['1']);
  });

  it('opens rows that have a billion children each, keeps its place, and closes them', async () => {
    const view = await open(BILLION, { children: BILLION });
    for (const path of [0, 2]) view.expandRow(path);
    await until(() => view.model.iterNChildren(view.model.getIter(0)) === BILLION);
    view.scrollToCell(1, null, true);
    await until(() => row(view, 'Row 2.1'));
    expect(texts(view).join()).to.contain('Row 1,Row 2,Row 2.0,Row 2.1');
    expect([topText(view), Number(row(view, 'Row 2.1').ariaRowIndex)]).to.eql(['Row 1', BILLION + 6]);
    view.selection.selectRange('0:5', '2:5');
    expect(view.selection.countSelectedRows()).to.equal(BILLION + 4);
    expect(view.saveState().expanded).to.eql([['0'], ['2']]);
    view.collapseAll();
    expect(view.selection.getSelectedRows().map(String)).to.eql(['0', '1', '2']);
  });

  it('selects any range, and shows that in rows that load later', async () => {
    const view = await open(BILLION);
    await press('Shift+End');
    view.selection.unselectRange(1000, 600_000_000);
    expect(view.selection.countSelectedRows()).to.equal(400_000_999);
    view.scrollToCell(599_999_999, null, true);
    await until(() => row(view, 'Row 600000002'));
    expect([600_000_000, 600_000_001].map((id) => row(view, `Row ${id}`).ariaSelected)).to.eql(['false', 'true']);
    expect([view.selection.countSelectedRows(), view.selection.getUnselectedKeys()]).to.eql([400_000_999, null]);
    expect(() => view.selection.getSelectedRows()).to.throw(/can list up to/);
    await click(row(view, 'Row 600000002'));
    expect(view.selection.countSelectedRows()).to.equal(1);
  });

  it('reads all rows but a few as that, also after a sort, until a filter', async () => {
    const view = await open(BILLION);
    const { selection } = view;
    expect(selection.getUnselectedKeys()).to.equal(null);
    await press('Control+a');
    for (const id of [1, 3, 4, 4]) await click(row(view, `Row ${id}`), { modifiers: ['Control'] });
    const state = () => [selection.countSelectedRows(), selection.getUnselectedKeys()];
    expect(state()).to.eql([BILLION - 2, [[1], [3]]]);
    await sortDown(view);
    expect(state()).to.eql([BILLION - 2, [[1], [3]]]);
    view.scrollToCell(BILLION - 1);
    await until(() => row(view, 'Row 0'));
    expect([0, 1, 2, 3].map((id) => row(view, `Row ${id}`).ariaSelected)).to.eql(['true', 'false', 'true', 'false']);
    expect(state()).to.eql([BILLION - 2, [[1], [3]]]);
    view.filterText = 'x';
    await until(() => selection.getUnselectedKeys() === null);
  });

  it('keeps all rows selected as a list of unknown length grows', async () => {
    const view = await open(null);
    await press('Control+a');
    view.scrollToCell(100);
    await until(() => row(view, 'Row 100'));
    view.scrollToCell(150);
    await until(() => row(view, 'Row 150') && parts(view, 'selected').length === parts(view, 'row').length);
    expect([view.selection.getUnselectedKeys(), view.shadowRoot.querySelector('[aria-rowcount]').ariaRowCount]).to.eql([
      [],
      '-1',
    ]);
  });

  it('gives the loaded rows as CSV, and warns that there are others', async () => {
    const view = await open(BILLION);
    const [warnings, { warn }] = [[], console];
    console.warn = (message) => warnings.push(message);
    try {
      expect(view.toCSV().trim().split('\r\n').length).to.equal(101);
    } finally {
      console.warn = warn;
    }
    expect(warnings.join()).to.contain('leaves out');
  });

  it('searches only the rows that it has', async () => {
    const view = await open(BILLION);
    await type('Row 42');
    expect(cursor(view)).to.equal('Row 42');
    await type('x');
    expect(cursor(view)).to.equal('Row 42');
  });

  it('serves a combo box, with submenus and typing', async () => {
    const combo = await fixture(`<cell-combo-box id-column="id" aria-label="Row">
      <cell-renderer-text map-text="name"></cell-renderer-text></cell-combo-box>`);
    combo.model = new PagedModel(countingServer(BILLION, { children: BILLION }));
    await combo.model.loadComplete;
    await click(combo);
    await type('x');
    await press('End');
    await until(() => combo.shadowRoot.textContent.includes('Row 999999999'));
    await press('Enter');
    expect(combo.value).to.equal('999999999');
  });
});
