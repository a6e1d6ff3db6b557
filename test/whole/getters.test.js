// Frameworks read properties while they render, when no listener may run.
import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { column, frames, mount, named } from '../support/views.js';

const TYPES = ['columns-changed', 'selection-changed', 'cursor-changed'];

function recordTypes(view) {
  const types = [];
  for (const type of TYPES) view.addEventListener(type, () => types.push(type));
  return types;
}

describe('a getter that catches up with the markup', () => {
  const READS = {
    columns: (view) => view.columns.length,
    nColumns: (view) => view.nColumns,
    "a column's width": (view) => [...view.children].filter(({ width }) => width > 0).length,
  };

  for (const [name, read] of Object.entries(READS)) {
    it(`gives ${name} at once, and leaves the event for a microtask`, async () => {
      const view = await mount(named('a'));
      const types = recordTypes(view);
      view.insertAdjacentHTML('beforeend', column('name'));
      expect([read(view), types]).to.eql([2, []]);
      await null;
      expect(types).to.eql(['columns-changed']);
    });
  }

  it("gives a view's new model before the selection is announced", async () => {
    const view = await fixture(`<cell-tree-view aria-label="Rows">${column('name')}
      <cell-list-store slot="model"><cell-row data-name="a"></cell-row></cell-list-store></cell-tree-view>`);
    await frames();
    view.selection.selectPath(0);
    const types = recordTypes(view);
    view.lastElementChild.remove();
    expect([view.model, types]).to.eql([null, []]);
    await null;
    expect(types).to.eql(['selection-changed']);
  });

  it("gives a store's rows before its view announces that the selected one has gone", async () => {
    const view = await fixture(`<cell-tree-view aria-label="Rows">${column('name')}<cell-list-store slot="model">
      <cell-row data-name="a"></cell-row><cell-row data-name="b"></cell-row></cell-list-store></cell-tree-view>`);
    await frames();
    view.selection.selectPath(0);
    const types = recordTypes(view);
    const store = view.lastElementChild;
    store.firstElementChild.remove();
    expect([store.model.toJSON(), types]).to.eql([named('b'), []]);
    await null;
    expect(types).to.eql(['selection-changed']);
  });

  it('keeps the order of events when a call follows the read', async () => {
    const view = await mount(ListStore.from(named('a')));
    const types = recordTypes(view);
    view.insertAdjacentHTML('beforeend', column('name'));
    expect(view.nColumns).to.equal(2);
    view.selection.selectPath(0);
    expect(types).to.eql(['columns-changed', 'selection-changed']);
  });
});
