import { expect, fixture } from '@open-wc/testing';
import { ListStore, TreeModelFilter, TreeStore } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { cursor, errorsDuring, frames, mount, numbered, part, record, row } from '../support/tree-view.js';
import { selected, texts } from '../support/tree-view.js';
import { NAME, boxOf, keys, open, rename, tick, toggle, trees, values } from './helpers.js';

const folders = () => [
  { name: 'Wood', done: false, children: trees().slice(0, 2) },
  { name: 'Stone', done: false },
];

describe('undo', () => {
  it('takes back a move, and then the edit of the row that moved', async () => {
    const view = await open();
    await rename(view, 0, 'Oak');
    await rename(view, 2, 'Fir');
    const after = record(view, 'rows-changed');
    await keys('Alt+ArrowDown', 'Control+z');
    expect([values(view), cursor(view)]).to.eql([['Oak', 'Birch', 'Fir', 'Elm'], 'Fir']);
    expect(after[0].moved.map(({ oldPath, path }) => `${oldPath} to ${path}`)).to.eql(['2 to 3']);
    await press('Control+z');
    expect(values(view)).to.eql(['Oak', 'Birch', 'Cedar', 'Elm']);
  });

  it('follows a row that was moved in another view of the model', async () => {
    const view = await open();
    const other = await mount(view.model, { attributes: 'reorderable', style: 'height: 100px' });
    await rename(view, 0, 'Oak');
    await rename(view, 2, 'Fir');
    other.setCursor(2);
    other.focus();
    await press('Alt+ArrowDown');
    view.undo();
    expect(values(view)).to.eql(['Oak', 'Birch', 'Elm', 'Cedar']);
  });

  describe('of a move between views', () => {
    const small = (...names) =>
      mount(ListStore.from(names.map((name) => ({ name }))), {
        attributes: 'reorderable',
        columns: NAME,
        style: 'height: 140px',
      });
    async function move(from, path, to) {
      from.setCursor(path);
      from.focus();
      await press('Control+x');
      to.setCursor(0);
      to.focus();
      await press('Control+v');
    }

    it('works in the view that the row left, before its older steps', async () => {
      const [first, second] = [await small('a', 'b'), await small('x')];
      await rename(first, 0, 'A');
      await rename(first, 1, 'B');
      await move(first, 1, second);
      first.undo();
      expect([values(first), values(second), second.canUndo]).to.eql([['A', 'B'], ['x'], false]);
      first.undo();
      expect(values(first)).to.eql(['A', 'b']);
      first.redo();
      second.redo();
      expect([values(first), values(second), first.canRedo]).to.eql([['A'], ['x', 'B'], false]);
    });

    it('doubles no row that has moved back or on', async () => {
      const views = [await small('a', 'b'), await small('x'), await small('y')];
      const all = () => views.map((view) => values(view).join(''));
      await move(views[0], 1, views[1]);
      await move(views[1], 1, views[0]);
      views[1].undo();
      expect(all()).to.eql(['a', 'xb', 'y']);
      await move(views[1], 1, views[2]);
      views[0].undo();
      expect(all()).to.eql(['a', 'x', 'yb']);
    });
  });

  it('takes a whole cascade back after a child has left its folder', async () => {
    const view = await open(folders(), '', NAME + toggle('cascade'));
    view.expandAll();
    await tick(view, 'Wood');
    view.setCursor('0:1');
    await keys('Alt+ArrowLeft', 'Control+z', 'Control+z');
    expect(view.model.toJSON()).to.eql(folders());
  });

  it('leaves a folder open whose move it takes back', async () => {
    const view = await open(folders());
    view.expandAll();
    view.setCursor(0);
    view.focus();
    await keys('Alt+ArrowDown', 'Control+z');
    expect(texts(view)).to.eql(['Wood', 'Ash', 'Birch', 'Stone']);
  });

  it('works after the page has assigned the new rows in its listener', async () => {
    const view = await mount(trees(), { columns: NAME, attributes: 'row-key="id"' });
    view.addEventListener('edited', ({ detail }) => {
      view.rows = view.rows.map((each) => (each.id === detail.row.id ? { ...each, name: detail.value } : each));
    });
    await rename(view, 1, 'Beech');
    await press('Control+z');
    expect(texts(view)[1]).to.equal('Birch');
  });

  it('leaves the page’s fields alone when there is nothing to undo', async () => {
    const input = await fixture('<input>');
    const view = await open();
    input.focus();
    await type('kept');
    await click(row(view, 'Ash'));
    await press('Control+z');
    expect([input.value, document.activeElement]).to.eql(['kept', view]);
  });

  it('works from a button of the toolbar, but not from its search field', async () => {
    const view = await open(trees(), '', `<cell-toolbar></cell-toolbar>${NAME}`);
    const { shadowRoot } = view.querySelector('cell-toolbar');
    await rename(view, 0, 'Oak');
    shadowRoot.querySelector('input').focus();
    await press('Control+z');
    expect(values(view)[0]).to.equal('Oak');
    shadowRoot.querySelector('[aria-haspopup]').focus();
    await press('Control+z');
    expect(values(view)[0]).to.equal('Ash');
  });

  it('works from a header too, and leaves the page’s fields alone there', async () => {
    const input = await fixture('<input>');
    const view = await open();
    input.focus();
    await type('kept');
    await rename(view, 0, 'Oak');
    await keys('F6', 'Control+z');
    expect(values(view)[0]).to.equal('Ash');
    await keys('Control+z', 'Control+z');
    expect([input.value, document.activeElement]).to.eql(['kept', view]);
  });

  it('brings a row back to the view that it came from, and both views tell', async () => {
    const [from, to] = [await open(), await open([{ id: 9, name: 'Yew', done: false }])];
    const causes = [record(from, 'rows-changed'), record(to, 'rows-changed')];
    from.setCursor(1);
    from.focus();
    await press('Control+x');
    to.focus();
    await press('Control+v');
    expect([values(from), selected(from), cursor(from), selected(to)]).to.eql([
      ['Ash', 'Cedar', 'Elm'],
      [],
      'Cedar',
      ['Birch'],
    ]);
    await press('Control+z');
    expect([from.model.toJSON(), values(to)]).to.eql([trees(), ['Yew']]);
    const counts = (details) => details.map(({ inserted, removed }) => inserted.length - removed.length);
    expect(causes.map(counts)).to.eql([
      [-1, 1],
      [1, -1],
    ]);
  });
});

