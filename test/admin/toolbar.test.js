import { expect } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { marked } from '../support/marked.js';
import {
  box,
  column,
  food,
  frames,
  mount,
  numbered,
  part,
  parts,
  record,
  rowsOf,
  texts,
  titles,
  until,
} from '../support/tree-view.js';
import { chooseItem, downloadedBy, itemsOf, mountOrders, violationsIn } from './support.js';

const TOOLBAR = '<cell-toolbar file-name="orders"><button>New</button></cell-toolbar>';

async function open(more = '', data = undefined) {
  const view = await mountOrders(TOOLBAR + column('name') + column('status') + more, 'selection-mode="multiple"', data);
  return [view, view.firstElementChild];
}

describe('<cell-toolbar>', () => {
  it("sits above the headers with the page's buttons, and gives its room back", async () => {
    const [view, toolbar] = await open();
    expect(box(part(view, 'header')).top).to.be.closeTo(box(toolbar).bottom, 1);
    expect(box(toolbar.firstElementChild).bottom).to.be.within(box(toolbar).top + 10, box(toolbar).bottom);
    expect(await violationsIn(view)).to.eql([]);
    const { y } = view.convertTreeToWidgetCoords(0, 0);
    expect(y).to.be.closeTo(box(rowsOf(view)[0]).top - box(view).top, 2);
    view.focus();
    await press('ArrowDown');
    expect(view.selection.countSelectedRows()).to.equal(1);
    toolbar.remove();
    await until(() => box(part(view, 'header')).top - box(view).top < 2);
  });

  it('searches, marks the matches and counts the rows', async () => {
    const [view, toolbar] = await open();
    const events = record(view, 'filter-changed');
    await click(part(toolbar, 'search'));
    await type('em');
    await until(() => part(toolbar, 'count').textContent === '2 of 5 rows');
    expect([texts(view), marked().sort(), events.at(-1).filterText]).to.eql([['Émile', 'Emma'], ['Em', 'Ém'], 'em']);
    view.filterText = '';
    await until(() => part(toolbar, 'search').value === '' && marked().length === 0);
  });

  it('counts long lists, and all rows of a tree', async () => {
    const [, toolbar] = await open(
      '',
      numbered(50_000).map((row) => ({ ...row, status: '' })),
    );
    expect(part(toolbar, 'count').textContent).to.equal('50,000 rows');
    const tree = await mount(food(), { columns: TOOLBAR + column('name'), attributes: 'filter-text="lime"' });
    await until(() => part(tree.firstElementChild, 'count').textContent === '3 of 9 rows');
  });

  it('counts the children of a tree whose first parent is far down', async () => {
    const view = await mount(food(), { columns: TOOLBAR + column('name') });
    view.rows = [...numbered(100), { name: 'folder', children: numbered(5) }];
    await until(() => part(view.firstElementChild, 'count').textContent === '106 rows');
  });

  it('keeps its height when there are more chips than fit', async () => {
    const [view, toolbar] = await open();
    view.style.width = '320px';
    await frames();
    const { height } = box(toolbar);
    view.where = ['name', 'status', 'amount'].map((name) => ({ column: name, op: 'not-empty' }));
    await until(() => parts(toolbar, 'chip').length === 3);
    expect(box(toolbar).height).to.equal(height);
  });

  it('has a chip for each filter and group, and for the selection, which removes it', async () => {
    const [view, toolbar] = await open(
      '<cell-grouping by="status"></cell-grouping><cell-select-column></cell-select-column>',
    );
    view.selection.selectAll();
    view.where = [
      { column: 'amount', op: '>=', value: 100 },
      { column: 'amount', op: '<=', value: 200 },
    ];
    await until(() => parts(toolbar, 'chip').length === 3);
    const [filter, group, selection] = parts(toolbar, 'chip').map((chip) => chip.textContent);
    expect([filter, selection]).to.eql(['amount: 100 – 200', '5 selected, 4 hidden by filters']);
    expect([group.includes('status'), part(toolbar, 'count').textContent]).to.eql([true, '1 of 5 rows']);
    await click(parts(toolbar, 'chip')[2].lastChild);
    while (part(toolbar, 'chip')) {
      await click(part(toolbar, 'chip').lastChild);
      await frames();
    }
    expect([view.where, rowsOf(view).length, view.selection.getSelectedKeys()]).to.eql([[], 5, []]);
  });

  it('chooses columns', async () => {
    const [view, toolbar] = await open();
    await click(part(toolbar, 'columns'));
    await chooseItem(toolbar, 'status');
    expect(titles(view)).to.eql(['name']);
  });

  it('exports the selected, the filtered or all rows', async () => {
    const [view, toolbar] = await open();
    view.filterText = 'paid';
    view.selection.selectPath(2);
    await click(part(toolbar, 'export'));
    expect(itemsOf(toolbar).map((item) => item.textContent)).to.include.members([
      'Selected rows as CSV',
      'All rows as CSV',
    ]);
    const { name, file } = await downloadedBy(() => chooseItem(toolbar, 'Filtered rows as CSV'));
    expect([name, await file.text()]).to.eql(['orders.csv', 'name,status\r\nAda,paid\r\nCleo,paid\r\n']);
  });

  it('fetches the rows that a server has yet to send, to export them', async () => {
    const all = numbered(450).map((row) => ({ ...row, status: 'new' }));
    const model = new PagedModel(({ offset, limit }) => ({
      rows: all.slice(offset, offset + limit),
      total: all.length,
    }));
    const [view, toolbar] = await open('', model);
    await until(() => texts(view)[0] === 'Row 0');
    await click(part(toolbar, 'export'));
    const { file } = await downloadedBy(() => chooseItem(toolbar, 'All rows as CSV'));
    expect((await file.text()).trim().split('\r\n').slice(1)).to.eql(all.map(({ name }) => `${name},new`));
  });

  it('saves the search', async () => {
    const [[first], [second]] = [await open(), await open()];
    first.filterText = 'dev';
    second.restoreState(first.saveState());
    await until(() => texts(second).join() === 'Dev');
  });
});

describe("the page's button in a toolbar", () => {
  const lookOf = (button) =>
    ['minHeight', 'borderTopColor', 'borderRadius'].map((name) => getComputedStyle(button)[name]);

  it('looks like the others, unless it has a class or is hidden', async () => {
    const [, toolbar] = await open();
    const [own, builtIn] = [toolbar.firstElementChild, toolbar.shadowRoot.querySelector('button.control')];
    expect(lookOf(own)).to.eql(lookOf(builtIn));
    own.hidden = true;
    expect(own.checkVisibility()).to.equal(false);
    Object.assign(own, { hidden: false, className: 'primary' });
    expect(lookOf(own)).not.to.eql(lookOf(builtIn));
  });
});
