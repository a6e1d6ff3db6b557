import { expect } from '@open-wc/testing';
import { PagedModel, TreeStore, lazyChildren } from '../../src/index.js';
import { click, press } from '../support/input.js';
import {
  column,
  cursor,
  frames,
  header,
  mount,
  named,
  numbered,
  part,
  parts,
  record,
  row,
  rowsOf,
  selected,
  texts,
  topText,
  until,
} from '../support/tree-view.js';

const columns = column('name', 'sort-column-id="id"');

/** A server in the page, whose `rows` can change, and which fails while `isDown`. */
function serve(rows, options) {
  const server = { rows, requests: [], isDown: false };
  const fetchRows = async ({ parentRow, offset, limit, sort, filter, locale }) => {
    server.requests.push(offset);
    server.locale = locale;
    await server.gate;
    if (server.isDown) throw new Error('Down');
    const all = (parentRow?.below ?? server.rows).filter(({ name }) => name.includes(filter));
    if (sort[0]?.order === 'descending') all.reverse();
    return { rows: all.slice(offset, offset + limit), total: all.length };
  };
  server.model = new PagedModel(fetchRows, { pageSize: 20, ...options });
  return server;
}

async function loaded(view) {
  await view.model.loadComplete;
  await view.updateComplete;
  await view.model.loadComplete;
  await frames();
}

async function open(rows, options) {
  const server = serve(rows, options);
  const view = await mount(server.model, { columns, attributes: 'selection-mode="multiple"' });
  await loaded(view);
  return { view, server };
}

async function scrollTo(view, index) {
  view.scrollToCell(index);
  await loaded(view);
}

describe('a tree view of a paged model', () => {
  it('fetches only what is on screen, and shows placeholders meanwhile', async () => {
    const { view, server } = await open(numbered(5000));
    const { promise, resolve } = Promise.withResolvers();
    server.gate = promise;
    view.scrollToCell(3002, null, true);
    await frames();
    expect(parts(view, 'placeholder').length).to.equal(rowsOf(view).length);
    resolve();
    await until(() => !part(view, 'placeholder'));
    expect(topText(view)).to.equal('Row 3002');
    expect(server.requests).to.eql([0, 3000]);
  });

  it('has the server sort again in another locale', async () => {
    const { view, server } = await open(numbered(5));
    await sortDown(view);
    view.model.locale = 'sv';
    await loaded(view);
    expect(server.locale).to.equal('sv');
  });

  it('offers to retry a page that failed', async () => {
    const { view, server } = await open(numbered(500));
    server.isDown = true;
    await scrollTo(view, 300);
    expect(part(view, 'error').textContent).to.include('Down');
    server.isDown = false;
    await click(part(view, 'error').querySelector('button'));
    await until(() => row(view, 'Row 300') && !part(view, 'error'));
    expect(document.activeElement === view).to.equal(true);
  });

  it('keeps the selection and the cursor across a sort', async () => {
    const { view } = await open(numbered(100));
    await click(row(view, 'Row 1'));
    await click(row(view, 'Row 3'), { modifiers: ['Control'] });
    view.model.setSortColumnId('id', 'descending');
    await loaded(view);
    expect([selected(view), cursor(view)]).to.eql([[], null]);
    await scrollTo(view, 99);
    expect([selected(view), cursor(view)]).to.eql([['Row 3', 'Row 1'], 'Row 3']);
    expect(parts(view, 'selected').length).to.equal(2);
  });

  it('keeps them across a filter, also when the view gets the focus meanwhile', async () => {
    const { view } = await open(numbered(100));
    view.selectionMode = 'single';
    view.setCursor(5);
    view.filterText = 'Row 5';
    await loaded(view);
    expect([selected(view), cursor(view)]).to.eql([['Row 5'], 'Row 5']);
    view.filterText = 'Row 7';
    await loaded(view);
    view.focus();
    view.filterText = '';
    await loaded(view);
    expect(selected(view)).to.eql(['Row 5']);
  });

  it('forgets rows out of sight once the user chooses another', async () => {
    const { view } = await open(numbered(100));
    view.setCursor(1);
    view.model.setSortColumnId('id', 'descending');
    await loaded(view);
    await click(row(view, 'Row 98'));
    await scrollTo(view, 99);
    expect([selected(view), cursor(view)]).to.eql([['Row 98'], 'Row 98']);
  });

  for (const shift of [0, 2, -2]) {
    it(`finds an evicted record again after it has moved by ${shift}`, async () => {
      const { view, server } = await open(numbered(500), { cachedPages: 0 });
      view.setCursor(4);
      await scrollTo(view, 300);
      server.rows.push(...server.rows.splice(0, shift < 0 ? -shift : 500 - shift));
      await scrollTo(view, 0);
      expect([selected(view), cursor(view)]).to.eql([['Row 4'], 'Row 4']);
    });
  }

  it('keeps all rows selected across a sort, loaded or not', async () => {
    const { view } = await open(numbered(500));
    view.selection.selectAll();
    view.model.setSortColumnId('id', 'descending');
    await loaded(view);
    expect(view.selection.countSelectedRows()).to.equal(500);
  });

  it('restores a saved selection as its rows load', async () => {
    const [first, second] = [await open(numbered(100)), await open(numbered(100))];
    first.view.model.setSortColumnId('id', 'descending');
    await loaded(first.view);
    first.view.setCursor(2);
    second.view.restoreState(first.view.saveState());
    await loaded(second.view);
    expect([selected(second.view), cursor(second.view)]).to.eql([['Row 97'], 'Row 97']);
  });

  it('tells a child from a top-level row with the same key', async () => {
    const below = [{ id: 1, name: 'Child' }];
    const { view } = await open([
      { id: 0, name: 'Parent', hasChildren: true, below },
      { id: 1, name: 'Other' },
    ]);
    await click(part(view, 'expander'));
    await loaded(view);
    await click(row(view, 'Child'));
    view.model.setSortColumnId('id', 'descending');
    await loaded(view);
    await loaded(view);
    expect([texts(view), selected(view)]).to.eql([['Other', 'Parent', 'Child'], ['Child']]);
    expect(view.selection.getSelectedKeys()).to.eql([[0, 1]]);
  });
});

