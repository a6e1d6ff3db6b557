import { expect } from '@open-wc/testing';
import { TreeStore } from '../../src/index.js';
import { click, doubleClick, drag, hover, mouseDown, mouseUp, press, type } from '../support/input.js';
import {
  column,
  cursor,
  food,
  frames,
  mount,
  named,
  numbered,
  part,
  parts,
  pointIn,
  record,
  row,
  rowsOf,
  selected,
  until,
} from '../support/tree-view.js';

const multiple = 'selection-mode="multiple"';
const focusOf = (view) => view.shadowRoot.activeElement;

async function pressAll(...keys) {
  for (const key of keys) await press(key);
  await frames();
}

describe('the keys of a tree view', () => {
  it('make one tab stop', async () => {
    const view = await mount(numbered(100), { columns: column('name', 'sort-column-id="name"') });
    view.insertAdjacentHTML('beforebegin', '<input>');
    view.insertAdjacentHTML('afterend', '<input>');
    view.previousElementSibling.focus();
    await press('Tab');
    expect(cursor(view)).to.equal('Row 0');
    await press('Tab');
    expect(document.activeElement === view.nextElementSibling).to.equal(true);
  });

  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`open a row, walk its cells and close it (${dir})`, async () => {
      const view = await mount(food(), { attributes: `dir="${dir}"`, columns: column('name') + column('name') });
      const active = () => view.shadowRoot.getElementById(part(view, 'scroller').getAttribute('aria-activedescendant'));
      view.focus();
      await pressAll(forward, forward, forward);
      expect([view.isRowExpanded(0), active().ariaColIndex]).to.eql([true, '2']);
      await pressAll(back, back, back);
      expect([view.isRowExpanded(0), active().role]).to.eql([false, 'row']);
    });
  }

  it('fire events that can cancel them', async () => {
    const view = await mount(food(), { attributes: multiple });
    view.expandRow(0);
    await frames();
    await click(row(view, 'Citrus'));
    const keys = {
      'move-cursor': 'ArrowDown',
      'select-all': 'Control+a',
      'unselect-all': 'Control+Shift+a',
      'select-cursor-parent': 'Backspace',
      'select-cursor-row': 'Enter',
      'toggle-cursor-row': 'Control+Space',
      'expand-collapse-cursor-row': '+',
      'start-interactive-search': 'b',
    };
    const heard = [];
    const activations = record(view, 'row-activated');
    for (const name of Object.keys(keys))
      view.addEventListener(name, (event) => (heard.push(name), event.preventDefault()));
    await pressAll(...Object.values(keys));
    expect([heard, selected(view), view.isRowExpanded('0:1'), activations]).to.eql([
      Object.keys(keys),
      ['Citrus'],
      false,
      [],
    ]);
  });

  it('pass over separators, which cannot be selected', async () => {
    const view = await mount(named('a', '-', 'b'), { attributes: multiple });
    view.rowSeparatorFunc = (model, iter) => model.getValue(iter, 'name') === '-';
    view.focus();
    await pressAll('ArrowDown', 'ArrowDown', 'Control+a');
    await click(part(view, 'separator'));
    expect([cursor(view), selected(view)]).to.eql(['b', ['a', 'b']]);
  });

  it('move rows up, down, in and out', async () => {
    const view = await mount(TreeStore.from(food()), { attributes: 'reorderable' });
    await click(row(view, 'Bread'));
    for (const [key, path] of [
      ['ArrowUp', '0'],
      ['ArrowDown', '1'],
      ['ArrowRight', '0:2'],
      ['ArrowLeft', '1'],
    ]) {
      await press(`Alt+${key}`);
      expect([String(view.getCursor().path), selected(view)]).to.eql([path, ['Bread']]);
    }
  });

  it('copy the selection as a table', async () => {
    const rows = [
      { name: '=1+1', size: -2 },
      { name: 'a\tb', size: 3 },
    ];
    const view = await mount(rows, { attributes: multiple, columns: '' });
    const area = view.parentElement.appendChild(document.createElement('textarea'));
    view.focus();
    await pressAll('Control+a', 'Control+c');
    area.focus();
    await press('Control+v');
    expect(area.value).to.equal(`'=1+1\t-2\n"a\tb"\t3`);
    expect(view.toCSV()).to.equal("name,size\r\n'=1+1,-2\r\na\tb,3\r\n");
  });
});

