import { expect } from '@open-wc/testing';
import { strFromU8, unzipSync } from 'fflate';
import { toXLSX } from '../../src/entries/xlsx.js';
import { PagedModel } from '../../src/index.js';
import { watchWarnings } from '../io/helpers.js';
import { BILLION, countingServer, twoGroups } from '../support/counting-server.js';
import { click, press } from '../support/input.js';
import { column, mount, part, row, until } from '../support/tree-view.js';
import { chooseItem, downloadedBy } from './support.js';

async function open(fetchRows, more = '') {
  const view = await mount(new PagedModel(fetchRows, { cachedPages: 1 }), {
    columns: `<cell-toolbar></cell-toolbar>${more}${column('name')}`,
    attributes: 'selection-mode="multiple" lang="en"',
  });
  await view.model.loadComplete;
  await view.updateComplete;
  return [view, view.firstElementChild];
}

const namesIn = (csv) => csv.trim().split('\r\n').slice(1);
const names = (count, prefix = '') => Array.from({ length: count }, (_, id) => `Row ${prefix}${id}`);
const failureOf = (promise) => promise.then(() => 'It did not fail.', String);

/** Its rows from 2,000 on never come. `waiting` has the signals of those requests. */
function stalling(waiting = []) {
  const answer = countingServer(4000);
  return (request) => (request.offset < 2000 ? answer(request) : new Promise(() => waiting.push(request.signal)));
}

