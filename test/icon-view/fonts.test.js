import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { giveLateFont } from '../tree-view/late-font.js';
import { iconView } from './helpers.js';

describe('an icon view whose web font arrives late', () => {
  it('wraps its texts again', async () => {
    // Narrow letters fit one line in any system font. As squares they need two.
    const rows = ['ill iii lil', 'a', 'b', 'c'].map((name) => ({ name }));
    const view = await iconView('', ListStore.from(rows));
    expect(view.getCellRect(0).height).to.equal(view.getCellRect(3).height);
    await giveLateFont(view);
    expect(view.getCellRect(0).height).to.be.above(view.getCellRect(3).height);
  });
});
