import { expect, fixture } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { errorsDuring } from '../support/tree-view.js';
import { boxOf, CITIES, comboBox, faceOf, keys, offered, record, settled, shown, typesOf } from './helpers.js';

describe('a combo box as an element', () => {
  it('takes properties before its upgrade, and renderers after it, in a shadow root', async () => {
    const early = document.implementation.createHTMLDocument().createElement('cell-combo-box');
    const combo = Object.assign(early, { value: 2, rows: CITIES, idColumn: 'id' });
    (await fixture('<div></div>')).attachShadow({ mode: 'open' }).append(combo);
    await settled(combo);
    combo.innerHTML = '<cell-renderer-text map-text="id"></cell-renderer-text>';
    await settled(combo);
    expect(faceOf(combo)).to.equal('2');
    await click(combo);
    await click(shown(combo, '4'));
    expect(combo.value).to.equal('4');
  });

  it('can be mounted while hidden', async () => {
    const combo = await comboBox('hidden value="0"');
    combo.hidden = false;
    await settled(combo);
    expect(boxOf(shown(combo.child, 'Amsterdam')).right).to.be.below(boxOf(combo).right);
    await click(combo);
    expect(offered(combo).length).to.equal(5);
  });

  it('leaves its light DOM alone, and takes "false" for false', async () => {
    const combo = await comboBox('disabled="false" required="no" has-entry="0"');
    const before = combo.outerHTML;
    await keys('End', 'Enter');
    expect([combo.outerHTML, combo.value, combo.required]).to.eql([before, '4', false]);
  });

  it('names an unknown column once, and keeps working', async () => {
    const errors = await errorsDuring(async () => {
      const combo = await comboBox('has-entry entry-text-column="nmae"');
      await keys('ArrowDown', 'Enter');
      expect(combo.value).to.equal('Amsterdam');
    });
    expect(errors.length).to.equal(1);
    expect(errors[0]).to.match(/<cell-combo-box entry-text-column="nmae">.*"name"/);
  });

  it('follows the editable protocol by itself', async () => {
    const combo = await comboBox('has-entry');
    const events = record(combo, 'editing-done', 'remove-widget');
    combo.startEditing(null);
    await type('x');
    await press('Escape');
    expect([typesOf(events), combo.editingCanceled]).to.eql([['editing-done', 'remove-widget'], true]);
  });
});
