import { expect } from '@open-wc/testing';
import { ListStore, PagedModel } from '../../src/index.js';
import { click, hover, press, type } from '../support/input.js';
import { until } from '../support/tree-view.js';
import { comboBox, controlOf, faceOf, highlighted, keys, loaded, offered, pagedTowns, part } from './helpers.js';
import { CITIES, record, settled, shown, typesOf } from './helpers.js';

describe('a combo box with an entry', () => {
  it('narrows the popup, ignoring case and accents, and never the model', async () => {
    const combo = await comboBox('has-entry');
    await type('UR');
    await settled(combo);
    expect([offered(combo), combo.model.iterNChildren(null), combo.value]).to.eql([['Zürich'], 5, 'UR']);
    await keys('ArrowDown', 'Enter');
    expect([combo.value, combo.active]).to.eql(['Zürich', 4]);
    await click(part(combo, 'arrow'));
    expect(offered(combo).length).to.equal(5);
  });

  it('narrows and widens again over a store that has been sorted and changed', async () => {
    const combo = await comboBox('has-entry');
    const model = (combo.model = ListStore.from(CITIES));
    model.setSortColumnId('name', 'descending');
    model.append({ name: 'Bergen' });
    model.append({ name: null });
    model.set(model.getIter(0), { name: 'Canberra' });
    await type('bern');
    await settled(combo);
    expect(offered(combo)).to.eql(['Bern']);
    await press('Backspace');
    await settled(combo);
    expect(offered(combo)).to.eql(['Canberra', 'Bern', 'Berlin', 'Bergen']);
  });

  for (const attributes of ['has-entry', 'filterable']) {
    it(`closes its popup on the first Escape, and leaves the second to a dialog, with ${attributes}`, async () => {
      const combo = await comboBox(attributes);
      const dialog = combo.form.appendChild(document.createElement('dialog'));
      dialog.append(combo);
      dialog.showModal();
      combo.focus();
      await type('be');
      expect(combo.popupShown).to.equal(true);
      await press('Escape');
      expect([combo.popupShown, dialog.open]).to.eql([false, true]);
      await press('Escape');
      expect(dialog.open).to.equal(false);
    });
  }

  it('leaves the arrows to the caret', async () => {
    const combo = await comboBox('has-entry');
    await keys('b', 'r', 'ArrowLeft', 'e', 'Home', 'Delete', 'B', 'End', 'n');
    expect(combo.value).to.equal('Bern');
  });

  it('keeps typed text on Tab, whatever the pointer rests on', async () => {
    const combo = await comboBox('has-entry');
    await type('b');
    await hover(shown(combo, 'Berlin'));
    await hover(shown(combo, 'Bern'));
    await keys('e', 'Tab');
    expect(combo.value).to.equal('be');
  });

  it('keeps typed text after the pointer has crossed the popup', async () => {
    const combo = await comboBox('has-entry');
    await type('ber');
    for (const target of [shown(combo, 'Berlin'), shown(combo, 'Bern'), { x: 700, y: 500 }]) await hover(target);
    await press('Enter');
    expect(combo.value).to.equal('ber');
  });

  it('fires input for each key and change on leaving', async () => {
    const combo = await comboBox('has-entry');
    const events = record(combo.form, 'input', 'change');
    await keys('x', 'y', 'Tab');
    expect(typesOf(events)).to.eql(['input', 'input', 'change']);
    expect(new FormData(combo.form).get('city')).to.equal('xy');
  });

  it('submits on Enter by the form’s button, unless that is disabled', async () => {
    const combo = await comboBox('has-entry');
    const events = record(combo.form, 'submit');
    await keys('x', 'Enter');
    combo.nextElementSibling.disabled = true;
    await press('Enter');
    expect(events.map(({ submitter }) => submitter?.localName)).to.eql(['button']);
  });

  it('lets format-entry-text change the text of entry-text-column', async () => {
    const combo = await comboBox('has-entry entry-text-column="id"');
    combo.addEventListener('format-entry-text', ({ detail }) => (detail.text += ` ${detail.row.name}`));
    await keys('ArrowDown', 'Enter');
    expect(combo.value).to.equal('0 Amsterdam');
  });

  for (const attributes of ['value="Bern" has-entry', 'has-entry value="Bern"']) {
    it(`starts from and resets to ${attributes}`, async () => {
      const combo = await comboBox(attributes);
      expect([combo.child.value, combo.active]).to.eql(['Bern', 2]);
      const events = record(combo, 'change');
      await type('x');
      combo.form.reset();
      combo.blur();
      expect([combo.value, combo.active, combo.popupShown, events.length]).to.eql(['Bern', 2, false, 0]);
    });
  }
});

