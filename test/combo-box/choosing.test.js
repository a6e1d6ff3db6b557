import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, hover, mouseDown, mouseUp, press, type } from '../support/input.js';
import { boxOf, CITIES, comboBox, controlOf, faceOf, highlighted, keys, offered, part, parts } from './helpers.js';
import { record, settled, shown, typesOf } from './helpers.js';

describe('choosing from a combo box', () => {
  it('works by mouse, and fires input and change for the user alone', async () => {
    const combo = await comboBox();
    const events = record(combo.form, 'changed', 'input', 'change');
    combo.active = 1;
    await click(combo);
    expect([combo.popupShown, await highlighted(combo)]).to.eql([true, 'Berlin']);
    await click(shown(combo, 'Amsterdam'));
    expect([combo.popupShown, combo.activeId, combo.value, faceOf(combo)]).to.eql([false, 0, '0', 'Amsterdam']);
    expect(typesOf(events)).to.eql(['changed', 'changed', 'input', 'change']);
    await keys('Enter', 'Enter');
    expect(events.length).to.equal(4);
  });

  it('chooses the row over which the press that opened it ends', async () => {
    const combo = await comboBox();
    await hover(combo);
    await mouseDown();
    await hover(shown(combo, 'Bern'));
    await mouseUp();
    expect([combo.value, combo.popupShown]).to.eql(['2', false]);
  });

  it('closes on a second click and on a click elsewhere', async () => {
    const combo = await comboBox();
    await click(combo);
    await click(combo);
    expect(combo.popupShown).to.equal(false);
    combo.popup();
    await click({ x: 700, y: 600 });
    expect(combo.popupShown).to.equal(false);
  });

  it('follows the keys of the combobox pattern', async () => {
    const combo = await comboBox();
    const steps = { ArrowDown: 'Amsterdam', End: 'Zürich', ArrowUp: 'São Paulo', PageUp: 'Amsterdam' };
    for (const [key, text] of Object.entries(steps)) {
      await press(key);
      expect(await highlighted(combo), key).to.equal(text);
    }
    await press('Escape');
    expect([combo.active, controlOf(combo).ariaExpanded]).to.eql([-1, 'false']);
    await keys('Space', 'ArrowDown', 'Space', 'Alt+ArrowDown', 'ArrowDown', 'Alt+ArrowUp', 'Enter', 'ArrowDown', 'Tab');
    expect([combo.active, combo.popupShown, document.activeElement.localName]).to.eql([2, false, 'button']);
  });

  it('types ahead, ignoring accents, and cycles on a repeated letter', async () => {
    const combo = await comboBox();
    await type('sao p');
    expect(await highlighted(combo)).to.equal('São Paulo');
    await keys('Escape', 'b', 'b', 'Enter');
    expect(faceOf(combo)).to.equal('Bern');
  });

  it('lets a listener cancel each key binding', async () => {
    const combo = await comboBox();
    const names = ['activate', 'popup', 'popdown', 'move-active'];
    const events = record(combo, ...names);
    for (const name of names) combo.addEventListener(name, (event) => event.preventDefault());
    await keys('Enter', 'Alt+ArrowDown', 'ArrowDown');
    expect(combo.popupShown).to.equal(false);
    combo.popup();
    await press('Escape');
    expect([combo.popupShown, typesOf(events)]).to.eql([true, ['activate', 'popup', 'move-active', 'popdown']]);
  });

  it('passes over separators and insensitive rows', async () => {
    const rows = CITIES.map((city) => ({ ...city, on: city.id !== 2 }));
    const combo = await comboBox(
      '',
      rows,
      '<cell-renderer-text map-text="name" map-sensitive="on"></cell-renderer-text>',
    );
    combo.rowSeparatorFunc = (model, iter) => model.getValue(iter, 'id') === 1;
    await keys('ArrowDown', 'ArrowDown');
    expect(await highlighted(combo)).to.equal('São Paulo');
    await click(shown(combo, 'Bern'));
    await click(part(combo, 'separator'));
    expect([combo.active, combo.popupShown]).to.eql([-1, true]);
  });

  it('opens according to button-sensitivity', async () => {
    const combo = await comboBox('', []);
    for (const [buttonSensitivity, rows, opens] of [
      ['auto', [], false],
      ['on', [], true],
      ['off', CITIES, false],
    ]) {
      await Object.assign(combo, { buttonSensitivity, rows }).updateComplete;
      await click(combo);
      expect(combo.popupShown, buttonSensitivity).to.equal(opens);
    }
  });

  it('shows a placeholder, a child of its own, and no frame', async () => {
    const combo = await comboBox('placeholder="Pick" has-frame="false"');
    expect(part(combo, 'placeholder').textContent).to.equal('Pick');
    expect(getComputedStyle(part(combo, 'button')).borderTopColor).to.equal('rgba(0, 0, 0, 0)');
    const child = document.createElement('b');
    await Object.assign(combo, { child, active: 0 }).updateComplete;
    expect([child.isConnected, part(combo, 'placeholder')]).to.eql([true, null]);
  });

  it('follows the model while it is open', async () => {
    const combo = await comboBox('active="1"', ListStore.from(CITIES));
    await press('Enter');
    combo.model.remove(combo.model.getIter(0));
    combo.model.append({ id: 9, name: 'Oslo' });
    expect(await highlighted(combo)).to.equal('Berlin');
    expect(offered(combo)).to.eql(['Berlin', 'Bern', 'São Paulo', 'Zürich', 'Oslo']);
  });
});

