import { expect } from '@open-wc/testing';
import {
  accessibilityTree,
  click,
  commitComposition,
  compose,
  press,
  spoken,
  swipe,
  tap,
  type,
} from '../support/input.js';
import { frames, part, parts, pointIn, record, until } from '../support/tree-view.js';
import { active, cell, grid, gridColumns, mountSheet, ranges, select, valuesOf } from './sheet.js';

describe('an input method in a sheet', () => {
  it('composes over the active cell from the first letter on, and goes on in the editor', async () => {
    const view = await mountSheet();
    await select(view, 'A2');
    await compose('に');
    await compose('にほ');
    expect(part(view, 'scroller').innerText).to.include('にほ');
    await commitComposition('日本');
    await until(() => part(view, 'editor'));
    await compose('ご');
    await commitComposition('語');
    await press('Enter');
    expect(valuesOf(view, 'name')).to.eql(['Apple', '日本語', 'Cheese', 'Dates']);
    expect(active(view)).to.equal('A3');
    expect(part(view, 'scroller').innerText.match(/日本/g)).to.have.length(1);
  });

  it('takes an Enter that follows at once, and works again in the next cell', async () => {
    const view = await mountSheet();
    await select(view, 'A1');
    for (const syllable of ['한', '글']) {
      await compose('ㅎ');
      await Promise.all([commitComposition(syllable), press('Enter')]);
    }
    expect(valuesOf(view, 'name')).to.eql(['한', '글', 'Cheese', 'Dates']);
  });

  it('changes nothing if the composition is given up', async () => {
    const view = await mountSheet();
    await select(view, 'A1');
    await compose('に');
    await compose('');
    await press('ArrowDown');
    expect(valuesOf(view, 'name')[0]).to.equal('Apple');
    expect(active(view)).to.equal('A2');
  });

  it('keeps what was composed when another cell is clicked', async () => {
    const view = await mountSheet();
    await select(view, 'A1');
    await compose('に');
    await click(cell(view, 'A3'));
    await frames(8);
    expect(valuesOf(view, 'name')).to.eql(['に', 'Bread', 'Cheese', 'Dates']);
    expect(part(view, 'editor')).to.equal(undefined);
  });

  it('takes text that comes without a key', async () => {
    const view = await mountSheet();
    await select(view, 'A1');
    await type('Éclair 🍰');
    await press('Enter');
    expect(valuesOf(view, 'name')[0]).to.equal('Éclair 🍰');
  });
});

describe('a finger in a sheet', () => {
  it('selects by a tap, moves both corners by their handles, and edits by a tap on the active cell', async () => {
    const view = await mountSheet();
    await tap(cell(view, 'B2'));
    await swipe(parts(view, 'range-handle')[1], cell(view, 'C3'));
    expect(ranges(view)).to.equal('B2:C3');
    await swipe(parts(view, 'range-handle')[0], cell(view, 'A1'));
    expect(ranges(view)).to.equal('A1:C3');
    await tap(cell(view, 'A4'));
    expect(part(view, 'editor')).to.equal(undefined);
    await tap(cell(view, 'A4'));
    await until(() => part(view, 'editor'));
  });

  it('fills by the fill handle', async () => {
    const view = await mountSheet();
    await tap(cell(view, 'A1'));
    await swipe(part(view, 'fill-handle'), cell(view, 'A3'));
    expect(valuesOf(view, 'name')).to.eql(['Apple', 'Apple', 'Apple', 'Dates']);
  });

  it('scrolls by a swipe', async () => {
    const view = await mountSheet(grid(100, 3), { columns: gridColumns(3) });
    await tap(cell(view, 'A1'));
    await swipe(pointIn(view, 0.5, 0.8), pointIn(view, 0.5, 0.3));
    await until(() => part(view, 'scroller').scrollTop > 50);
    expect(ranges(view)).to.equal('A1:A1');
  });
});

describe('the right button in a sheet', () => {
  it('keeps the range that it is pressed in, and elsewhere selects one cell', async () => {
    const view = await mountSheet();
    const menus = record(view, 'row-context-menu');
    view.addEventListener('row-context-menu', (event) => event.preventDefault());
    await select(view, 'A1', 'B2');
    await click(cell(view, 'B2'), { button: 'right' });
    expect(ranges(view)).to.equal('A1:B2');
    await click(cell(view, 'C4'), { button: 'right' });
    expect(ranges(view)).to.equal('C4:C4');
    expect(menus).to.have.length(2);
  });
});

describe('a sheet for a screen reader', () => {
  it('is a grid whose selected cells say so', async () => {
    const view = await mountSheet();
    await select(view, 'A1', 'B1');
    const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
    const nodes = all(await accessibilityTree());
    expect(nodes.find(({ role }) => role === 'grid').multiselectable).to.equal(true);
    const cells = nodes.filter(({ role, selected }) => role === 'gridcell' && selected);
    expect(cells.map(({ name }) => name)).to.eql(['Apple', '1']);
    expect((await spoken()).join(' ')).to.include('Apple');
  });
});
