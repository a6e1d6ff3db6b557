import { expect } from '@open-wc/testing';
import { CellRendererText, ListStore } from '../../src/index.js';
import { click, press, type, wheel } from '../support/input.js';
import { COUNT, editorOf, fruit, keys, part, record, settled, shown, table, typesOf, valuesOf } from './helpers.js';

describe('a spin cell', () => {
  const spin = (attributes, model = fruit()) =>
    table(model, [`<cell-renderer-spin map-text="count" editable ${attributes}></cell-renderer-spin>`]);
  const first = (view) => valuesOf(view.model, 'count')[0];

  it('steps with the arrows, the page keys and the wheel, within its range', async () => {
    const view = await spin('min="0" max="10" step="0.5" digits="1"');
    expect(shown(view, '3.0')).to.be.instanceOf(Element);
    await keys('F2', 'ArrowUp');
    expect(editorOf(view)).to.include({ value: '3.5', role: 'spinbutton', ariaValueNow: '3.5', ariaValueMax: '10' });
    await keys('PageUp', 'PageUp');
    await wheel(editorOf(view), { deltaY: 100 });
    await settled(view);
    await press('Enter');
    expect(first(view)).to.equal(9.5);
  });

  it('fits a typed number to its range, and refuses other text', async () => {
    const view = await spin('max="10"');
    await keys('F2', 'x', 'Enter');
    expect(part(view, 'editor-error').textContent).to.contain('not a number');
    await keys('Backspace', '9', '9', 'Enter');
    expect(first(view)).to.equal(10);
  });

  it('steps from a number that was typed with grouping', async () => {
    const view = await spin('');
    view.lang = 'en';
    await press('F2');
    await type('1,200');
    await keys('ArrowUp', 'Enter');
    expect(first(view)).to.equal(1201);
  });

  it('takes an adjustment, and climbs while a key is held', async () => {
    const view = await spin('climb-rate="10"');
    view.querySelector('cell-renderer-spin').adjustment = { upper: 100, stepIncrement: 2, pageIncrement: 7 };
    await keys('F2', 'PageUp');
    for (let count = 0; count < 5; count++)
      editorOf(view).dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', repeat: true }));
    await press('Enter');
    expect(first(view)).to.equal(30);
  });
});

describe('a combo cell', () => {
  async function combo(attributes, choices = ['Apple', 'Fig', 'Kiwi'], wrapper = 'div') {
    const cell = `<cell-renderer-combo map-text="name" editable ${attributes}></cell-renderer-combo>`;
    const view = await table(fruit(), [cell, COUNT], wrapper);
    view.querySelector('cell-renderer-combo').model = choices;
    return view;
  }
  const first = (view) => valuesOf(view.model, 'name')[0];

  it('opens its list, and gives the page one edited and none of the combo box’s own events', async () => {
    const view = await combo('has-entry="false"');
    const events = record(view.parentElement, 'edited', 'changed', 'input', 'change', 'popup-toggled', 'move-active');
    await keys('F2', 'ArrowDown', 'Enter');
    expect([first(view), editorOf(view)]).to.eql(['Fig', null]);
    expect(typesOf(events)).to.eql(['changed', 'edited']);
    expect(events[0].target.localName).to.equal('cell-renderer-combo');
  });

  it('commits a clicked choice and gives the focus back', async () => {
    const view = await combo('has-entry="false"');
    await press('F2');
    await click(shown(editorOf(view), 'Kiwi'));
    expect([first(view), String(view.getCursor().path)]).to.eql(['Kiwi', '0']);
    expect(view.shadowRoot.activeElement === part(view, 'scroller')).to.equal(true);
  });

  it('commits with Tab, and cancels with Escape inside a dialog', async () => {
    const view = await combo('has-entry="false"', undefined, 'dialog');
    await keys('F2', 'k', 'Tab');
    expect([first(view), editorOf(view).value]).to.eql(['Kiwi', '3']);
    await keys('Shift+Tab', 'ArrowUp', 'Escape');
    expect([first(view), editorOf(view), view.parentElement.open]).to.eql(['Kiwi', null, true]);
  });

  it('offers numbers, and writes them as numbers', async () => {
    const view = await table(fruit(), [
      '<cell-renderer-combo map-text="count" has-entry="no" editable></cell-renderer-combo>',
    ]);
    view.querySelector('cell-renderer-combo').model = ListStore.from([{ size: 3 }, { size: 4 }]);
    await keys('F2', 'ArrowDown', 'Enter');
    expect(valuesOf(view.model, 'count')[0]).to.equal(4);
  });

  it('opens its list on a click, and changes nothing if the user clicks away', async () => {
    const view = await combo('has-entry="false"');
    await click(shown(view, 'Apple'));
    expect(editorOf(view).popupShown).to.equal(true);
    await press('ArrowDown');
    await click(view.nextElementSibling);
    expect([first(view), editorOf(view)]).to.eql(['Apple', null]);
  });

  it('takes free text with an entry', async () => {
    const view = await combo('');
    await keys('F2', 'i', 'Enter');
    expect(first(view)).to.equal('i');
    await keys('F2', 'w', 'ArrowDown', 'Enter');
    expect(first(view)).to.equal('Kiwi');
  });

  it('offers the text column of a model that is mapped for each row', async () => {
    const choices = (...names) => ListStore.from(names.map((label) => ({ code: 'x', label })));
    const model = new ListStore({ name: 'string', choices: 'object' });
    model.append({ name: 'a', choices: choices('a', 'b') });
    model.append({ name: 'c', choices: choices('c', 'd') });
    const view = await table(model, [
      '<cell-renderer-combo map-text="name" map-model="choices" text-column="label" has-entry="no" editable></cell-renderer-combo>',
    ]);
    await keys('F2', 'ArrowDown', 'Tab', 'ArrowDown', 'Enter');
    expect(valuesOf(view.model, 'name')).to.eql(['b', 'd']);
  });
});

