import { expect } from '@open-wc/testing';
import { hover, mouseDown, mouseUp, press } from '../support/input.js';
import {
  box,
  column,
  frames,
  header,
  mount,
  numbered,
  part,
  pointIn,
  rowsOf,
  titles,
  until,
} from '../support/tree-view.js';

const titled = (title, attributes) =>
  `<cell-column title="${title}" ${attributes}><cell-renderer-text map-text="name"></cell-renderer-text></cell-column>`;
const many = (attributes = 'fixed-width="90"') =>
  Array.from({ length: 60 }, (_, index) => titled(`C${index}`, attributes)).join('');

async function scrollSideways(view, left) {
  part(view, 'scroller').scrollLeft = left;
  await frames();
}

describe('a table of many columns', () => {
  it('lays out few of its headers, in a row that spans all columns', async () => {
    const view = await mount(numbered(3), { columns: many() });
    await scrollSideways(view, 2700);
    expect(titles(view)).to.include.members(['C30', 'C34']).and.have.length.below(12);
    expect(box(header(view, 'C30')).left).to.equal(box(part(view, 'scroller')).left);
    expect(box(part(view, 'header')).width).to.equal(60 * 90);
  });

  it('lets the keyboard reach a header that is out of view, and stay on one that leaves it', async () => {
    const view = await mount(numbered(3), { columns: many() });
    const focused = () => view.shadowRoot.activeElement;
    view.focus();
    await press('F6');
    await press('End');
    await frames();
    await press('Home');
    await frames();
    expect(focused().textContent).to.equal('C0');
    expect(box(focused()).left).to.equal(box(part(view, 'scroller')).left);

    await scrollSideways(view, 2700);
    expect(focused().textContent).to.equal('C0');
    await press('ArrowRight');
    await frames();
    expect(focused().textContent).to.equal('C1');
    expect(box(focused()).left).to.equal(box(part(view, 'scroller')).left);
  });

  it('keeps a header under the pointer that may not follow it', async () => {
    const view = await mount(numbered(3), { columns: many('fixed-width="90" reorderable') });
    view.columnDragFunction = () => false;
    await hover(header(view, 'C1'));
    await mouseDown();
    await hover(pointIn(header(view, 'C2')));
    await scrollSideways(view, 2700);
    const shown = titles(view);
    await mouseUp();
    expect(shown).to.include('C1');
  });

  it('measures header content that arrives out of view', async () => {
    const view = await mount(numbered(3), { columns: many('') });
    const far = view.getColumn(40);
    far.insertAdjacentHTML('afterbegin', '<b slot="header" style="display: block; width: 200px">Far</b>');
    await until(() => far.width > 200);
    await scrollSideways(view, 300);
    far.firstElementChild.style.width = '300px';
    await until(() => far.width > 300);
    expect(box(far.firstElementChild).width).to.equal(300);
  });

  it('makes a row as tall as the columns in view need', async () => {
    const rows = [{ name: 'a', note: 'one\ntwo\nthree' }, { name: 'b' }];
    const view = await mount(rows, { columns: many() + column('note') });
    const heights = () => rowsOf(view).map((row) => box(row).height);
    const [least] = heights();
    await scrollSideways(view, 1e6);
    expect(heights()[0]).to.be.above(1.5 * least);
    expect(heights()[1]).to.equal(least);
    await scrollSideways(view, 0);
    expect(heights()).to.eql([least, least]);
  });

  it('neither measures nor draws the columns that stay in view while others come and grow', async () => {
    const view = await mount([{ name: 'A name of some length' }], { columns: many('') });
    const first = view.getColumn(0);
    let reads = 0;
    first.frozen = 'start';
    first.setCellDataFunc(first.cells[0], () => reads++);
    await frames();
    const before = { reads, width: part(view, 'scroller').scrollWidth };
    for (const left of [2000, 2200, 2400]) await scrollSideways(view, left);
    expect(part(view, 'scroller').scrollWidth).to.be.above(before.width);
    expect(reads).to.equal(before.reads);
  });
});
