import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, doubleClick, drag, hover, mouseDown, mouseUp, press, type } from '../support/input.js';
import {
  box,
  column,
  cursor,
  errorsDuring,
  food,
  frames,
  header,
  part,
  pointIn,
  record,
  selected,
  texts,
  until,
} from '../support/tree-view.js';
import {
  active,
  cell,
  editable,
  featureOf,
  grid,
  gridColumns,
  keys,
  marked,
  mountSheet,
  notice,
  ranges,
  readOnly,
  select,
  stock,
  valuesOf,
} from './sheet.js';

describe('selecting cells with a mouse', () => {
  it('selects a rectangle by a drag, and keeps its first cell active', async () => {
    const view = await mountSheet();
    const changes = record(view, 'range-changed');
    await drag(cell(view, 'B3'), cell(view, 'A2'));
    expect(marked(view)).to.eql(['A2', 'A3', 'B2', 'B3']);
    expect(cell(view, 'C2').ariaSelected).to.equal('false');
    expect(part(view, 'scroller').ariaMultiSelectable).to.equal('true');
    expect(part(view, 'scroller').getAttribute('aria-activedescendant')).to.equal(cell(view, 'B3').id);
    expect(changes.at(-1).ranges[0].columns.map(({ title }) => title)).to.eql(['name', 'count']);
  });

  it('extends with Shift, adds with Ctrl, and selects the rows of all that', async () => {
    const view = await mountSheet(stock(), { attributes: 'selection-mode="multiple"' });
    await select(view, 'A1', 'B2');
    await drag(cell(view, 'B4'), cell(view, 'C4'), { modifiers: ['Control'] });
    expect(ranges(view)).to.equal('A1:B2 B4:C4');
    expect(selected(view)).to.eql(['Apple', 'Bread', 'Dates']);
    await press('Escape');
    expect(ranges(view)).to.equal('B4:B4');
  });

  it('edits on a double click only', async () => {
    const view = await mountSheet();
    await click(cell(view, 'A1'));
    await click(cell(view, 'B1'));
    expect(part(view, 'editor')).to.equal(undefined);
    await doubleClick(cell(view, 'C2'));
    expect(part(view, 'editor').value).to.equal('2.25');
  });

  it('toggles a check box by a click on it, but not by one that selects its cell', async () => {
    const toggle = '<cell-renderer-toggle map-active="done" expand></cell-renderer-toggle>';
    const view = await mountSheet([{ done: false }, { done: false }], {
      columns: `<cell-column title="done">${toggle}</cell-column>`,
    });
    await click(pointIn(cell(view, 'A1'), 0.2));
    await click(cell(view, 'A2').querySelector('[role=checkbox]'));
    expect(valuesOf(view, 'done')).to.eql([false, true]);
  });

  it('scrolls down and sideways while the drag rests beyond a corner', async () => {
    const view = await mountSheet(grid(30, 8), { columns: gridColumns(8) });
    await hover(cell(view, 'B2'));
    await mouseDown();
    await hover({ x: box(view).right + 60, y: box(view).bottom + 60 });
    await until(() => ranges(view) === 'B2:H30');
    await mouseUp();
  });

  it('leaves the frozen columns without taking in unseen ones, and scrolls back towards them', async () => {
    const view = await mountSheet(grid(5, 10), { columns: gridColumns(10, (at) => (at ? '' : 'frozen="start"')) });
    const scroller = part(view, 'scroller');
    const pointAt = (x) => ({ x: box(view).left + x, y: box(cell(view, 'A2')).top + 10 });
    scroller.scrollLeft = 450;
    await frames();
    await drag(cell(view, 'A1'), pointAt(130));
    expect(ranges(view)).to.equal('A1:B2');

    scroller.scrollLeft = 450;
    await frames();
    await hover(cell(view, 'H1'));
    await mouseDown();
    await hover(pointAt(40));
    await until(() => scroller.scrollLeft === 0);
    await mouseUp();
    expect(ranges(view)).to.equal('A1:H2');
  });
});