describe('a filterable combo box', () => {
  it('searches without changing its value until a row is chosen', async () => {
    const combo = await comboBox('filterable value="0"');
    const events = record(combo.form, 'input', 'change');
    await type('ber');
    expect([await highlighted(combo), offered(combo), combo.value]).to.eql(['Berlin', ['Berlin', 'Bern'], '0']);
    await press('Escape');
    expect([controlOf(combo).value, events.length]).to.eql(['Amsterdam', 0]);
    await type('o p');
    await press('Enter');
    expect([faceOf(combo), typesOf(events)]).to.eql(['São Paulo', ['input', 'change']]);
  });

  it('finds the rows of a tree, and goes to the first match rather than its parent', async () => {
    const combo = await comboBox('filterable', [{ id: 'eu', name: 'Europe', children: CITIES }]);
    await type('ber');
    expect([await highlighted(combo), offered(combo)]).to.eql(['Berlin', ['Europe', 'Berlin', 'Bern']]);
    await keys('Enter', 'Enter');
    expect([combo.value, await highlighted(combo)]).to.eql(['1', 'Berlin']);
  });

  it('begins an empty search on Backspace, which Escape ends', async () => {
    const combo = await comboBox('filterable value="1"');
    await press('Backspace');
    expect(offered(combo).length).to.equal(CITIES.length);
    await press('Escape');
    expect([combo.value, controlOf(combo).value]).to.eql(['1', 'Berlin']);
  });

  it('searches afresh after a click has opened it', async () => {
    const combo = await comboBox('filterable value="4"');
    await click(combo);
    await type('sao p');
    await press('Enter');
    expect(combo.value).to.equal('3');
  });

  it('says when nothing matches, and keeps its value on leaving', async () => {
    const combo = await comboBox('filterable value="0"');
    await type('qq');
    await settled(combo);
    expect(part(combo, 'status').textContent).to.equal('No matches');
    await press('Tab');
    expect([combo.value, combo.popupShown]).to.eql(['0', false]);
  });
});

