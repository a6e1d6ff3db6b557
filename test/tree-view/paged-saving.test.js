import { expect } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { press, type } from '../support/input.js';
import { column, mount, numbered, part, record, texts, until } from '../support/tree-view.js';

/** A view of a server in the page, which holds each save until the test answers it. */
async function open(rows, options) {
  const saves = [];
  const model = new PagedModel(
    ({ offset, limit }) => ({ rows: rows.slice(offset, offset + limit), total: rows.length }),
    {
      save: (changes) => new Promise((resolve, reject) => saves.push({ changes, resolve, reject })),
      ...options,
    },
  );
  const view = await mount(model, { columns: column('name', '', 'editable'), attributes: 'allow-insert allow-delete' });
  await until(() => texts(view)[0] === 'Row 0');
  view.focus();
  view.setCursor(0);
  const nextSave = async () => (await until(() => saves.length), saves.shift());
  return { view, saves, nextSave };
}

async function rename(text) {
  await press('F2');
  await type(text);
  await press('Enter');
}

describe('editing a paged model in a view', () => {
  it('marks a value as pending until it is saved, and saves its undoing too', async () => {
    const rows = numbered(3);
    const { view, nextSave } = await open(rows);
    await rename('New');
    const save = await nextSave();
    await until(() => part(view, 'pending')?.innerText.trim() === 'New');
    expect(save.changes).to.eql([{ type: 'update', key: 0, values: { name: 'New' }, oldValues: { name: 'Row 0' } }]);
    save.resolve({ rows: [(rows[0] = { id: 0, name: 'New' })] });
    await until(() => !part(view, 'pending'));
    await press('Control+z');
    expect((await nextSave()).changes[0].values).to.eql({ name: 'Row 0' });
  });

  it("shows someone else's value and says so, and keeps the typed text for another try", async () => {
    const rows = numbered(3);
    const { view, saves, nextSave } = await open(rows);
    await rename('Mine');
    rows[0] = { id: 0, name: 'Theirs' };
    (await nextSave()).resolve({ conflicts: [{ key: 0, row: rows[0] }] });
    await until(() => part(view, 'failed'));
    await view.model.loadComplete;
    expect([texts(view)[0], saves.length]).to.eql(['Theirs', 0]);
    expect(part(view, 'failed').ariaDescription).to.contain('Someone else has changed');
    await press('F2');
    expect(part(view, 'editor').value).to.equal('Mine');
    await press('Enter');
    expect((await nextSave()).changes[0].oldValues).to.eql({ name: 'Theirs' });
  });

  it('brings back a row that the server will not delete, once, and says why', async () => {
    const { view, saves, nextSave } = await open(numbered(3));
    const changes = record(view, 'rows-changed');
    await press('Delete');
    await until(() => texts(view).length === 2);
    (await nextSave()).reject(new Error('In use.'));
    await until(() => part(view, 'notice')?.textContent === 'In use.');
    await view.model.loadComplete;
    await until(() => texts(view).join() === 'Row 0,Row 1,Row 2');
    expect([saves.length, changes.map(({ cause }) => cause)]).to.eql([0, ['delete', 'revert']]);
  });

  it('keeps a new row under its open editor, although the server sorts it far away', async () => {
    const rows = numbered(500);
    const { view, nextSave } = await open(rows, { pageSize: 20 });
    await press('Insert');
    (await nextSave()).resolve({ rows: [(rows[500] = { id: 500, name: null })] });
    await view.model.whenSaved();
    await view.model.loadComplete;
    await type('Fresh');
    await press('Enter');
    const save = await nextSave();
    expect(save.changes).to.eql([{ type: 'update', key: 500, values: { name: 'Fresh' }, oldValues: { name: null } }]);
    save.resolve();
    await until(() => texts(view)[1] === 'Row 1');
  });
});

describe("undoing a change to a server's row", () => {
  /** A server that sorts by name, gives keys, and finds conflicts. */
  async function openSorted({ parent = null } = {}) {
    const rows = new Map(numbered(200).map(({ id }) => [id, { id, name: `n${100 + id}`, parent }]));
    let lastId = 1000;
    const fetchRows = ({ offset, limit, sort, parent: asked }) => {
      if (asked !== parent) return { rows: [{ id: parent, name: 'Parent', hasChildren: true }], total: 1 };
      const all = [...rows.values()].sort((a, b) => a.name.localeCompare(b.name));
      if (sort[0]?.order === 'descending') all.reverse();
      return { rows: all.slice(offset, offset + limit), total: all.length };
    };
    function save([{ type, key = ++lastId, parent, values, oldValues }]) {
      const row = rows.get(key) ?? null;
      if (oldValues && oldValues.name !== row?.name) return { conflicts: [{ key, row }] };
      if (type === 'delete') rows.delete(key);
      else rows.set(key, { ...values, id: key, parent: row ? row.parent : parent });
      return { rows: [rows.get(key) ?? null] };
    }
    const model = new PagedModel(fetchRows, { save, pageSize: 30, cachedPages: 0 });
    const view = await mount(model, { columns: column('name', '', 'editable'), attributes: 'allow-delete' });
    // With no page cached, a row stays loaded only once it shows.
    await until(() => texts(view)[0] === (parent === null ? 'n100' : 'Parent'));
    view.expandRow(0);
    await until(() => texts(view).includes('n100'));
    view.focus();
    view.setCursor(parent === null ? 0 : '0:0');

    /** Does something, and gives the names that the server then has beside those that were never touched. */
    async function after(act) {
      await act();
      await model.whenSaved().catch(() => null);
      for (let round = 0; round < 2; round++) await view.updateComplete.then(() => model.loadComplete);
      return [...rows.values()].filter(({ id }) => id === 0 || id >= 1000).map(({ name }) => name);
    }
    return { view, model, rows, after, undo: () => after(() => view.undo()), redo: () => after(() => view.redo()) };
  }

  it('finds it where the server has sorted it to, and does not pass on to an earlier step', async () => {
    const { view, after, undo, redo } = await openSorted();
    await after(() => rename('a'));
    expect(await after(() => rename('z'))).to.eql(['z']);
    expect(texts(view)[0]).to.equal('n101');
    expect([await undo(), texts(view)[0], await redo(), await undo(), await undo()]).to.eql([
      ['a'],
      'a',
      ['z'],
      ['a'],
      ['n100'],
    ]);
  });

  it('deletes a new row that is out of sight, and adds it again', async () => {
    const { view, after, undo, redo } = await openSorted();
    expect(await after(() => view.insertRow(0, { name: 'z' }))).to.eql(['n100', 'z']);
    expect([await undo(), await redo(), await undo(), view.canUndo]).to.eql([['n100'], ['n100', 'z'], ['n100'], false]);
  });

  it('brings a row back under its parent after a sort, and follows its new key to an earlier edit', async () => {
    const { model, rows, after, undo } = await openSorted({ parent: 'p' });
    await after(() => rename('a'));
    expect(await after(() => press('Delete'))).to.eql([]);
    await after(() => model.setSortColumnId('name', 'descending'));
    expect([await undo(), await undo()]).to.eql([['a'], ['n100']]);
    expect(rows.get(1001).parent).to.equal('p');
  });

  it('says so if someone else has changed it out of sight, and then leaves their value', async () => {
    const { view, rows, after, undo } = await openSorted();
    await after(() => rename('z'));
    rows.set(0, { id: 0, name: 'zz' });
    expect(await undo()).to.eql(['zz']);
    await until(() => part(view, 'notice')?.textContent.includes('Someone else has changed'));
    expect(view.canUndo).to.equal(false);
  });
});
