import { expect } from '@open-wc/testing';
import { ListStore, TreeModelFilter, TreeModelSort, TreeStore } from '../../src/index.js';
import { click, press, type, wheel } from '../support/input.js';
import { COUNT, NAME, editorOf, fruit, keys, part, record, settled, shown, table } from './helpers.js';
import { typesOf, valuesOf } from './helpers.js';

const many = () => ListStore.from(Array.from({ length: 500 }, (_, count) => ({ name: `Row ${count}`, count })));
const hasFocus = (view) => view.shadowRoot.activeElement === part(view, 'scroller');

describe('editing text', () => {
  for (const key of ['Enter', 'F2']) {
    it(`starts with ${key}, commits with Enter and gives the focus back`, async () => {
      const view = await table();
      const events = record(view, 'editing-started', 'edited', 'editing-canceled', 'row-activated', 'input', 'change');
      await press(key);
      await type('Fig');
      await press('Enter');
      expect(valuesOf(view.model, 'name')).to.eql(['Fig', 'Banana', 'Cherry']);
      expect(typesOf(events)).to.eql(['editing-started', 'edited']);
      expect(events[1].detail).to.include({ text: 'Fig', value: 'Fig' });
      expect(hasFocus(view)).to.equal(true);
    });
  }

  it('starts on a click only in the cursor row', async () => {
    const view = await table();
    await click(shown(view, '5'));
    expect(editorOf(view) === null).to.equal(true);
    await click(shown(view, 'Banana'));
    expect(editorOf(view).value).to.equal('Banana');
  });

  it('starts from setCursorOnCell, and the area tells of its editor', async () => {
    const view = await table();
    const column = view.querySelectorAll('cell-column')[1];
    const { area } = column;
    const signals = [];
    for (const name of ['add-editable', 'remove-editable']) area.on(name, () => signals.push(name));
    view.setCursorOnCell(2, column, column.firstElementChild, true);
    expect(area.editWidget === editorOf(view) && area.editedCell === area.cells[0]).to.equal(true);
    await type('9');
    area.stopEditing(false);
    expect(valuesOf(view.model, 'count')).to.eql([3, 5, 9]);
    expect(signals).to.eql(['add-editable', 'remove-editable']);
  });

  it('cancels with Escape, which leaves a modal dialog open the first time', async () => {
    const view = await table(fruit(), [NAME], 'dialog');
    const events = record(view, 'edited', 'editing-canceled');
    await keys('F2', 'x', 'Escape');
    expect(typesOf(events)).to.eql(['editing-canceled']);
    expect([view.parentElement.open, hasFocus(view)]).to.eql([true, true]);
    await press('Escape');
    expect(view.parentElement.open).to.equal(false);
  });

  it('commits before the click handler of a button outside runs', async () => {
    const view = await table();
    let saved;
    view.nextElementSibling.onclick = () => (saved = valuesOf(view.model, 'name')[0]);
    await keys('F2', 'x');
    await click(view.nextElementSibling);
    expect(saved).to.equal('x');
  });

  it('commits on a click in another row, and selects that', async () => {
    const view = await table();
    await keys('F2', 'x');
    await click(shown(view, 'Cherry'));
    expect(valuesOf(view.model, 'name')[0]).to.equal('x');
    expect(String(view.getCursor().path)).to.equal('2');
  });

  it('stays open when the window loses the focus', async () => {
    const view = await table();
    await keys('F2', 'x');
    editorOf(view).dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
    expect(editorOf(view).value).to.equal('x');
  });

  it('goes from cell to cell with Tab and Shift+Tab', async () => {
    const view = await table();
    await keys('F2', 'a', 'Tab', '1', 'Tab', 'b', 'Shift+Tab', '2', 'Shift+Tab', 'Shift+Tab');
    expect([...view.model].slice(0, 2)).to.eql([
      { name: 'a', count: 2 },
      { name: 'b', count: 5 },
    ]);
    expect(hasFocus(view)).to.equal(true);
  });

  it('keeps the editor open on text that does not fit the type, and says why', async () => {
    const view = await table(fruit(), [COUNT]);
    await keys('F2', 'x', 'Enter', 'Tab');
    await click(shown(view, '8'));
    expect(part(view, 'editor-error').textContent).to.contain('not a number');
    expect(editorOf(view).ariaInvalid).to.equal('true');
    await keys('Backspace', '7');
    expect(part(view, 'editor-error').checkVisibility()).to.equal(false);
    await press('Enter');
    expect(valuesOf(view.model, 'count')).to.eql([7, 5, 8]);
  });

  it('lets a listener reject an edit with a message, or cancel it', async () => {
    const view = await table();
    view.addEventListener('edited', (event) =>
      event.detail.text === 'x' ? event.detail.reject('Too short') : event.preventDefault(),
    );
    await keys('F2', 'x', 'Enter');
    expect(part(view, 'editor-error').textContent).to.equal('Too short');
    await keys('y', 'Enter');
    expect([valuesOf(view.model, 'name')[0], hasFocus(view)]).to.eql(['Apple', true]);
  });

  it('leaves an empty value as it is when nothing was typed', async () => {
    const view = await table(ListStore.from([{ name: null }, { name: 'Fig' }]), [NAME]);
    await keys('F2', 'Enter');
    expect(valuesOf(view.model, 'name')).to.eql([null, 'Fig']);
  });

  it('keeps line breaks, and adds one with Shift+Enter', async () => {
    const view = await table(ListStore.from([{ name: 'a\nb' }]), [NAME]);
    await keys('F2', 'ArrowRight', 'Shift+Enter', 'c', 'Enter');
    expect(valuesOf(view.model, 'name')).to.eql(['a\nb\nc']);
  });

  it('writes through sort over filter when the edit hides the row', async () => {
    const store = fruit();
    const filter = new TreeModelFilter(store);
    filter.setVisibleFunc((model, iter) => model.getValue(iter, 'name') !== 'x');
    const sorted = new TreeModelSort(filter);
    sorted.setSortColumnId('name', 'descending');
    const view = await table(sorted);
    const events = record(view, 'edited');
    await keys('F2', 'x', 'Tab');
    expect(valuesOf(store, 'name')).to.eql(['Apple', 'Banana', 'x']);
    expect(events.map(({ detail }) => detail.row.name)).to.eql(['Cherry']);
    expect(view.matches(':focus-within')).to.equal(true);
  });

  it('follows its row with Tab when the edit sorts it elsewhere', async () => {
    const view = await table();
    view.model.setSortColumnId('name', 'ascending');
    await keys('F2', 'z', 'Tab', '1', 'Enter');
    expect([...view.model].at(-1)).to.eql({ name: 'z', count: 1 });
  });
});

