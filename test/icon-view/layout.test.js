import { expect, waitUntil } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { press } from '../support/input.js';
import { errorsDuring } from '../support/tree-view.js';
import { boxOf, files, iconView, itemAt, part, parts, settled, shown } from './helpers.js';

const picture = (id) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32" id="p${id}"/>`;
const pictures = (length) =>
  ListStore.from(Array.from({ length }, (_, at) => ({ name: `File ${at}`, picture: picture(at) })));

describe('the layout of an icon view', () => {
  it('reflows on resize, and keeps the top item', async () => {
    const view = await iconView('', files(1000));
    expect([view.getItemRow(4), view.getItemColumn(4)]).to.eql([1, 1]);
    view.scrollToPath(600, true, 0);
    await settled(view);
    view.style.width = '260px';
    await settled(view);
    expect([view.getItemRow(4), view.getItemColumn(4), Number(view.getVisibleRange().start)]).to.eql([2, 0, 600]);
  });

  it('comes back to the same top item after many widths', async () => {
    const view = await iconView('', files(1000));
    view.scrollToPath(603, true, 0);
    await settled(view);
    for (const width of [260, 480, 590, 700, 380]) {
      view.style.width = `${width}px`;
      await settled(view);
    }
    expect(Number(view.getVisibleRange().start)).to.equal(603);
  });

  it('names its own attribute for an unknown column', async () => {
    const errors = await errorsDuring(() => iconView('pixbuf-column="pic" markup-column="nmae"'));
    expect(errors.map((error) => error.split(':')[0])).to.have.members([
      '<cell-icon-view pixbuf-column="pic">',
      '<cell-icon-view markup-column="nmae">',
    ]);
  });

  it('keeps an editor above the next item', async () => {
    const cell = '<cell-renderer-text map-text="name" editable></cell-renderer-text>';
    const view = await iconView('item-width="0"', ListStore.from([{ name: 'a' }, { name: 'b' }]), cell);
    view.focus();
    await press('F2');
    const { right, top, height } = boxOf(part(view, 'editor'));
    expect(view.shadowRoot.elementFromPoint(right - 4, top + height / 2) === part(view, 'editor')).to.equal(true);
  });

  it('follows columns, margin, padding and the spacings', async () => {
    const view = await iconView('columns="2" margin="10" column-spacing="20" row-spacing="30" item-padding="8"');
    const [first, last] = [view.getCellRect(0), view.getCellRect(3)];
    expect([first.x, first.y, last.x, last.y]).to.eql([10, 10, 130, 40 + first.height]);
    expect(view.getCellRect(0, view.cells[0])).to.include({ x: 18, y: 18 });
  });

  it('wraps long text, and makes its line taller', async () => {
    const view = await iconView();
    view.model.set(view.model.getIter(1), { name: 'a long name that takes up several lines' });
    expect(view.getCellRect(0).height).to.be.above(view.getCellRect(3).height);
    expect(view.getCellRect(1).width).to.equal(100);
  });

  it('puts the picture above the text or beside it, spaced', async () => {
    const view = await iconView('pixbuf-column="picture" spacing="5"', pictures(3));
    const cells = () => view.cells.map((cell) => view.getCellRect(0, cell));
    expect(cells()[1].y).to.equal(cells()[0].y + cells()[0].height + 5);
    view.itemOrientation = 'horizontal';
    expect(cells()[1].x).to.equal(cells()[0].x + cells()[0].width + 5);
  });

  it('shows markup-column as styled text', async () => {
    const view = await iconView('markup-column="name"', ListStore.from([{ name: '<b>Bold</b>' }]));
    expect(getComputedStyle(shown(view, 'Bold')).fontWeight).to.equal('700');
    await Object.assign(view, { markupColumn: -1, textColumn: 'name' }).updateComplete;
    expect(itemAt(view, 0).textContent).to.equal('<b>Bold</b>');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`finds what is at a point in ${dir}`, async () => {
      const view = await iconView(`dir="${dir}"`, files(100));
      const { x, y, width, height } = view.getCellRect(3);
      const middle = [x + width / 2, y + height / 2];
      expect(x).to.be.closeTo(boxOf(itemAt(view, 3)).left - boxOf(view).left - 1, 1);
      expect(x > 190).to.equal(dir === 'rtl');
      expect([Number(view.getPathAtPos(...middle)), view.getPathAtPos(x, y - 2)]).to.eql([3, null]);
      expect(view.getItemAtPos(...middle).cell === view.cells[0]).to.equal(true);
      expect(view.getDestItemAtPos(x + 2, y + 2).position).to.equal(dir === 'rtl' ? 'after' : 'before');
    });

    it(`scrolls sideways to the cursor when its columns overflow in ${dir}`, async () => {
      const view = await iconView(`dir="${dir}" columns="10"`);
      view.focus();
      await press('End');
      await settled(view);
      expect(boxOf(itemAt(view, 9)).left).to.be.within(boxOf(view).left, boxOf(view).right - 100);
    });
  }

  it('draws a screenful of 100,000 items, and reaches the last', async () => {
    const view = await iconView('', files(100_000));
    view.focus();
    await press('End');
    await settled(view);
    expect(parts(view, 'item').length).to.be.below(80);
    expect(boxOf(itemAt(view, 99_999)).bottom).to.be.within(boxOf(view).top, boxOf(view).bottom);
    expect(itemAt(view, 99_999)).to.include({ role: 'option', ariaSetSize: '100000', ariaSelected: 'true' });
  });

  it('gives a recycled item its own picture', async () => {
    const view = await iconView('pixbuf-column="picture"', pictures(5000));
    await waitUntil(() => itemAt(view, 0).querySelector('img')?.complete);
    view.scrollToPath(4000);
    await view.updateComplete;
    for (const item of parts(view, 'item').filter((each) => each.checkVisibility()))
      expect(item.querySelector('img')?.src ?? '').to.match(new RegExp(`^$|p${item.ariaPosInSet - 1}\\b`));
  });

  it('loads no picture that is out of view', async () => {
    const rows = Array.from({ length: 150 }, (_, at) => ({ name: 'File', picture: `/demo/icon.svg?lazy=${at}` }));
    const view = await iconView('pixbuf-column="picture"', ListStore.from(rows));
    const requested = [];
    const observer = new PerformanceObserver((list) => requested.push(...list.getEntries().map(({ name }) => name)));
    observer.observe({ type: 'resource', buffered: true });
    await waitUntil(() => requested.some((name) => name.includes('lazy=')), 'No picture loaded', { timeout: 10_000 });
    await settled(view);
    observer.disconnect();
    expect(requested.filter((name) => /lazy=1\d\d/.test(name))).to.eql([]);
  });
});
