import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { box, column, cursor, food, frames, mount, numbered, part, row, rowsOf, textOf } from '../support/tree-view.js';

const fit = (data, { style = '', ...options } = {}) =>
  mount(data, { attributes: 'fit-content', style: `height: auto; ${style}`, ...options });

/** The rows that the user can see between two heights of the window. */
const rowsBetween = (view, top, bottom) =>
  rowsOf(view).filter((each) => box(each).bottom > top && box(each).top < bottom);

function expectFilled(view, top, bottom) {
  const header = box(part(view, 'header'));
  const rows = rowsBetween(view, header.bottom, bottom);
  expect(header.top).to.be.closeTo(top, 1.5);
  expect(box(rows[0]).top).to.be.at.most(header.bottom + 1);
  expect(box(rows.at(-1)).bottom).to.be.at.least(bottom - 1);
}

describe('a view with fit-content', () => {
  afterEach(() => scrollTo(0, 0));

  it('is as high as its rows, as they come and go', async () => {
    const view = await fit(food());
    const gap = () => box(view).bottom - box(rowsOf(view).at(-1)).bottom;
    await frames();
    expect(gap()).to.be.within(0, 2);
    view.expandAll();
    await frames();
    expect([rowsOf(view).length, gap() <= 2]).to.eql([9, true]);
    view.fitContent = false;
    await frames();
    expect(box(view).height).to.be.within(400, 402);
  });

  it('scrolls by itself beyond its greatest height', async () => {
    const view = await fit(numbered(1000), { style: 'max-height: 200px' });
    view.setCursor(999);
    await frames();
    expect([box(view).height, scrollY]).to.eql([200, 0]);
    expect(box(row(view, 'Row 999')).bottom).to.be.closeTo(box(view).bottom, 2);
  });

  it('says that it is empty', async () => {
    const view = await fit([]);
    await frames();
    expect(box(part(view, 'status')).bottom).to.be.at.most(box(view).bottom);
    expect(box(part(view, 'status')).top).to.be.at.least(box(part(view, 'header')).bottom - 1);
  });

  it('is scrolled by the page through a million rows, with few nodes and its header in view', async () => {
    const view = await fit(ListStore.from(numbered(1_000_000)), { around: 'padding: 300px 0' });
    await frames();
    for (const top of [1000, 1040, 3_000_000]) {
      scrollTo(0, top);
      await frames();
      expectFilled(view, 0, innerHeight - 20);
      expect(rowsOf(view).length).to.be.below(innerHeight / 15);
    }
    const target = rowsBetween(view, 200, 400)[1];
    const name = textOf(target);
    await click(target);
    expect(cursor(view)).to.equal(name);
    await press('End');
    await frames();
    expect(box(row(view, 'Row 999999')).bottom).to.be.closeTo(document.documentElement.clientHeight, 3);
  });

  it('scrolls the page no further than the cursor needs', async () => {
    const view = await fit(numbered(100), { around: `padding-top: ${innerHeight - 100}px` });
    await frames();
    await click(row(view, 'Row 0'));
    for (let step = 0; step < 4; step++) await press('ArrowDown');
    await frames();
    expect(box(row(view, 'Row 4')).bottom).to.be.closeTo(innerHeight, 2);
  });

  for (const columns of [column('name'), column('name', 'fixed-width="900"')]) {
    it(`follows the nearest ancestor that scrolls, ${columns.includes('900') ? 'with' : 'without'} wide columns`, async () => {
      const view = await fit(numbered(5000), { columns, around: 'height: 300px; overflow: auto; padding: 16px' });
      const outer = view.parentElement;
      await frames();
      outer.scrollTop = 20_000;
      await frames();
      expectFilled(view, box(outer).top, box(outer).top + outer.clientHeight);
      expect(rowsOf(view).length).to.be.below(30);
    });
  }

  it('keeps its header below a bar of the page', async () => {
    const view = await fit(numbered(500), { style: '--cell-sticky-top: 50px' });
    await frames();
    scrollTo(0, 2000);
    await frames();
    expectFilled(view, 50, innerHeight - 20);
  });

  it('works for an icon view', async () => {
    const view = await fixture('<cell-icon-view fit-content text-column="name" style="width: 300px"></cell-icon-view>');
    view.rows = numbered(5);
    await frames();
    const last = [...view.shadowRoot.querySelectorAll('[part~=item]')].at(-1);
    expect(box(view).bottom - box(last).bottom).to.be.within(0, 9);
  });
});
