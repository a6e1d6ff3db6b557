import { expect } from '@open-wc/testing';
import { TreeModel, TreePath, TreeStore } from '../../src/index.js';
import { click, drag, press, wheel } from '../support/input.js';
import {
  bodyOf,
  box,
  cellsOf,
  column,
  cursor,
  frames,
  mount,
  named,
  numbered,
  part,
  parts,
  pointIn,
  record,
  row,
  rowsOf,
  rowsOnScreen,
  selected,
  showsWhole,
  texts,
  topText,
  until,
} from '../support/tree-view.js';

const nodeCount = (view) => view.shadowRoot.querySelectorAll('*').length;
const isFull = (view) => box(rowsOnScreen(view).at(-1)).bottom >= bodyOf(view).bottom - 1;

class Numbers extends TreeModel {
  constructor(count) {
    super({ name: 'string' });
    this.count = count;
  }
  iterNChildren(parent) {
    return parent ? 0 : this.count;
  }
  iterNthChild(parent, index) {
    return parent || index >= this.count ? null : index + 1;
  }
  iterParent() {
    return null;
  }
  getPath(iter) {
    return TreePath.from(iter - 1);
  }
  readValue(iter) {
    return `Row ${iter - 1}`;
  }
}

describe('scrolling a tree view', () => {
  it('holds as many nodes for a million rows as for a hundred', async () => {
    expect(nodeCount(await mount(new Numbers(1e6)))).to.equal(nodeCount(await mount(new Numbers(100))));
  });

  it('reaches the last of five million rows by thumb and by key, and steps by one row', async () => {
    const view = await mount(new Numbers(5e6));
    part(view, 'scroller').scrollTop = 1e9;
    await until(() => showsWhole(view, 'Row 4999999'));
    await click(row(view, 'Row 4999995'));
    for (const [key, name] of [
      ['Home', 'Row 0'],
      ['End', 'Row 4999999'],
      ['ArrowUp', 'Row 4999998'],
    ]) {
      await press(key);
      await frames();
      expect([cursor(view), showsWhole(view, name)]).to.eql([name, true]);
    }
  });

  it('selects a million rows with one event', async () => {
    const view = await mount(new Numbers(1e6), { attributes: 'selection-mode="multiple"' });
    view.focus();
    const changes = record(view, 'selection-changed');
    await press('Control+a');
    expect([view.selection.countSelectedRows(), changes.length]).to.eql([1e6, 1]);
  });

  it('scrolls to a row that was asked for while it was hidden', async () => {
    const view = await mount(numbered(10_000), { around: 'display: none' });
    view.scrollToCell(5000);
    await frames();
    view.parentElement.style.display = '';
    await until(() => showsWhole(view, 'Row 5000') && isFull(view));
  });

  for (const around of ['', 'display: flex; flex-direction: column', 'display: grid']) {
    it(`has a bounded height without one from the page, in "${around}"`, async () => {
      const view = await mount(numbered(100_000), { around, style: 'height: auto' });
      expect(box(view).height).to.be.within(100, 800);
      expect(rowsOf(view).length).to.be.within(5, 40);
    });
  }

  for (const around of ['transform: scale(.4); transform-origin: 0 0', 'zoom: 1.5']) {
    it(`fills its body and takes clicks under ${around}`, async () => {
      const view = await mount(numbered(100), { around, columns: column('name', 'resizable') + column('id') });
      expect(isFull(view)).to.equal(true);
      await click(row(view, 'Row 7'));
      expect(selected(view)).to.eql(['Row 7']);
      const from = pointIn(part(view, 'resizer'));
      await drag(from, { x: from.x + 40, y: from.y });
      await frames();
      expect(pointIn(part(view, 'resizer')).x).to.be.closeTo(from.x + 40, 2);
    });
  }

  for (const count of [20_000, 400_000]) {
    it(`moves ${count} wrapped rows by just the wheel distance after a jump`, async () => {
      const rows = numbered(count).map((each) => ({ ...each, note: 'some words '.repeat(1 + (each.id % 6) * 3) }));
      // A measured name column would widen when the longer names are found, and wrap the notes anew during a step.
      const view = await mount(rows, {
        columns: column('name', 'fixed-width="120"') + column('note', '', 'wrap-width="100" wrap-mode="word"'),
      });
      view.scrollToCell(15_000, null, true);
      await frames();
      expect(topText(view)).to.equal('Row 15000');
      for (let step = 0; step < 5; step++) {
        const name = topText(view);
        const { top } = box(row(view, name));
        await wheel(view, { deltaY: -100 });
        await until(() => Math.abs(box(row(view, name)).top - top - 100) <= 1);
      }
      expect(new Set(rowsOf(view).map((each) => box(each).height)).size).to.be.above(1);
    });
  }

  it('keeps its top row when it is moved, attached again or hidden for a while', async () => {
    const view = await mount(numbered(1000));
    const holder = view.parentElement;
    view.scrollToCell(500, null, true);
    await frames();
    const moves = [
      () => holder.appendChild(document.createElement('div')).append(view),
      () => (view.remove(), frames().then(() => holder.append(view))),
      () => ((view.hidden = true), frames().then(() => (view.hidden = false))),
    ];
    for (const move of moves) {
      await move();
      await frames();
      expect(topText(view)).to.equal('Row 500');
    }
  });

  it('keeps its top row for a shorter array, or else shows the last page', async () => {
    const view = await mount(numbered(1000), { attributes: 'row-key="id"' });
    view.scrollToCell(500, null, true);
    await frames();
    view.rows = numbered(800).slice(100);
    await frames();
    expect(topText(view)).to.equal('Row 500');
    view.rows = numbered(300);
    await frames();
    expect(showsWhole(view, 'Row 299') && isFull(view)).to.equal(true);
  });

  it('keeps the focus while the cursor row is far away', async () => {
    const view = await mount(numbered(1000));
    await click(row(view, 'Row 2'));
    await wheel(view, { deltaY: 3000 });
    await until(() => topText(view) !== 'Row 0');
    await frames(20);
    await press('ArrowDown');
    await until(() => showsWhole(view, 'Row 3'));
  });

  it('pages by a screenful and back', async () => {
    const view = await mount(numbered(1000));
    await click(row(view, 'Row 2'));
    await press('PageDown');
    await frames();
    expect(view.getCursor().path.index).to.be.closeTo(2 + rowsOnScreen(view).length, 2);
    await press('PageUp');
    await frames();
    expect([cursor(view), topText(view)]).to.eql(['Row 2', 'Row 0']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`draws few of 200 columns, under their headers, with frozen ones in place (${dir})`, async () => {
      const middle = Array.from({ length: 198 }, () => column('name', 'fixed-width="90"')).join('');
      const columns = column('id', 'frozen') + middle + column('id', 'frozen="end"');
      const view = await mount(numbered(100), { columns, attributes: `dir="${dir}"` });
      const edges = () => [0, -1].map((at) => Math.round(box(cellsOf(rowsOf(view)[0]).at(at)).left));
      const before = edges();
      for (const distance of [5000, 1e6]) {
        part(view, 'scroller').scrollLeft = dir === 'rtl' ? -distance : distance;
        await frames();
        const cells = cellsOf(rowsOf(view)[0]);
        expect(cells.length).to.be.within(5, 12);
        expect(edges()).to.eql(before);
        for (const cell of cells) {
          const header = parts(view, 'button').find(({ ariaColIndex }) => ariaColIndex === cell.ariaColIndex);
          expect(box(cell).left).to.be.closeTo(box(header).left, 1);
        }
      }
      await click(cellsOf(rowsOf(view)[1]).at(-2));
      expect(view.columns.indexOf(view.getCursor().column)).to.equal(198);
    });
  }

  it('keeps a frozen column in place under the wheel, and its sideways position when it is moved', async () => {
    const columns = column('id', 'frozen') + column('name', 'fixed-width="90"').repeat(50);
    const view = await mount(numbered(100), { columns });
    const lefts = () => cellsOf(rowsOnScreen(view)[0]).map((cell) => [cell.ariaColIndex, box(cell).left]);
    const [frozen] = lefts();
    await wheel(view, { deltaX: 900 });
    await until(() => view.getVisibleRect().x === 900);
    const before = lefts();
    expect(before[0]).to.eql(frozen);
    view.parentElement.appendChild(document.createElement('div')).append(view);
    await frames();
    expect(lefts()).to.eql(before);
  });

  it('has a bounded height in a tab that is shown later', async () => {
    const view = await mount(numbered(100_000), { around: 'display: none', style: 'height: auto' });
    view.parentElement.style.display = '';
    await frames();
    expect(box(view).height).to.be.within(100, 800);
    expect([isFull(view), rowsOf(view).length < 40]).to.eql([true, true]);
  });

  it('takes its row height from the page in fixed-height-mode', async () => {
    const view = await mount(named('a', 'b\nc\nd'), {
      attributes: 'fixed-height-mode',
      style: '--cell-row-height: 20px',
    });
    expect(rowsOf(view).map((each) => box(each).height)).to.eql([20, 20]);
    view.style.setProperty('--cell-row-height', '40px');
    await until(() => box(rowsOf(view)[1]).height === 40);
  });

  it('converts between its coordinate systems', async () => {
    const view = await mount(numbered(100), {
      columns: column('name', 'fixed-width="300"') + column('id', 'fixed-width="300"'),
    });
    const second = view.getColumn(1);
    view.scrollToPoint(100, 500);
    expect(view.getVisibleRect()).to.include({ x: 100, y: 500 });
    const index = view.getVisibleRange().start.index + 2;
    const area = view.getBackgroundArea(index, second);
    const corner = view.convertBinWindowToWidgetCoords(area.x, area.y);
    const cell = box(cellsOf(row(view, `Row ${index}`))[1]);
    const origin = box(part(view, 'scroller'));
    expect(corner).to.eql({ x: cell.left - origin.left, y: cell.top - origin.top });
    expect(view.convertWidgetToBinWindowCoords(corner.x, corner.y)).to.eql({ x: area.x, y: area.y });
    expect(view.convertWidgetToTreeCoords(corner.x, corner.y)).to.eql(
      view.convertBinWindowToTreeCoords(area.x, area.y),
    );
    const hit = view.getPathAtPos(area.x + 5, area.y + 6);
    expect([hit.path.index, hit.column === second, hit.cellX, hit.cellY]).to.eql([index, true, 5, 6]);
    expect(view.getCellArea(index, second).x).to.be.above(area.x);
    expect([10, 200].map((x) => view.isBlankAtPos(area.x + x, area.y + 10))).to.eql([false, true]);
    expect(view.getDestRowAtPos(corner.x, corner.y + 1).position).to.equal('before');
    expect([second.xOffset, second.width]).to.eql([300, 300]);
  });

  it('expands, filters and removes a chain 20,000 deep', async () => {
    let chain = { name: 'Leaf' };
    for (let level = 1; level < 20_000; level++) chain = { name: 'Link', children: [chain] };
    const view = await mount(TreeStore.from([chain]));
    view.expandAll();
    view.filterText = 'leaf';
    await view.updateComplete;
    expect(part(view, 'scroller').ariaRowCount).to.equal('20001');
    view.model.remove(view.model.getIterFirst());
    await view.updateComplete;
    expect(texts(view)).to.eql([]);
  });

  it('asks for no frames while idle', async () => {
    await mount(numbered(50));
    await frames(5);
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await frames(10).finally(() => (window.requestAnimationFrame = request));
    expect(count).to.equal(10);
  });
});
