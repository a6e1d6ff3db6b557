import { expect, fixture, waitUntil } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { boxOf, CITIES, comboBox, controlOf, faceOf, keys, offered, record, settled, shown } from './helpers.js';

const OPTIONS = '<option value="a">Ant</option><option value="b" selected>Bee</option><option value="">None</option>';

async function inForm(markup) {
  const combo = (await fixture(`<form>${markup}</form>`)).querySelector('cell-combo-box-text, cell-combo-box');
  await combo.updateComplete;
  return combo;
}

describe('a combo box in a form', () => {
  it('is invalid while required and empty, and takes 0 and an empty id as values', async () => {
    const combo = await comboBox('required', [{ id: '', name: 'Empty' }, ...CITIES]);
    expect([combo.validity.valueMissing, combo.form.checkValidity()]).to.eql([true, false]);
    for (const id of ['', 0]) {
      combo.value = id;
      expect([combo.form.checkValidity(), new FormData(combo.form).get('city')]).to.eql([true, String(id)]);
    }
    combo.setCustomValidity('Closed');
    expect([combo.checkValidity(), combo.validationMessage]).to.eql([false, 'Closed']);
  });

  it('takes the focus when it stops a submission', async () => {
    const combo = await comboBox('required');
    await click(combo.nextElementSibling);
    expect(document.activeElement === combo).to.equal(true);
  });

  it('resets to its value attribute without change', async () => {
    const combo = await comboBox('value="1"');
    await keys('End', 'Enter');
    const events = record(combo, 'input', 'change');
    combo.form.reset();
    expect([combo.value, events.length]).to.eql(['1', 0]);
  });

  it('applies a restored value when its rows arrive', async () => {
    const combo = await comboBox('value="1"', new ListStore({ id: 'number', name: 'string' }));
    combo.formStateRestoreCallback('3');
    for (const city of CITIES) combo.model.append(city);
    await settled(combo);
    expect([combo.value, faceOf(combo)]).to.eql(['3', 'São Paulo']);
  });

  it('takes a value that was set before it had any options or was in the page', async () => {
    const combo = Object.assign(document.createElement('cell-combo-box-text'), { value: '', innerHTML: OPTIONS });
    await fixture(combo);
    expect(combo.activeText).to.equal('None');
  });

  it('submits its value while a store loads, and shows it afterwards', async () => {
    const src = URL.createObjectURL(new Blob([JSON.stringify(CITIES)], { type: 'application/json' }));
    const combo = await inForm(`<cell-combo-box name="city" id-column="id" value="2" required>
      <cell-list-store slot="model" src="${src}"></cell-list-store></cell-combo-box>`);
    expect(new FormData(combo.form).get('city')).to.equal('2');
    await waitUntil(() => faceOf(combo) === 'Bern', '', { timeout: 10_000 });
    expect(combo.checkValidity()).to.equal(true);
  });

  it('keeps its value through a new array', async () => {
    const combo = await comboBox('value="1"');
    combo.rows = CITIES.toReversed();
    expect([combo.value, combo.active]).to.eql(['1', 3]);
  });

  it('is named and focused by its label, also one that comes later', async () => {
    const combo = await comboBox('id="city"');
    combo.blur();
    combo.insertAdjacentHTML('beforebegin', '<label for="city">City</label>');
    await click(combo.previousElementSibling);
    expect([document.activeElement === combo, controlOf(combo).ariaLabel]).to.eql([true, 'City']);
  });

  it('turns its cells round when the direction changes', async () => {
    const cells = ['name', 'id'].map((name) => `<cell-renderer-text map-text="${name}"></cell-renderer-text>`);
    const { form, child } = await comboBox('value="2"', CITIES, cells.join(''));
    await settled(child);
    await settled(child);
    form.dir = 'rtl';
    await waitUntil(() => boxOf(shown(child, '2')).left < boxOf(shown(child, 'Bern')).left, '', { timeout: 10_000 });
  });

  it('works inside its label', async () => {
    const combo = await inForm(`<label>Insect <cell-combo-box-text>${OPTIONS}</cell-combo-box-text></label>`);
    await click(combo);
    await click(shown(combo, 'Ant'));
    expect([combo.value, combo.popupShown, controlOf(combo).ariaLabel]).to.eql(['a', false, 'Insect']);
  });

  it('is left out, and out of reach, in a disabled fieldset', async () => {
    const combo = await inForm(
      `<fieldset disabled><cell-combo-box-text name="n">${OPTIONS}</cell-combo-box-text></fieldset>`,
    );
    await click(combo);
    await press('Enter');
    expect([combo.popupShown, new FormData(combo.form).has('n')]).to.eql([false, false]);
    expect(document.activeElement === combo).to.equal(false);
    combo.parentElement.disabled = false;
    await click(combo);
    expect([combo.popupShown, new FormData(combo.form).get('n')]).to.eql([true, 'b']);
  });
});

describe('a combo box of texts', () => {
  for (const [attributes, value] of [
    ['', 'b'],
    ['value="a"', 'a'],
    ['active="0"', 'a'],
    ['has-entry', 'Bee'],
    ['has-entry value="Wasp"', 'Wasp'],
  ]) {
    it(`with "${attributes}" starts from and resets to ${value}`, async () => {
      const combo = await inForm(`<cell-combo-box-text ${attributes}>${OPTIONS}</cell-combo-box-text>`);
      expect(combo.value).to.equal(value);
      combo.active = 2;
      combo.form.reset();
      expect(combo.value).to.equal(value);
    });
  }

  it('lets its value attribute overrule an option that is parsed later', async () => {
    const combo = await inForm('<cell-combo-box-text value="a"><option value="a">Ant</option></cell-combo-box-text>');
    combo.insertAdjacentHTML('beforeend', '<option selected>Bee</option>');
    expect(combo.value).to.equal('a');
  });

  it('follows its options, and keeps the user’s choice', async () => {
    const combo = await inForm(`<cell-combo-box-text>${OPTIONS}</cell-combo-box-text>`);
    combo.focus();
    await keys('Home', 'Enter');
    combo.firstElementChild.textContent = 'Aphid';
    combo.lastElementChild.remove();
    combo.insertAdjacentHTML('afterbegin', '<optgroup label="Rare"><option disabled>Moth</option></optgroup>');
    await keys('Home', 'Enter', 'Enter');
    expect([combo.activeText, offered(combo)]).to.eql(['Aphid', ['Rare', 'Moth', 'Aphid', 'Bee']]);
  });
});
