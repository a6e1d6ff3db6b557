import { expect } from '@open-wc/testing';
import { ListStore, PagedModel, TreeModelFilter, TreeModelSort } from '../../src/index.js';
import { click, drag, hover, mouseDown, mouseUp, press } from '../support/input.js';
import { header, part, record, until } from '../support/tree-view.js';
import {
  cell,
  editable,
  featureOf,
  getClipboard,
  grid,
  gridColumns,
  keys,
  mountSheet,
  notice,
  paste,
  ranges,
  readOnly,
  select,
  stock,
  STOCK_COLUMNS,
  valuesOf,
} from './sheet.js';

const table = (view) => view.model.toJSON().map(({ name, count, price }) => [name, count, price]);
const STOCK = stock().map(({ name, count, price }) => [name, count, price]);
const TOGGLE =
  '<cell-column title="done"><cell-renderer-toggle map-active="done"></cell-renderer-toggle></cell-column>';

describe('copying cells', () => {
  it('gives text and an HTML table', async () => {
    const view = await mountSheet([
      { name: 'a <b>\nc', count: 1 },
      { name: '=1+1', count: 2, price: 3 },
    ]);
    await select(view, 'A1', 'B2');
    await press('Control+c');
    const { text, html } = await getClipboard();
    expect(text).to.equal(`"a <b>\nc"\t1\n'=1+1\t2`);
    const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('tr > td')];
    expect(cells.map(({ textContent }) => textContent)).to.eql(['a <b>c', '1', "'=1+1", '2']);
  });

  it('closes up several rectangles', async () => {
    const view = await mountSheet();
    await select(view, 'A1', 'A2');
    await drag(cell(view, 'C1'), cell(view, 'C2'), { modifiers: ['Control'] });
    await press('Control+c');
    expect((await getClipboard()).text).to.equal('Apple\t0.5\nBread\t2.25');
  });

  it('cuts and pastes without losing hidden digits or changing a text', async () => {
    const columns = editable('name') + editable('price', 'format="currency"');
    const view = await mountSheet(
      [
        { name: '=A1', price: 1200.5049 },
        { name: 'b', price: 2 },
      ],
      { columns },
    );
    await select(view, 'A1', 'B1');
    await keys('Control+x', 'ArrowDown', 'Control+v');
    expect(view.model.toJSON()).to.eql([
      { name: '', price: null },
      { name: '=A1', price: 1200.5049 },
    ]);
  });

  it('leaves the clipboard keys to an open editor', async () => {
    const view = await mountSheet();
    await select(view, 'A1');
    await keys('F2', 'Control+c', 'End', 'Control+v', 'Enter');
    expect(valuesOf(view, 'name')[0]).to.equal('AppleApple');
  });
});