describe('an open editor', () => {
  const disturbances = {
    'is scrolled away': (view) => wheel(view, { deltaY: 5000 }),
    'is sorted elsewhere': ({ model }) => model.setSortColumnId('count', 'descending'),
    'gets rows above it': ({ model }) => [1, 2, 3].forEach(() => model.prepend({ name: 'New', count: -1 })),
    'is updated': ({ model }) => model.set(model.getIter(0), { name: 'Other' }),
  };
  for (const [what, disturb] of Object.entries(disturbances)) {
    it(`keeps text, caret and record when its row ${what}`, async () => {
      const view = await table(many());
      await keys('F2', 'a', 'c', 'ArrowLeft');
      await disturb(view);
      await settled(view);
      await keys('b', 'Enter');
      expect([...view.model].filter(({ name }) => name === 'abc')).to.eql([{ name: 'abc', count: 0 }]);
    });
  }

  it('stays with its record when a new array is assigned', async () => {
    const view = await table();
    Object.assign(view, { rowKey: 'count', rows: [...fruit()] });
    view.setCursor(0);
    await keys('F2', 'a');
    view.rows = [...fruit()].reverse();
    await settled(view);
    await keys('b', 'Enter');
    expect(valuesOf(view.model, 'name')).to.eql(['Cherry', 'Banana', 'ab']);
  });

  it('is cancelled when its row is removed', async () => {
    const view = await table();
    const events = record(view, 'edited', 'editing-canceled');
    await keys('F2', 'x');
    view.model.remove(view.model.getIter(0));
    await settled(view);
    expect(typesOf(events)).to.eql(['editing-canceled']);
    expect(hasFocus(view)).to.equal(true);
  });

  it('commits when its parent collapses', async () => {
    const view = await table(TreeStore.from([{ name: 'Parent', children: [{ name: 'Child' }] }]), [NAME]);
    view.expandAll();
    await keys('ArrowDown', 'F2', 'x');
    view.collapseAll();
    await settled(view);
    expect(view.model.toJSON()[0].children[0].name).to.equal('x');
    expect(hasFocus(view)).to.equal(true);
  });

  it('commits when its column is hidden', async () => {
    const view = await table();
    await keys('F2', 'x');
    view.firstElementChild.visible = false;
    await settled(view);
    expect([valuesOf(view.model, 'name')[0], hasFocus(view)]).to.eql(['x', true]);
  });

  it('is cancelled when the view gets another model', async () => {
    const view = await table();
    const before = view.model;
    await keys('F2', 'x');
    view.model = fruit();
    await settled(view);
    expect([valuesOf(before, 'name')[0], valuesOf(view.model, 'name')[0], hasFocus(view)]).to.eql([
      'Apple',
      'Apple',
      true,
    ]);
  });

  it('stays in its own view when two share an area and a model', async () => {
    const [other, view] = [await table(), await table()];
    other.model = view.model;
    other.firstElementChild.cellArea = view.firstElementChild.cellArea;
    await other.updateComplete;
    for (const each of [view, other]) {
      each.setCursor(0);
      each.focus();
      await press('F2');
      expect([Boolean(editorOf(view)), Boolean(editorOf(other))]).to.eql([each === view, each === other]);
      await press('Escape');
    }
  });

  it('commits when the view leaves the page', async () => {
    const view = await table();
    await keys('F2', 'x');
    view.remove();
    expect(valuesOf(view.model, 'name')[0]).to.equal('x');
  });
});

describe('undoing edits', () => {
  it('goes back with Ctrl+Z and forth with Ctrl+Shift+Z', async () => {
    const view = await table();
    await keys('F2', 'x', 'Tab', '1', 'Enter', 'Control+z');
    expect([...view.model][0]).to.eql({ name: 'x', count: 3 });
    await keys('Control+z', 'Control+z');
    expect([...view.model][0]).to.eql({ name: 'Apple', count: 3 });
    await keys('Control+Shift+z', 'Control+Shift+z');
    expect([...view.model][0]).to.eql({ name: 'x', count: 1 });
  });

  it('never overwrites what the page has set since', async () => {
    const view = await table();
    await keys('F2', 'x', 'Enter');
    view.model.set(view.model.getIter(0), { name: 'Server' });
    await press('Control+z');
    expect(valuesOf(view.model, 'name')[0]).to.equal('Server');
  });
});
