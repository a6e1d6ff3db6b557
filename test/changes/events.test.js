import { expect } from '@open-wc/testing';
import { ListStore, TreeModelSort } from '../../src/index.js';
import { press, type } from '../support/input.js';
import { cursor, frames, mount, part, parts, record, selected, texts } from '../support/tree-view.js';
import { NAME, holdSaves, keys, open, rename, tick, trees, values } from './helpers.js';

const brief = ({ path, column, value, oldValue }) => [String(path), column, value, oldValue];

describe('a change of the user', () => {
  it('is announced before and after, with its cause and values', async () => {
    const view = await open();
    const [before, after, edited] = ['cells-changing', 'rows-changed', 'edited'].map((each) => record(view, each));
    await rename(view, 1, 'Beech');
    await tick(view, 'Elm');
    await keys('Control+z', 'Control+y');
    for (const details of [before, after]) {
      expect(details.map(({ cause }) => cause)).to.eql(['edit', 'toggle', 'undo', 'redo']);
      expect(details[0].changes.map(brief)).to.eql([['1', 'name', 'Beech', 'Birch']]);
      expect(details[2].changes.map(brief)).to.eql([['3', 'done', false, true]]);
    }
    expect([before[0].changes[0].row.name, after[0].changes[0].row.name]).to.eql(['Birch', 'Beech']);
    expect([edited[0].column, edited[0].oldValue]).to.eql(['name', 'Birch']);
  });

  it('names rows as the view’s model has them', async () => {
    const model = new TreeModelSort(ListStore.from(trees()));
    model.setSortColumnId('name', 'descending');
    const view = await mount(model, { columns: NAME });
    const [before, after] = [record(view, 'cells-changing'), record(view, 'rows-changed')];
    await rename(view, 0, 'Alder');
    expect([before, after].map(([{ changes }]) => String(changes[0].path))).to.eql(['0', '3']);
    expect(model.getValue(after[0].changes[0].iter, 'name')).to.equal('Alder');
  });

  it('is dropped if cancelled, and keeps the editor open if refused', async () => {
    const view = await open();
    view.addEventListener('cells-changing', (event) => event.preventDefault(), { once: true });
    await rename(view, 0, 'Oak');
    expect([values(view)[0], part(view, 'editor'), view.canUndo]).to.eql(['Ash', undefined, false]);
    view.addEventListener('cells-changing', ({ detail }) => detail.reject('Not that', detail.changes[0]));
    await rename(view, 0, 'Oak');
    expect([values(view)[0], part(view, 'editor').value, part(view, 'editor-error').textContent]).to.eql([
      'Ash',
      'Oak',
      'Not that',
    ]);
    await press('Escape');
    await tick(view, 'Elm');
    expect([values(view, 'done')[3], part(view, 'notice').textContent]).to.eql([false, 'Not that']);
  });

  it('warns of a refusal that comes too late, and names the cure', async () => {
    const view = await open();
    const [warnings, warn] = [[], console.warn];
    const edited = record(view, 'edited');
    await rename(view, 0, 'Oak');
    console.warn = (message) => warnings.push(message);
    edited[0].reject('Too late');
    console.warn = warn;
    expect([values(view)[0], warnings.length]).to.eql(['Oak', 1]);
    expect(warnings[0]).to.contain('waitUntil');
  });

  for (const attributes of ['', 'row-key="id"']) {
    it(`gives new rows that can be assigned back, ${attributes ? 'with' : 'without'} a row key`, async () => {
      const rows = Object.freeze([{ id: 9, name: 'Wood', children: trees() }, ...trees()].map(Object.freeze));
      const view = await mount(rows, { columns: NAME, attributes });
      view.expandAll();
      view.addEventListener('rows-changed', ({ detail }) => (view.rows = detail.rows));
      await rename(view, '0:1', 'Beech');
      const first = view.rows;
      expect(first.map((each, at) => each === rows[at])).to.eql([false, true, true, true, true]);
      expect(first[0].children.map((each, at) => each === rows[0].children[at])).to.eql([true, false, true, true]);
      expect([cursor(view), rows[0].children[1].name]).to.eql(['Beech', 'Birch']);
      await press('Control+z');
      expect([view.rows[0].children[1].name, first[0].children[1].name]).to.eql(['Birch', 'Beech']);
    });
  }

  it('gives the rows of a sorted view in the page’s own order', async () => {
    const view = await mount(trees(), { columns: NAME });
    view.model.setSortColumnId('name', 'descending');
    const after = record(view, 'rows-changed');
    await rename(view, 0, 'Fir');
    expect(after[0].rows.map(({ name }) => name)).to.eql(['Ash', 'Birch', 'Cedar', 'Fir']);
  });
});