describe('a row that comes or goes', () => {
  it('leaves one radio button chosen', async () => {
    const view = await open(trees(), '', NAME + toggle('radio'));
    await tick(view, 'Birch');
    view.duplicateRows([1]);
    expect(values(view, 'done')).to.eql([false, true, false, false, false]);
  });

  it('keeps a cascading folder’s stored value true to the screen', async () => {
    const view = await open(folders(), '', NAME + toggle('cascade'));
    const folder = () => [values(view, 'done')[0], boxOf(view, 'Wood').ariaChecked];
    await tick(view, 'Wood');
    view.setCursor(1);
    await press('Alt+ArrowRight');
    expect(folder()).to.eql([false, 'mixed']);
    view.model.remove(view.model.getIter('0:2'));
    await frames();
    expect(folder()).to.eql([true, 'true']);
  });

  it('is refused among sorted siblings, and the user is told', async () => {
    const store = ListStore.from(trees());
    store.setSortColumnId('done');
    for (const model of [store, new TreeModelFilter(store)]) {
      const view = await mount(model, { attributes: 'reorderable' });
      view.setCursor(0);
      view.focus();
      await press('Alt+ArrowDown');
      expect(part(view, 'notice').textContent).to.contain('sorted');
    }
    store.setSortColumnId(-1);
    expect(store.toJSON()).to.eql(trees());
  });

  it('is selected though a handler removes another row', async () => {
    const view = await open();
    const stop = view.model.on('row-inserted', () => {
      stop();
      view.model.remove(view.model.getIter(0));
    });
    view.setCursor(1);
    view.focus();
    const errors = await errorsDuring(() => keys('Control+x', 'End', 'Control+v'));
    expect([errors, values(view), selected(view)]).to.eql([[], ['Cedar', 'Elm', 'Birch'], ['Birch']]);
  });

  it('is not doubled by a handler that replaces the rows', async () => {
    const view = await open();
    const { model } = view;
    model.on('row-inserted', () => model.replaceRows(model.toJSON(), 'id'));
    view.setCursor(0);
    view.focus();
    const errors = await errorsDuring(() => press('Alt+ArrowDown'));
    expect([errors, values(view, 'id')]).to.eql([[], [1, 0, 2, 3]]);
  });
});

describe('the cost of a change', () => {
  it('holds no reference for each moved row', async () => {
    const model = ListStore.from(numbered(2001));
    const view = await mount(model, { attributes: 'reorderable selection-mode="multiple"' });
    view.setCursor(0);
    view.selection.selectRange(0, 1999);
    view.focus();
    let observers = 0;
    const { observe } = model;
    model.observe = (observer) => (observers++, observe.call(model, observer));
    await press('Alt+ArrowDown');
    expect([values(view, 'id').slice(0, 2), view.selection.countSelectedRows()]).to.eql([[2000, 0], 2000]);
    expect(observers).to.be.below(10);
  });

  it('does not work a cascade out again for an unrelated value', async () => {
    const model = TreeStore.from([
      { name: 'All', done: false, children: numbered(5000).map((each) => ({ ...each, done: false })) },
    ]);
    const view = await mount(model, { columns: NAME + toggle('cascade') });
    let reads = 0;
    const { getValue } = model;
    model.getValue = (...args) => (reads++, getValue.apply(model, args));
    model.set(model.getIter('0:7'), { name: 'Other' });
    await frames();
    expect(reads).to.be.below(50);
    model.set(model.getIter('0:7'), { done: true });
    await frames();
    expect(boxOf(view, 'All').ariaChecked).to.equal('mixed');
  });

  it('keeps the saved state of a long chain small', async () => {
    const chain = () => Array.from({ length: 1000 }).reduce((children, _, id) => [{ id, name: 'Link', children }], []);
    const [view, other] = [await mount(chain()), await mount(chain())];
    view.expandAll();
    view.setCursor(new Array(1000).fill(0));
    const state = JSON.stringify(view.saveState());
    expect(state.length).to.be.below(40_000);
    other.restoreState(state);
    expect(other.getCursor().path.depth).to.equal(1000);
  });
});