describe('the keys of a sheet', () => {
  it('moves by cells, pages and to the ends, and extends with Shift', async () => {
    const view = await mountSheet(grid(200, 8), { columns: gridColumns(8) });
    await select(view, 'B2');
    const steps = [
      ['ArrowRight', 'C2:C2'],
      ['Shift+ArrowDown', 'C2:C3'],
      ['Shift+Home', 'A2:C3'],
      ['ArrowUp', 'C1:C1'],
      ['End', 'H1:H1'],
      ['Control+End', 'H200:H200'],
      ['Control+Shift+Home', 'A1:H200'],
      ['Home', 'A200:A200'],
      ['Control+Home', 'A1:A1'],
      ['Shift+Space', 'A1:H1'],
      ['ArrowRight', 'B1:B1'],
      ['Control+Space', 'B1:B200'],
      ['Control+a', 'A1:H200'],
    ];
    for (const [chord, expected] of steps) {
      await press(chord);
      expect(ranges(view), chord).to.equal(expected);
    }
    expect(active(view)).to.equal('B1');
    await press('PageDown');
    expect(Number(active(view).slice(1))).to.be.within(5, 15);
    await press('PageUp');
    expect(active(view)).to.equal('B1');
  });

  it('jumps to the edges of the data with Ctrl', async () => {
    const rows = ['a', 'b', 'c', '', '', 'd', '', ''].map((name) => ({ name }));
    const view = await mountSheet(rows, { columns: editable('name') });
    await select(view, 'A1');
    for (const expected of ['A3', 'A6', 'A8', 'A8']) {
      await press('Control+ArrowDown');
      expect(active(view)).to.equal(expected);
    }
    await keys('Control+Shift+ArrowUp', 'Control+Shift+ArrowUp');
    expect(ranges(view)).to.equal('A3:A8');
  });

  it('mirrors Left and Right in right-to-left text', async () => {
    const view = await mountSheet(stock(), { attributes: 'dir="rtl"' });
    await select(view, 'A1');
    await press('Shift+ArrowLeft');
    expect(ranges(view)).to.equal('A1:B1');
  });

  it('opens and closes the rows of a tree with Space', async () => {
    const view = await mountSheet(food(), { columns: editable('name') });
    await select(view, 'A1');
    await keys('Space', 'ArrowDown');
    expect(cursor(view)).to.equal('Apple');
    await keys('ArrowUp', 'Space');
    expect(texts(view)).to.eql(['Fruit', 'Bread', 'Nuts']);
  });

  it('lets Tab in and out', async () => {
    const view = await mountSheet();
    const [before, after] = [document.createElement('input'), document.createElement('input')];
    view.before(before);
    view.after(after);
    await click(before);
    await keys('Tab', 'ArrowRight');
    expect(active(view)).to.equal('B1');
    await press('Tab');
    expect(document.activeElement === after).to.equal(true);
    await keys('Shift+Tab', 'Shift+Tab');
    expect(document.activeElement === before).to.equal(true);
  });
});

describe('typing into a sheet', () => {
  it('replaces the value, and Enter moves down, or up with Shift', async () => {
    const view = await mountSheet();
    await select(view, 'B1');
    for (const text of ['-15', '20']) {
      await type(text);
      await press('Enter');
    }
    expect(active(view)).to.equal('B3');
    await type('30');
    await press('Shift+Enter');
    expect(valuesOf(view, 'count')).to.eql([-15, 20, 30, 8]);
    expect(active(view)).to.equal('B2');
  });

  it('leaves by an arrow key after typing, but not after F2', async () => {
    const view = await mountSheet();
    await select(view, 'A1');
    await type('Fig');
    await keys('ArrowDown', 'F2', 'End', 'ArrowLeft');
    await type('!');
    await press('Enter');
    expect(valuesOf(view, 'name')).to.eql(['Fig', 'Brea!d', 'Cheese', 'Dates']);
  });

  it('stays in a cell whose text is refused, and after Escape', async () => {
    const view = await mountSheet();
    await select(view, 'B1');
    await type('many');
    await keys('Enter', 'Escape');
    expect(active(view)).to.equal('B1');
    expect(valuesOf(view, 'count')[0]).to.equal(1);
  });

  it('goes on to the row that was below, when the edit sorts its own away', async () => {
    const view = await mountSheet();
    await click(header(view, 'name'));
    await select(view, 'A1');
    await type('Zest');
    await press('Enter');
    expect(cursor(view)).to.equal('Bread');
  });

  it('says that a cell is read-only, and edits no other', async () => {
    const view = await mountSheet(stock(), { columns: readOnly('name') + editable('count') });
    const activated = record(view, 'row-activated');
    await select(view, 'A1');
    await keys('D', 'F2', 'Enter');
    expect(notice(view)).to.equal('This cell is read-only.');
    expect(part(view, 'editor') ?? part(view, 'search')).to.equal(undefined);
    expect(activated).to.have.length(1);
  });

  it('searches as ever where nothing can be edited', async () => {
    const view = await mountSheet(stock(), { columns: column('name') });
    await select(view, 'A1');
    await type('da');
    expect(cursor(view)).to.equal('Dates');
  });
});

