import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, drag, press, wheel } from '../support/input.js';
import {
  cellsOf,
  column,
  food,
  frames,
  header,
  mount,
  named,
  numbered,
  part,
  pointIn,
  row,
  rowsOf,
  selected,
  texts,
  titles,
  topText,
  until,
} from '../support/tree-view.js';

const multiple = 'selection-mode="multiple"';

describe('the selection of a tree view', () => {
  it('is read and changed by iters, and lets a visitor remove rows', async () => {
    const view = await mount(ListStore.from(numbered(5)), { attributes: multiple });
    const { selection, model } = view;
    selection.selectRange(4, 0);
    selection.unselectRange(0, 1);
    selection.unselectIter(model.getIter(3));
    selection.selectIter(model.getIter(0));
    expect([selection.iterIsSelected(model.getIter(2)), selection.treeView === view]).to.eql([true, true]);
    selection.selectedForeach((_model, _path, iter) => model.remove(iter));
    await frames();
    expect([texts(view), selection.getSelected()]).to.eql([['Row 1', 'Row 3'], null]);
  });

  it('obeys its select function under a click', async () => {
    const view = await mount(numbered(3));
    view.selection.selectFunction = (_selection, _model, path) => path.index !== 1;
    await click(row(view, 'Row 0'));
    await click(row(view, 'Row 1'));
    expect(selected(view)).to.eql(['Row 0']);
  });

  it('is left alone by the scrollbar and by a click below the rows', async () => {
    const [long, short] = [await mount(numbered(100)), await mount(numbered(2))];
    const { clientWidth, offsetWidth } = part(long, 'scroller');
    if (clientWidth < offsetWidth) await click(pointIn(part(long, 'scroller'), 0.99, 0.7));
    await click(pointIn(short, 0.5, 0.8));
    expect([selected(long), selected(short)]).to.eql([[], []]);
  });

  it('moves by cut and paste', async () => {
    const view = await mount(ListStore.from(named('a', 'b', 'c')), { attributes: 'reorderable' });
    view.focus();
    for (const key of ['Control+x', 'End', 'Control+v']) await press(key);
    await frames();
    expect([texts(view), selected(view)]).to.eql([['b', 'c', 'a'], ['a']]);
  });
});

describe('a scrolled tree view whose model changes', () => {
  async function open() {
    const view = await mount(ListStore.from(numbered(1000)));
    view.scrollToCell(500, null, true);
    await frames();
    return view;
  }

  it('holds still while rows come, go and move above', async () => {
    const view = await open();
    const { model } = view;
    const changes = [
      () => numbered(50).forEach((values) => model.prepend(values)),
      () => model.remove(model.getIter(3)),
      () => model.moveBefore(model.getIter(3), model.getIter(900)),
      () => model.moveBefore(model.getIter(900), model.getIter(3)),
      () => model.set(model.getIter(7), { name: 'a\nb\nc' }),
    ];
    for (const change of changes) {
      change();
      await frames();
      expect(topText(view)).to.equal('Row 500');
    }
  });

  it('stays where it is when its top row moves away', async () => {
    const view = await open();
    view.model.moveBefore(view.model.getIter(500), view.model.getIter(0));
    await frames();
    expect(topText(view)).to.equal('Row 501');
  });

  it('writes only to the row that changed', async () => {
    const view = await open();
    await frames(20);
    const written = [];
    const observer = new MutationObserver((records) => written.push(...records));
    observer.observe(view.shadowRoot, { subtree: true, attributes: true, childList: true, characterData: true });
    for (let count = 0; count < 100; count++) view.model.set(view.model.getIter(502), { name: `Is ${count}` });
    await frames();
    observer.disconnect();
    expect(written.map(({ target }) => target.data)).to.eql(['Is 99']);
  });

  it('widens a column for a long text that is out of view', async () => {
    const rows = numbered(1000).with(900, { name: 'A much longer text than the others' });
    const view = await mount(rows, { columns: column('name') + column('id') });
    const { width } = view.getColumn(0);
    await until(() => view.getColumn(0).width > width);
  });

  it('shows the first match of a new filter', async () => {
    const view = await open();
    view.filterText = '7';
    await frames();
    expect(topText(view)).to.equal('Row 7');
  });
});

describe('unusual tree views', () => {
  it('give a column to another view', async () => {
    const [first, second] = [
      await mount(named('a'), { columns: column('name') + column('name') }),
      await mount(named('b')),
    ];
    second.append(first.getColumn(1));
    await frames();
    expect([first, second].map((view) => cellsOf(rowsOf(view)[0]).map((cell) => cell.textContent))).to.eql([
      ['a'],
      ['b', 'b'],
    ]);
  });

  it('share an area by its id', async () => {
    const area = '<cell-area-box id="shared"><cell-renderer-text map-text="name"></cell-renderer-text></cell-area-box>';
    const columns = '<cell-column cell-area="shared"></cell-column>';
    const [first, second] = [await mount(named('a'), { columns }), await mount(named('b'), { columns })];
    await fixture(area);
    await until(() => texts(first).join() + texts(second).join() === 'ab');
  });

  it('take any input without a visible column, or without a model', async () => {
    const attributes = `${multiple} reorderable rubber-banding`;
    const keys =
      'ArrowDown ArrowRight ArrowRight PageDown End Enter Space F2 F6 Control+a Control+c Control+F1 Alt+ArrowDown a Escape Shift+F10';
    for (const data of [food(), null]) {
      const view = await mount(data, { attributes, columns: column('name', data ? 'visible="false"' : '') });
      view.addEventListener('row-context-menu', (event) => event.preventDefault());
      // Keys that the view leaves alone are Firefox's: F6 would take the focus to its address bar for all later tests.
      view.parentElement.addEventListener('keydown', (event) => event.preventDefault());
      await click(view);
      for (const key of keys.split(' ')) await press(key);
      expect(view.toCSV()).to.be.a('string');
      view.restoreState(view.saveState());
    }
  });

  it('resize and reorder columns from right to left', async () => {
    const columns = column('name', 'resizable reorderable') + column('id');
    const view = await mount(numbered(3), { columns, attributes: 'dir="rtl"' });
    const { width } = view.getColumn(0);
    const from = pointIn(part(view, 'resizer'));
    await drag(from, { x: from.x - 50, y: from.y });
    expect(view.getColumn(0).width).to.equal(width + 50);
    await drag(header(view, 'name'), pointIn(header(view, 'id'), 0.1));
    await frames();
    expect(titles(view)).to.eql(['id', 'name']);
  });

  it('can still be scrolled to every column when the frozen ones fill them', async () => {
    const columns = column('name', 'frozen fixed-width="500"') + column('id', 'fixed-width="100"');
    const view = await mount(numbered(3), { columns });
    view.scrollToCell(null, view.getColumn(1));
    await frames();
    const cell = cellsOf(rowsOf(view)[0])[1];
    const { x, y } = pointIn(cell);
    expect(cell.contains(view.shadowRoot.elementFromPoint(x, y))).to.equal(true);
  });

  it('show the end of a row that is taller than they are', async () => {
    const view = await mount(named('a', 'line\n'.repeat(60), 'c'));
    await wheel(view, { deltaY: 600 });
    await until(() => view.getVisibleRect().y === 600);
    await click(view);
    await frames();
    expect([view.getCursor().path.index, view.getVisibleRect().y]).to.eql([1, 600]);
  });
});
