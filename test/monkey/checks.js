import { expect } from '@open-wc/testing';
import { cellsOf, part, rowsOf } from '../support/tree-view.js';

const flatten = (rows, parent = null) =>
  rows.flatMap(({ children = [], ...row }) => [{ ...row, parent }, ...flatten(children, row.id)]);

const tickOf = ({ done, children = [] }) => {
  const ticks = new Set(children.map(tickOf));
  return ticks.size > 1 ? 'mixed' : ([...ticks][0] ?? String(Boolean(done)));
};

/** The rows that should show, worked out from the model's plain values. */
function shownRows({ view, model }) {
  const typed = view.filterText.split(' ');
  const held = part(view, 'editor') ? view.getCursor().path.indices : [];
  const matches = ({ name, size }) =>
    typed.every((word) => [name, size].some((value) => String(value ?? '').includes(word)));
  // The only condition that the monkey sets is a least size.
  const meetsWhere = ({ size }) => view.where.every(({ value }) => typeof size === 'number' && size >= value);
  const shows = (row, isBrought) =>
    (meetsWhere(row) && (isBrought || matches(row))) ||
    (row.children ?? []).some((child) => shows(child, isBrought || matches(row)));
  const walk = (rows, above, isBrought) =>
    rows.flatMap((row, index) => {
      const path = [...above, index];
      const isHeld = path.every((step, depth) => step === held[depth]);
      if (!isHeld && !shows(row, isBrought)) return [];
      const below = view.isRowExpanded(path) ? walk(row.children ?? [], path, isBrought || matches(row)) : [];
      return [{ row, path }, ...below];
    });
  return walk(model.toJSON(), [], false);
}

/** Reads what is drawn first, since asking the view anything would bring it up to date. */
export function checkScreen(world) {
  const { view } = world;
  const headers = part(view, 'header').ariaRowIndex;
  const titles = [...view.shadowRoot.querySelectorAll('[part~=button]')].map((each) => each.textContent);
  const cellOf = (row, title) => cellsOf(row)[titles.indexOf(title)];
  const drawn = rowsOf(view).map((row) => ({
    at: row.ariaRowIndex - headers - 1,
    name: cellOf(row, 'Name').querySelector('.node.text').textContent,
    size: cellOf(row, 'Size').querySelector('.node.text').textContent,
    tick: cellOf(row, 'Done').querySelector('[aria-checked]').ariaChecked,
    level: Number(row.ariaLevel ?? 1),
    isSelected: row.ariaSelected === 'true',
  }));
  const count = part(view, 'scroller').ariaRowCount - headers;
  const shown = shownRows(world);
  const expected = drawn.map(({ at }) => {
    const { row = {}, path = [] } = shown[at] ?? {};
    const isSelected = view.selection.pathIsSelected(path);
    return {
      at,
      name: row.name ?? '',
      size: String(row.size ?? ''),
      tick: tickOf(row),
      level: path.length,
      isSelected,
    };
  });
  expect(drawn, 'the screen').to.eql(expected);
  expect(count, 'the number of rows').to.equal(shown.length);
}

export function checkRows(world) {
  const rows = world.model.toJSON();
  const ids = flatten(rows)
    .map(({ id }) => id)
    .sort();
  expect(new Set(ids).size, 'the number of different rows').to.equal(ids.length);
  if (world.ids && !world.hasOtherRows) expect(ids, 'the rows').to.eql(world.ids);
  [world.ids, world.hasOtherRows] = [ids, false];
  const isStale = (row) => Boolean(row.done) !== (tickOf(row) === 'true') || (row.children ?? []).some(isStale);
  expect(rows.filter(isStale), 'folders whose stored tick is not the one shown').to.eql([]);
}

export function checkUndone({ model, first, keepsOrder }) {
  const usersRows = (rows) => {
    const own = flatten(rows)
      .filter(({ id }) => id >= 0)
      .map((row) => ({ ...row, note: 0 }));
    return keepsOrder ? own : own.sort((a, b) => a.id - b.id);
  };
  expect(usersRows(model.toJSON()), 'the rows once all is undone').to.eql(usersRows(first));
}
