import { expect } from '@open-wc/testing';
import { ListStore, TreeModelFilter } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { column, cursor, food, frames, mount, named, numbered, part, row } from '../support/tree-view.js';
import { showsWhole, texts } from '../support/tree-view.js';
import { keys, table, valuesOf } from './helpers.js';

async function typeInto(data, path, text) {
  const view = await mount(data, { columns: column('name', '', 'editable') });
  view.expandAll();
  view.focus();
  view.setCursor(path, view.columns[0], true);
  await type(text);
  return view;
}

async function refused(data, path) {
  const view = await typeInto(data, path, 'Wrong');
  view.addEventListener('edited', ({ detail }) => detail.reject('Not that'));
  await press('Enter');
  return view;
}

const hasKeyboard = (view) => view.shadowRoot.activeElement === part(view, 'editor');

describe('an open editor', () => {
  it('keeps its parent open while its text is refused', async () => {
    const view = await refused(food(), '0:0');
    await click(part(view, 'expander'));
    expect([view.collapseRow(0), part(view, 'editor').value]).to.eql([false, 'Wrong']);
    await press('Escape');
    expect(view.collapseRow(0)).to.equal(true);
  });

  it('keeps its row through a filter until the edit ends', async () => {
    const view = await refused(food(), '0:0');
    view.filterText = 'bread';
    await frames();
    expect([texts(view).length, part(view, 'editor').value]).to.eql([3, 'Wrong']);
    await press('Escape');
    await frames();
    expect(texts(view)).to.eql(['Bread']);
  });

  it('says what was typed if the page takes its row away', async () => {
    const model = new TreeModelFilter(ListStore.from(named('Ash', 'Birch')));
    const view = await typeInto(model, 0, 'Half');
    model.filterText = 'birch';
    await frames();
    expect(part(view, 'notice').textContent).to.contain('Half');
  });

  it('comes back into view with its message when the user clicks elsewhere', async () => {
    const view = await refused(numbered(200), 1);
    view.scrollToCell(150);
    await frames();
    expect(part(view, 'editor-error')).to.equal(undefined);
    await click(row(view, 'Row 148'));
    await frames();
    expect([showsWhole(view, 'Row 2'), hasKeyboard(view), cursor(view)]).to.eql([true, true, 'Row 1']);
    expect(part(view, 'editor-error').textContent).to.equal('Not that');
  });
});

describe('Tab among cells', () => {
  const open = () =>
    table(ListStore.from([{ name: 'Save', kind: 'a', keys: 'Control+S', on: false, note: 'x' }]), [
      '<cell-renderer-text map-text="name" editable></cell-renderer-text>',
      '<cell-renderer-accel map-text="keys" editable></cell-renderer-accel>',
      '<cell-renderer-combo map-text="kind" has-entry="false" editable></cell-renderer-combo>',
      '<cell-renderer-toggle map-active="on"></cell-renderer-toggle>',
      '<cell-renderer-text map-text="note" editable></cell-renderer-text>',
    ]);

  it('stops on a shortcut without capturing, so that Ctrl+Z still undoes', async () => {
    const view = await open();
    await press('F2');
    await type('Keep');
    await keys('Tab', 'Control+z');
    expect([valuesOf(view.model, 'name'), valuesOf(view.model, 'keys')]).to.eql([['Save'], ['Control+S']]);
  });

  it('goes on after a shortcut or a choice, stops on a check box, and leaves after the last cell', async () => {
    const view = await open();
    view.querySelector('cell-renderer-combo').model = ['a', 'b'];
    await keys('F2', 'Tab', 'Enter', 'Control+k', 'Tab', 'ArrowDown', 'Enter', 'Tab', 'Space', 'Tab');
    await type('y');
    await keys('Tab', 'Tab');
    expect(view.model.toJSON()).to.eql([{ name: 'Save', kind: 'b', keys: 'Control+K', on: true, note: 'y' }]);
    expect(document.activeElement.textContent).to.equal('Save');
  });
});