describe("exporting a server's rows", () => {
  const warnings = watchWarnings();
  afterEach(() => expect(warnings).to.eql([]));

  it('fetches them all for fetchCSV(), and tells how far it is', async () => {
    const [view] = await open(countingServer(2000));
    const fractions = [];
    expect(namesIn(await view.fetchCSV({ onProgress: (done) => fractions.push(done) }))).to.eql(names(2000));
    expect([...fractions.slice(0, 3), fractions.at(-1)]).to.eql([0, 0.25, 0.5, 1]);
  });

  it('fetches them all for toXLSX(), whose progress never goes back', async () => {
    const [view] = await open(countingServer(1200));
    const fractions = [];
    const file = await toXLSX(view, { onProgress: (done) => fractions.push(done) });
    const sheet = strFromU8(unzipSync(new Uint8Array(await file.arrayBuffer()))['xl/worksheets/sheet1.xml']);
    expect(sheet.match(/<row /g).length).to.equal(1201);
    expect([fractions, fractions.at(-1)]).to.eql([fractions.toSorted((a, b) => a - b), 1]);
  });

  it('fetches the children of open rows, and those of closed ones if asked to', async () => {
    const [view] = await open(countingServer(2, { children: 250 }));
    view.expandRow(1);
    expect(namesIn(await view.fetchCSV())).to.eql(['Row 0', 'Row 1', ...names(250, '1.')]);
    const all = ['Row 0', ...names(250, '0.'), 'Row 1', ...names(250, '1.')];
    expect(namesIn(await view.fetchCSV({ closed: true }))).to.eql(all);
  });

  it('fetches the rows of closed groups', async () => {
    const [view] = await open(twoGroups, '<cell-grouping by="kind" collapsed></cell-grouping>');
    expect(namesIn(await view.fetchCSV())).to.eql([...names(250, 'a.'), ...names(250, 'b.')]);
  });

  it('takes closed groups as selected once all rows are', async () => {
    const [view] = await open(twoGroups, '<cell-grouping by="kind" collapsed></cell-grouping>');
    view.selection.selectAll();
    expect(namesIn(await view.fetchCSV({ rows: 'selected' }))).to.eql([...names(250, 'a.'), ...names(250, 'b.')]);
  });

  it('leaves out an unselected row, whether its group is open or closed', async () => {
    const [view] = await open(twoGroups, '<cell-grouping by="kind"></cell-grouping>');
    await until(() => row(view, 'Row a.1'));
    view.selection.selectAll();
    await click(row(view, 'Row a.1'), { modifiers: ['Control'] });
    const others = [...names(250, 'a.').toSpliced(1, 1), ...names(250, 'b.')];
    expect(namesIn(await view.fetchCSV({ rows: 'selected' }))).to.eql(others);
    // Closing the cursor's group would select that group alone.
    await press('Control+ArrowUp');
    await press('Control+ArrowUp');
    view.collapseAll();
    expect(namesIn(await view.fetchCSV({ rows: 'selected' }))).to.eql(others);
  });

  it('leaves out an unselected row that has not shown since a sort', async () => {
    const [view] = await open(countingServer(600));
    view.selection.selectAll();
    view.selection.unselectPath(1);
    view.model.setSortColumnId('id', 'descending');
    await until(() => row(view, 'Row 599'));
    expect(namesIn(await view.fetchCSV({ rows: 'selected' }))).to.eql(names(600).toSpliced(1, 1).reverse());
  });

  it('fetches the range that was selected at its start, and a list of unknown length to its end', async () => {
    const [view] = await open(countingServer(BILLION));
    view.selection.selectRange(0, 2499);
    const csv = view.fetchCSV({ rows: 'selected' });
    view.selection.unselectAll();
    expect(namesIn(await csv)).to.eql(names(2500));
    const [endless] = await open((request) => ({ ...countingServer(350)(request), total: null }));
    expect(namesIn(await endless.fetchCSV())).to.eql(names(350));
  });

  it('rejects if they are too many, if a page fails, or if the server filters some out', async () => {
    const [vast] = await open(countingServer(BILLION));
    expect(await failureOf(vast.fetchCSV())).to.contain('up to 100,000 rows');
    const answer = countingServer(900);
    const [view] = await open((request) => (request.offset === 700 ? Promise.reject(Error('Down')) : answer(request)));
    expect(await failureOf(toXLSX(view))).to.contain('Down');
    view.filterText = 'Row';
    expect(await failureOf(view.fetchCSV({ rows: 'all' }))).to.contain('pass the filters');
  });

  it('stops with its signal', async () => {
    const [view] = await open(stalling());
    const stop = new AbortController();
    const onProgress = (done) => done === 0.25 && stop.abort('enough');
    expect(await failureOf(view.fetchCSV({ signal: stop.signal, onProgress }))).to.equal('enough');
  });

  const WAYS_TO_CANCEL = {
    'its button': (view, button) => click(button),
    'Escape on its button': () => press('Escape'),
    'Escape in the rows': async (view) => {
      await click(row(view, 'Row 1'));
      await press('Escape');
    },
  };
  for (const [way, cancel] of Object.entries(WAYS_TO_CANCEL)) {
    it(`from the toolbar shows its progress, and is cancelled by ${way}`, async () => {
      const waiting = [];
      const [view, toolbar] = await open(stalling(waiting));
      const button = part(toolbar, 'export');
      await click(button);
      await chooseItem(toolbar, 'All rows as CSV');
      await until(() => part(toolbar, 'count').textContent === 'Exporting… 25%' && waiting.length > 0);
      expect(button.ariaLabel).to.equal('Cancel export');
      await cancel(view, button);
      await until(() => button.ariaLabel === 'Export' && waiting.every(({ aborted }) => aborted));
      expect([part(toolbar, 'count').textContent, part(view, 'notice')]).to.eql(['4,000 rows', undefined]);

      view.selection.selectPath(1);
      await click(button);
      const { file } = await downloadedBy(() => chooseItem(toolbar, 'Selected rows as CSV'));
      expect(namesIn(await file.text())).to.eql(['Row 1']);
    });
  }

  it('from the toolbar says what the limit is', async () => {
    const [view, toolbar] = await open(countingServer(BILLION));
    await click(part(toolbar, 'export'));
    await chooseItem(toolbar, 'All rows as Excel');
    await until(() => part(view, 'notice')?.textContent.includes('up to 100,000 rows'));
  });

  it('with toCSV() warns of closed rows whose children it lacks', async () => {
    const [view] = await open(countingServer(2, { children: 5 }));
    expect(namesIn(view.toCSV({ closed: true }))).to.eql(names(2));
    expect(warnings.splice(0).join()).to.contain('fetchCSV()');
  });
});
