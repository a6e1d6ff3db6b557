import { expect, fixture } from '@open-wc/testing';
import { click, type } from '../support/input.js';
import { chipsOf, controlOf, faceOf, keys, record, rowOf, sent, settled } from './helpers.js';

const OPTIONS = '<option value="">---</option><option value="1">Ant</option><option value="2">Bee</option>';

async function around(select, attributes = '') {
  const form = await fixture(`<form><label for="pet">Pet</label>
    <cell-combo-box-text ${attributes}>${select}</cell-combo-box-text><p id="hint">Any</p><button>Send</button></form>`);
  const combo = form.querySelector('cell-combo-box-text');
  form.onsubmit = (event) => event.preventDefault();
  await settled(combo);
  return { form, combo, select: form.querySelector('select') };
}

describe('a combo box around a select', () => {
  it('takes its options, name, label and description, and leaves the form to it', async () => {
    const { form, combo } = await around(`<select id="pet" name="pet" aria-describedby="hint">${OPTIONS}</select>`);
    await click(form.firstElementChild);
    const { ariaLabel, ariaDescription } = controlOf(combo);
    expect([combo.name, faceOf(combo), ariaLabel, ariaDescription]).to.eql(['pet', '---', 'Pet', 'Any']);
    expect([sent(combo, 'pet'), document.activeElement === combo]).to.eql([[''], true]);
  });

  it('has the select fire one input and one change for a choice, and follows its changes and a reset', async () => {
    const { form, combo, select } = await around(`<select name="pet">${OPTIONS}</select>`);
    const events = record(form, 'input', 'change');
    await click(combo);
    await click(rowOf(combo, 'Bee'));
    expect(events.map(({ type, target }) => `${type} ${target.localName}`)).to.eql(['input select', 'change select']);
    expect(sent(combo, 'pet')).to.eql(['2']);
    select.value = '1';
    select.dispatchEvent(new Event('change'));
    await settled(combo);
    expect(faceOf(combo)).to.equal('Ant');
    combo.value = '2';
    expect(select.value).to.equal('2');
    form.reset();
    await settled(combo);
    expect([faceOf(combo), select.value]).to.eql(['---', '']);
  });

  it('has its validity, and takes the focus when that stops the form', async () => {
    const { form, combo, select } = await around(`<select name="pet" required>${OPTIONS}</select>`);
    const submissions = record(form, 'submit');
    await click(form.lastElementChild);
    expect([submissions.length, combo.validity.valueMissing, document.activeElement === combo]).to.eql([0, true, true]);
    await keys('End', 'Enter');
    select.setCustomValidity('Stings');
    expect(combo.validationMessage).to.equal('Stings');
    select.setCustomValidity('');
    await click(form.lastElementChild);
    expect(submissions.length).to.equal(1);
  });

  it('follows a swap of the options, and of the whole select', async () => {
    const { combo, select } = await around(`<select name="pet">${OPTIONS}</select>`);
    select.innerHTML = '<option>Cat</option><option selected>Dog</option>';
    await settled(combo);
    expect([faceOf(combo), sent(combo, 'pet')]).to.eql(['Dog', ['Dog']]);
    select.outerHTML =
      '<select name="pets" multiple disabled><option selected>Eel</option><option selected>Fox</option></select>';
    await settled(combo);
    expect([chipsOf(combo), combo.disabled]).to.eql([['Eel', 'Fox'], true]);
    combo.firstElementChild.disabled = false;
    await settled(combo);
    combo.focus();
    await keys('Backspace');
    expect([combo.values, sent(combo, 'pets')]).to.eql([['Eel'], ['Eel']]);
  });

  it('gives the select an option for a tag, for as long as that is chosen', async () => {
    const { combo, select } = await around(`<select name="pet" multiple>${OPTIONS}</select>`, 'has-entry');
    combo.focus();
    await type('bee,Wasp,');
    expect([combo.values, sent(combo, 'pet')]).to.eql([
      ['2', 'Wasp'],
      ['2', 'Wasp'],
    ]);
    await keys('Backspace');
    expect([select.length, sent(combo, 'pet')]).to.eql([3, ['2']]);
  });

  it('submits what is typed into its entry, or the value of the option that is chosen', async () => {
    const { combo } = await around(`<select name="pet">${OPTIONS}</select>`, 'has-entry');
    combo.focus();
    await keys('Control+a', 'b', 'e');
    expect([combo.value, sent(combo, 'pet')]).to.eql(['be', ['be']]);
    await keys('ArrowDown', 'Enter');
    expect([combo.value, sent(combo, 'pet')]).to.eql(['Bee', ['2']]);
  });

  it('goes back to the prompt when it is cleared', async () => {
    const { combo } = await around(`<select name="pet">${OPTIONS}</select>`, 'clearable');
    combo.focus();
    await keys('End', 'Enter', 'Delete');
    expect([faceOf(combo), sent(combo, 'pet')]).to.eql(['---', ['']]);
  });
});
