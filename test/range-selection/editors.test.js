import { expect } from '@open-wc/testing';
import { press, type } from '../support/input.js';
import { part } from '../support/tree-view.js';
import { active, editable, keys, mountSheet, notice, paste, select, valuesOf } from './sheet.js';

const columnOf = (tag, attributes = '') =>
  `<cell-column title="value"><${tag} map-text="value" editable ${attributes}></${tag}></cell-column>`;

describe('a sheet with each kind of value', () => {
  const cases = [
    ['a German number', 'format="number" language="de"', 2400, '1.500', 1500],
    ['an amount', 'format="currency"', 1, '$1,200.50', 1200.5],
    ['a percentage', 'format="percent"', 0.15, '20', 0.2],
    ['a size', 'format="bytes"', 1, '1.5 MB', 1_500_000],
    ['a German day as text', 'format="date" language="de"', '2024-01-01', '3.2.2025', '2025-02-03'],
    ['a Date', 'format="date"', new Date(2024, 0, 1), '2/3/2025', new Date(2025, 1, 3)],
    ['a list', '', ['a'], 'b, c', ['b', 'c']],
  ];
  for (const [name, attributes, value, text, expected] of cases) {
    it(`stores the same for ${name} that is typed, pasted or copied`, async () => {
      const view = await mountSheet([{ value }, { value }, { value }], { columns: editable('value', attributes) });
      await select(view, 'A1');
      await type(text);
      await press('Enter');
      await paste(text);
      await keys('Control+c', 'ArrowDown', 'Control+v');
      expect(valuesOf(view, 'value')).to.eql([expected, expected, expected]);
    });
  }

  it('changes nothing by pasting a list over itself', async () => {
    const view = await mountSheet([{ value: ['a', 'b'] }], { columns: editable('value') });
    await select(view, 'A1');
    await keys('Control+c', 'Control+v');
    expect(view.canUndo).to.equal(false);
  });

  it('refuses what is no date, with an example', async () => {
    const view = await mountSheet([{ value: '2024-01-01' }], { columns: columnOf('cell-renderer-date') });
    await select(view, 'A1');
    await paste('banana');
    expect(notice(view)).to.match(/value, row 1: .*banana.*\d{4}/);
  });

  it('reads what is typed over a date in the language of the cell, and has the picker for F2', async () => {
    const rows = Array.from({ length: 4 }, () => ({ value: '2024-01-01' }));
    const view = await mountSheet(rows, { columns: columnOf('cell-renderer-date', 'language="de"') });
    await select(view, 'A1');
    for (const text of ['3.2.25', '2025-02-04', '05022025']) {
      await type(text);
      await press('ArrowDown');
    }
    expect(valuesOf(view, 'value')).to.eql(['2025-02-03', '2025-02-04', '2025-02-05', '2024-01-01']);
    await press('F2');
    expect(part(view, 'editor').type).to.equal('date');
  });

  it('types into a spin cell, whose arrows step', async () => {
    const view = await mountSheet([{ value: 1 }, { value: 2 }], { columns: columnOf('cell-renderer-spin', 'max="9"') });
    await select(view, 'A1');
    await keys('5', 'ArrowUp', 'Enter');
    expect([valuesOf(view, 'value'), active(view)]).to.eql([[6, 2], 'A2']);
  });

  for (const hasEntry of [true, false]) {
    it(`types into a combo cell ${hasEntry ? 'with' : 'without'} an entry`, async () => {
      const columns = columnOf('cell-renderer-combo', `has-entry="${hasEntry}"`);
      const view = await mountSheet([{ value: 'Small' }, { value: 'Small' }], { columns });
      view.querySelector('cell-renderer-combo').model = ['Small', 'Medium', 'Large'];
      await select(view, 'A1');
      await type(hasEntry ? 'Large' : 'L');
      await press('Enter');
      expect([valuesOf(view, 'value'), active(view)]).to.eql([['Large', 'Small'], 'A2']);
      expect(part(view, 'editor')?.localName).to.equal(undefined);
    });
  }
});