describe('a combo box on a PagedModel', () => {
  it('fetches only the pages that show', async () => {
    const requests = [];
    const combo = await comboBox('', pagedTowns(requests));
    await loaded(combo);
    await press('End');
    await loaded(combo);
    await press('Enter');
    await settled(combo);
    expect([combo.value, faceOf(combo)]).to.eql(['4999', 'Town 4999']);
    expect(requests.map(({ offset }) => offset)).to.eql([0, 4900]);
  });

  it('searches on the server, chooses the first match with Enter, and keeps it', async () => {
    const combo = await comboBox('filterable required', pagedTowns());
    const events = record(combo, 'changed', 'change');
    await type('4321');
    await loaded(combo);
    await press('Enter');
    await loaded(combo);
    expect([combo.value, faceOf(combo), controlOf(combo).value]).to.eql(['4321', 'Town 4321', 'Town 4321']);
    expect([combo.checkValidity(), combo.model.filterText, typesOf(events)]).to.eql([true, '', ['changed', 'change']]);
  });

  it('shows the row of a preset value after one more request, and submits the value throughout', async () => {
    const requests = [];
    const combo = await comboBox('value="4321" required placeholder="Choose"', pagedTowns(requests));
    const events = record(combo, 'changed', 'input', 'change');
    const sent = () => [new FormData(combo.form).get('city'), combo.checkValidity()];
    expect([part(combo, 'placeholder').textContent, sent()]).to.eql(['Loading…', ['4321', true]]);
    await until(() => faceOf(combo) === 'Town 4321');
    expect([combo.activeId, sent(), typesOf(events)]).to.eql([4321, ['4321', true], ['changed']]);
    expect(requests.map(({ find }) => find)).to.eql([undefined, { column: 'id', value: '4321' }]);

    await keys('Enter', 'ArrowDown', 'Enter');
    expect(combo.value).to.equal('0');
    combo.form.reset();
    expect(sent()).to.eql(['4321', true]);
    await until(() => faceOf(combo) === 'Town 4321');
  });

  it('shows the value itself if the server does not send its row', async () => {
    const combo = await comboBox('value="4321" filterable', pagedTowns([], { finds: false }));
    await until(() => part(combo, 'placeholder').textContent === '4321');
    expect([combo.value, controlOf(combo).value]).to.eql(['4321', '4321']);
  });

  it('passes over the answer for an earlier value', async () => {
    const requests = [];
    const model = new PagedModel(async (request) => {
      if (!request.find) return { rows: CITIES, total: 5 };
      await new Promise((resolve) => requests.push({ ...request, resolve }));
      return { rows: [{ id: 99, name: 'Late' }], total: 1 };
    });
    const combo = await comboBox('value="99"', model);
    await until(() => requests.length > 0);
    await keys('Enter', 'ArrowDown', 'Enter');
    requests[0].resolve();
    await loaded(combo);
    expect([combo.value, faceOf(combo), requests[0].signal.aborted]).to.eql(['0', 'Amsterdam', true]);
  });

  it('loads the row of a preset index, and fills an entry from a preset id', async () => {
    const byIndex = await comboBox('active="4321"', pagedTowns());
    await until(() => byIndex.value === '4321' && faceOf(byIndex) === 'Town 4321');
    const byId = await comboBox('has-entry active-id="4321"', pagedTowns());
    await until(() => byId.value === 'Town 4321');
  });

  it('chooses the first match of a search whose answer comes after Enter', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const model = new PagedModel(async ({ filter }) => {
      if (filter) await promise;
      const rows = CITIES.filter(({ name }) => name.includes(filter));
      return { rows, total: rows.length };
    });
    const combo = await comboBox('filterable', model);
    await type('Bern');
    await press('Enter');
    resolve();
    await until(() => !combo.popupShown && faceOf(combo) === 'Bern');
    expect(combo.value).to.equal('2');
  });

  it('offers a retry in the popup after a failure', async () => {
    let isDown = true;
    const model = new PagedModel(async () => (isDown ? Promise.reject(new Error('Down')) : { rows: CITIES, total: 5 }));
    const combo = await comboBox('value="2"', model);
    await press('Enter');
    await loaded(combo);
    isDown = false;
    await click(shown(combo, 'Retry'));
    await loaded(combo);
    expect([offered(combo).length, faceOf(combo), await highlighted(combo)]).to.eql([5, 'Bern', 'Bern']);
  });

  it('loads a submenu when it opens', async () => {
    const top = [{ id: 'eu', name: 'Europe', hasChildren: true }];
    const model = new PagedModel(async ({ parent }) => (parent ? { rows: CITIES, total: 5 } : { rows: top, total: 1 }));
    const combo = await comboBox('', model);
    await loaded(combo);
    await keys('ArrowDown', 'ArrowRight');
    await loaded(combo);
    await keys('ArrowDown', 'Enter');
    expect(combo.value).to.equal('1');
  });

  it('fires no change when the same row is chosen after another search', async () => {
    const combo = await comboBox('filterable', pagedTowns());
    const events = record(combo, 'change');
    for (const text of ['4321', 'n 4321']) {
      await type(text);
      await loaded(combo);
      await press('Enter');
      await loaded(combo);
    }
    expect([combo.value, events.length]).to.eql(['4321', 1]);
  });

  it('keeps typed text while rows come and go', async () => {
    const combo = await comboBox('has-entry', pagedTowns());
    await type('4321');
    await loaded(combo);
    await click(shown(combo, 'Town 4321'));
    await loaded(combo);
    expect(combo.value).to.equal('Town 4321');
    await press('Backspace');
    await loaded(combo);
    expect([combo.value, combo.activeId, offered(combo).length]).to.eql(['Town 432', null, 11]);
  });

  it('submits a value whose row is not loaded, and leaves the page’s filter alone', async () => {
    const combo = await comboBox('value="4000"', Object.assign(pagedTowns(), { filterText: '4' }));
    await loaded(combo);
    await keys('Enter', 'Escape');
    expect([new FormData(combo.form).get('city'), combo.model.filterText]).to.eql(['4000', '4']);
  });
});
