import { expect, fixture } from '@open-wc/testing';
import { TreeModel, TreePath } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { errorsDuring, until } from '../support/tree-view.js';
import { boxOf, chipsOf, CITIES, comboBox, controlOf, keys, loaded, pagedTowns, part } from './helpers.js';
import { parts, record, rowOf, rowsWith, said, sent, settled, typesOf } from './helpers.js';

describe('a combo box with multiple', () => {
  it('ticks by mouse, stays open, and has the ids in the order of choosing', async () => {
    const combo = await comboBox('multiple');
    const events = record(combo.form, 'changed', 'input', 'change');
    await click(combo);
    for (const name of ['Zürich', 'Amsterdam', 'Bern', 'Bern']) await click(rowOf(combo, name));
    await settled(combo);
    expect([combo.values, sent(combo), combo.value, combo.popupShown]).to.eql([[4, 0], ['4', '0'], '4', true]);
    expect([chipsOf(combo), rowsWith(combo, 'checked')]).to.eql([
      ['Zürich', 'Amsterdam'],
      ['Amsterdam', 'Zürich'],
    ]);
    expect(typesOf(events).slice(0, 4)).to.eql(['changed', 'input', 'change', 'changed']);
    expect([said(combo), rowOf(combo, 'Bern').ariaSelected]).to.eql(['Bern removed, 2 selected', 'false']);
  });

  it('ticks by Enter and Space, and not by Tab', async () => {
    const combo = await comboBox('multiple');
    await keys('ArrowDown', 'Enter', 'ArrowDown', 'Space', 'ArrowDown', 'Tab');
    expect([combo.values, combo.popupShown]).to.eql([[0, 1], false]);
  });

  it('begins a new search after each choice', async () => {
    const combo = await comboBox('multiple filterable');
    for (const text of ['bern', 'sao p']) {
      await type(text);
      await press('Enter');
    }
    expect([combo.values, controlOf(combo).value]).to.eql([[2, 3], '']);
  });

  it('chooses all matches at once, by the button or a key, and takes them away again', async () => {
    const combo = await comboBox('multiple filterable values="4"');
    const events = record(combo, 'change');
    await type('ber');
    await click(part(combo, 'choose-all'));
    await settled(combo);
    expect([combo.values, events.length, part(combo, 'choose-all').textContent]).to.eql([[4, 1, 2], 1, 'Deselect all']);
    await press('Control+Enter');
    expect(combo.values).to.eql([4]);
  });

  it('draws its chips with the declared renderers, and removes one by its button', async () => {
    const cells = ['name', 'id'].map((name) => `<cell-renderer-text map-text="${name}"></cell-renderer-text>`);
    const combo = await comboBox('multiple values="1, 3"', CITIES, cells.join(''));
    expect(chipsOf(combo)).to.eql(['Berlin1', 'São Paulo3']);
    await click(part(combo, 'chip-remove'));
    expect([combo.values, combo.popupShown]).to.eql([[3], false]);
  });

  for (const attributes of ['', 'filterable']) {
    it(`has chips that keys reach and remove, with "${attributes}"`, async () => {
      const combo = await comboBox(`multiple values="[0, 1, 2, 3, 4]" ${attributes}`);
      const focused = () => combo.shadowRoot.activeElement;
      await keys('Backspace', 'ArrowLeft', 'ArrowLeft');
      expect(focused().ariaLabel).to.equal('Remove Bern');
      await press('Delete');
      expect([combo.values, focused().ariaLabel]).to.eql([[0, 1, 3], 'Remove São Paulo']);
      await keys('Home', 'Backspace', 'End');
      expect([combo.values, focused() === controlOf(combo)]).to.eql([[1, 3], true]);
      await keys('ArrowLeft', 'Delete');
      expect([combo.values, focused() === controlOf(combo)]).to.eql([[1], true]);
    });
  }

  it('wraps its chips, or folds them into a count', async () => {
    const combo = await comboBox('multiple values="0,1,2,3,4" style="width: 240px"');
    const wrapped = boxOf(combo).height;
    combo.chipOverflow = 'fold';
    await settled(combo);
    expect(part(combo, 'more').textContent).to.equal(`+${5 - chipsOf(combo).length}`);
    expect(boxOf(part(combo, 'more')).right).to.be.at.most(boxOf(part(combo, 'arrow')).left);
    expect([boxOf(combo).height < wrapped, boxOf(combo).width]).to.eql([true, 240]);
  });

  it('stops at max-values, and is invalid if the page gives it more', async () => {
    const combo = await comboBox('multiple max-values="2" values="0"');
    await click(combo);
    for (const name of ['Bern', 'Berlin']) await click(rowOf(combo, name));
    expect([combo.values, said(combo), rowOf(combo, 'Berlin').ariaDisabled]).to.eql([
      [0, 2],
      'Select at most 2.',
      'true',
    ]);
    combo.values = [0, 1, 2];
    expect([combo.checkValidity(), combo.validationMessage]).to.eql([false, 'Select at most 2.']);
  });

  it('is required, reset and disabled as in a form', async () => {
    const combo = await comboBox('multiple required values="1,2"');
    const events = record(combo, 'change');
    await keys('Backspace', 'Backspace');
    expect([combo.validity.valueMissing, sent(combo)]).to.eql([true, []]);
    combo.form.reset();
    expect([combo.values, events.length]).to.eql([[1, 2], 2]);
    combo.disabled = true;
    await settled(combo);
    await click(part(combo, 'chip-remove'));
    expect([combo.values, sent(combo)]).to.eql([[1, 2], []]);
  });

  it('takes values before multiple and before their rows, and then gives them the type of those', async () => {
    const combo = Object.assign(document.createElement('cell-combo-box'), { values: ['3', '1'], multiple: true });
    await fixture(Object.assign(combo, { idColumn: 'id' }));
    expect([combo.values, chipsOf(combo)]).to.eql([
      ['3', '1'],
      ['3', '1'],
    ]);
    combo.rows = CITIES;
    await settled(combo);
    expect([combo.values, chipsOf(combo)]).to.eql([
      [3, 1],
      ['São Paulo', 'Berlin'],
    ]);
    combo.multiple = false;
    await settled(combo);
    expect([combo.values, combo.active, chipsOf(combo)]).to.eql([[3], 3, []]);
  });

  it('keeps its values through other rows, and loses one whose row is removed', async () => {
    const combo = await comboBox('multiple values="1,2"');
    combo.rows = CITIES.slice(2);
    await settled(combo);
    expect(chipsOf(combo)).to.eql(['Berlin', 'Bern']);
    combo.model.remove(combo.model.getIterFirst());
    expect(combo.values).to.eql([1]);
  });

  it('names what is wrong with values that are no list, and keeps its own', async () => {
    const combo = await comboBox('multiple values="1"');
    const errors = await errorsDuring(() => (combo.values = 3));
    expect([errors.length, combo.values]).to.eql([1, [1]]);
    expect(errors[0]).to.contain('an array of ids');
  });

  it('draws a bounded number of chips for 10,000 values, and reads no row again for one more', async () => {
    let reads = 0;
    const Numbers = class extends TreeModel {
      iterNChildren = (parent) => (parent ? 0 : 1_000_000);
      iterNthChild = (parent, n) => (!parent && n < 1_000_000 ? n + 1 : null);
      getPath = (iter) => TreePath.from(iter - 1);
      readValue = (iter, name) => (reads++, name === 'id' ? iter - 1 : `Row ${iter - 1}`);
    };
    const combo = await comboBox('multiple', new Numbers({ id: 'number', name: 'string' }));
    combo.values = Array.from({ length: 10_000 }, (_, at) => 99 + 100 * at);
    await settled(combo);
    expect([parts(combo, 'chip').length, part(combo, 'more').textContent.replace(/\D/g, '')]).to.eql([50, '9950']);
    expect(reads).to.be.below(1_100_000);
    reads = 0;
    await keys('ArrowDown', 'Enter');
    expect([sent(combo).length, reads < 50_000]).to.eql([10_001, true]);
  });
});

