import { expect } from '@open-wc/testing';
import { iconView } from '../icon-view/helpers.js';
import { commitComposition, compose, press } from '../support/input.js';
import { editorOf, fruit, keys, NAME, table, valuesOf } from './helpers.js';

describe('an editor during composition', () => {
  for (const kind of ['text', 'spin', 'combo']) {
    it(`of a ${kind} cell leaves Enter, Escape and Down to the input method`, async () => {
      const cell = `<cell-renderer-${kind} map-text="name" editable></cell-renderer-${kind}>`;
      const view = await table(fruit(), [cell]);
      await press('F2');
      await compose('1');
      await keys('ArrowDown', 'Escape', 'Enter');
      expect([editorOf(view).value, valuesOf(view.model, 'name')[0]]).to.eql(['1', 'Apple']);
      await commitComposition('');
    });
  }

  it('of an icon view leaves them to it too', async () => {
    const view = await iconView('', fruit(), NAME);
    view.focus();
    await press('F2');
    await compose('1');
    await keys('ArrowDown', 'Escape', 'Enter');
    expect([editorOf(view).value, valuesOf(view.model, 'name')[0]]).to.eql(['1', 'Apple']);
    await commitComposition('');
  });
});