describe('pasting cells', () => {
  it('takes a block from a spreadsheet as one change and one undo step', async () => {
    const view = await mountSheet();
    const changed = record(view, 'rows-changed');
    await select(view, 'A2');
    await paste('"two\r\n""lines"""\t1,200\r\n<img src=x>\t\r\n');
    expect(table(view).slice(1, 3)).to.eql([
      ['two\n"lines"', 1200, 2.25],
      ['<img src=x>', null, 7],
    ]);
    expect(view.shadowRoot.querySelector('img')).to.equal(null);
    expect(changed.map(({ cause, changes }) => [cause, changes.length])).to.eql([['paste', 4]]);
    expect(ranges(view)).to.equal('A2:B3');
    await press('Control+z');
    expect(table(view)).to.eql(STOCK);
  });

  it('follows the shown order of rows and columns, though it changes the sort column', async () => {
    const columns =
      editable('count') + editable('price', '', 'visible="false"') + editable('name', '', 'frozen="start"');
    const view = await mountSheet(ListStore.from(stock()), { columns });
    await click(header(view, 'count'));
    await click(header(view, 'count'));
    await select(view, 'A1');
    await paste('w\t-1\nx\t9');
    expect(table(view)).to.eql([
      ['x', 9, 7],
      ['Bread', 2, 2.25],
      ['Apple', 1, 0.5],
      ['w', -1, 3],
    ]);
  });

  it('writes through a sort over a filter', async () => {
    const store = ListStore.from(stock());
    const filter = new TreeModelFilter(store);
    filter.setVisibleFunc((model, iter) => model.getValue(iter, 'count') % 2 === 0);
    const view = await mountSheet(new TreeModelSort(filter));
    view.model.setSortColumnId('count', 'descending');
    await view.updateComplete;
    await select(view, 'B1');
    await paste('3\t30\n20\t200');
    expect(table({ model: store })).to.eql([...STOCK.slice(0, 2), ['Cheese', 20, 200], ['Dates', 3, 30]]);
  });

  it('steps over the headings of groups', async () => {
    const rows = stock().map((row) => ({ ...row, kind: row.id % 2 ? 'odd' : 'even' }));
    const columns = `<cell-grouping by="kind"></cell-grouping>${STOCK_COLUMNS}`;
    const view = await mountSheet(rows, { columns, attributes: 'selection-mode="multiple"' });
    view.expandAll();
    await view.updateComplete;
    await select(view, 'A3');
    await paste('d\t40\na\t10');
    expect(valuesOf(view, 'name')).to.eql(['a', 'Bread', 'Cheese', 'd']);
    await keys('Control+a', 'Control+c');
    expect((await getClipboard()).text).to.equal('Bread\t2\t2.25\nd\t40\t3\na\t10\t0.5\nCheese\t4\t7');
  });

  it('fills a range with one value, and tiles it with a block', async () => {
    const view = await mountSheet();
    await select(view, 'B1', 'C4');
    await paste('5');
    expect([...valuesOf(view, 'count'), ...valuesOf(view, 'price')]).to.eql(Array(8).fill(5));
    await paste('1\n2');
    expect(valuesOf(view, 'price')).to.eql([1, 2, 1, 2]);
  });

  it('adds rows if the page allows it, and takes them back with the rest', async () => {
    const view = await mountSheet(stock(), { attributes: 'allow-insert' });
    await select(view, 'A4');
    await paste('d\t4\ne\t5\nf\t6');
    expect(valuesOf(view, 'name').slice(3)).to.eql(['d', 'e', 'f']);
    expect(valuesOf(view, 'count').slice(3)).to.eql([4, 5, 6]);
    expect(ranges(view)).to.equal('A4:B6');
    await press('Control+z');
    expect(table(view)).to.eql(STOCK);
  });

  it('gives a view without rows its first', async () => {
    const store = new ListStore({ name: 'string', count: 'number', price: 'number' });
    const view = await mountSheet(store, { attributes: 'allow-insert' });
    await click(view);
    await paste('a\t1\t2');
    expect(table(view)).to.eql([['a', 1, 2]]);
  });

  it('says that a filter hides new rows', async () => {
    const view = await mountSheet(stock(), { attributes: 'allow-insert filter-text="Dates"' });
    await select(view, 'A1');
    await paste('Dates\nFigs\nDried dates\nGrapes');
    expect(notice(view)).to.equal('2 rows were added, but are hidden.');
    await press('Insert');
    expect(notice(view)).to.equal('A row was added, but is hidden.');
  });

  it('is undone and redone where the user can see it', async () => {
    const view = await mountSheet(grid(3, 12), { columns: gridColumns(12) });
    await select(view, 'A2');
    await press('End');
    await paste('5');
    for (const chord of ['Control+z', 'Control+y']) {
      await keys('Control+Home', chord);
      expect(ranges(view)).to.equal('L2:L2');
      expect(cell(view, 'L2').getBoundingClientRect().right).to.be.at.most(view.getBoundingClientRect().right);
    }
  });

  it('says what did not fit', async () => {
    const view = await mountSheet();
    await select(view, 'C4');
    await paste('1\t2\n3\t4');
    expect(valuesOf(view, 'price')).to.eql([0.5, 2.25, 7, 1]);
    expect(notice(view)).to.equal('3 cells did not fit, and were left out.');
  });

  it('writes nothing if one value is refused, and names its cell', async () => {
    const columns = editable('name', 'required') + editable('count', 'max="99"');
    const view = await mountSheet(stock(), { columns, attributes: 'allow-insert' });
    await select(view, 'A3');
    for (const [text, name] of [
      ['a\t1\nb\tbanana', 'count, row 4'],
      ['a\t100', 'count, row 3'],
      ['a\nb\n\t1', 'name, row 5'],
    ]) {
      await paste(text);
      expect(notice(view)).to.include(`Nothing was changed. ${name}: `);
    }
    expect(table(view)).to.eql(STOCK);
    expect(view.canUndo).to.equal(false);
  });

  it('names the cell that the page rejects', async () => {
    const view = await mountSheet();
    view.addEventListener('cells-changing', ({ detail }) => detail.reject('Too dear.', detail.changes.at(-1)));
    await select(view, 'B2');
    await paste('10\t20\n30\t40');
    expect(notice(view)).to.equal('Nothing was changed. price, row 3: Too dear.');
    expect(table(view)).to.eql(STOCK);
  });

  it('passes over read-only cells, and says so', async () => {
    const rows = stock().map((row) => ({ ...row, open: row.id !== 2 }));
    const view = await mountSheet(rows, { columns: readOnly('name') + readOnly('count', 'map-editable="open"') });
    await select(view, 'A1');
    await paste('a\t10\nb\t20');
    expect(table(view).slice(0, 2)).to.eql([
      ['Apple', 10, 0.5],
      ['Bread', 2, 2.25],
    ]);
    expect(notice(view)).to.equal('3 read-only cells were passed over.');
  });

  it('keeps text from becoming markup, ticks check boxes, and takes only the choices of a closed list', async () => {
    const columns = `<cell-column title="label"><cell-renderer-text map-markup="label" editable></cell-renderer-text></cell-column>
      ${TOGGLE}<cell-column title="size"><cell-renderer-combo map-text="size" has-entry="false" editable></cell-renderer-combo></cell-column>`;
    const view = await mountSheet([{ label: '<b>a</b>', done: false, size: 'S' }], { columns });
    view.querySelector('cell-renderer-combo').model = ['S', 'M'];
    await select(view, 'A1');
    await paste('<i>x</i>\tTRUE\tM');
    expect(cell(view, 'A1').innerText.trim()).to.equal('<i>x</i>');
    expect([valuesOf(view, 'done'), valuesOf(view, 'size')]).to.eql([[true], ['M']]);
    await paste('y\tFALSE\tXL');
    expect(notice(view)).to.include('size, row 1');
  });

  it('refuses more than the limit', async () => {
    const view = await mountSheet(stock(), { settings: 'max-cells="3"' });
    const asked = record(view, 'cells-changing');
    await select(view, 'B1');
    await paste('1\t2\n3\t4');
    expect(notice(view)).to.equal('That is too much at once. The limit is 3 cells.');
    await keys('Control+a', 'Delete');
    expect(asked).to.eql([]);
  });

  it('refuses to cut rows that a server has yet to send', async () => {
    const rowsFrom = (offset, length) => Array.from({ length }, (_, at) => ({ id: offset + at, name: 'a' }));
    const fetchRows = async ({ offset, limit }) => ({ rows: rowsFrom(offset, limit), total: 10_000 });
    const view = await mountSheet(new PagedModel(fetchRows), { columns: editable('name') });
    await until(() => cell(view, 'A1')?.innerText.trim() === 'a');
    await select(view, 'A1');
    await keys('Control+a', 'Control+x');
    expect(notice(view)).to.include('not been loaded');
  });
});