describe('a combo box with multiple on a PagedModel', () => {
  it('asks for the rows of its values, and keeps them through searches', async () => {
    const combo = await comboBox('multiple filterable values="4321"', pagedTowns());
    await until(() => chipsOf(combo).join() === 'Town 4321');
    await type('3999');
    await press('Enter');
    await until(() => combo.values.length === 2);
    await loaded(combo);
    expect([combo.values, chipsOf(combo)]).to.eql([
      [4321, 3999],
      ['Town 4321', 'Town 3999'],
    ]);
  });

  it('loads all matches in order to choose them', async () => {
    const combo = await comboBox('multiple filterable', pagedTowns());
    await type('n 43');
    await loaded(combo);
    await click(part(combo, 'choose-all'));
    await until(() => combo.values.length === 111);
  });
});

describe('tags', () => {
  it('come from Enter and from a comma, and take the id of a row with that text', async () => {
    const combo = await comboBox('multiple has-entry');
    const submissions = record(combo.form, 'submit');
    await type('Rome, zurich,Rome,New York');
    await press('Enter');
    expect([combo.values, controlOf(combo).value]).to.eql([['Rome', 4, 'New York'], '']);
    expect([chipsOf(combo), submissions.length]).to.eql([['Rome', 'Zürich', 'New York'], 0]);
  });

  it('can be changed or refused, which leaves the text', async () => {
    const combo = await comboBox('multiple has-entry');
    combo.addEventListener('tag-adding', (event) => {
      if (event.detail.text === 'bad') event.preventDefault();
      event.detail.value = event.detail.text.toUpperCase();
    });
    await type('ok,bad');
    await keys('Enter', 'Tab');
    expect([combo.values, controlOf(combo).value]).to.eql([['OK'], 'bad']);
  });

  it('come from text that is left in the field, so that a form sends it', async () => {
    const combo = await comboBox('multiple has-entry');
    const next = combo.form.appendChild(document.createElement('input'));
    await type('Rome');
    await press('Tab');
    await click(controlOf(combo));
    await type('Pisa');
    await click(next);
    expect([sent(combo), controlOf(combo).value]).to.eql([['Rome', 'Pisa'], '']);
  });

  it('do not move a button away from the click that makes them', async () => {
    const combo = await comboBox('multiple has-entry');
    const button = combo.form.appendChild(document.createElement('button'));
    button.style.cssText = 'display: block; width: 60px; height: 16px';
    let submitted;
    combo.form.addEventListener('submit', (event) => {
      event.preventDefault();
      submitted = sent(combo);
    });
    const long = 'A name that needs a whole line for its chip';
    await type(`Rome,${long}`);
    await click(button);
    expect(submitted).to.eql(['Rome', long]);
  });

  it('do not come from text while the focus is on a chip', async () => {
    const combo = await comboBox('multiple has-entry');
    await type('Rome,x');
    await keys('ArrowLeft', 'ArrowLeft');
    expect(combo.shadowRoot.activeElement === controlOf(combo)).to.equal(false);
    expect([combo.values, controlOf(combo).value]).to.eql([['Rome'], 'x']);
  });

  it('leave in the field what max-values has no room for', async () => {
    const combo = await comboBox('multiple has-entry max-values="1"');
    await type('x,y,');
    expect([combo.values, controlOf(combo).value]).to.eql([['x'], 'y']);
  });
});

