import { expect } from '@open-wc/testing';
import '../../src/entries/arrow.js';
import '../../src/entries/parquet.js';
import '../../src/entries/xlsx.js';
import { ColumnStore } from '../../src/index.js';
import { watchWarnings } from '../io/helpers.js';
import { arrow, parquet, xlsx } from '../io/packed-files.js';
import { click, press, type } from '../support/input.js';
import { columnOf, mount, shownRows, watchErrors } from './helpers.js';

const file = (bytes) => new File([bytes], 'rows');

describe('a store element with a packed file', () => {
  const errors = watchErrors();
  watchWarnings();
  afterEach(() => expect(errors).to.eql([]));
  const mountList = (columns = '') =>
    mount(`<cell-list-store id="s"></cell-list-store><cell-tree-view model="s">${columns}</cell-tree-view>`);

  it('has the sheets of a workbook, and reads the one in its attribute', async () => {
    const [store, view] = mountList();
    await store.load(file(xlsx({ North: [['town'], ['Oslo']], South: [['town'], ['Rome']] })));
    expect([store.sheets, await shownRows(view)]).to.eql([['North', 'South'], ['Oslo']]);
    store.setAttribute('sheet', 'South');
    await store.loadComplete;
    expect([store.notices, await shownRows(view)]).to.eql([[], ['Rome']]);
  });

  it('names a sheet that is empty', async () => {
    const [store] = mount('<cell-list-store sheet="Cover"></cell-list-store>');
    expect(await store.load(file(xlsx({ Cover: [] }))).catch(String)).to.include('The sheet "Cover" is empty.');
  });

  it('gives a view columns that the user sorts, edits and undoes', async () => {
    const [store, view] = mountList(`<cell-column title="Town" sort-column-id="town">
      <cell-renderer-text map-text="town" editable></cell-renderer-text></cell-column>`);
    await store.load(file(parquet({ town: ['Rome', 'Oslo'] })));
    expect(store.model).to.be.instanceOf(ColumnStore);
    await shownRows(view);
    await click(view.shadowRoot.querySelector('[role=columnheader]'));
    view.setCursor(0);
    view.focus();
    await press('F2');
    await type('Ulm');
    await press('Enter');
    expect(await shownRows(view)).to.eql(['Rome', 'Ulm']);
    await press('Control+z');
    expect(await shownRows(view)).to.eql(['Oslo', 'Rome']);
  });

  it('has its first rows while the rest is unpacked, in the store that then gets all', async () => {
    const [store, view] = mountList();
    const seen = [];
    store.addEventListener('progress', ({ detail: { rows, totalRows } }) => {
      if (rows) seen.push([rows, totalRows, store.loadState, store.model, columnOf(store.model, 'a')]);
    });
    await store.load(file(parquet({ a: ['w', 'x', 'y', 'z'] }, { rowGroupSize: 2 })));
    expect(seen.map((each) => each.with(3, each[3] === store.model))).to.eql([
      [2, 4, 'loading', true, ['w', 'x', null, null]],
    ]);
    expect(await shownRows(view)).to.eql(['w', 'x', 'y', 'z']);
  });

  it('drops those first rows if another load takes over and fails', async () => {
    const [store] = mountList();
    store.addEventListener('progress', ({ detail }) => detail.rows && store.load(file('"')).catch(String));
    expect(await store.load(file(parquet({ a: ['w', 'x', 'y', 'z'] }, { rowGroupSize: 2 })))).to.equal(false);
    await store.loadComplete;
    expect([store.loadState, store.model.toJSON()]).to.eql(['failed', []]);
  });

  it('keeps its sort from one file to the next, and takes a CSV file after it', async () => {
    const [store] = mountList();
    await store.load(file(arrow({ a: [1, 2] })));
    store.model.setSortColumnId('a', 'descending');
    await store.load(file(arrow({ a: [3, 4] }, { format: 'stream' })));
    expect(columnOf(store.model, 'a')).to.eql([4, 3]);
    await store.load(file('a\nx'));
    expect(store.model.toJSON()).to.eql([{ a: 'x' }]);
  });

  it('builds a tree from it by parent-column', async () => {
    const [store] = mount('<cell-tree-store parent-column="up"></cell-tree-store>');
    await store.load(file(parquet({ id: [1, 2], up: [null, 1] })));
    expect(store.model.toJSON()).to.eql([{ id: 1, up: null, children: [{ id: 2, up: 1 }] }]);
  });
});
