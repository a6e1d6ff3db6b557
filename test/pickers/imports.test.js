// This file loads the plain box alone.
import { expect, fixture, waitUntil } from '@open-wc/testing';
import '../../src/entries/combo-box-text.js';

describe('a feature of a combo box that was not imported', () => {
  it('gives one error that names the import, and starts when that comes', async () => {
    const { error } = console;
    const errors = [];
    console.error = (message) => errors.push(message);
    const combo = await fixture(`<cell-combo-box-text multiple>
      <option selected>Ant</option><option selected>Bee</option></cell-combo-box-text>`);
    combo.placeholder = 'Pets';
    await waitUntil(() => errors.length > 0, '', { timeout: 10_000 });
    console.error = error;
    expect(errors).to.eql([
      "<cell-combo-box-text>: multiple needs a feature that is not loaded. Add import 'cell-elements/picker-multiple'.",
    ]);
    await import('../../src/entries/picker-multiple.js');
    expect(combo.values).to.eql(['Ant', 'Bee']);
  });
});
