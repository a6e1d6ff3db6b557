import { expect, waitUntil } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, doubleClick, drag, hover, press, type } from '../support/input.js';
import { boxOf, cursorOf, editorOf, files, iconView, itemAt, keys, NAME, part, record, selected } from './helpers.js';
import { settled, shown, typesOf, valuesOf } from './helpers.js';

describe('using an icon view', () => {
  for (const [mode, expected] of Object.entries({ none: [], single: [], browse: [4], multiple: [1] })) {
    it(`selects by click in the mode ${mode}`, async () => {
      const view = await iconView(`selection-mode="${mode}"`);
      await click(itemAt(view, 1));
      await click(itemAt(view, 4), { modifiers: ['Control'] });
      await click(itemAt(view, 4), { modifiers: ['Control'] });
      expect(selected(view)).to.eql(expected);
    });
  }

  it('selects by call', async () => {
    const view = await iconView('selection-mode="multiple"', files(3));
    const events = record(view, 'selection-changed');
    const seen = [];
    view.selectAll();
    view.unselectPath(1);
    view.selectedForeach((_, path) => seen.push(Number(path)));
    view.unselectAll();
    view.selectPath(1);
    view.setCursor(2);
    expect([seen, view.pathIsSelected(1), selected(view), cursorOf(view)]).to.eql([[0, 2], true, [1], 2]);
    expect(events.length).to.equal(4);
  });

  it('selects a rectangle with the rubber band', async () => {
    const view = await iconView('selection-mode="multiple"');
    await drag({ x: boxOf(view).right - 20, y: boxOf(view).top + 8 }, itemAt(view, 4));
    expect(selected(view)).to.eql([1, 2, 4, 5]);
  });

  for (const [dir, forward] of Object.entries({ ltr: 'ArrowRight', rtl: 'ArrowLeft' })) {
    it(`moves in two dimensions in ${dir}`, async () => {
      const view = await iconView(`dir="${dir}"`);
      await click(itemAt(view, 0));
      const visited = [];
      for (const key of [forward, 'ArrowDown', 'ArrowDown', 'ArrowDown', forward, 'ArrowUp', 'Home', 'ArrowUp']) {
        await press(key);
        visited.push(cursorOf(view));
      }
      expect(visited).to.eql([1, 4, 7, 9, 9, 6, 0, 0]);
    });
  }

  it('keeps its column from page to page', async () => {
    const view = await iconView('', files(300));
    await click(itemAt(view, 1));
    await press('PageDown');
    expect([cursorOf(view) > 9, view.getItemColumn(cursorOf(view))]).to.eql([true, 1]);
    await keys('PageUp', 'PageUp');
    expect(cursorOf(view)).to.equal(1);
  });

  it('fires the event of each key binding', async () => {
    const view = await iconView('selection-mode="multiple"');
    const names = ['move-cursor', 'select-cursor-item', 'toggle-cursor-item', 'activate-cursor-item', 'select-all'];
    const events = record(view, ...names, 'unselect-all');
    view.focus();
    await keys('Control+ArrowRight', 'Space', 'Control+Space', 'Enter', 'Control+a');
    expect(selected(view).length).to.equal(10);
    await press('Control+Shift+a');
    expect([typesOf(events), selected(view)]).to.eql([[...names, 'unselect-all'], []]);
  });

  it('finds an item by typing', async () => {
    const view = await iconView('', files(500));
    view.focus();
    await type('file 321');
    expect(selected(view)).to.eql([321]);
  });

  it('searches what the items show, unless a column is given', async () => {
    const rows = ['Alpha', 'Beta', 'Gamma'].map((name, at) => ({ kind: at === 2 ? 'binary' : 'text', name }));
    const view = await iconView('', ListStore.from(rows));
    view.focus();
    await keys('b', 'Escape');
    expect(selected(view)).to.eql([1]);
    view.searchColumn = 'kind';
    await keys('b');
    expect(selected(view)).to.eql([2]);
  });

  it('activates by double click, Enter, a call, or one click if asked', async () => {
    const view = await iconView();
    const events = record(view, 'item-activated');
    await doubleClick(itemAt(view, 1));
    await keys('ArrowRight', 'Enter');
    view.activateItem(3);
    view.activateOnSingleClick = true;
    await click(itemAt(view, 4));
    expect(events.map(({ detail }) => detail.row.name)).to.eql(['File 1', 'File 2', 'File 3', 'File 4']);
  });

  it('edits by F2, Tab, a click and setCursor, through a reflow', async () => {
    const view = await iconView('', files(4), NAME);
    view.focus();
    await keys('F2', 'a', 'Tab', 'b');
    view.style.width = '150px';
    await settled(view);
    await keys('c', 'Enter');
    await click(shown(view, 'bc'));
    expect(editorOf(view).value).to.equal('bc');
    view.setCursor(3, view.firstElementChild, true);
    await keys('d', 'Enter');
    expect(valuesOf(view.model, 'name')).to.eql(['a', 'bc', 'File 2', 'd']);
  });

  it('keeps an editor of text-column open when a setting changes', async () => {
    const view = await iconView();
    view.cells[0].editable = true;
    view.focus();
    await keys('F2', 'a');
    view.itemWidth = 120;
    await settled(view);
    await keys('b', 'Enter');
    expect(valuesOf(view.model, 'name')[0]).to.equal('ab');
  });

  it('shows the tooltip of an item', async () => {
    const view = await iconView('tooltip-column="name"');
    await hover(itemAt(view, 4));
    await waitUntil(() => part(view, 'tooltip')?.textContent === 'File 4', 'No tooltip', { timeout: 10_000 });
  });

  it('hides a tooltip only on a scroll that moves the items', async () => {
    const view = await iconView('tooltip-column="name"', files(3000));
    view.scrollToPath(1500, true, 0, 0);
    await settled(view);
    await hover(itemAt(view, 1504));
    await waitUntil(() => part(view, 'tooltip'), 'No tooltip', { timeout: 10_000 });
    // This is all that a page sees of a correction to the scrollbar.
    part(view, 'scroller').dispatchEvent(new Event('scroll'));
    await settled(view);
    const tooltip = part(view, 'tooltip');
    expect([tooltip.textContent, tooltip.checkVisibility()]).to.eql(['File 1504', true]);
    part(view, 'scroller').scrollTop += 20;
    await waitUntil(() => !tooltip.checkVisibility(), 'The tooltip stayed');
  });

  it('moves an item with Alt and an arrow', async () => {
    const view = await iconView('reorderable', files(3));
    view.focus();
    await keys('Alt+ArrowLeft', 'Alt+ArrowRight');
    expect(valuesOf(view.model, 'name')).to.eql(['File 1', 'File 0', 'File 2']);
  });

  it('marks a place for a drop, and makes a drag icon', async () => {
    const view = await iconView();
    view.setDragDestItem(1, 'after');
    await settled(view);
    expect(view.getDragDestItem().position).to.equal('after');
    expect(boxOf(part(view, 'dndtarget')).left).to.be.closeTo(boxOf(itemAt(view, 1)).right, 4);
    expect(view.createDragIcon(1).textContent).to.equal('File 1');
  });
});
