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
