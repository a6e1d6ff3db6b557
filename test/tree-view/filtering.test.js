import { expect } from '@open-wc/testing';
import { ListStore, PagedModel, TreeStore } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { column, cursor, food, frames, mount, named, numbered, part, row } from '../support/tree-view.js';
import { selected, showsWhole, texts, until } from '../support/tree-view.js';

async function filter(view, text) {
  view.filterText = text;
  await frames();
}

describe('the filter text of a tree view', () => {
  it('finds rows that have every word, in any cell', async () => {
    const rows = [
      { name: 'Vulture', place: 'Texas' },
      { name: 'Vulture', place: 'Ohio' },
      { name: 'Xi’an', place: 'Hafnarfjörður' },
    ];
    const view = await mount(rows, { columns: column('name') + column('place') });
    await filter(view, 'texas vulture');
    expect(texts(view)).to.eql(['Vulture']);
    await filter(view, "xi'an hafnarfjordur");
    expect(texts(view)).to.eql(['Xi’an']);
  });

  it('shows a folder that matches closed, and opens it to all its children', async () => {
    const view = await mount(food());
    await filter(view, 'i');
    await filter(view, 'fruit');
    expect([texts(view), row(view, 'Fruit').ariaExpanded]).to.eql([['Fruit'], 'false']);
    await click(part(view, 'expander'));
    expect(texts(view)).to.eql(['Fruit', 'Apple', 'Citrus']);
  });

  it('selects rows again when they come back, with the cursor', async () => {
    const view = await mount(food(), { attributes: 'selection-mode="multiple"' });
    view.expandAll();
    await frames();
    await click(row(view, 'Lime'));
    await click(row(view, 'Bread'), { modifiers: ['Control'] });
    await filter(view, 'pecan');
    expect(selected(view)).to.eql([]);
    await filter(view, '');
    expect([selected(view), cursor(view)]).to.eql([['Lime', 'Bread'], 'Bread']);
  });

  it('forgets hidden rows once the user has chosen others', async () => {
    const view = await mount(food(), { attributes: 'selection-mode="multiple"' });
    await click(row(view, 'Bread'));
    await filter(view, 'pecan');
    await click(row(view, 'Pecan'));
    await filter(view, '');
    expect([selected(view), cursor(view)]).to.eql([['Pecan'], 'Pecan']);
  });

  it('keeps the selected row in view when it is cleared', async () => {
    const view = await mount(numbered(1000));
    await filter(view, '77');
    await click(row(view, 'Row 577'));
    await filter(view, '');
    expect(showsWhole(view, 'Row 577')).to.equal(true);
  });

  it('leaves out of the saved state what it opened, and keeps what it hides', async () => {
    const view = await mount(food());
    view.expandRow(2);
    view.setCursor('2:0');
    await filter(view, 'lime');
    const state = view.saveState();
    expect([state.expanded, state.selected]).to.eql([[[2]], [[2, 0]]]);

    const other = await mount(food(), { attributes: 'filter-text="lime"' });
    other.restoreState(state);
    await frames();
    expect(texts(other)).to.eql(['Fruit', 'Citrus', 'Lime']);
    await filter(other, '');
    expect([texts(other), selected(other)]).to.eql([['Fruit', 'Bread', 'Nuts', 'Almond', 'Pecan'], ['Almond']]);
  });

  it('has taken effect for the very next question to the selection', async () => {
    for (const ask of [(each) => each.getSelectedRows().length, (each) => each.countSelectedRows()]) {
      const view = await mount(named('Ash', 'Birch'));
      view.selection.selectPath(0);
      view.filterText = 'birch';
      expect(ask(view.selection)).to.equal(0);
    }
  });

  it('leaves a paged model the text that it came with', async () => {
    const view = await mount(named('Ash'));
    const model = new PagedModel(async () => ({ rows: named('Birch'), total: 1 }));
    model.filterText = 'bir';
    view.model = model;
    await until(() => texts(view)[0] === 'Birch');
    expect(model.filterText).to.equal('bir');
  });

  for (const event of ['selection-changed', 'row-expanded']) {
    it(`tests the rows again that a ${event} listener renames meanwhile`, async () => {
      const model = TreeStore.from([...food(), { name: 'Limpet' }]);
      const view = await mount(model);
      view.selection.selectPath(1);
      const rename = () => {
        model.set(model.getIter(3), { name: 'Whelk' });
        model.set(model.getIter(1), { name: 'Limpa' });
      };
      view.addEventListener(event, rename, { once: true });
      await filter(view, 'lim');
      expect(texts(view)).to.eql(['Fruit', 'Citrus', 'Lime', 'Limpa']);
    });
  }

  it('tests only the row that is appended', async () => {
    const model = ListStore.from(numbered(20_000));
    const view = await mount(model, { attributes: 'filter-text="19999" fixed-height-mode' });
    let reads = 0;
    view.columns[0].setCellDataFunc(view.columns[0].cells[0], () => reads++);
    await frames();
    reads = 0;
    model.append({ name: 'Also 19999' });
    model.prepend({ name: 'Other' });
    model.remove(model.getIter(5));
    await frames();
    expect(texts(view)).to.eql(['Row 19999', 'Also 19999']);
    expect(reads).to.be.below(50);
  });
});

describe('typing to search', () => {
  it('lets keys that mean nothing in a text act on the found row', async () => {
    const view = await mount(named('Ash', 'Birch', 'Cedar', 'Elm'), { attributes: 'selection-mode="multiple"' });
    await click(row(view, 'Elm'));
    await type('bi');
    await press('Shift+ArrowDown');
    expect([selected(view), part(view, 'search')]).to.eql([['Birch', 'Cedar'], undefined]);
  });

  it('copies the found row', async () => {
    const view = await mount(named('Ash', 'Birch'));
    const copied = [];
    const note = ({ clipboardData }) => copied.push(clipboardData.getData('text/plain'));
    window.addEventListener('copy', note, { once: true });
    await click(row(view, 'Ash'));
    await type('bi');
    await press('Control+c');
    expect(copied).to.eql(['Birch']);
  });

  it('begins with a sign on a row that the sign cannot open or close', async () => {
    const view = await mount([...food(), { name: '-webkit' }]);
    await click(row(view, 'Bread'));
    await type('-web');
    expect([part(view, 'search').value, cursor(view)]).to.eql(['-web', '-webkit']);
  });
});
