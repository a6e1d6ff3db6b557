import { expect } from '@open-wc/testing';
import { commitComposition, compose } from '../support/input.js';
import { comboBox, highlighted, keys, part, record } from './helpers.js';

describe('a combo box during composition', () => {
  for (const attributes of ['has-entry', 'filterable']) {
    it(`leaves Enter, Escape and Down to the input method, with ${attributes}`, async () => {
      const combo = await comboBox(attributes);
      const events = record(combo.form, 'change', 'submit');
      await compose('be');
      const before = await highlighted(combo);
      await keys('ArrowDown', 'Escape', 'Enter');
      expect([combo.popupShown, await highlighted(combo), combo.active]).to.eql([true, before, -1]);
      expect([part(combo, 'entry').value, events]).to.eql(['be', []]);
      await commitComposition('be');
    });
  }
});
