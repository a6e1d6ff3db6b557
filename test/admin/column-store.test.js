import { expect } from '@open-wc/testing';
import '../../src/entries/parquet.js';
import { ColumnStore, ListStore } from '../../src/index.js';
import { parquet } from '../io/packed-files.js';
import { column, mount, part, parts, until } from '../support/tree-view.js';

const ROWS = 3000;
const codes = (count) => Uint8Array.from({ length: ROWS }, (_, row) => row % count);
const flights = () =>
  ColumnStore.from({
    name: { values: codes(3), dictionary: ['Zürich', 'Oslo', 'San José'] },
    delay: Float64Array.from(codes(7), (code) => code * 1000 || NaN),
    date: { values: Float64Array.from(codes(5), (code) => Date.UTC(2001, code, 15)), type: 'date' },
  });
const COLUMNS =
  column('name') + column('delay', '', 'format="number"') + column('date', '', 'format="date"') + column('name');

describe('a view of a store of columns', () => {
  it('finds the same rows by text as in a list store, also with conditions, edits and a data func', async () => {
    const store = flights();
    store.setValue(store.getIter(4), 'name', 'Bergen');
    const views = [];
    for (const model of [store, ListStore.from(store.toJSON())]) {
      const view = await mount(model, { columns: COLUMNS, attributes: 'lang="en"' });
      const last = view.getColumn(3);
      last.setCellDataFunc(last.cells[0], (_, cell, rows, iter) => (cell.text = `row${rows.getPath(iter).index}`));
      views.push(view);
    }
    for (const where of [[], [{ column: 'delay', op: '>', value: 1000 }]]) {
      for (const filterText of ['zur', 'jose 2,000', 'mar oslo', 'bergen', 'row299']) {
        const [actual, expected] = views.map((view) => Object.assign(view, { where, filterText }).toCSV());
        expect(actual, filterText).to.equal(expected);
        expect(actual.split('\r\n').length, filterText).to.be.within(3, ROWS / 2);
      }
    }
  });

  it('formats each different value once for a search', async () => {
    const view = await mount(flights(), { columns: column('name') + column('date', '', 'format="date"') });
    let calls = 0;
    for (const { cells } of [view.getColumn(0), view.getColumn(1)]) {
      const { getDisplayText } = cells[0];
      cells[0].getDisplayText = (host) => (calls++, getDisplayText.call(cells[0], host));
    }
    view.filterText = 'nowhere';
    await view.updateComplete;
    expect(calls).to.be.within(8, 100);
  });

  it('has all rows in the filter, groups and totals that were set while its file was being read', async () => {
    const view = await mount(null, {
      attributes: 'lang="en"',
      columns: `<cell-list-store slot="model"></cell-list-store><cell-grouping collapsed></cell-grouping>${column('name')}
        <cell-column title="size"><cell-renderer-text map-text="size"></cell-renderer-text><cell-total></cell-total></cell-column>`,
    });
    const store = view.firstElementChild;
    const narrow = ({ detail }) => {
      if (detail.rows !== 2) return;
      view.where = [{ column: 'size', op: '>', value: 1 }];
      view.querySelector('cell-grouping').by = 'name';
      expect(view.toCSV()).to.contain('b,2');
    };
    store.addEventListener('progress', narrow);
    const file = parquet({ name: ['a', 'b', 'a', 'b', 'c'], size: [1, 2, 30, 400, 5000] }, { rowGroupSize: 2 });
    await store.load(new File([file], 'rows'));
    const lineOf = (row) => row.innerText.replace(/\s+/g, ' ').trim();
    await until(() => parts(view, 'group').length === 3);
    expect(parts(view, 'group').map(lineOf).sort().join()).to.match(/^a \(1\).*30,b \(2\).*402,c \(1\).*5,?000$/);
    expect(lineOf(part(view, 'footer'))).to.match(/5,?432/);
  });

  it('is exported in slices, without a row that is removed meanwhile, and can be stopped', async () => {
    const store = flights();
    const view = await mount(store, { columns: column('name') });
    const csv = view.fetchCSV();
    store.remove(store.getIter(0));
    expect(await csv).to.equal(view.toCSV());
    const stop = new AbortController();
    const stopped = view.fetchCSV({ signal: stop.signal }).catch(String);
    stop.abort('enough');
    expect(await stopped).to.equal('enough');
  });
});
