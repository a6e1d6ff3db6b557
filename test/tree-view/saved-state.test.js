import { expect } from '@open-wc/testing';
import { lazyChildren, TreeStore } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { column, cursor, frames, mount, numbered, part, row, selected, texts, titles } from '../support/tree-view.js';

const sortable = (name, attributes = '') => column(name, `sort-column-id="${name}" ${attributes}`);
const columns = sortable('name', 'resizable') + sortable('id');
const down = (sortColumnId) => ({ sortColumnId, order: 'descending' });

describe('restoreState', () => {
  for (const [key, entry] of [
    ['columns', 1],
    ['columns', { key: 'name' }],
    ['columns', { key: 'name', visible: true, width: -40 }],
    ['sort', {}],
    ['sort', { sortColumnId: 'id', order: 'up' }],
  ]) {
    it(`refuses ${JSON.stringify(entry)} in ${key}`, async () => {
      const view = await mount(numbered(3), { columns });
      const before = view.saveState();
      expect(() => view.restoreState({ ...before, selected: [['1']], [key]: [entry] })).to.throw(`in its ${key}`);
      expect(view.saveState()).to.eql(before);
    });
  }

  it('sorts by the other columns when the model has lost one', async () => {
    const view = await mount(numbered(2), { columns: columns + column('id', 'sort-column-id="gone"') });
    view.restoreState({ ...view.saveState(), sort: [down('gone'), down('id')] });
    expect(view.model.sortColumns).to.eql([down('id')]);
  });

  it('shows a column when all that showed have gone', async () => {
    const first = await mount(numbered(2), { columns: column('name', 'visible="false"') + column('id') });
    const second = await mount(numbered(2));
    second.restoreState(first.saveState());
    await frames();
    expect(titles(second)).to.eql(['name']);
  });

  it('keeps what the user does to columns while it waits for rows', async () => {
    const first = await mount(numbered(3), { columns });
    first.setCursor(1);
    const second = await mount([], { columns });
    second.restoreState(first.saveState());
    const width = second.getColumn(0).width + 10;
    second.focus();
    for (const key of ['F6', 'Shift+ArrowRight']) await press(key);
    expect(second.saveState().columns[0].width).to.equal(width);
    second.rows = numbered(3);
    expect([second.getColumn(0).width, selected(second)]).to.eql([width, ['Row 1']]);
  });

  it('does not wait for rows that only a filter hides', async () => {
    const view = await mount(numbered(2), { columns, attributes: 'filter-text="nothing"' });
    view.restoreState({ ...view.saveState(), sort: [down('id')] });
    expect(view.model.sortColumns).to.eql([down('id')]);
  });

  for (const [dir, scrollLeft] of [
    ['ltr', 200],
    ['rtl', -200],
  ]) {
    it(`scrolls a hidden view sideways once it shows, in ${dir}`, async () => {
      const options = { columns: column('name', 'fixed-width="900"'), attributes: `dir="${dir}"` };
      const view = await mount(numbered(3), { ...options, style: 'display: none' });
      view.restoreState({ ...view.saveState(), scroll: { row: null, inset: 0, x: 200 } });
      expect(view.saveState().scroll.x).to.equal(200);
      view.style.display = '';
      await frames();
      expect(part(view, 'scroller').scrollLeft).to.equal(scrollLeft);
    });
  }

  it('leaves a selection that Shift goes on from', async () => {
    const view = await mount(numbered(5), { attributes: 'selection-mode="multiple"' });
    view.restoreState({ ...view.saveState(), selected: [['1']], cursor: ['1'] });
    await click(row(view, 'Row 3'), { modifiers: ['Shift'] });
    expect(selected(view)).to.eql(['Row 1', 'Row 2', 'Row 3']);
  });

  describe('with lazy children', () => {
    const branch = (id) => ({ id, name: id, hasChildren: true });
    const deep = ['a', 'a1', 'a11'];

    async function restored() {
      const store = lazyChildren(TreeStore.from(['a', 'b'].map(branch)), ({ id }) => [branch(`${id}1`)]);
      const view = await mount(store);
      view.restoreState({ ...view.saveState(), expanded: [['a'], ['a', 'a1']], selected: [deep], cursor: deep });
      return view;
    }

    it('opens and selects as they load', async () => {
      const view = await restored();
      await frames(6);
      expect([texts(view), selected(view), cursor(view)]).to.eql([[...deep, 'b'], ['a11'], 'a11']);
    });

    it('leaves a selection that was made meanwhile', async () => {
      const view = await restored();
      view.setCursor(1);
      await frames(6);
      expect([texts(view), selected(view)]).to.eql([[...deep, 'b'], ['b']]);
    });

    it('gives way to a later state', async () => {
      const view = await restored();
      view.restoreState({ ...view.saveState(), expanded: [['a']] });
      await frames(6);
      expect([texts(view), selected(view)]).to.eql([['a', 'a1', 'b'], []]);
    });
  });
});