const keysOf = (view) =>
  view.selection
    .getSelectedKeys()
    .map((keys) => keys.at(-1))
    .sort((a, b) => a - b);
const pathsOf = (view) => view.selection.getSelectedRows().map(String);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

async function sortDown(view) {
  view.model.setSortColumnId('id', 'descending');
  await loaded(view);
}

describe('the whole selection of a paged model', () => {
  it('has the paths and keys of evicted rows', async () => {
    const { view } = await open(numbered(500), { cachedPages: 0 });
    await click(row(view, 'Row 2'));
    await scrollTo(view, 300);
    await click(row(view, 'Row 300'), { modifiers: ['Control'] });
    expect(view.model.loadStateOf(view.model.getIter(2))).to.equal('loading');
    expect([pathsOf(view), keysOf(view), view.selection.countSelectedRows()]).to.eql([['2', '300'], [2, 300], 2]);
  });

  it('counts rows that a sort or a filter has left without a path, and tells when they are unselected', async () => {
    const { view } = await open(numbered(500));
    await click(row(view, 'Row 1'));
    await click(row(view, 'Row 3'), { modifiers: ['Control'] });
    const counts = new Set();
    view.addEventListener('selection-changed', () => counts.add(view.selection.countSelectedRows()));
    await sortDown(view);
    expect([pathsOf(view), keysOf(view), view.saveState().selected.sort()]).to.eql([[], [1, 3], [['1'], ['3']]]);
    view.filterText = 'Row 77';
    await loaded(view);
    expect([keysOf(view), [...counts]]).to.eql([[1, 3], [2]]);
    await press('Control+Shift+A');
    expect([keysOf(view), [...counts]]).to.eql([[], [2, 0]]);
  });

  it('learns the keys of a range over rows that never showed', async () => {
    const { view, server } = await open(numbered(500), { cachedPages: 0 });
    await click(row(view, 'Row 2'));
    await scrollTo(view, 150);
    await click(row(view, 'Row 150'), { modifiers: ['Shift'] });
    expect(pathsOf(view)).to.eql(range(2, 150).map(String));
    await loaded(view);
    expect(Math.max(...server.requests)).to.be.below(180);
    await sortDown(view);
    expect([keysOf(view), view.selection.countSelectedRows()]).to.eql([range(2, 150), 149]);
  });

  it('fetches nothing for a huge selection, and counts no row twice', async () => {
    const { view, server } = await open(numbered(5000));
    await click(row(view, 'Row 1'));
    await sortDown(view);
    await press('Control+a');
    await loaded(view);
    expect(view.selection.countSelectedRows()).to.equal(5000);
    view.model.setSortColumnId('id', 'ascending');
    await loaded(view);
    expect([view.selection.countSelectedRows(), pathsOf(view).length]).to.eql([5000, 5000]);
    expect(server.requests).to.eql([0, 0, 0]);
  });

  it('fetches a range once if its rows have no keys', async () => {
    const { view, server } = await open(numbered(100), { cachedPages: 0, rowKey: 'none' });
    view.selection.selectRange(0, 70);
    await loaded(view);
    await loaded(view);
    expect(server.requests.sort()).to.eql([0, 20, 40, 60]);
  });
});