describe('searching a tree view', () => {
  const rows = () => named('Pear', 'Äpple', 'Plum', 'apricot', 'New York', 'New Delhi');

  it('goes to what is typed, then to the next and previous match', async () => {
    const view = await mount(rows());
    const activations = record(view, 'row-activated');
    view.focus();
    await type('ap');
    expect([cursor(view), part(view, 'search').value]).to.eql(['Äpple', 'ap']);
    await press('ArrowDown');
    expect(cursor(view)).to.equal('apricot');
    await pressAll('Control+Shift+g', 'Enter');
    await type('new d');
    expect([activations.map(({ row }) => row.name), cursor(view)]).to.eql([['Äpple'], 'New Delhi']);
  });

  it("takes the page's own entry and test", async () => {
    const view = await mount(rows());
    view.searchEntry = view.parentElement.appendChild(document.createElement('input'));
    view.searchEqualFunc = (model, name, key, iter) => !model.getValue(iter, name).endsWith(key);
    view.focus();
    await press('Control+f');
    await type('um');
    expect([cursor(view), view.searchEntry.value]).to.eql(['Plum', 'um']);
  });

  it('ends on the first Escape, and leaves the second to a dialog', async () => {
    const view = await mount(rows());
    const dialog = view.parentElement.appendChild(document.createElement('dialog'));
    dialog.append(view);
    dialog.showModal();
    await frames();
    await click(row(view, 'Plum'));
    await pressAll('Control+f', 'Escape');
    expect([dialog.open, parts(view, 'search').length, focusOf(view).part.value]).to.eql([true, 0, 'scroller']);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });
});

describe('the pointer in a tree view', () => {
  it('activates on a double click, or on one if asked to', async () => {
    const view = await mount(food());
    const activations = record(view, 'row-activated');
    await doubleClick(row(view, 'Bread'));
    await doubleClick(part(view, 'expander'));
    view.activateOnSingleClick = true;
    await click(row(view, 'Nuts'));
    expect(activations.map(({ row, column }) => `${row.name} ${column.title}`)).to.eql(['Bread name', 'Nuts name']);
  });

  it('selects with a rubber band, which scrolls at the edge', async () => {
    const view = await mount(numbered(200), { attributes: `${multiple} rubber-banding` });
    await drag(row(view, 'Row 1'), row(view, 'Row 3'));
    expect(selected(view)).to.eql(['Row 1', 'Row 2', 'Row 3']);
    await drag(row(view, 'Row 4'), row(view, 'Row 3'), { modifiers: ['Control'] });
    expect(selected(view)).to.eql(['Row 1', 'Row 2', 'Row 4']);
    await hover(row(view, 'Row 5'));
    await mouseDown();
    await hover(pointIn(view, 0.4, 1.1));
    await until(() => selected(view).length > 30);
    expect(view.isRubberBandingActive() && parts(view, 'rubberband').length).to.equal(1);
    await mouseUp();
    expect([view.isRubberBandingActive(), selected(view)[0]]).to.eql([false, 'Row 5']);
  });

  it('selects and expands by hovering', async () => {
    const view = await mount(food(), { attributes: 'hover-selection hover-expand' });
    await hover(row(view, 'Nuts'));
    await until(() => row(view, 'Pecan'));
    expect(selected(view)).to.eql(['Nuts']);
  });

  it('shows the tooltip of a column, of an event, and of text that is cut', async () => {
    const long = 'A long text '.repeat(20);
    const rows = [{ name: 'a', tip: '<b>Bold</b>' }, { name: long }, { name: 'c' }];
    const view = await mount(rows, {
      attributes: 'tooltip-column="tip"',
      columns: column('name', '', 'ellipsize="end" expand'),
    });
    view.addEventListener('query-tooltip', ({ detail }) => detail.row.name === 'c' && (detail.text = '<i>'));
    for (const [index, text] of ['Bold', long, '<i>'].entries()) {
      await hover(rowsOf(view)[index]);
      await until(() => part(view, 'tooltip')?.textContent === text);
    }
  });

  it('leaves a focused button with its record while that is scrolled away', async () => {
    const columns =
      '<cell-column><cell-renderer-template><template><button map-text="name"></button></template></cell-renderer-template></cell-column>';
    const view = await mount(numbered(500), { columns });
    const button = rowsOf(view)[2].querySelector('button');
    button.focus();
    view.scrollToCell(400);
    await frames();
    expect([focusOf(view) === button, button.textContent]).to.eql([true, 'Row 2']);
  });
});
