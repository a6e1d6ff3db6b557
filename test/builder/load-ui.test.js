import { expect, fixture, waitUntil } from '@open-wc/testing';
import { loadUi, TreeModelFilter } from '../../src/index.js';
import { shownRows, watchErrors } from '../stores/helpers.js';
import { click, press, type } from '../support/input.js';
import { cell, child, FRUIT, object, TEXT, ui } from './helpers.js';

function build(xml, options) {
  const { objects, warnings } = loadUi(xml, options);
  return { ...Object.fromEntries(objects), warnings };
}

describe('loadUi', () => {
  const errors = watchErrors();
  afterEach(() => expect(errors).to.eql([]));

  it('builds stores with typed and translated data', () => {
    const { fruit, warnings } = build(ui(FRUIT), { translate: (...args) => args.join('/') });
    expect(fruit.get(fruit.getIter(0))).to.eql([null, 'Pear/food/shop', 3, true]);
    expect(fruit.get(fruit.getIter(1))).to.eql([null, 'Apple', 0, false]);
    expect(warnings).to.eql([]);
  });

  it('nests the rows of a tree store', () => {
    const data = '<columns><column type="gdouble"/></columns><data><row><row><col id="0">1.5</col></row></row></data>';
    const { tree } = build(object('GtkTreeStore', 'tree', {}, data));
    expect(tree.getValue(tree.getIter('0:0'), 0)).to.equal(1.5);
  });

  it('builds a working tree view inside other widgets, over layers that come later', async () => {
    const toggle = object('GtkCellRendererToggle', 'tick', {}, '<signal name="toggled" handler="ticked"/>');
    const cells = TEXT + cell(toggle, { active: 3 }, { 'pack-type': 'GTK_PACK_END', expand: 'True' });
    const selection = object('GtkTreeSelection', 'selection', { mode: 3 }, '<signal name="changed" handler="chose"/>');
    const content = `${child(object('GtkTreeViewColumn', 'column', { title: 'Name', sort_column_id: 1 }, cells))}
      <child internal-child="selection">${selection}</child>`;
    const calls = [];
    const made = build(
      ui(
        object('GtkWindow', 'window', {}, child(object('GtkTreeView', 'view', { model: 'sort', hexpand: 1 }, content))),
        object('GtkTreeModelSort', 'sort', { model: 'filter' }),
        object('GtkTreeModelFilter', 'filter', { child_model: 'fruit' }),
        FRUIT,
      ),
      { handlers: { ticked: ({ detail }) => calls.push(detail.value), chose: (source) => calls.push(source) } },
    );
    const { view, column, tick } = made;
    expect([made.window, made.warnings, view.selectionMode, view.searchColumn]).to.eql([undefined, [], 'multiple', 1]);
    expect([tick.slot, tick.expand]).to.eql(['end', true]);
    expect(view.model.model).to.be.instanceOf(TreeModelFilter);

    await fixture(view);
    await click(view.shadowRoot.querySelector('[part~=button]'));
    expect(await shownRows(view)).to.eql(['Apple', 'Pear']);
    view.setCursor(0, column);
    view.focus();
    await press('Space');
    expect([calls[0] === made.selection, calls.at(-1)]).to.eql([true, true]);
    expect(made.fruit.getValue(made.fruit.getIter(1), 3)).to.equal(true);
  });

  it('builds an excerpt that has no interface around it and names a model that it lacks', async () => {
    const column = object('GtkTreeViewColumn', 'names', { title: 'Name' }, TEXT);
    const made = build(object('GtkTreeView', 'view', { model: 'fruit' }, child(column)));
    expect(made.warnings).to.have.length(1);
    expect(made.warnings[0]).to.include('"fruit"');

    made.view.model = build(ui(FRUIT)).fruit;
    await fixture(made.view);
    expect([made.names.title, await shownRows(made.view)]).to.eql(['Name', ['Pear', 'Apple']]);
  });

  it('reads values in the spellings of GTK', () => {
    const cases = [
      ['wrap_mode', 'PANGO_WRAP_WORD_CHAR', 'wrapMode', 'word-char'],
      ['ellipsize', '2', 'ellipsize', 'middle'],
      ['style', '2', 'fontStyle', 'italic'],
      ['editable', 'Y', 'editable', true],
      ['visible', 'f', 'visible', false],
      ['text', ' 007 ', 'text', ' 007 '],
      ['foreground', '#ffff00008080', 'foreground', '#ff0080'],
      ['cell-background-rgba', 'rgb(1,2,3)', 'cellBackground', 'rgb(1,2,3)'],
    ];
    const { text } = build(object('GtkCellRendererText', 'text', Object.fromEntries(cases)));
    for (const [, , name, value] of cases) expect(text[name], name).to.equal(value);
  });

  it('gives renderers their models and adjustments, also from inside a property', () => {
    const range = object('GtkAdjustment', '', { upper: 10, value: 20, step_increment: 2 });
    const { spin, combo, fruit } = build(
      ui(
        object('GtkCellRendererSpin', 'spin', { adjustment: range }),
        object('GtkCellRendererCombo', 'combo', { model: 'fruit', 'text-column': 1 }),
        FRUIT,
      ),
    );
    expect(spin.adjustment).to.eql({ value: 10, lower: 0, upper: 10, stepIncrement: 2, pageIncrement: 0, pageSize: 0 });
    expect([combo.model === fruit, combo.textColumn]).to.eql([true, 1]);
  });

  it('builds combo boxes, whatever the order of their properties', () => {
    const items = '<items><item id="s">Small</item><item id="l">Large</item></items>';
    const { size, pick, old } = build(
      ui(
        object('GtkComboBoxText', 'size', { active_id: 'l', sensitive: 'False' }, items),
        object('GtkComboBox', 'pick', { active: 1, model: 'fruit', id_column: 1 }, TEXT),
        object('GtkComboBoxEntry', 'old', { model: 'fruit', text_column: 1, active: 0 }),
        FRUIT,
      ),
    );
    expect([size.activeText, size.disabled, pick.value, old.value]).to.eql(['Large', true, 'Apple', 'Pear']);
  });

  it('builds icon views, cell views and shared areas', async () => {
    const { icons, one, area } = build(
      ui(
        object('GtkIconView', 'icons', { model: 'fruit', 'text-column': 1, 'item-orientation': 0 }),
        object('GtkCellView', 'one', { model: 'fruit', 'cell-area': 'area' }),
        object('GtkCellAreaBox', 'area', { orientation: 1 }, TEXT),
        FRUIT,
      ),
    );
    expect([one.area === area.area, one.area.orientation, one.cells.length]).to.eql([true, 'vertical', 1]);
    await fixture(icons);
    expect([icons.itemOrientation, icons.shadowRoot.textContent.includes('Apple')]).to.eql(['horizontal', true]);
  });

  it('completes in the entry of a combo box', async () => {
    const entry = `<child internal-child="entry">${object('GtkEntry', '', { completion: 'words' })}</child>`;
    const { combo, words } = build(
      ui(
        object('GtkComboBoxText', 'combo', { has_entry: 'True' }, entry),
        object('GtkEntryCompletion', 'words', { model: 'fruit', text_column: 1 }),
        FRUIT,
      ),
    );
    await fixture(combo);
    await click(words.entry);
    await type('ap');
    await waitUntil(() => words.completionPrefix === 'ap');
    await press('ArrowDown');
    await press('Enter');
    expect(combo.value).to.equal('Apple');
  });

  it("stands in for an application's own classes", () => {
    const column = child(object('GtkTreeViewColumn', '', {}, cell(object('ShopCellRendererPrice', 'price'), { x: 1 })));
    const { ShopList, price, warnings } = build(ui(`<template class="ShopList">${column}</template>`));
    expect([ShopList.localName, price.localName]).to.eql(['cell-tree-view', 'cell-renderer-text']);
    expect(warnings).to.have.length(3);
  });

  it('warns of each fault and builds the rest', () => {
    const { view, text, loop, warnings } = build(
      ui(
        object('GtkTreeView', 'view', { model: 'none', innerHTML: 'x', 'search-equal-func': 'x', reorderable: 'True' }),
        object(
          'GtkCellRendererText',
          'text',
          { ellipsize: 'sideways', constructor: 1, xpad: 9 },
          '<signal name="edited" handler="constructor"/>',
        ),
        object('GtkTreeModelSort', 'loop', { model: 'loop' }),
        FRUIT.replace('>3<', '>three<').replace('id="3"', 'id="9"'),
      ),
      { handlers: {} },
    );
    expect([view.reorderable, view.innerHTML, text.xpad, loop]).to.eql([true, '', 9, undefined]);
    const faults = [
      '"none"',
      'a function',
      '"middle"',
      'no such property',
      'be used',
      '"three"',
      'Column 9',
      'handler',
    ];
    expect(warnings).to.have.length(faults.length);
    faults.forEach((fault, at) =>
      expect(warnings[at])
        .to.match(/^Line \d+: /)
        .and.contain(fault),
    );
  });

  it('draws a title without the marks of its mnemonic', async () => {
    const titles = ['Ca_tegory', 'file__name', 'Size'];
    const columns = titles.map((title) => child(object('GtkTreeViewColumn', '', { title }, TEXT)));
    const { view } = build(ui(FRUIT, object('GtkTreeView', 'view', { model: 'fruit' }, columns.join(''))));
    await fixture(view);
    const headers = [...view.shadowRoot.querySelectorAll('[role=columnheader]')];
    expect(headers.map(({ textContent }) => textContent)).to.eql(['Category', 'file_name', 'Size']);
    expect([...view.children].map(({ title }) => title)).to.eql(titles);
  });

  it('reads modifiers by their C names, nicks and numbers', () => {
    const modsOf = (mods) => build(object('GtkCellRendererAccel', 'key', { 'accel-mods': mods })).key.accelMods;
    const spellings = ['GDK_CONTROL_MASK | GDK_SHIFT_MASK', 'shift-mask|alt-mask', 'GDK_MOD1_MASK', '5'];
    expect(spellings.map(modsOf)).to.eql([5, 9, 8, 5]);
  });

  it('takes the orientation of a GTK 2 icon view', () => {
    expect(
      build(object('GtkIconView', 'view', { orientation: 'GTK_ORIENTATION_HORIZONTAL' })).view.itemOrientation,
    ).to.equal('horizontal');
  });

  it('gives an entry its text, and activates it on an Enter that chooses no match', async () => {
    const activated = [];
    const signal = '<signal name="activate" handler="go"/>';
    const { entry, words, combo } = build(
      ui(
        FRUIT,
        object('GtkEntryCompletion', 'words', { model: 'fruit', 'text-column': 1 }),
        object('GtkEntry', 'entry', { completion: 'words', text: 'Pe' }, signal),
        object(
          'GtkComboBoxText',
          'combo',
          { 'has-entry': 'True' },
          child(object('GtkEntry', '', { text: 'Fig' }, signal)),
        ),
      ),
      { handlers: { go: ({ target }) => activated.push(target.value) } },
    );
    (await fixture('<div></div>')).append(entry, words, combo);
    await combo.updateComplete;
    expect([entry.value, combo.value, combo.child.value]).to.eql(['Pe', 'Fig', 'Fig']);
    entry.focus();
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    expect(activated).to.eql([]);
    for (const key of ['Enter', 'Tab', 'Enter']) await press(key);
    expect(activated).to.eql(['Pear', 'Fig']);
  });

  it('throws for broken XML', () => {
    expect(() => loadUi('<interface>\n<object')).to.throw('Line 2');
  });
});