describe('the open rows of a paged model', () => {
  const branch = (id, name, below) => ({ id, name, hasChildren: true, below });
  const tree = () => [branch('a', 'A', [branch('b', 'B', numbered(1))]), ...numbered(100).slice(1)];

  async function opened() {
    const { view, server } = await open(tree());
    for (const name of ['A', 'B']) {
      await click(row(view, name).querySelector('[part~=expander]'));
      await loaded(view);
    }
    return { view, server };
  }

  it('open again as they load after a sort, at any depth', async () => {
    const { view } = await opened();
    const events = record(view, 'row-expanded');
    for (let clicks = 0; clicks < 2; clicks++) await click(header(view, 'name'));
    await until(() => topText(view) === 'Row 99');
    events.length = 0;
    for (const path of ['99', '99:0', '99:0:0']) await scrollTo(view, path);
    expect([texts(view).slice(-3), events.map((each) => each.row.name)]).to.eql([
      ['A', 'B', 'Row 0'],
      ['A', 'B'],
    ]);
  });

  it('open again after a filter, and in a view that restores them', async () => {
    const { view } = await opened();
    view.filterText = 'Row 7';
    await loaded(view);
    const state = view.saveState();
    view.filterText = '';
    await until(() => row(view, 'Row 0'));
    const other = (await open(tree())).view;
    other.restoreState(state);
    await scrollTo(other, 0);
    await until(() => row(other, 'Row 0'));
  });

  it('stay closed once the user or collapseAll has closed them', async () => {
    const { view } = await opened();
    await click(row(view, 'B').querySelector('[part~=expander]'));
    view.model.setSortColumnId('id', 'ascending');
    await until(() => row(view, 'B'));
    await loaded(view);
    expect(view.isRowExpanded('0:0')).to.equal(false);
    await sortDown(view);
    view.collapseAll();
    await scrollTo(view, 99);
    expect(view.isRowExpanded(99)).to.equal(false);
  });

  it('unselect their unloaded children on closing', async () => {
    const { view } = await open([branch('a', 'A', numbered(100)), ...numbered(1)]);
    await click(part(view, 'expander'));
    await loaded(view);
    await click(row(view, 'Row 1'));
    await sortDown(view);
    await until(() => row(view, 'Row 99'));
    expect(view.selection.countSelectedRows()).to.equal(1);
    await click(part(view, 'expander'));
    expect(view.selection.countSelectedRows()).to.equal(0);
  });
});

describe('a tree view of lazy children', () => {
  it('loads on expanding, retries, and hands a tick down', async () => {
    let reply = Promise.withResolvers();
    const store = lazyChildren(TreeStore.from([{ name: 'Top', on: false, hasChildren: true }]), () => reply.promise);
    const toggle = '<cell-column><cell-renderer-toggle map-active="on" cascade></cell-renderer-toggle></cell-column>';
    const view = await mount(store, { columns: column('name') + toggle });
    const ticks = () => [...view.shadowRoot.querySelectorAll('[role=checkbox]')].map((each) => each.ariaChecked);
    await click(view.shadowRoot.querySelector('[role=checkbox]'));
    await click(part(view, 'expander'));
    await until(() => part(view, 'placeholder'));
    reply.reject(new Error('Down'));
    await until(() => part(view, 'error'));
    reply = Promise.withResolvers();
    await click(part(view, 'error').querySelector('button'));
    reply.resolve(named('A', 'B'));
    await until(() => texts(view).join() === 'Top,A,B' && !part(view, 'error'));
    expect(ticks()).to.eql(['true', 'true', 'true']);
  });

  it('drops the expander of a row that has no children after all', async () => {
    const view = await mount(lazyChildren(TreeStore.from([{ name: 'Top', hasChildren: true }]), () => []));
    await click(part(view, 'expander'));
    await until(() => texts(view).length === 1 && !part(view, 'expander'));
  });

  it('keeps the cursor in view when rows load taller than their placeholders', async () => {
    const server = serve(Array.from({ length: 500 }, (_, id) => ({ id, name: id < 100 ? 'Short' : 'Two\nlines' })));
    const view = await mount(server.model, { columns });
    await loaded(view);
    const gate = Promise.withResolvers();
    server.gate = gate.promise;
    await click(row(view, 'Short'));
    await press('End');
    await frames();
    gate.resolve();
    await loaded(view);
    await until(() => view.getVisibleRange().end.index === 499);
  });
});