describe('a change that waits to be saved', () => {
  for (const event of ['cells-changing', 'edited']) {
    it(`shows as pending, and goes back with its text kept if the promise of ${event} rejects`, async () => {
      const view = await open();
      const saves = holdSaves(view, event);
      const after = record(view, 'rows-changed');
      await rename(view, 0, 'Oak');
      await rename(view, 2, 'Fir');
      expect([values(view), parts(view, 'pending').length]).to.eql([['Oak', 'Birch', 'Fir', 'Elm'], 2]);
      saves[1].resolve();
      saves[0].reject(new Error('No room'));
      await frames();
      expect([texts(view), parts(view, 'pending'), after.at(-1).cause]).to.eql([
        ['Ash', 'Birch', 'Fir', 'Elm'],
        [],
        'revert',
      ]);
      expect([part(view, 'failed').textContent, part(view, 'editor-error').textContent]).to.eql(['Ash', 'No room']);
      view.setCursor(0, view.columns[0], true);
      expect(part(view, 'editor').value).to.equal('Oak');
      await press('Enter');
      saves[2].resolve();
      await frames();
      expect([values(view)[0], part(view, 'failed')]).to.eql(['Oak', undefined]);
    });
  }

  const ORDERS = [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ];
  it('ends with the last value that was saved, in whatever order the answers come', async () => {
    const view = await open();
    const saves = holdSaves(view);
    let set;
    view.addFeature(
      (context) =>
        (set = (value) => context.change('edit', (change) => change.set(context.model.getIter(0), 'name', value))),
    );
    for (const order of ORDERS) {
      for (let succeeding = 0; succeeding < 8; succeeding++) {
        view.model.set(view.model.getIter(0), { name: 'Ash' });
        saves.length = 0;
        ['A', 'B', 'C'].forEach((value) => set(value));
        for (const at of order) {
          if (succeeding & (1 << at)) saves[at].resolve();
          else saves[at].reject(new Error('No'));
          await new Promise((resolve) => setTimeout(resolve));
        }
        const expected = ['A', 'B', 'C'].findLast((_, at) => succeeding & (1 << at)) ?? 'Ash';
        expect(values(view)[0], `${order} with ${succeeding}`).to.equal(expected);
      }
    }
  });

  it('takes a deletion back, and an undo', async () => {
    const view = await open();
    await rename(view, 0, 'Oak');
    const saves = holdSaves(view);
    view.deleteRows([1]);
    saves[0].reject('In use');
    await frames();
    expect([values(view), part(view, 'notice').textContent]).to.eql([['Oak', 'Birch', 'Cedar', 'Elm'], 'In use']);
    view.undo();
    saves[1].reject('Offline');
    await frames();
    expect([values(view)[0], view.canUndo, view.canRedo]).to.eql(['Oak', true, false]);
  });
});

describe('rows that the user adds and deletes', () => {
  it('come and go by key only where the page allows it', async () => {
    const view = await open();
    view.setCursor(1);
    view.focus();
    await keys('Insert', 'Delete', 'Control+Shift+d');
    expect(values(view).length).to.equal(4);
    Object.assign(view, { allowInsert: true, allowDelete: true });
    await press('Insert');
    await type('Box');
    await keys('Enter', 'Control+Shift+d');
    expect(values(view)).to.eql(['Ash', 'Birch', 'Box', 'Box', 'Cedar', 'Elm']);
    await keys('Shift+ArrowDown', 'Delete');
    expect(values(view)).to.eql(['Ash', 'Birch', 'Box', 'Elm']);
    await press('Control+z');
    expect([values(view), selected(view)]).to.eql([
      ['Ash', 'Birch', 'Box', 'Box', 'Cedar', 'Elm'],
      ['Box', 'Cedar'],
    ]);
    await keys('Control+z', 'Control+z', 'Control+z');
    expect([view.model.toJSON(), view.canUndo]).to.eql([trees(), false]);
    while (view.redo());
    expect(values(view)).to.eql(['Ash', 'Birch', 'Box', 'Elm']);
  });

  it('are described to the page, which can give a new one its key', async () => {
    const view = await open([{ id: 7, name: 'Wood', children: trees() }], 'row-key="id"');
    const after = record(view, 'rows-changed');
    view.addEventListener('cells-changing', ({ detail }) => detail.inserted.forEach(({ row }) => (row.id ??= 50)));
    expect(view.duplicateRows(['0:1']).map(String)).to.eql(['0:2']);
    view.deleteRows(['0:0']);
    expect(values(view, 'id')).to.eql([7, 1, 50, 2, 3]);
    const places = (rows) => rows.map(({ path, row }) => `${path} ${row.name}`);
    expect([places(after[0].inserted), places(after[1].removed)]).to.eql([['0:2 Birch'], ['0:0 Ash']]);
  });

  it('are all or nothing, and a wrong call throws', async () => {
    const view = await mount(ListStore.from(trees(), { columns: { id: 'number', name: 'string' } }));
    let result;
    view.addFeature((context) => {
      result = context.change('paste', (change) => {
        change.set(context.model.getIter(0), 'name', 'Oak');
        change.insert(null, -1, { id: 'none' });
      });
    });
    expect([result.isMade, values(view)]).to.eql([false, ['Ash', 'Birch', 'Cedar', 'Elm']]);
    expect(result.rejection).to.contain('cannot hold');
    expect(() => view.deleteRows([9])).to.throw('no row at "9"');
    expect(() => view.insertRow('9:0')).to.throw('no parent');
  });
});

describe('applyChange', () => {
  const finishSelected = (view) =>
    view.applyChange('finish', (change) =>
      view.selection.selectedForeach((_, __, iter) => change.set(iter, 'done', true)),
    );

  it('is one announced change, and one step of undo', async () => {
    const view = await open();
    const changed = record(view, 'rows-changed');
    view.selection.selectRange(1, 2);
    expect(finishSelected(view).isMade).to.equal(true);
    expect(changed.map(({ cause, changes }) => [cause, changes.length])).to.eql([['finish', 2]]);
    expect(values(view, 'done')).to.eql([false, true, true, false]);
    view.undo();
    expect(values(view, 'done')).to.eql([false, false, false, false]);
  });

  it('can be refused', async () => {
    const view = await open();
    view.addEventListener('cells-changing', ({ detail }) => detail.reject('Not today.'));
    view.selection.selectAll();
    expect(finishSelected(view).rejection).to.equal('Not today.');
    expect(values(view, 'done')).not.to.include(true);
  });
});
