// WebKit's driver can press the right button, but not release it.
import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import {
  column,
  frames,
  header,
  mount,
  named,
  numbered,
  part,
  parts,
  pointIn,
  record,
  row,
  selected,
  titles,
} from '../support/tree-view.js';

describe('the right button in a tree view', () => {
  it('asks for a menu as a file manager does', async () => {
    const view = await mount(numbered(4), { attributes: 'selection-mode="multiple"' });
    const menus = [];
    view.addEventListener('row-context-menu', (event) => {
      event.preventDefault();
      menus.push([event.detail.row?.name, selected(view).length]);
    });
    view.selection.selectRange(0, 1);
    await click(row(view, 'Row 1'), { button: 'right' });
    await click(row(view, 'Row 3'), { button: 'right' });
    await press('Shift+F10');
    await frames();
    await press('ContextMenu');
    await frames();
    await click(pointIn(view, 0.5, 0.9), { button: 'right' });
    expect(menus).to.eql([
      ['Row 1', 2],
      ['Row 3', 1],
      ['Row 3', 1],
      ['Row 3', 1],
      [undefined, 0],
    ]);
  });

  it('hides and shows a column from the menu of the headers', async () => {
    const view = await mount(numbered(4), { columns: column('name') + column('id', 'hideable') });
    await click(header(view, 'name'), { button: 'right' });
    for (const after of [['name'], ['name', 'id']]) {
      await click(part(view, 'popup').querySelector('input'));
      await frames();
      expect(titles(view)).to.eql(after);
    }
  });
});

describe('row-context-menu with an open editor', () => {
  async function menusOf(rows, columns) {
    const view = await mount(rows, { columns });
    view.addEventListener('row-context-menu', (event) => event.preventDefault());
    return [view, record(view, 'row-context-menu')];
  }

  it('is for the row that was pressed, when the press commits an edit that sorts', async () => {
    const [view, menus] = await menusOf(named('a', 'b', 'c', 'd'), column('name', '', 'editable'));
    view.model.setSortColumnId('name');
    view.setCursor(0, view.getColumn(0), true);
    await type('z');
    await click(row(view, 'c'), { button: 'right' });
    expect([menus.map((menu) => menu.row.name), selected(view)]).to.eql([['c'], ['c']]);
  });

  it('waits for an editor whose text is refused', async () => {
    const [view, menus] = await menusOf(numbered(4), column('name') + column('id', '', 'editable'));
    view.setCursor(0, view.getColumn(1), true);
    await type('many');
    await click(row(view, 'Row 3'), { button: 'right' });
    expect([menus.length, selected(view), parts(view, 'editor').length]).to.eql([0, ['Row 0'], 1]);
  });
});
