// The model or the columns change in the middle of something that the user does.
import { expect } from '@open-wc/testing';
import { ListStore, TreeModelFilter, TreeStore } from '../../src/index.js';
import { click, hover, mouseDown, mouseUp, press } from '../support/input.js';
import {
  box,
  column,
  food,
  frames,
  header,
  mount,
  named,
  numbered,
  parts,
  pointIn,
  record,
  row,
  selected,
  texts,
  titles,
} from '../support/tree-view.js';

const letters = () => ListStore.from(named('a', 'b', 'c', 'd'));

async function pressAll(...keys) {
  for (const key of keys) await press(key);
  await frames();
}

describe('the arrow of a sorted column', () => {
  for (const [what, change] of Object.entries({
    'the next model cannot sort': (view) => (view.model = new TreeModelFilter(letters())),
    'the column loses its sort column': (view) => (view.getColumn(0).sortColumnId = -1),
  })) {
    it(`goes when ${what}`, async () => {
      const view = await mount(letters(), { columns: column('name', 'sort-column-id="name"') });
      await click(header(view, 'name'));
      expect(header(view, 'name').ariaSort).to.equal('ascending');
      change(view);
      await frames();
      expect(header(view, 'name').ariaSort).to.equal(null);
    });
  }
});

describe('a dragged header', () => {
  it('does not bring back a replaced column on Escape', async () => {
    const view = await mount(numbered(1), { columns: column('name', 'reorderable') + column('id') });
    await hover(header(view, 'name'));
    await mouseDown();
    await hover(pointIn(header(view, 'name'), 0.9));
    view.getColumn(1).outerHTML = '<cell-column title="new"></cell-column>';
    await frames();
    await pressAll('Escape');
    await mouseUp();
    expect(titles(view)).to.eql(['name', 'new']);
  });
});

describe('the corner of a rubber band', () => {
  it('stays with its row when others are inserted above', async () => {
    const view = await mount(ListStore.from(numbered(200)), { attributes: 'selection-mode="multiple" rubber-banding' });
    view.scrollToCell(100, null, true);
    await frames();
    await hover(row(view, 'Row 102'));
    await mouseDown();
    await hover(row(view, 'Row 103'));
    for (let count = 0; count < 10; count++) view.model.insert(0, { name: 'New' });
    await frames();
    await hover(row(view, 'Row 104'));
    await mouseUp();
    expect(selected(view)).to.eql(['Row 102', 'Row 103', 'Row 104']);
  });
});

describe('row-context-menu', () => {
  it('has a point inside the view for the menu key, however far that is scrolled', async () => {
    const view = await mount(numbered(4), { columns: column('name', 'fixed-width="80"').repeat(200) });
    const menus = record(view, 'row-context-menu');
    view.addEventListener('row-context-menu', (event) => event.preventDefault());
    view.setCursor(2);
    view.focus();
    view.scrollToPoint(5000, -1);
    await pressAll('Shift+F10');
    const [outer, line] = [box(view), box(parts(view, 'cursor')[0])];
    expect(menus[0].x).to.be.within(outer.left, outer.right);
    expect(menus[0].y).to.be.within(line.top, line.bottom);
  });
});

describe('a move of rows', () => {
  async function open() {
    const view = await mount(letters(), { attributes: 'reorderable selection-mode="multiple"' });
    await click(row(view, 'a'));
    return view;
  }

  it('goes beside its target when a listener inserts a row', async () => {
    const view = await open();
    view.addEventListener('rows-drop', () => view.model.insert(0, { name: 'new' }));
    await pressAll('Alt+ArrowDown');
    expect(texts(view)).to.eql(['new', 'b', 'a', 'c', 'd']);
  });

  it('is given up when a listener removes its target', async () => {
    const view = await open();
    view.addEventListener('rows-drop', () => view.model.remove(view.model.getIter(1)));
    await pressAll('Alt+ArrowDown');
    expect(texts(view)).to.eql(['a', 'c', 'd']);
  });

  it('takes the cut rows that are left', async () => {
    const view = await open();
    await pressAll('Shift+ArrowDown', 'Control+x');
    view.model.remove(view.model.getIter(0));
    await pressAll('End', 'Control+v');
    expect(texts(view)).to.eql(['c', 'd', 'b']);
  });

  it('leaves a selection that Shift goes on from', async () => {
    const view = await open();
    await pressAll('Alt+ArrowDown', 'Shift+ArrowDown');
    expect(selected(view)).to.eql(['a', 'c']);
  });

  it('is refused by a store that has a column for none of the values', async () => {
    const view = await open();
    const other = await mount(new ListStore({ size: 'number' }), {
      attributes: 'reorderable',
      columns: column('size'),
    });
    await pressAll('Control+x');
    other.focus();
    await pressAll('Control+v');
    expect([texts(view), other.model.toJSON()]).to.eql([['a', 'b', 'c', 'd'], []]);
  });
});

describe('a filter that was set in the same task', () => {
  it('comes before collapseAll, mapExpandedRows and getCursor', async () => {
    const view = await mount(food());
    view.setCursor(1);
    view.filterText = 'pecan';
    expect(view.getCursor().path).to.equal(null);
    view.filterText = 'apple';
    const open = [];
    view.mapExpandedRows((_, path) => open.push(String(path)));
    expect(open).to.eql(['0']);
    view.filterText = 'lime';
    view.collapseAll();
    await frames();
    expect(texts(view)).to.eql(['Fruit']);
  });
});

describe('a listener that is asked whether a row may open', () => {
  const methods = { expandRow: (view) => view.expandRow(0), expandAll: (view) => view.expandAll() };
  const changes = {
    'removes the row': [({ model }) => model.remove(model.getIter(0)), ['Bread'], 0],
    'removes its children': [({ model }) => model.remove(model.getIter('0:0')), ['Fruit', 'Bread'], 0],
    'opens it itself': [(view) => view.expandRow(0), ['Fruit', 'Apple', 'Bread'], 1],
    'changes another row': [({ model }) => model.set(model.getIter(1), { name: 'Rye' }), ['Fruit', 'Apple', 'Rye'], 1],
    'sets another model': [(view) => (view.model = letters()), ['a', 'b', 'c', 'd'], 0],
  };

  for (const [method, expand] of Object.entries(methods)) {
    for (const [what, [change, shown, timesOpened]] of Object.entries(changes)) {
      it(`${what} during ${method}`, async () => {
        const view = await mount(TreeStore.from([{ name: 'Fruit', children: named('Apple') }, { name: 'Bread' }]));
        const opened = record(view, 'row-expanded');
        view.addEventListener('test-expand-row', () => change(view), { once: true });
        expand(view);
        await frames();
        expect([texts(view), opened.length]).to.eql([shown, timesOpened]);
      });
    }
  }
});
