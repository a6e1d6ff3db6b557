import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, drag, press, wheel } from '../support/input.js';
import { bodyOf, box, frames, numbered, until } from '../support/tree-view.js';
import { cursorOf, files, iconView, itemAt, part, parts, selected } from './helpers.js';

function onScreen(view) {
  const { top, bottom } = bodyOf(view);
  const items = parts(view, 'item').filter((item) => box(item).bottom > top + 1 && box(item).top < bottom - 1);
  return items.sort((a, b) => a.ariaPosInSet - b.ariaPosInSet);
}

function showsWhole(view, index) {
  const { top, bottom } = bodyOf(view);
  const item = itemAt(view, index);
  return Boolean(item) && box(item).top >= top - 1 && box(item).bottom <= bottom + 1;
}

const topLine = (view) =>
  onScreen(view)
    .slice(0, 3)
    .map((item) => item.textContent);

/** No more than the gap between two lines is left below the items. */
const isFull = (view) => box(onScreen(view).at(-1)).bottom >= bodyOf(view).bottom - 10;

async function scrolledTo(index, view) {
  view.scrollToPath(index, true, 0);
  await frames();
  return view;
}

describe('scrolling an icon view', () => {
  it('scrolls to an item that was asked for while it was hidden', async () => {
    const view = await iconView('hidden', files(10_000));
    await scrolledTo(5000, view);
    view.hidden = false;
    await frames();
    expect([showsWhole(view, 5000), isFull(view)]).to.eql([true, true]);
  });

  for (const around of ['', 'display: flex; flex-direction: column']) {
    it(`has a bounded height without one from the page, in "${around}"`, async () => {
      const view = await iconView('', files(100_000));
      view.parentElement.style.cssText = around;
      view.style.height = '';
      await frames();
      expect(box(view).height).to.be.within(100, 800);
      expect(parts(view, 'item').length).to.be.within(15, 100);
    });
  }

  for (const around of ['transform: scale(.4); transform-origin: 0 0', 'zoom: 1.5']) {
    it(`fills its body, and takes clicks and drags under ${around}`, async () => {
      const view = await iconView('selection-mode="multiple"', files(100));
      view.parentElement.style.cssText = around;
      await frames();
      await click(itemAt(view, 16));
      expect([isFull(view), selected(view)]).to.eql([true, [16]]);
      await drag(itemAt(view, 10), itemAt(view, 14));
      expect(selected(view)).to.eql([10, 11, 13, 14]);
    });
  }

  it('reaches the last of three million items by thumb and by key, and steps by one line', async () => {
    const view = await iconView('', ListStore.from(new Array(3e6).fill({ name: 'File' })));
    part(view, 'scroller').scrollTop = 1e9;
    await until(() => showsWhole(view, 2_999_999));
    await click(itemAt(view, 2_999_990));
    for (const [key, index] of Object.entries({ Home: 0, End: 2_999_999, ArrowUp: 2_999_996 })) {
      await press(key);
      await frames();
      expect([cursorOf(view), showsWhole(view, index)]).to.eql([index, true]);
    }
  });

  it('moves wrapped lines by just the wheel distance after a jump', async () => {
    const rows = numbered(60_000).map(({ id }) => ({ name: 'some words '.repeat(1 + (Math.floor(id / 3) % 6)) }));
    const view = await scrolledTo(45_000, await iconView('', ListStore.from(rows)));
    expect(onScreen(view)[0].ariaPosInSet).to.equal('45001');
    for (let step = 0; step < 5; step++) {
      const index = onScreen(view)[0].ariaPosInSet - 1;
      const { top } = box(itemAt(view, index));
      await wheel(view, { deltaY: -100 });
      await until(() => Math.abs(box(itemAt(view, index)).top - top - 100) <= 1);
    }
    expect(new Set(onScreen(view).map((item) => box(item).height)).size).to.be.above(1);
  });

  it('keeps its top line when it is moved, attached again or hidden for a while', async () => {
    const view = await scrolledTo(600, await iconView('', files(1000)));
    const holder = view.parentElement;
    const moves = [
      () => holder.appendChild(document.createElement('div')).append(view),
      () => (view.remove(), frames().then(() => holder.append(view))),
      () => ((view.hidden = true), frames().then(() => (view.hidden = false))),
    ];
    for (const move of moves) {
      await move();
      await frames();
      expect(topLine(view)[0]).to.equal('File 600');
    }
  });

  it('keeps its top item for a shorter array, or else shows the last page', async () => {
    const view = await iconView('row-key="id"', null);
    view.rows = numbered(1000);
    await scrolledTo(600, view);
    view.rows = numbered(800).slice(100);
    await frames();
    expect(topLine(view)).to.include('Row 600');
    view.rows = numbered(300);
    await frames();
    expect([showsWhole(view, 299), isFull(view)]).to.eql([true, true]);
  });

  for (const [what, change] of Object.entries({
    come: (model) => model.prepend({ name: 'New' }),
    go: (model) => model.remove(model.getIter(0)),
  })) {
    it(`keeps its top item while items ${what} above, one by one`, async () => {
      const view = await scrolledTo(600, await iconView('', files(1000)));
      for (let count = 0; count < 20; count++) change(view.model);
      await frames();
      expect(topLine(view)).to.include('File 600');
    });
  }

  it('keeps the focus while the cursor is far away', async () => {
    const view = await iconView('', files(1000));
    await click(itemAt(view, 1));
    await wheel(view, { deltaY: 3000 });
    await until(() => topLine(view)[0] !== 'File 0');
    await frames(20);
    await press('ArrowDown');
    await until(() => showsWhole(view, 4));
    expect(cursorOf(view)).to.equal(4);
  });
});