describe('an accel cell', () => {
  const accel = (mapping, row) =>
    table(ListStore.from([row]), [`<cell-renderer-accel ${mapping} editable></cell-renderer-accel>`]);

  it('captures a shortcut, clears it with Backspace and gives up with Escape', async () => {
    const view = await accel('map-text="keys"', { keys: '<Control>o' });
    const events = record(view, 'accel-edited', 'accel-cleared', 'editing-canceled');
    expect(shown(view, 'Ctrl+O')).to.be.instanceOf(Element);
    await keys('F2', 'Control+Shift+K', 'F2', 'Escape');
    expect(valuesOf(view.model, 'keys')).to.eql(['Control+Shift+K']);
    await keys('F2', 'Backspace');
    expect(valuesOf(view.model, 'keys')).to.eql(['']);
    expect(typesOf(events)).to.eql(['accel-edited', 'editing-canceled', 'accel-cleared']);
    expect(events[0].detail).to.include({ accelKey: 'k', accelMods: 5 });
  });

  it('writes the key and the modifiers as one step', async () => {
    const view = await accel('map-accel-key="key" map-accel-mods="mods"', { key: 111, mods: 4 });
    await keys('F2', 'Shift+F4');
    expect([...view.model]).to.eql([{ key: 0xffc1, mods: 1 }]);
    await press('Control+z');
    expect([...view.model]).to.eql([{ key: 111, mods: 4 }]);
  });
});

describe('a toggle cell', () => {
  const toggles = (attributes) =>
    table(ListStore.from([{ on: true }, { on: false }]), [
      `<cell-renderer-toggle map-active="on" ${attributes}></cell-renderer-toggle>`,
    ]);

  it('toggles on Space, and on a click in any row', async () => {
    const view = await toggles('');
    await press('Space');
    await click(view.shadowRoot.querySelectorAll('[role=checkbox]')[1]);
    expect(valuesOf(view.model, 'on')).to.eql([false, true]);
  });

  it('as a radio clears the others, which one undo takes back', async () => {
    const view = await toggles('radio');
    await keys('ArrowDown', 'Space');
    expect(valuesOf(view.model, 'on')).to.eql([false, true]);
    await press('Control+z');
    expect(valuesOf(view.model, 'on')).to.eql([true, false]);
  });
});

describe('a custom editor', () => {
  class Picker extends CellRendererText {
    createEditor() {
      const editor = Object.assign(document.createElement('button'), { startEditing: () => editor.focus() });
      editor.onclick = () => ['editing-done', 'remove-widget'].forEach((name) => editor.dispatchEvent(new Event(name)));
      editor.addEventListener('editing-done', () => editor.editingCanceled || this.commit('text', 'Picked'));
      return editor;
    }
  }

  it('can be any element that follows the protocol', async () => {
    const view = await table(fruit(), ['']);
    const renderer = new Picker({ editable: true });
    view.firstElementChild.packStart(renderer, true);
    view.firstElementChild.addAttribute(renderer, 'text', 'name');
    await keys('F2', 'Escape', 'ArrowDown', 'F2');
    await click(editorOf(view));
    expect([valuesOf(view.model, 'name'), editorOf(view)]).to.eql([['Apple', 'Picked', 'Cherry'], null]);
  });
});

describe('the editor of a date in a narrow last column', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`stays inside the view, in ${dir}`, async () => {
      const dates = ListStore.from([{ name: 'Fig', due: '2024-03-09' }]);
      const name = '<cell-renderer-text map-text="name"></cell-renderer-text>';
      const view = await table(dates, [name, '<cell-renderer-date map-text="due" editable></cell-renderer-date>']);
      view.dir = dir;
      Object.assign(view.getColumn(1), { expand: false, fixedWidth: 60 });
      await settled(view);
      view.setCursor(0, view.getColumn(1), true);
      await settled(view);
      const [editor, frame] = [editorOf(view), view].map((each) => each.getBoundingClientRect());
      expect(editor.width).to.be.above(60);
      expect([editor.left >= frame.left, editor.right <= frame.right]).to.eql([true, true]);
    });
  }
});