describe('a clearable combo box', () => {
  for (const [attributes, how, act] of [
    ['value="1"', 'its button', (combo) => click(part(combo, 'clear'))],
    ['value="1"', 'Delete', () => press('Delete')],
    ['value="1" filterable', 'erasing the text', () => keys('Backspace', 'Tab')],
    ['value="Bern" has-entry', 'its button', (combo) => click(part(combo, 'clear'))],
    ['values="1,2" multiple', 'its button', (combo) => click(part(combo, 'clear'))],
    ['values="1,2" multiple filterable', 'Delete', () => press('Delete')],
  ]) {
    it(`with ${attributes} has no value after ${how}`, async () => {
      const combo = await comboBox(`clearable ${attributes}`);
      const events = record(combo, 'input', 'change');
      await act(combo);
      await settled(combo);
      expect([combo.values, typesOf(events), combo.popupShown]).to.eql([[], ['input', 'change'], false]);
      expect(part(combo, 'clear').checkVisibility({ visibilityProperty: true })).to.equal(false);
    });
  }

  it('is the only kind that Delete clears', async () => {
    const combo = await comboBox('clearable value="1"');
    combo.clearable = false;
    await press('Delete');
    expect([combo.value, part(combo, 'clear')]).to.eql(['1', null]);
  });
});
