import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { ListStore, TreeStore } from '../../src/index.js';
import { cellsOf, column, errorsDuring, mount, part, rowsOf } from '../support/tree-view.js';

const COLUMNS = `<cell-grouping by="a"></cell-grouping>${column('name')}${column('a')}
  <cell-column title="n"><cell-renderer-text map-text="n"></cell-renderer-text><cell-total></cell-total></cell-column>`;
const TYPES = { name: 'string', a: 'string', b: 'string', n: 'number' };
const OPS =
  'add add add set set remove replace sort filter by cursor cursor group selectAll expand collapse toggle draw draw';

const of = (...choices) => fc.constantFrom(...choices);
const values = fc.record({ a: of('p', 'q', 'r'), b: of('x', 'y'), n: of(1, 2, 3) }, { noNullPrototype: true });
const steps = fc.array(fc.tuple(of(...OPS.split(' ')), fc.nat(99), values), { maxLength: 30, size: 'max' });

const textIn = (cell) => cell.innerText.replace(/\s+/g, ' ').trim();
const screenOf = (view) => rowsOf(view).map((row) => [0, 2].map((at) => textIn(cellsOf(row)[at])).join('='));

/** The lines of a view whose groups and rows are all open. */
function expectedLines(rows, [key, ...rest]) {
  const sumOf = (row) => (row.children?.length ? row.children.reduce((sum, child) => sum + sumOf(child), 0) : row.n);
  if (!key) return rows.flatMap((row) => [`${row.name}=${sumOf(row)}`, ...expectedLines(row.children ?? [], [])]);
  return [...new Set(rows.map((row) => row[key]))].sort().flatMap((value) => {
    const children = rows.filter((row) => row[key] === value);
    return [`${value} (${children.length})=${sumOf({ children })}`, ...expectedLines(children, rest)];
  });
}

/** A row stays if it or an ancestor has the text, or if a descendant stays. */
const filtered = (rows, text) =>
  rows.flatMap((row) => {
    const children = filtered(row.children ?? [], text);
    return row.a.includes(text) ? [row] : children.length ? [{ ...row, children }] : [];
  });

describe('a grouped view', () => {
  it('shows what its model holds, whatever is done to either', async function () {
    this.timeout(60_000);
    const view = await mount([], {
      columns: COLUMNS,
      attributes: 'selection-mode="multiple"',
      style: 'height: 2500px',
    });
    const grouping = view.querySelector('cell-grouping');
    const property = fc.property(fc.boolean(), steps, async (isTree, list) => {
      const store = (view.model = new (isTree ? TreeStore : ListStore)(TYPES));
      Object.assign(view, { filterText: '' }).expandAll();
      grouping.by = 'a';
      for (const [id, [op, at, row]] of list.entries()) {
        const all = [...store.walk()];
        const { iter, path } = all[at % all.length] ?? {};
        const { rows, cursor } = view.state;
        if (op === 'add') store.append(...(isTree ? [at % 3 ? null : iter] : []), { name: `#${id}`, ...row });
        else if (op === 'replace')
          store.replaceRows(
            store
              .toJSON()
              .reverse()
              .slice(at % 2)
              .map((each, n) => (n % 2 ? each : { ...each, ...row })),
            'name',
          );
        else if (op === 'sort') store.setSortColumnId(at % 2 ? 'name' : -1, 'descending');
        else if (op === 'filter') view.filterText = at % 3 ? row.a : '';
        else if (op === 'by') grouping.by = ['', 'a', 'b', 'b, a'][at % 4];
        else if (op === 'selectAll') view.selection.selectAll();
        else if (op === 'expand') view.expandAll();
        else if (op === 'collapse') view.collapseAll();
        else if (op === 'draw') await view.updateComplete;
        else if (op === 'group' || op === 'toggle') {
          // What a click on a line, or on its arrow, comes to.
          view.catchUp();
          const slot = rows.slotAt(at % (rows.count || 1));
          if (op === 'group') cursor.choose(slot);
          else view.table.expansion.collapse(slot) || view.table.expansion.expand(slot);
        } else if (iter && op === 'set') store.set(iter, row);
        else if (iter && op === 'remove') store.remove(iter);
        else if (iter) view.setCursor(path);
        if (at % 2) continue;
        const paths = [...view.selection.getSelectedRows(), view.getCursor().path].filter(Boolean);
        expect(paths.filter((each) => !store.getIter(each))).to.eql([]);
        view.saveState();
      }
      view.expandAll();
      await view.updateComplete;
      const rows = filtered(store.toJSON(), view.filterText);
      expect(screenOf(view)).to.eql(expectedLines(rows, grouping.by.match(/\w/g) ?? []));
      const [total] = expectedLines([{ name: '', children: rows }], []);
      if (rows.length > 0) expect(`=${textIn(cellsOf(part(view, 'footer'))[2])}`).to.equal(total);
    });
    const errors = await errorsDuring(() => fc.assert(property, { seed: 1, numRuns: 100, includeErrorInReport: true }));
    expect(errors).to.eql([]);
  });
});