describe('a range', () => {
  it('stays with its rows when others come, and shrinks to the active cell when a sort tears it', async () => {
    const view = await mountSheet(ListStore.from(stock()));
    await select(view, 'A2', 'B3');
    view.model.prepend({ name: 'Yam', count: 3 });
    expect(ranges(view)).to.equal('A3:B4');
    await click(header(view, 'count'));
    expect(ranges(view)).to.equal('A2:A2');
  });

  it('survives new rows with the same keys', async () => {
    const view = await mountSheet(stock(), { attributes: 'row-key="id"' });
    await select(view, 'A2', 'B3');
    view.rows = stock();
    expect(ranges(view)).to.equal('A2:B3');
  });

  it('can be set by the page, which is told of a cell that does not show', async () => {
    const view = await mountSheet();
    featureOf(view).selectRange({ path: 2, column: view.columns[1] }, { path: 0, column: 0 });
    expect(featureOf(view).getText()).to.equal('Apple\t1\nBread\t2\nCheese\t4');
    expect(() => featureOf(view).selectRange({ path: 9, column: 0 })).to.throw('No row shows');
    expect(() => featureOf(view).selectRange({ path: 0, column: 3 })).to.throw('below 3');
    view.setCursor(3);
    expect(ranges(view)).to.equal('A4:A4');
  });

  it('shares a view with a toolbar, totals and check boxes for the rows', async () => {
    const total = editable('count').replace('</cell-column>', '<cell-total function="sum"></cell-total></cell-column>');
    const columns = `<cell-toolbar></cell-toolbar><cell-select-column></cell-select-column>${editable('name')}${total}`;
    const view = await mountSheet(stock(), { columns, attributes: 'selection-mode="multiple"' });
    await select(view, 'C2');
    await keys('Home', 'F', 'Enter', 'Control+a');
    expect(featureOf(view).getText()).to.equal('Apple\t1\nF\t2\nCheese\t4\nDates\t8');
    const bar = box(part(view, 'range-summary'));
    expect(bar.top).to.be.closeTo(box(part(view, 'scroller')).bottom, 1);
    expect(bar.bottom).to.be.at.most(box(view).bottom);
  });

  it('leaves nothing behind when the element is removed', async () => {
    const view = await mountSheet();
    await select(view, 'A1', 'B2');
    const errors = await errorsDuring(() => featureOf(view).remove());
    expect(errors).to.eql([]);
    const traces =
      '[part~=in-range], [part~=cell][aria-selected], [part$=handle], [contenteditable], [part=range-summary]';
    expect(view.shadowRoot.querySelectorAll(traces).length).to.equal(0);
    await type('da');
    expect(cursor(view)).to.equal('Dates');
  });
});

describe('the summary of a range', () => {
  const summary = (view) => part(view, 'range-summary').querySelector('[role=status]').textContent.trim();

  it('counts what is filled, adds up the numbers, and follows the model', async () => {
    const view = await mountSheet(ListStore.from(stock()));
    await select(view, 'A1', 'B3');
    expect(summary(view)).to.equal('Count 6 Sum 7 Mean 2.3333');
    expect(box(part(view, 'range-summary')).top).to.be.closeTo(box(part(view, 'scroller')).bottom, 1);
    view.model.set(view.model.getIter(2), { count: null });
    await frames();
    expect(summary(view)).to.equal('Count 5 Sum 3 Mean 1.5');
    await click(cell(view, 'B1'), { modifiers: ['Control'] });
    expect(summary(view)).to.equal('Count 5 Sum 3 Mean 1.5');
  });

  it('writes amounts as their column does', async () => {
    const view = await mountSheet(stock(), { columns: editable('price', 'format="currency"') });
    await select(view, 'A1', 'A2');
    expect(summary(view)).to.equal('Count 2 Sum $2.75 Mean $1.38');
  });

  it('adds up many rows without drift, and can be switched off', async () => {
    const view = await mountSheet(Array(30_000).fill({ price: 0.1 }), { columns: editable('price') });
    await select(view, 'A1');
    await press('Control+a');
    await until(() => summary(view) === 'Count 30,000 Sum 3,000 Mean 0.1');
    featureOf(view).showSummary = false;
    expect(part(view, 'range-summary')).to.equal(undefined);
  });
});
