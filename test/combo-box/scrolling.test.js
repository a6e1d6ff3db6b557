import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, press, wheel } from '../support/input.js';
import { box, frames, numbered, until } from '../support/tree-view.js';
import { comboBox, highlighted, keys, offered, part, parts } from './helpers.js';

const itemAt = (combo, index) => parts(combo, 'item').find((item) => item.ariaPosInSet === String(index + 1));

function showsWhole(combo, index) {
  const { top, bottom } = box(part(combo, 'scroller'));
  const item = itemAt(combo, index);
  return Boolean(item) && box(item).top >= top - 1 && box(item).bottom <= bottom + 1;
}

const topIndex = (combo) =>
  Math.min(
    ...parts(combo, 'item')
      .map((item) => item.ariaPosInSet - 1)
      .filter((index) => showsWhole(combo, index)),
  );

describe('scrolling the popup of a combo box', () => {
  it('reaches the last of three million rows by thumb and by key, and steps by one row', async () => {
    const combo = await comboBox('', ListStore.from(new Array(3e6).fill({ id: 0, name: 'Row' })));
    await click(combo);
    part(combo, 'scroller').scrollTop = 1e9;
    await until(() => showsWhole(combo, 2_999_999));
    await keys('Home', 'End', 'ArrowUp');
    await frames();
    expect(showsWhole(combo, 2_999_999)).to.equal(true);
    await press('Enter');
    expect(combo.active).to.equal(2_999_998);
  });

  it('opens at a far row, and moves rows of unlike heights by just the wheel distance', async () => {
    const rows = numbered(20_000).map(({ id }) => ({ id, name: `Row${'\nmore'.repeat(id % 6)}` }));
    const combo = await comboBox('value="15000"', rows);
    await click(combo);
    await frames();
    expect(showsWhole(combo, 15_000)).to.equal(true);
    for (let step = 0; step < 5; step++) {
      const index = topIndex(combo);
      const { top } = box(itemAt(combo, index));
      await wheel(part(combo, 'popup'), { deltaY: -100 });
      await until(() => Math.abs(box(itemAt(combo, index)).top - top - 100) <= 1);
    }
  });

  it('opens at the active row again after it was scrolled and the box was moved', async () => {
    const combo = await comboBox('value="500"', numbered(1000));
    await click(combo);
    await wheel(part(combo, 'popup'), { deltaY: 3000 });
    await until(() => !showsWhole(combo, 500));
    combo.form.append(combo);
    await click(combo);
    await frames();
    expect([await highlighted(combo), showsWhole(combo, 500)]).to.eql(['Row 500', true]);
  });

  it('brings the next row into view on Down after the highlight was scrolled away', async () => {
    const combo = await comboBox('value="2"', numbered(1000));
    await click(combo);
    part(combo, 'scroller').scrollTop = 9000;
    await until(() => !offered(combo).includes('Row 0'));
    await press('ArrowDown');
    await frames();
    expect([await highlighted(combo), showsWhole(combo, 3)]).to.eql(['Row 3', true]);
  });

  for (const around of ['transform: scale(.4); transform-origin: 0 0', 'zoom: 1.5']) {
    it(`takes a click on a far row under ${around}`, async () => {
      const combo = await comboBox('value="500"', numbered(1000));
      combo.form.style.cssText = around;
      await click(combo);
      await frames();
      await click(itemAt(combo, 503));
      expect(combo.value).to.equal('503');
    });
  }
});