describe('clearing and filling cells', () => {
  it('clears with Delete, and deletes no row', async () => {
    const view = await mountSheet(stock(), { attributes: 'allow-delete' });
    const changed = record(view, 'rows-changed');
    await select(view, 'A1', 'B1');
    await press('Delete');
    expect(table(view)).to.eql(STOCK.with(0, ['', null, 0.5]));
    expect(changed[0].cause).to.equal('clear');
  });

  it('copies down with Ctrl+D, from the first row or from above', async () => {
    const view = await mountSheet();
    await select(view, 'A1', 'B2');
    await press('Control+d');
    await select(view, 'C4');
    await press('Control+d');
    expect(table(view)).to.eql([
      ['Apple', 1, 0.5],
      ['Apple', 1, 2.25],
      ['Cheese', 4, 7],
      ['Dates', 8, 7],
    ]);
  });

  it('continues numbers and repeats text by the fill handle, in any direction', async () => {
    const view = await mountSheet();
    const changed = record(view, 'rows-changed');
    await select(view, 'A1', 'B2');
    await drag(part(view, 'fill-handle'), cell(view, 'B4'));
    expect(table(view).slice(2)).to.eql([
      ['Apple', 3, 7],
      ['Bread', 4, 3],
    ]);
    expect(ranges(view)).to.equal('A1:B4');
    await select(view, 'C3', 'C4');
    await drag(part(view, 'fill-handle'), cell(view, 'C1'));
    expect(valuesOf(view, 'price')).to.eql([15, 11, 7, 3]);
    await select(view, 'B1');
    await drag(part(view, 'fill-handle'), cell(view, 'C1'));
    expect(valuesOf(view, 'price')[0]).to.equal(1);
    expect(changed.map(({ cause }) => cause)).to.eql(['fill', 'fill', 'fill']);
  });

  it('continues dates in the form in which they are stored, and repeats lists', async () => {
    const first = {
      day: '2024-02-28',
      date: new Date(2024, 1, 28),
      time: Date.UTC(2024, 1, 28, 12),
      tags: ['a, b', 'c'],
    };
    const columns = ['day', 'date', 'time'].map((name) => editable(name, 'format="date"')).join('') + editable('tags');
    const view = await mountSheet([first, {}, {}], { columns });
    await select(view, 'A1', 'D1');
    await drag(part(view, 'fill-handle'), cell(view, 'D3'));
    const third = {
      day: '2024-03-01',
      date: new Date(2024, 2, 1),
      time: Date.UTC(2024, 2, 1, 12),
      tags: ['a, b', 'c'],
    };
    expect(view.model.getRow(view.model.getIter(2))).to.eql(third);
  });

  it('only repeats with Ctrl, and gives up on Escape', async () => {
    const view = await mountSheet();
    await select(view, 'B1', 'B2');
    await hover(part(view, 'fill-handle'));
    await mouseDown();
    await hover(cell(view, 'B4'));
    await press('Escape');
    await mouseUp();
    expect(table(view)).to.eql(STOCK);
    await drag(part(view, 'fill-handle'), cell(view, 'B4'), { modifiers: ['Control'] });
    expect(valuesOf(view, 'count')).to.eql([1, 2, 1, 2]);
  });

  it('offers the commands to a toolbar', async () => {
    const view = await mountSheet();
    const sheet = featureOf(view);
    sheet.selectRange({ path: 0, column: 1 }, { path: 2, column: 1 });
    expect([sheet.fillDown(), sheet.paste('many')]).to.eql([true, false]);
    expect(valuesOf(view, 'count')).to.eql([1, 1, 1, 8]);
    expect(sheet.clear()).to.equal(true);
    expect(valuesOf(view, 'count')).to.eql([null, null, null, 8]);
  });
});
