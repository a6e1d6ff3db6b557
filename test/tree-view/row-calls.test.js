import { aTimeout, expect } from '@open-wc/testing';
import { click, wheel } from '../support/input.js';
import { box, cellsOf, column, food, frames, mount, numbered, part, parts } from '../support/tree-view.js';
import { record, row, selected, texts, until } from '../support/tree-view.js';

describe('activateRow', () => {
  it('fires row-activated, also below a closed row, and selects nothing', async () => {
    const view = await mount(food());
    const activations = record(view, 'row-activated');
    view.activateRow(1, view.getColumn(0));
    view.activateRow('0:0');
    view.activateRow(9);
    expect(activations.map(({ path, row, column }) => [String(path), row.name, column?.title])).to.eql([
      ['1', 'Bread', 'name'],
      ['0:0', 'Apple', undefined],
    ]);
    expect(selected(view)).to.eql([]);
  });

  it('sees a row that was just pushed to the array', async () => {
    const view = await mount(food());
    const activations = record(view, 'row-activated');
    view.rows.push({ name: 'Milk' });
    view.activateRow(3);
    expect(activations.map(({ row }) => row.name)).to.eql(['Milk']);
  });
});

describe('setCursorOnCell', () => {
  it('has the area announce the row that takes the focus', async () => {
    const view = await mount(numbered(4));
    const { area } = view.getColumn(0);
    const paths = [];
    area.on('focus-changed', (_, path) => paths.push(path));
    for (const index of [1, 0])
      view.setCursorOnCell(index, view.getColumn(0), view.querySelector('cell-renderer-text'));
    expect(paths).to.eql(['1', '0']);
  });
});

describe('tree coordinates', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`lead to the same cell in the other systems after scrolling both ways (${dir})`, async () => {
      const columns = column('name', 'fixed-width="300"') + column('id', 'fixed-width="300"');
      const view = await mount(numbered(100), { columns, attributes: `dir="${dir}"` });
      const second = view.getColumn(1);
      const { x, y } = view.getBackgroundArea(12, second);
      await wheel(view, { deltaY: 200 });
      await until(() => view.getVisibleRect().y === 200);
      view.scrollToCell(null, second);
      const inBin = view.convertTreeToBinWindowCoords(x + 50, y + 5);
      expect(inBin).to.eql({ x: x + 50, y: y + 5 - 200 });
      expect(view.getPathAtPos(inBin.x, inBin.y)).to.include({ column: second, cellX: 50, cellY: 5 });
      const inWidget = view.convertTreeToWidgetCoords(x + 50, y + 5);
      const point = {
        x: box(view).left + view.clientLeft + inWidget.x,
        y: box(view).top + view.clientTop + inWidget.y,
      };
      const cell = box(cellsOf(row(view, 'Row 12'))[1]);
      expect(point).to.eql({ x: cell.left + 50, y: cell.top + 5 });
      await click(point);
      expect([selected(view), view.getCursor().column === second]).to.eql([['Row 12'], true]);
    });
  }
});

describe('setDragDestRow', () => {
  it('marks an edge or the whole of a row, until it is given null', async () => {
    const view = await mount(food());
    const { top, bottom } = box(row(view, 'Bread'));
    for (const [position, from, to] of [
      ['before', top, top],
      ['after', bottom, bottom],
      ['into-or-after', top, bottom],
    ]) {
      view.setDragDestRow(1, position);
      await frames();
      expect([String(view.getDragDestRow().path), view.getDragDestRow().position]).to.eql(['1', position]);
      expect(box(part(view, 'dndtarget')).top).to.be.closeTo(from, 1);
      expect(box(part(view, 'dndtarget')).bottom).to.be.closeTo(to, 1);
    }
    view.setDragDestRow(null);
    await frames();
    expect([view.getDragDestRow(), parts(view, 'dndtarget')]).to.eql([null, []]);
  });

  it('draws no mark for a row that does not show', async () => {
    const view = await mount(food());
    view.setDragDestRow('0:0', 'before');
    await frames();
    expect(parts(view, 'dndtarget').length).to.equal(0);
    view.expandRow(0);
    await frames();
    expect(box(part(view, 'dndtarget')).top).to.be.closeTo(box(row(view, 'Apple')).top, 1);
  });

  it('leaves the marked row closed', async () => {
    const view = await mount(food());
    view.setDragDestRow(0, 'into-or-before');
    // Longer than a drag has to rest on a row to open it.
    await aTimeout(800);
    expect(texts(view)).to.eql(['Fruit', 'Bread', 'Nuts']);
  });
});

describe('expandAll and collapseAll', () => {
  const ROW_EVENTS = ['test-expand-row', 'row-expanded', 'test-collapse-row', 'row-collapsed'];

  it('fire one event when quiet, and none if nothing changes', async () => {
    const view = await mount(food());
    const [changes, ...rowEvents] = ['expansion-changed', ...ROW_EVENTS].map((type) => record(view, type));
    view.expandAll({ quiet: true });
    view.expandAll({ quiet: true });
    await frames();
    expect(texts(view)).to.eql(['Fruit', 'Apple', 'Citrus', 'Lemon', 'Lime', 'Bread', 'Nuts', 'Almond', 'Pecan']);
    view.collapseAll({ quiet: true });
    view.collapseAll({ quiet: true });
    await frames();
    expect(texts(view)).to.eql(['Fruit', 'Bread', 'Nuts']);
    expect(changes).to.eql([{ expanded: true }, { expanded: false }]);
    expect(rowEvents.flat()).to.eql([]);
  });

  it('are quiet under a filter too', async () => {
    const view = await mount(food(), { attributes: 'filter-text="li"' });
    view.collapseAll();
    const [changes, opened] = [record(view, 'expansion-changed'), record(view, 'row-expanded')];
    view.expandAll({ quiet: true });
    await frames();
    expect([texts(view), changes.length, opened.length]).to.eql([['Fruit', 'Citrus', 'Lime'], 1, 0]);
  });

  it('fire the events of each row otherwise, also as a listener of a click', async () => {
    const view = await mount(food());
    const [changes, opened] = [record(view, 'expansion-changed'), record(view, 'row-expanded')];
    view.expandAll(new Event('click'));
    expect([changes.length, opened.length]).to.eql([0, 3]);
  });
});
