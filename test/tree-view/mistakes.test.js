import { expect } from '@open-wc/testing';
import { ListStore, TreeModelFilter } from '../../src/index.js';
import { click } from '../support/input.js';
import { column, errorsDuring, header, mount, named, numbered } from '../support/tree-view.js';

describe('a mistake with a tree view', () => {
  for (const [method, args, message] of [
    ['scrollToPoint', [0], 'finite number'],
    ['scrollToCell', [1, null, true, 'top'], 'finite number'],
    ['setDragDestRow', [0, 'on'], '"into-or-before"'],
    ['enableModelDragSource', [{ actions: ['link'] }], '"copy" or "move"'],
    ['enableModelDragSource', [{ formats: 'files' }], 'an array'],
    ['enableModelDragDest', [['files']], '{ formats, actions }'],
  ]) {
    it(`throws in ${method} for ${JSON.stringify(args)}`, async () => {
      const view = await mount(numbered(100));
      expect(() => view[method](...args)).to.throw(TypeError, message);
      expect([view.getVisibleRect().y, view.getDragDestRow()]).to.eql([0, null]);
    });
  }

  for (const attributes of ['row-key="nope"', 'expander-column="nope"']) {
    it(`is logged once for ${attributes}`, async () => {
      const errors = await errorsDuring(() => mount(numbered(2), { attributes }));
      expect(errors.map((error) => error.split(':')[0])).to.eql([`<cell-tree-view ${attributes}>`]);
    });
  }

  it('is logged for a click that cannot sort, unless the page deals with it', async () => {
    const model = new TreeModelFilter(ListStore.from(numbered(2)));
    const view = await mount(model, { columns: column('name', 'sort-column-id="name"') });
    const errorsOfClick = () => errorsDuring(() => click(header(view, 'name')));
    view.addEventListener('clicked', (event) => event.preventDefault(), { once: true });
    expect(await errorsOfClick()).to.eql([]);
    expect(String(await errorsOfClick())).to.include('TreeModelSort');
  });
});

describe('a tree view with nothing to show in a row', () => {
  it('still has a record for it in CSV', async () => {
    const view = await mount(named('a', '', 'b'));
    expect(view.toCSV()).to.equal('name\r\na\r\n""\r\nb\r\n');
  });

  it('has an empty drag icon', async () => {
    const view = await mount(named('a'), { columns: column('name', 'visible="false"') });
    expect(view.createRowDragIcon(0).textContent).to.equal('');
  });
});
