import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { giveLateFont } from '../tree-view/late-font.js';
import { boxOf, comboBox, part, settled } from './helpers.js';

const TEXT = 'illicit little lilies in a little hill village';
const ROWS = [{ id: 0, name: TEXT }];

describe('a combo box whose web font arrives late', () => {
  it('widens for its value', async () => {
    const combo = await comboBox('value="0"', ROWS);
    await giveLateFont(combo);
    expect(boxOf(combo.child).width).to.be.at.least(14 * TEXT.length);
  });

  it('does so if the font came while it was out of the page', async () => {
    const combo = await comboBox('value="0"', ROWS);
    const { form } = combo;
    await giveLateFont(combo, () => combo.remove());
    form.append(combo);
    await settled(combo);
    expect(boxOf(combo.child).width).to.be.at.least(14 * TEXT.length);
  });

  for (const attributes of ['', 'has-entry']) {
    it(`widens a popup that is open, and when it opens again, with "${attributes}"`, async () => {
      const combo = await comboBox(`${attributes} popup-fixed-width="false" style="width: 99px"`, ROWS);
      await giveLateFont(combo, () => combo.popup());
      expect(boxOf(part(combo, 'item')).width).to.be.at.least(14 * TEXT.length);
      combo.popdown();
      await click(part(combo, 'arrow'));
      expect(boxOf(part(combo, 'item')).width).to.be.at.least(14 * TEXT.length);
    });
  }
});
