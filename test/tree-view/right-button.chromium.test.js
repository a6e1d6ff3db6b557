// WebKit's driver can press the right button, but not release it.
import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { column, frames, header, mount, numbered, part, pointIn, row, selected, titles } from '../support/tree-view.js';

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
