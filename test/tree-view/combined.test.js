import { expect } from '@open-wc/testing';
import { ListStore, TreeStore } from '../../src/index.js';
import { click, drag, hover, press, type, wheel } from '../support/input.js';
import {
  box,
  cellsOf,
  column,
  cursor,
  frames,
  header,
  mount,
  named,
  numbered,
  part,
  parts,
  pointIn,
  record,
  row,
  selected,
  texts,
  titles,
  until,
} from '../support/tree-view.js';

const letters = () => [{ name: 'One', a: 'a', b: 'b', c: 'c' }];
const elementAt = (view, { x, y }) => view.shadowRoot.elementFromPoint(x, y);

async function pressAll(...keys) {
  for (const key of keys) await press(key);
  await frames();
}

describe('moving rows by keys', () => {
  it('passes over the rows that a filter hides, and keeps the selection', async () => {
    const store = TreeStore.from([{ name: 'Apple', children: [] }, ...named('Bread', 'Apricot')]);
    const view = await mount(store, { attributes: 'reorderable filter-text="ap"' });
    await click(row(view, 'Apple'));
    await pressAll('Alt+ArrowDown');
    expect([texts(view), selected(view), cursor(view)]).to.eql([['Apricot', 'Apple'], ['Apple'], 'Apple']);
    store.insert(null, 2, { name: 'Cheese' });
    await pressAll('Alt+ArrowRight');
    expect([texts(view), String(view.getCursor().path)]).to.eql([['Apricot', 'Apple'], '1:0']);
  });

  for (const key of ['Escape', 'Control+c']) {
    it(`forgets a cut after ${key}`, async () => {
      const view = await mount(ListStore.from(named('a', 'b', 'c')), { attributes: 'reorderable' });
      view.focus();
      await pressAll('Control+x', 'End', key, 'Control+v');
      expect(texts(view)).to.eql(['a', 'b', 'c']);
    });
  }
});

describe('a frozen column', () => {
  it('lets the others be reordered wherever it is declared', async () => {
    const columns = ['a', 'b', 'c'].map((name) => column(name, 'reorderable')).join('') + column('name', 'frozen');
    const view = await mount(letters(), { columns });
    await drag(header(view, 'b'), pointIn(header(view, 'a'), 0.1));
    expect(titles(view)).to.eql(['name', 'b', 'a', 'c']);
  });

  it('is not passed by one that scrolls', async () => {
    const view = await mount(letters(), { columns: column('name', 'frozen') + column('a', 'reorderable') });
    const changes = record(view, 'columns-changed');
    view.focus();
    await pressAll('F6', 'ArrowRight', 'Control+ArrowLeft');
    expect([changes, view.columns.map(({ title }) => title)]).to.eql([[], ['name', 'a']]);
  });

  it('covers an editor and a resize handle that scroll under it', async () => {
    const columns =
      column('name', 'frozen fixed-width="100"') +
      column('a', 'resizable fixed-width="100"', 'editable') +
      column('b', 'fixed-width="600"');
    const view = await mount(letters(), { columns });
    view.setCursor(0, view.getColumn(1), true);
    await wheel(view, { deltaX: 150 });
    await until(() => part(view, 'scroller').scrollLeft === 150);
    const [frozen] = cellsOf(row(view, 'One'));
    expect(box(part(view, 'editor')).right).to.be.below(box(frozen).right);
    expect(frozen.contains(elementAt(view, pointIn(frozen, 0.3))), 'the cell is on top').to.equal(true);
    const name = header(view, 'name');
    expect(name.contains(elementAt(view, pointIn(name))), 'the header is on top').to.equal(true);
  });
});

describe('a rubber band', () => {
  it('leaves the cursor where it ended, for Shift to go on from', async () => {
    const view = await mount(numbered(6), { attributes: 'selection-mode="multiple" rubber-banding' });
    await drag(row(view, 'Row 1'), row(view, 'Row 3'));
    await pressAll('Shift+ArrowDown');
    expect(selected(view)).to.eql(['Row 1', 'Row 2', 'Row 3', 'Row 4']);
    await drag(pointIn(view, 0.5, 0.9), row(view, 'Row 4'));
    await pressAll('Shift+ArrowUp');
    expect(selected(view)).to.eql(['Row 3', 'Row 4', 'Row 5']);
  });
});

describe('hover-selection', () => {
  it('passes over a separator, and waits while a cell is edited', async () => {
    const columns = column('name', '', 'editable');
    const view = await mount(named('a', '-', 'b'), { attributes: 'hover-selection', columns });
    view.rowSeparatorFunc = (model, iter) => model.getValue(iter, 'name') === '-';
    await frames();
    await hover(row(view, 'a'));
    await hover(part(view, 'separator'));
    expect(cursor(view)).to.equal('a');
    await click(row(view, 'b'));
    await hover(row(view, 'a'));
    expect([part(view, 'editor').value, selected(view)]).to.eql(['b', ['b']]);
  });
});

describe('an editor whose text was refused', () => {
  it('keeps the keyboard after a click on a header', async () => {
    const view = await mount(numbered(3), { columns: column('name') + column('id', '', 'editable') });
    view.setCursor(1, view.getColumn(1), true);
    await type('many');
    await click(header(view, 'name'));
    expect(view.shadowRoot.activeElement === part(view, 'editor'), 'it has the focus').to.equal(true);
    await pressAll('Escape');
    expect(parts(view, 'editor').length).to.equal(0);
  });
});

describe('a column with content in place of a title', () => {
  it('goes by the text of that in the menu and in CSV', async () => {
    const columns = `<cell-column hideable>
      <b slot="header"> Full name </b><cell-renderer-text map-text="name"></cell-renderer-text>
    </cell-column>`;
    const view = await mount(named('Al'), { columns });
    view.focus();
    await pressAll('F6', 'Shift+F10');
    expect([part(view, 'popup').textContent, view.toCSV()]).to.eql(['Full name', 'Full name\r\nAl\r\n']);
  });
});

describe('calls for rows', () => {
  it('do not visit the columns', async () => {
    const view = await mount(numbered(100), { attributes: 'selection-mode="multiple"' });
    let visits = 0;
    view.getColumn(0).syncChildren = () => visits++;
    for (let index = 0; index < 100; index++) view.selection.selectPath(index);
    view.expandRow(0);
    expect([visits, view.selection.countSelectedRows()]).to.eql([0, 100]);
  });

  it('see a renderer that was mapped in the same task, where its text matters', async () => {
    const view = await mount(letters());
    const renderer = view.querySelector('cell-renderer-text');
    renderer.setAttribute('map-text', 'a');
    expect(view.toCSV()).to.equal('name\r\na\r\n');
    renderer.setAttribute('map-text', 'b');
    expect(view.createRowDragIcon(0).textContent).to.equal('b');
    renderer.setAttribute('map-text', 'c');
    view.filterText = 'c';
    view.selection.selectPath(0);
    expect(selected(view)).to.eql(['One']);
  });
});
