import { expect } from '@open-wc/testing';
import { click, drag, hover, mouseDown, mouseUp } from '../support/input.js';
import { boxOf, files, iconView, itemAt, selected, settled } from './helpers.js';

const MULTIPLE = 'selection-mode="multiple"';
const before = (item) => ({ x: boxOf(item).left - 3, y: boxOf(item).top + 5 });

describe('the rubber band of an icon view', () => {
  it('keeps its corner when items are inserted above', async () => {
    const view = await iconView(MULTIPLE, files(300));
    view.scrollToPath(150, true);
    await settled(view);
    await hover(before(itemAt(view, 153)));
    await mouseDown();
    await hover(itemAt(view, 153));
    for (let count = 0; count < 9; count++) view.model.insert(0, { name: 'New' });
    await settled(view);
    await hover(itemAt(view, 165));
    await mouseUp();
    expect(selected(view)).to.eql([162, 165]);
  });

  it('leaves a selection that Shift goes on from', async () => {
    const view = await iconView(MULTIPLE);
    await click(itemAt(view, 0));
    await drag(before(itemAt(view, 3)), itemAt(view, 4));
    await click(itemAt(view, 5), { modifiers: ['Shift'] });
    expect(selected(view)).to.eql([3, 4, 5]);
  });
});

describe('the calls of an icon view', () => {
  it('select an item that was pushed in the same task', async () => {
    const view = await iconView(MULTIPLE);
    view.rows = [{ name: 'a' }];
    view.rows.push({ name: 'b' });
    view.selectAll();
    expect(selected(view)).to.eql([0, 1]);
  });

  it('refuse an alignment that is not a number', async () => {
    const view = await iconView();
    expect(() => view.scrollToPath(1, true, 'top')).to.throw('finite number');
  });
});
