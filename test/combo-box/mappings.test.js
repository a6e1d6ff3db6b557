import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { CITIES, comboBox, faceOf, offered, settled } from './helpers.js';

const CELL = '<cell-renderer-text map-text="name" text="Any"></cell-renderer-text>';

describe('the mappings of a combo box', () => {
  it('are replaced by setAttributes, in the value and in the open popup', async () => {
    const combo = await comboBox('value="1"', CITIES, CELL);
    await click(combo);
    combo.setAttributes(combo.firstElementChild, { text: 'id' });
    await settled(combo);
    expect([faceOf(combo), offered(combo)]).to.eql(['1', ['0', '1', '2', '3', '4']]);
  });

  it('are removed by clearAttributes, and stay so when the markup changes', async () => {
    const combo = await comboBox('value="1"', CITIES.slice(0, 2), CELL);
    combo.clearAttributes(combo.firstElementChild);
    combo.firstElementChild.setAttribute('xpad', '9');
    await click(combo);
    await settled(combo);
    expect([faceOf(combo), offered(combo)]).to.eql(['Any', ['Any', 'Any']]);
  });
});
