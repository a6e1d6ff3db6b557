import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { tap } from '../support/input.js';
import { frames } from '../support/tree-view.js';
import { boxOf, CITIES, comboBox, parts, settled, shown } from './helpers.js';

const TREE = [
  { id: 'eu', name: 'Europe', children: CITIES.slice(0, 3) },
  { id: 'am', name: 'America', children: CITIES.slice(3, 4) },
];
const visible = (combo, name) =>
  parts(combo, name).filter((each) => each.checkVisibility({ visibilityProperty: true }));
const rowsOf = (combo) => visible(combo, 'item').map(({ textContent }) => textContent);

describe('a combo box on a phone', () => {
  before(() => setViewport({ width: 375, height: 553 }));
  after(() => setViewport({ width: 1000, height: 800 }));

  it('drills down in place, goes back, and opens again at its value', async () => {
    const combo = await comboBox('', TREE);
    await tap(combo);
    await tap(shown(combo, 'America'));
    expect([rowsOf(combo), combo.value]).to.eql([['America', 'São Paulo'], '']);
    await tap(visible(combo, 'back')[0]);
    await tap(visible(combo, 'item')[0]);
    await tap(shown(combo, 'Bern'));
    expect([combo.value, combo.popupShown]).to.eql(['2', false]);
    await tap(combo);
    await settled(combo);
    expect([combo.value, rowsOf(combo)]).to.eql(['2', ['Europe', 'Amsterdam', 'Berlin', 'Bern']]);
  });

  it('keeps its popup above the on-screen keyboard', async () => {
    const combo = await comboBox('filterable style="margin-top: 200px"');
    await tap(combo);
    // A keyboard shrinks the visual viewport, and leaves the window as it is.
    Object.defineProperty(visualViewport, 'height', { value: 280, configurable: true });
    await frames(2);
    const { top, bottom } = boxOf(parts(combo, 'popup')[0]);
    delete visualViewport.height;
    expect([top >= 0, bottom <= boxOf(combo).top]).to.eql([true, true]);
  });
});
