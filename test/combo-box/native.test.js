import { expect, fixture } from '@open-wc/testing';
import { press, type } from '../support/input.js';
import { record, settled } from './helpers.js';

async function enterIn(rest) {
  const form = await fixture(`<form><cell-combo-box-text has-entry></cell-combo-box-text>${rest}</form>`);
  const submissions = record(form, 'submit');
  form.onsubmit = (event) => event.preventDefault();
  await settled(form.firstElementChild);
  form.firstElementChild.focus();
  await type('x');
  await press('Enter');
  return submissions.map(({ submitter }) => submitter?.name ?? 'form');
}

describe('Enter in the entry of a combo box', () => {
  for (const [rest, expected] of [
    ['<input type="image" name="image" alt="Go"><button name="delete">Delete</button>', ['image']],
    ['<button type="button"></button><button form="other"></button><input type="submit" name="send">', ['send']],
    ['<input><input>', []],
    ['<cell-combo-box-text has-entry></cell-combo-box-text>', []],
    ['<input type="checkbox"><textarea></textarea>', ['form']],
  ]) {
    it(`does what it does in an input before ${rest}`, async () => {
      expect(await enterIn(rest)).to.eql(expected);
    });
  }
});

describe('a required combo box of texts', () => {
  it('takes a first empty option for a prompt, and a later one for a value', async () => {
    const combo = await fixture(`<cell-combo-box-text required><option value="" selected>Choose</option>
      <option value="">None</option></cell-combo-box-text>`);
    expect(combo.validity.valueMissing).to.equal(true);
    combo.active = 1;
    expect(combo.validity.valueMissing).to.equal(false);
  });
});