describe('the popup of a combo box', () => {
  const TREE = [
    { id: 'eu', name: 'Europe', children: CITIES.slice(0, 3) },
    { id: 'am', name: 'America', children: CITIES.slice(3, 4) },
  ];

  for (const [dir, into, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`walks submenus by key in ${dir}, and reopens at the active row`, async () => {
      const combo = await comboBox(`dir="${dir}"`, TREE);
      await keys('ArrowDown', into, back, 'ArrowDown', into, 'Enter');
      expect(combo.value).to.equal('3');
      await press('Enter');
      expect(await highlighted(combo)).to.equal('São Paulo');
    });
  }

  it('opens a submenu under the pointer', async () => {
    const combo = await comboBox('', TREE);
    await click(combo);
    await hover(shown(combo, 'America'));
    await hover(shown(combo, 'Europe'));
    await click(shown(combo, 'Bern'));
    expect([combo.value, combo.active]).to.eql(['2', 0]);
  });

  it('is a grid with spans under wrap-width', async () => {
    const rows = CITIES.map((city) => ({ ...city, wide: city.id === 0 ? 2 : 1, tall: city.id === 1 ? 2 : 1 }));
    const combo = await comboBox('wrap-width="3" column-span-column="wide" row-span-column="tall"', rows);
    await keys('ArrowDown', 'ArrowDown', 'ArrowRight');
    expect(await highlighted(combo)).to.equal('São Paulo');
    const [wide, tall, , plain] = CITIES.map(({ name }) => boxOf(shown(combo, name).closest('[part~=item]')));
    expect([wide.right, tall.bottom]).to.eql([plain.right, plain.bottom]);
  });

  it('draws a screenful of 100,000 rows, with its cells in line', async () => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, name: 'n'.repeat(1 + (id % 7)) }));
    const cells = '<cell-renderer-text map-text="name"></cell-renderer-text><cell-renderer-text map-text="id" align>';
    const combo = await comboBox('', rows, `${cells}</cell-renderer-text>`);
    await press('End');
    expect(await highlighted(combo)).to.contain('99999');
    expect(parts(combo, 'item').length).to.be.below(50);
    expect(boxOf(shown(combo, '99999')).left).to.equal(boxOf(shown(combo, '99998')).left);
  });

  it('keeps the width of the box unless popup-fixed-width is off', async () => {
    const combo = await comboBox('style="width: 120px"', [{ id: 0, name: 'long '.repeat(12) }]);
    await click(combo);
    expect(boxOf(part(combo, 'popup')).width).to.equal(120);
    combo.popdown();
    combo.popupFixedWidth = false;
    await click(combo);
    expect(boxOf(part(combo, 'popup')).width).to.be.above(200);
  });

  it('flips above a clipped box at the foot of a dialog, follows it, and takes the first Escape', async () => {
    const dialog = await fixture(`<dialog style="inset: auto auto 0 0; overflow: hidden; transform: translateX(9px)">
      <cell-combo-box></cell-combo-box></dialog>`);
    const combo = Object.assign(dialog.firstElementChild, { rows: CITIES });
    dialog.showModal();
    await settled(combo);
    await click(combo);
    dialog.style.left = '200px';
    await settled(combo);
    expect(boxOf(part(combo, 'popup')).bottom).to.be.at.most(boxOf(combo).top);
    expect(boxOf(part(combo, 'popup')).left).to.be.closeTo(boxOf(combo).left, 1);
    await click(shown(combo, 'Amsterdam'));
    await keys('Enter', 'Escape');
    expect([combo.active, dialog.open]).to.eql([0, true]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('works again after the box was moved while open', async () => {
    const combo = await comboBox();
    await click(combo);
    combo.form.append(combo);
    expect(combo.popupShown).to.equal(false);
    await click(combo);
    expect(offered(combo).length).to.equal(5);
  });
});
