import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, doubleClick, drag, hover, mouseDown, mouseUp, press, type } from '../support/input.js';
import {
  box,
  cellsOf,
  column,
  errorsDuring,
  food,
  frames,
  header,
  mount,
  named,
  numbered,
  part,
  parts,
  pointIn,
  record,
  rowsOf,
  selected,
  texts,
  titles,
  topText,
} from '../support/tree-view.js';

const people = () => [
  { name: 'Cy', age: 30, town: 'Oslo' },
  { name: 'Al', age: 40, town: 'Rome' },
  { name: 'Bo', age: 30, town: 'Bern' },
];
const three = (attributes = '') =>
  ['name', 'age', 'town'].map((name) => column(name, `sort-column-id="${name}" ${attributes}`)).join('');
const open = (attributes) => mount(ListStore.from(people()), { columns: three(attributes) });

describe('the headers of a tree view', () => {
  it('sort up, down and back on clicks', async () => {
    const view = await open();
    for (const [order, names] of [
      ['ascending', 'Al,Bo,Cy'],
      ['descending', 'Cy,Bo,Al'],
      [null, 'Cy,Al,Bo'],
    ]) {
      await click(header(view, 'name'));
      await frames();
      expect([header(view, 'name').ariaSort, texts(view).join()]).to.eql([order, names]);
      expect(parts(view, 'sort-indicator').length).to.equal(order ? 1 : 0);
    }
    expect(selected(view)).to.eql([]);
  });

  it('sort by several columns with Shift', async () => {
    const view = await open();
    await click(header(view, 'age'));
    await click(header(view, 'name'), { modifiers: ['Shift'] });
    await frames();
    expect(texts(view)).to.eql(['Bo', 'Cy', 'Al']);
    expect(parts(view, 'sort-indicator').length).to.equal(2);
    expect(parts(view, 'button').filter((each) => each.ariaSort)).to.eql([header(view, 'age')]);
  });

  it('leave the order alone if the click is cancelled or they are not clickable', async () => {
    const view = await open();
    view.addEventListener('clicked', (event) => event.preventDefault(), { once: true });
    await click(header(view, 'name'));
    view.headersClickable = false;
    await click(header(view, 'age'));
    expect(view.model.sortColumns).to.eql([]);
  });

  for (const [lang, order] of [
    ['sv', 'BZÄ'],
    ['de', 'ÄBZ'],
  ]) {
    it(`sort in the page's language, ${lang}`, async () => {
      const view = await mount(named('Z', 'Ä', 'B'), { attributes: `lang="${lang}"`, columns: '' });
      await click(header(view, 'name'));
      await frames();
      expect(texts(view).join('')).to.equal(order);
    });
  }

  it('resize by a drag and fit on a double click, without sorting', async () => {
    const view = await open('resizable');
    const [first] = view.columns;
    const { width } = first;
    const from = pointIn(part(view, 'resizer'));
    await drag(from, { x: from.x + 60, y: from.y });
    expect(first.width).to.equal(width + 60);
    await doubleClick(part(view, 'resizer'));
    expect([first.width, view.model.sortColumns]).to.eql([width, []]);
  });

  it('reorder by a drag where the page allows, and leave the light DOM alone', async () => {
    const view = await open('reorderable');
    const markup = view.outerHTML;
    view.columnDragFunction = (_view, _column, _previous, next) => next !== null;
    await drag(header(view, 'name'), pointIn(header(view, 'town'), 0.9), { steps: 12 });
    await frames();
    expect([titles(view), view.model.sortColumns, view.outerHTML]).to.eql([['age', 'name', 'town'], [], markup]);
  });

  it('neither move nor sort after Escape in a drag', async () => {
    const view = await open('reorderable');
    const start = pointIn(header(view, 'name'));
    await hover(start);
    await mouseDown();
    await hover({ x: start.x + 10, y: start.y });
    await press('Escape');
    await frames();
    await mouseUp();
    await frames();
    expect([titles(view), view.model.sortColumns]).to.eql([['name', 'age', 'town'], []]);
  });

  it('sort, resize, move and hide by keyboard', async () => {
    const view = await open('resizable reorderable hideable');
    const age = view.getColumn(1);
    const { width } = age;
    view.focus();
    for (const key of ['F6', 'ArrowRight', 'Enter', 'Shift+ArrowRight', 'Control+ArrowLeft']) await press(key);
    await frames();
    expect([age.sortIndicator, age.width, titles(view)]).to.eql([true, width + 10, ['age', 'name', 'town']]);
    for (const key of ['Shift+F10', 'ArrowDown', 'Space', 'Escape']) await press(key);
    await frames();
    expect([titles(view), parts(view, 'popup').length]).to.eql([['age', 'town'], 0]);
  });

  it('fit by keyboard', async () => {
    const view = await open('resizable');
    const [first] = view.columns;
    const { width } = first;
    view.focus();
    for (const key of ['F6', 'Shift+ArrowRight']) await press(key);
    expect(first.width).to.equal(width + 10);
    await press('=');
    expect(first.width).to.equal(width);
  });

  it('close their menu on the first Escape, and leave the second to a dialog', async () => {
    const view = await open('hideable');
    const dialog = view.parentElement.appendChild(document.createElement('dialog'));
    dialog.append(view);
    dialog.showModal();
    await frames();
    view.focus();
    for (const key of ['F6', 'Shift+F10']) await press(key);
    expect(parts(view, 'popup').length).to.equal(1);
    await press('Escape');
    expect([dialog.open, parts(view, 'popup').length]).to.eql([true, 0]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('sort a formatted column by its raw values, which an editor shows too', async () => {
    const rows = [{ size: 2000 }, { size: 900 }, { size: 1e6 }];
    const columns = column('size', 'sort-column-id="size"', 'format="bytes" editable');
    const view = await mount(ListStore.from(rows), { columns, attributes: 'lang="en"' });
    const [middle, least, most] = texts(view);
    await click(header(view, 'size'));
    await frames();
    expect([texts(view), middle]).to.eql([[least, middle, most], '2 kB']);
    await click(rowsOf(view)[1]);
    await press('F2');
    expect(part(view, 'editor').value).to.equal('2000');
  });

  it('keep the focus in the view when the focused one is hidden', async () => {
    const view = await open();
    view.focus();
    await press('F6');
    view.getColumn(0).visible = false;
    await frames();
    expect(document.activeElement === view).to.equal(true);
  });

  it("show the page's own content, which keeps its input", async () => {
    const view = await open();
    view.getColumn(0).insertAdjacentHTML('beforeend', '<span slot="header">Who <input size="6"></span>');
    await frames();
    const input = view.querySelector('input');
    await click(input);
    await type('a b');
    expect([input.value, view.model.sortColumns]).to.eql(['a b', []]);
    expect(box(input).right).to.be.at.most(box(part(view, 'button')).right);
  });

  it('can be hidden', async () => {
    const view = await mount(people(), { attributes: 'headers-visible="false"' });
    expect([titles(view), rowsOf(view)[0].ariaRowIndex]).to.eql([[], '1']);
  });
});

describe('the columns of a tree view', () => {
  it("are the model's while none is declared", async () => {
    const view = await mount(people(), { columns: '' });
    expect([titles(view), view.children.length]).to.eql([['name', 'age', 'town'], 0]);
    view.rows = [{ other: 1 }];
    await frames();
    expect(titles(view)).to.eql(['other']);
    expect(await errorsDuring(() => (view.model = ListStore.from(named('x'))))).to.eql([]);
  });

  it('follow the markup', async () => {
    const view = await mount(people());
    const renderer = view.querySelector('cell-renderer-text');
    renderer.setAttribute('map-text', 'town');
    view.getColumn(0).title = 'Town';
    view.insertAdjacentHTML('beforeend', column('age'));
    await frames();
    expect([titles(view), texts(view)[0]]).to.eql([['Town', 'age'], 'Oslo']);
    renderer.outerHTML = '<cell-renderer-text><cell-attribute name="text">0</cell-attribute></cell-renderer-text>';
    await frames();
    expect(texts(view)[0]).to.equal('Cy');
    view.firstElementChild.remove();
    await frames();
    expect(texts(view)[0]).to.equal('30');
  });

  it('are inserted, moved and removed by calls', async () => {
    const view = await mount(people());
    const changes = record(view, 'columns-changed');
    const renderer = document.createElement('cell-renderer-text');
    expect(view.insertColumnWithAttributes(0, 'town', renderer, { text: 'town' })).to.equal(2);
    const [town, name] = view.columns;
    view.moveColumnAfter(town, name);
    await frames();
    expect(titles(view)).to.eql(['name', 'town']);
    expect([view.removeColumn(name), name.treeView, changes.length]).to.eql([1, null, 3]);
    expect(() => view.removeColumn(name)).to.throw();
    town.setCellDataFunc(renderer, (_column, cell, model, iter) => (cell.text = `${model.getValue(iter, 'age')}!`));
    await frames();
    expect(texts(view)[0]).to.equal('30!');
    expect(town.cellIsVisible() && town.cellGetSize().width > 0 && town.cellGetPosition(renderer).xOffset).to.equal(0);
  });

  it('grow, shrink or stay as their sizing says', async () => {
    const columns = ['grow-only', 'autosize', 'fixed'].map((sizing) => column('name', `sizing="${sizing}"`)).join('');
    const view = await mount(ListStore.from(named('Some text')), {
      columns: columns + column('name'),
      style: 'width: 900px',
    });
    const widths = () => view.columns.slice(0, 3).map(({ width }) => width);
    const before = widths();
    const growthFor = (name) => {
      view.model.set(view.model.getIterFirst(), { name });
      return widths().map((width, at) => Math.sign(width - before[at]));
    };
    expect(growthFor('Some much longer text')).to.eql([1, 1, 0]);
    expect(growthFor('Some text')).to.eql([1, 0, 0]);
    view.columnsAutosize();
    expect(widths()).to.eql(before);
  });

  it('share spare width within their limits', async () => {
    const columns =
      column('name', 'expand max-width="90"') + column('age', 'expand') + column('town', 'min-width="120"');
    const view = await mount(people(), { columns });
    expect(view.columns.map(({ width }) => width)).to.eql([90, part(view, 'scroller').clientWidth - 210, 120]);
  });

  it('never cut their text, whatever is inherited and when the font changes', async () => {
    const around = 'letter-spacing: 3px; text-transform: uppercase; word-spacing: 9px; font-kerning: none';
    const view = await mount(named('AVAVAVAVAVAV To a long text'), {
      around,
      columns: column('name') + column('name'),
    });
    for (const font of ['14px serif', 'bold 22px monospace']) {
      view.style.font = font;
      await frames(4);
      const text = cellsOf(rowsOf(view)[0])[0].lastElementChild;
      expect(text.scrollWidth).to.be.at.most(text.clientWidth);
    }
  });

  it('never cut their text under a zoom of 1.25', async () => {
    for (const name of ['Wim', 'illicit little lilies', 'A rather long text, at 1,234.50']) {
      const view = await mount(named(name), { around: 'zoom: 1.25', columns: column('name') + column('name') });
      const text = cellsOf(rowsOf(view)[0])[0].lastElementChild;
      const ink = document.createRange();
      ink.selectNodeContents(text);
      expect(ink.getBoundingClientRect().width, name).to.be.within(1, text.getBoundingClientRect().width);
    }
  });

  it('measure their text again when the zoom changes', async () => {
    const view = await mount(named('illicit little lilies'), { columns: column('name') + column('name') });
    for (const zoom of [1.25, 0.8, 1.1, 1]) {
      view.parentElement.style.zoom = zoom;
      await frames(4);
      const text = cellsOf(rowsOf(view)[0])[0].lastElementChild;
      expect(text.scrollWidth, `zoom ${zoom}`).to.be.at.most(text.clientWidth);
    }
  });

  it('turn round when the direction of the page changes', async () => {
    const view = await mount(food());
    await frames();
    view.parentElement.dir = 'rtl';
    await frames(4);
    const [cell] = cellsOf(rowsOf(view)[0]);
    expect(box(cell.lastElementChild).right).to.be.at.most(box(part(view, 'expander')).left);
  });

  it('indent the expander column', async () => {
    const columns = column('name') + column('name', 'id="second"');
    const view = await mount(food(), {
      columns,
      attributes: 'expander-column="second" level-indentation="10" enable-tree-lines',
    });
    view.expandRow(0);
    await frames();
    const second = view.getColumn(1);
    const step = () => view.getCellArea('0:0', second).x - view.getCellArea(0, second).x;
    expect(cellsOf(rowsOf(view)[0])[1].contains(part(view, 'expander'))).to.equal(true);
    expect([step() > 10, parts(view, 'tree-lines').length]).to.eql([true, 2]);
    view.showExpanders = false;
    expect([step(), parts(view, 'expander').length]).to.eql([10, 0]);
  });
});

describe('the saved state of a tree view', () => {
  it('brings back what the user did, in a new view whose rows come late and differ', async () => {
    const rows = () => numbered(100).map((each) => ({ ...each, children: [{ id: 0, name: `Child of ${each.id}` }] }));
    const columns = column('name', 'sort-column-id="name" resizable') + column('id');
    const first = await mount(rows(), { columns: columns + column('name', 'id="gone"') });
    await doubleClick(header(first, 'name'));
    first.moveColumnAfter(first.getColumn(1), first.getColumn(2));
    first.expandRow(40);
    first.setCursor('40:0');
    first.scrollToCell(38, null, true);
    const state = JSON.stringify(first.saveState());
    const second = await mount([], { columns });
    second.restoreState(state);
    second.rows = rows().slice(0, 90);
    await frames();
    expect([topText(second), selected(second), header(second, 'name').ariaSort]).to.eql([
      'Row 61',
      ['Child of 59'],
      'descending',
    ]);
  });

  it('brings back the order, widths and visibility that the user gave the columns', async () => {
    const [first, second] = [await open('resizable reorderable hideable'), await open()];
    const from = pointIn(part(first, 'resizer'));
    await drag(from, { x: from.x + 60, y: from.y });
    await drag(header(first, 'age'), pointIn(header(first, 'name'), 0.1), { steps: 12 });
    for (const key of ['F6', 'Shift+F10', 'ArrowDown', 'ArrowDown', 'Space', 'Escape']) await press(key);
    second.restoreState(JSON.stringify(first.saveState()));
    await frames();
    expect(titles(second)).to.eql(['age', 'name']);
    second.getColumn(2).visible = first.getColumn(2).visible = true;
    expect(second.columns.map(({ width }) => width)).to.eql(first.columns.map(({ width }) => width));
  });

  it('is refused whole if it is damaged', async () => {
    const view = await open();
    expect(() => view.restoreState({ version: 7 })).to.throw('version');
    expect(() => view.restoreState({ ...view.saveState(), selected: 3 })).to.throw('damaged');
  });
});

describe('the row of headers', () => {
  it('spans columns that overflow the view, and is not written to when one of them grows', async () => {
    const columns = column('name', 'fixed-width="300"') + column('town', 'fixed-width="300"');
    const view = await mount(people(), { columns });
    const headers = part(view, 'header');
    const style = headers.getAttribute('style');
    expect(box(headers).width).to.be.closeTo(600, 1);
    view.getColumn(0).fixedWidth = 400;
    await frames();
    expect(box(headers).width).to.be.closeTo(700, 1);
    expect(headers.getAttribute('style')).to.equal(style);
  });
});
