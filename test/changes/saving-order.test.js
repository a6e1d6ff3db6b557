import { expect } from '@open-wc/testing';
import { frames, part, record } from '../support/tree-view.js';
import { holdSaves, keys, NAME, open, values } from './helpers.js';

const SEEDS = 100;

/**
 * A server that keeps each row under its parent and before a sibling. It takes changes in their order and refuses some,
 * as well as any that it cannot follow. The test hands out its answers, in any order.
 */
function serve(view, fails) {
  const { model } = view;
  const idOf = (iter) => iter && model.getValue(iter, 'id');
  let rows = [...model.walk()].map(({ iter }) => ({ id: idOf(iter), parent: idOf(model.iterParent(iter)) }));
  const find = (id) => rows.find((row) => row.id === id);
  const isBelow = (id, top) => Boolean(find(id)) && (id === top || isBelow(find(id).parent, top));
  const exists = (id) => id === null || (Boolean(find(id)) && exists(find(id).parent));
  const answers = [];
  let lastId = 100;

  function place({ iter }, isNew) {
    const [id, parent, next] = [iter, model.iterParent(iter), model.iterNext(iter)].map(idOf);
    if (isNew === exists(id) || !exists(parent) || isBelow(parent, id)) return false;
    if (next !== null && find(next)?.parent !== parent) return false;
    rows = rows.filter((row) => row.id !== id);
    rows.splice(next === null ? rows.length : rows.indexOf(find(next)), 0, { id, parent });
    return true;
  }
  function remove({ row: { id } }) {
    if (!exists(id)) return false;
    // Undoing brings the row back with its descendants.
    find(id).parent = 'trash';
    return true;
  }

  let answer;
  view.addEventListener('cells-changing', ({ detail: { cause, inserted, waitUntil } }) => {
    if (cause === 'insert') inserted[0].row.id = ++lastId;
    waitUntil(new Promise((resolve, reject) => (answer = { resolve, reject })));
  });
  view.addEventListener('rows-changed', ({ detail: { cause, inserted, moved, removed } }) => {
    if (cause === 'revert') return;
    const isSaved =
      !fails() &&
      inserted.every((row) => place(row, true)) &&
      moved.every((row) => place(row, false)) &&
      removed.every(remove);
    answers.push(isSaved ? answer.resolve : answer.reject.bind(null, new Error('No room.')));
  });
  const childrenOf = (parent) => rows.filter((row) => row.parent === parent).map(({ id }) => [id, childrenOf(id)]);
  return { answers, outline: () => childrenOf(null) };
}

const outlineOf = (rows) => rows.map(({ id, children = [] }) => [id, outlineOf(children)]);

describe('saving the order of rows', () => {
  it('tells the page where a row will go, and takes the move back if that fails', async () => {
    const view = await open();
    const [saves, asked] = [holdSaves(view), record(view, 'cells-changing')];
    view.setCursor(0);
    view.focus();
    await keys('Alt+ArrowDown');
    expect(asked[0].moved.map(({ path, destPath }) => `${path} ${destPath}`)).to.eql(['0 2']);
    saves[0].reject(new Error('No room.'));
    await frames();
    expect([values(view), part(view, 'notice').textContent]).to.eql([['Ash', 'Birch', 'Cedar', 'Elm'], 'No room.']);
  });

  it('lets a later move of a row win over an earlier one that fails', async () => {
    const view = await open();
    const saves = holdSaves(view);
    view.setCursor(0);
    view.focus();
    await keys('Alt+ArrowDown', 'Alt+ArrowDown');
    saves[1].resolve();
    saves[0].reject(new Error('No room.'));
    await frames();
    expect(values(view)).to.eql(['Birch', 'Cedar', 'Ash', 'Elm']);
  });

  for (const arrows of [
    ['Up', 'Down'],
    ['Up', 'Down', 'Left', 'Right'],
  ]) {
    it(`ends with the server's, whichever saves fail and however late, for moves ${arrows.join(', ')}`, async function () {
      this.timeout(60_000);
      for (let seed = 1; seed <= SEEDS; seed++) {
        let state = seed * 7919;
        const random = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
        const view = await open(
          [1, 2, 3, 4, 5].map((id) => ({ id, name: `Row ${id}` })),
          'row-key="id"',
          NAME,
        );
        const { answers, outline } = serve(view, () => random(3) === 0);
        const answerOne = async () => {
          answers.splice(random(answers.length), 1)[0]?.();
          // Timers would make this slow.
          for (let turn = 0; turn < 60; turn++) await null;
        };
        // Real keys would take a frame each. The tests above press them.
        const move = (path) => {
          view.expandToPath(path);
          view.setCursor(path);
          const key = `Arrow${arrows[random(arrows.length)]}`;
          part(view, 'scroller').dispatchEvent(new KeyboardEvent('keydown', { key, altKey: true, bubbles: true }));
        };
        const actions = [
          move,
          move,
          move,
          (path) => view.insertRow(path),
          (path) => view.deleteRows([path]),
          () => view.undo(),
          answerOne,
        ];
        for (let step = 0; step < 14 && view.model.getIterFirst(); step++) {
          const rows = [...view.model.walk()];
          await actions[random(actions.length)](rows[random(rows.length)].path);
        }
        while (answers.length > 0) await answerOne();
        expect(JSON.stringify(outlineOf(view.model.toJSON())), `seed ${seed}`).to.equal(JSON.stringify(outline()));
        view.remove();
      }
    });
  }
});
