import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { files, iconView, itemAt } from './helpers.js';

describe('an edit in an icon view', () => {
  it('is taken back and made again by keys, with an event for each', async () => {
    const view = await iconView('', files(), '<cell-renderer-text map-text="name" editable></cell-renderer-text>');
    const events = [];
    for (const name of ['edit-undone', 'edit-redone']) view.addEventListener(name, () => events.push(name));
    const textAfter = async (chord) => {
      await press(chord);
      await view.updateComplete;
      return itemAt(view, 1).textContent;
    };
    await click(itemAt(view, 1));
    await press('F2');
    await type('Plan');
    expect(await textAfter('Enter')).to.equal('Plan');
    expect(await textAfter('Control+z')).to.equal('File 1');
    expect(await textAfter('Control+Shift+z')).to.equal('Plan');
    expect(events).to.eql(['edit-undone', 'edit-redone']);
  });
});
