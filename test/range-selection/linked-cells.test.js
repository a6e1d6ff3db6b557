import { expect } from '@open-wc/testing';
import { TreeStore } from '../../src/index.js';
import { press } from '../support/input.js';
import { frames, record } from '../support/tree-view.js';
import { cell, editable, keys, mountSheet, notice, paste, select, valuesOf } from './sheet.js';

const besideName = (tag, attributes) =>
  `${editable('name')}<cell-column title="value"><cell-renderer-${tag} ${attributes}></cell-renderer-${tag}></cell-column>`;

/** Reaches the cells without a click on them, which would toggle one. */
async function selectValues(view, first, count = 1) {
  await select(view, `A${first}`);
  await keys('ArrowRight', ...Array(count - 1).fill('Shift+ArrowDown'));
}

describe('radio buttons in a sheet', () => {
  const open = (attributes) =>
    mountSheet(
      ['a', 'b', 'c'].map((name) => ({ name, on: name === 'a' })),
      { columns: besideName('toggle', 'map-active="on" radio'), attributes },
    );

  it('clear their siblings, also hidden ones, in one change that the page hears of and can undo', async () => {
    const view = await open('filter-text="c"');
    const asked = record(view, 'cells-changing');
    await selectValues(view, 1);
    await paste('TRUE');
    expect([valuesOf(view, 'on'), asked.map(({ changes }) => changes.length)]).to.eql([[false, false, true], [2]]);
    await press('Control+z');
    expect(valuesOf(view, 'on')).to.eql([true, false, false]);
  });

  it('leave the last one chosen after a fill, and none after Delete', async () => {
    const view = await open();
    await selectValues(view, 1, 3);
    await press('Control+d');
    expect(valuesOf(view, 'on')).to.eql([false, false, true]);
    await press('Delete');
    expect(valuesOf(view, 'on')).to.eql([false, false, false]);
  });
});

describe('cascading check boxes in a sheet', () => {
  async function open() {
    const leaf = (name) => ({ name, on: false });
    const folder = (name) => ({ ...leaf(name), children: [leaf(`${name}1`), leaf(`${name}2`)] });
    const columns = besideName('toggle', 'map-active="on" cascade');
    const view = await mountSheet(TreeStore.from([folder('a'), folder('b')]), { columns });
    view.expandAll();
    await frames();
    return view;
  }
  const ticked = ({ model }) =>
    [...model.walk()].flatMap(({ iter }) => (model.getValue(iter, 'on') ? model.getValue(iter, 'name') : []));

  it('hand a value down and up', async () => {
    const view = await open();
    await selectValues(view, 1);
    await paste('true');
    expect(ticked(view)).to.eql(['a', 'a1', 'a2']);
    await keys('ArrowDown', 'Delete');
    expect(ticked(view)).to.eql(['a2']);
    await selectValues(view, 5, 2);
    await paste('true');
    expect(ticked(view)).to.eql(['a2', 'b', 'b1', 'b2']);
  });

  it('let a child keep its own value, and copy a folder that is mixed', async () => {
    const view = await open();
    await selectValues(view, 1);
    await paste('true\nfalse');
    expect(ticked(view)).to.eql(['a2']);
    await selectValues(view, 1, 3);
    await press('Control+c');
    await selectValues(view, 4);
    await press('Control+v');
    expect(ticked(view)).to.eql(['a2', 'b2']);
    expect(cell(view, 'B4').querySelector('[aria-checked]').ariaChecked).to.equal('mixed');
  });
});

describe('shortcuts in a sheet', () => {
  it('are read in any spelling, cleared, and refused with an example', async () => {
    const rows = ['<Control>s', '', ''].map((keys) => ({ name: 'a', keys }));
    const view = await mountSheet(rows, { columns: besideName('accel', 'map-text="keys" editable') });
    await selectValues(view, 1);
    await paste('ctrl+S\n⌥⇧Left\n<Alt>f4');
    expect(valuesOf(view, 'keys')).to.eql(['<Control>s', 'Alt+Shift+ArrowLeft', 'Alt+F4']);
    for (const text of ['banana', 'Banana+S']) {
      await paste(text);
      expect(notice(view)).to.include(`"${text}" is not a shortcut. Write it as `);
    }
    await press('Delete');
    expect(valuesOf(view, 'keys')).to.eql(['', '', '']);
  });

  it('write the key and the modifiers, also in a new row', async () => {
    const rows = [115, 0].map((key) => ({ name: 'a', key, mods: key ? 5 : 0 }));
    const columns = besideName('accel', 'map-accel-key="key" map-accel-mods="mods" editable');
    const view = await mountSheet(rows, { columns, attributes: 'allow-insert' });
    await selectValues(view, 2);
    await press('Control+d');
    expect(view.model.toJSON()[1]).to.include({ key: 115, mods: 5 });
    await paste('A\nAlt+B');
    expect([valuesOf(view, 'key'), valuesOf(view, 'mods')]).to.eql([
      [115, 97, 98],
      [5, 0, 8],
    ]);
  });
});
