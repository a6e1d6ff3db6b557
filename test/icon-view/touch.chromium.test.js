import { expect } from '@open-wc/testing';
import { swipe, tap, touchEnd, touchMove, touchStart } from '../support/input.js';
import { frames, pointIn, until } from '../support/tree-view.js';
import { files, iconView, itemAt, part, selected, valuesOf } from './helpers.js';

describe('touching an icon view', () => {
  it('drags an item that is held', async () => {
    const view = await iconView('reorderable', files(3));
    await touchStart(itemAt(view, 2));
    await until(() => part(view, 'drag-icon'));
    await touchMove(itemAt(view, 1));
    await touchMove(pointIn(itemAt(view, 0), 0.1));
    await frames();
    await touchEnd();
    expect(valuesOf(view.model, 'name')).to.eql(['File 2', 'File 0', 'File 1']);
  });

  it('selects on a tap, and only scrolls on a swipe', async () => {
    const view = await iconView('reorderable selection-mode="multiple"', files(300));
    await tap(itemAt(view, 1));
    await until(() => selected(view).length > 0);
    await swipe(itemAt(view, 19), itemAt(view, 4));
    await until(() => view.getVisibleRange().start.index > 0);
    expect([selected(view), valuesOf(view.model, 'name')]).to.eql([[1], valuesOf(files(300), 'name')]);
  });
});
