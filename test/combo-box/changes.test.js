import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { boxOf, comboBox, controlOf, faceOf, highlighted, keys, offered } from './helpers.js';
import { part, parts, record, settled, shown } from './helpers.js';

describe('a combo box that is changed while in use', () => {
  it('makes a grid and separators of its open popup, and keeps the highlight', async () => {
    const combo = await comboBox();
    await keys('End');
    combo.wrapWidth = 2;
    await settled(combo);
    expect(boxOf(shown(combo, 'Berlin')).top).to.equal(boxOf(shown(combo, 'Amsterdam')).top);
    combo.wrapWidth = 0;
    await settled(combo);
    combo.rowSeparatorFunc = (model, iter) => model.getValue(iter, 'id') === 1;
    expect(await highlighted(combo)).to.equal('Zürich');
    expect(parts(combo, 'separator')).to.have.length(1);
  });

  it('moves the highlight to a value that the page sets, so that Tab keeps that', async () => {
    const combo = await comboBox('value="1"');
    await press('Enter');
    combo.value = 4;
    expect(await highlighted(combo)).to.equal('Zürich');
    await press('Tab');
    expect(combo.value).to.equal('4');
  });

  it('keeps the highlight when the active row is removed', async () => {
    const combo = await comboBox('value="1"');
    await keys('Enter', 'End');
    combo.model.remove(combo.activeIter);
    expect(await highlighted(combo)).to.equal('Zürich');
  });

  for (const [attribute, property] of Object.entries({ filterable: 'filterable', 'has-entry': 'hasEntry' })) {
    it(`goes on with a search in a new model, with ${attribute}`, async () => {
      const combo = await comboBox(attribute);
      await type('ber');
      const toggles = record(combo, 'popup-toggled');
      combo.model = ListStore.from(['Rome', 'Bergen', 'Bern'].map((name, id) => ({ id, name })));
      await settled(combo);
      expect([controlOf(combo).value, offered(combo), toggles]).to.eql(['ber', ['Bergen', 'Bern'], []]);
    });

    it(`keeps the focus when ${attribute} comes and goes`, async () => {
      const combo = await comboBox();
      for (const isOn of [true, false]) {
        combo[property] = isOn;
        await settled(combo);
        expect(combo.shadowRoot.activeElement === controlOf(combo)).to.equal(true);
      }
    });
  }

  it('keeps a search through a model without rows', async () => {
    const combo = await comboBox('filterable');
    await type('b');
    combo.model = new ListStore({ id: 'number', name: 'string' });
    await type('o');
    for (const name of ['Bern', 'Bonn']) combo.model.append({ name });
    await settled(combo);
    expect([controlOf(combo).value, offered(combo)]).to.eql(['bo', ['Bonn']]);
  });
});

describe('a combo box that cannot be used', () => {
  it('begins no search while its popup cannot open', async () => {
    const combo = await comboBox('filterable value="1" button-sensitivity="off"');
    await type('am');
    expect(controlOf(combo).value).to.equal('Berlin');
  });

  for (const attributes of ['', 'filterable', 'has-entry']) {
    it(`is neither focused nor validated while disabled, with "${attributes}"`, async () => {
      const combo = await comboBox(`required disabled ${attributes}`);
      const state = () => [combo.willValidate, combo.reportValidity(), combo.validationMessage !== ''];
      await click(combo);
      combo.focus();
      expect([...state(), document.activeElement === combo]).to.eql([false, true, false, false]);
      combo.disabled = false;
      await settled(combo);
      expect([...state(), document.activeElement === combo]).to.eql([true, false, true, true]);
    });
  }
});

describe('a hidden option', () => {
  const options = `<option value="" hidden selected>Pick a size</option><option>Small</option><option>Large</option>
    <optgroup label="Old" hidden><option>Giant</option></optgroup>`;
  const mount = (attributes) => fixture(`<cell-combo-box-text ${attributes}>${options}</cell-combo-box-text>`);

  it('can be the value, but is listed only once it shows', async () => {
    const combo = await mount('');
    await click(combo);
    expect([faceOf(combo), offered(combo)]).to.eql(['Pick a size', ['Small', 'Large']]);
    combo.querySelector('optgroup').hidden = false;
    await settled(combo);
    expect(offered(combo)).to.eql(['Small', 'Large', 'Old', 'Giant']);
  });

  it('is not found by a search', async () => {
    const combo = await mount('filterable');
    await click(part(combo, 'arrow'));
    await type('a');
    expect(offered(combo)).to.eql(['Small', 'Large']);
  });
});
