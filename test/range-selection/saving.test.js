import { expect } from '@open-wc/testing';
import { frames, part, parts } from '../support/tree-view.js';
import { editable, featureOf, keys, mountSheet, paste, select, stock, valuesOf } from './sheet.js';

const byId = (rows) => Object.fromEntries(rows.map(({ id, count, price }) => [id, [count ?? null, price ?? null]]));

/** A server that takes changes in their order and refuses some. Its answers are handed out by the test, in any order. */
function serve(view, fails) {
  const rows = new Map(stock().map((row) => [row.id, row]));
  const answers = [];
  let lastId = 100;
  view.addEventListener('cells-changing', ({ detail: { cause, changes, inserted, removed, waitUntil } }) => {
    if (!/undo|redo/.test(cause)) for (const { row } of inserted) row.id = ++lastId;
    const exists = ({ row }) => rows.has(row.id);
    const isNew = ({ row }) => inserted.some((other) => other.row.id === row.id);
    const isSaved =
      !fails() &&
      changes.every((each) => exists(each) || isNew(each)) &&
      removed.every(exists) &&
      !inserted.some(exists);
    if (isSaved) {
      for (const { row } of inserted) rows.set(row.id, { ...row });
      for (const { row, column, value } of changes) rows.get(row.id)[column] = value;
      for (const { row } of removed) rows.delete(row.id);
    }
    waitUntil(
      new Promise((resolve, reject) => answers.push(() => (isSaved ? resolve() : reject(new Error('No room.'))))),
    );
  });
  return { rows, answers };
}

describe('saving a sheet', () => {
  it('shows a pasted block as pending, and takes all of it back if saving fails', async () => {
    const view = await mountSheet();
    const { answers } = serve(view, () => true);
    await select(view, 'B1');
    await paste('10\n20');
    expect(valuesOf(view, 'count')).to.eql([10, 20, 4, 8]);
    expect(parts(view, 'pending')).to.have.length(2);
    answers.pop()();
    await frames();
    expect(valuesOf(view, 'count')).to.eql([1, 2, 4, 8]);
    expect(part(view, 'editor-error').textContent).to.equal('No room.');
  });

  const custom = (tag, attributes = '') =>
    `<cell-column title="value"><${tag} map-text="value" editable ${attributes}></${tag}></cell-column>`;
  for (const [name, columns, values] of [
    ['a percentage that shows rounded', editable('value', 'format="percent"'), [0.155, 0.2]],
    ['a date', custom('cell-renderer-date', 'language="de"'), ['2020-02-01', '2024-01-01']],
    ['a choice', custom('cell-renderer-combo', 'id-column="id" text-column="text" has-entry="false"'), [1, 2]],
    ['several choices', custom('cell-renderer-combo', 'id-column="id" text-column="text" multiple'), [[1, 2], [2]]],
  ]) {
    it(`offers ${name} again after its paste has failed`, async () => {
      const view = await mountSheet(
        values.map((value) => ({ value })),
        { columns },
      );
      const model = ['One', 'Two'].map((text, at) => ({ id: at + 1, text }));
      Object.assign(view.querySelector('cell-renderer-combo') ?? {}, { model });
      const fail = ({ detail }) => detail.waitUntil(Promise.reject(new Error('No room.')));
      view.addEventListener('cells-changing', fail, { once: true });
      await select(view, 'A1');
      await keys('Control+c', 'ArrowDown', 'Control+v');
      expect(valuesOf(view, 'value')).to.eql(values);
      await keys('F2', 'Tab');
      expect(valuesOf(view, 'value')).to.eql([values[0], values[0]]);
    });
  }

  it('ends up showing what the server has, whichever saves fail and however late they are answered', async function () {
    this.timeout(60_000);
    for (let seed = 1; seed <= 60; seed++) {
      let state = seed * 7919;
      const random = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
      const view = await mountSheet(stock(), {
        attributes: 'row-key="id" selection-mode="multiple" allow-insert allow-delete reorderable',
      });
      const sheet = featureOf(view);
      const { rows, answers } = serve(view, () => random(3) === 0);
      view.addEventListener('rows-changed', ({ detail }) => seed % 2 && (view.rows = detail.rows));
      const answerOne = async () => {
        answers.splice(random(answers.length), 1)[0]?.();
        // Timers would make this slow.
        for (let turn = 0; turn < 30; turn++) await null;
      };
      const corner = () => ({ path: random(view.model.iterNChildren(null)), column: 1 + random(2) });
      const actions = [
        () => sheet.paste(String(random(4))),
        () => sheet.paste(`${random(4)}\n${random(4)}`),
        () => sheet.clear(),
        () => sheet.fillDown(),
        () => view.undo(),
        () => view.redo(),
        () => view.deleteRows([corner().path]),
        () => view.insertRow(corner().path, { count: random(4) }),
        () => view.duplicateRows([corner().path]),
        () =>
          part(view, 'scroller').dispatchEvent(
            new KeyboardEvent('keydown', { key: 'ArrowDown', altKey: true, bubbles: true }),
          ),
        answerOne,
        answerOne,
      ];
      for (let step = 0; step < 18 && view.model.getIterFirst(); step++) {
        sheet.selectRange(corner(), corner());
        await actions[random(actions.length)]();
      }
      while (answers.length > 0) await answerOne();
      expect(view.model.iterNChildren(null), `seed ${seed}`).to.equal(rows.size);
      expect(byId(view.model.toJSON()), `seed ${seed}`).to.eql(byId([...rows.values()]));
      view.remove();
    }
  });
});
