import { expect, waitUntil } from '@open-wc/testing';
import { TreeModelSort } from '../../src/index.js';
import { watchWarnings } from '../io/helpers.js';
import { click } from '../support/input.js';
import { columnOf, holdRequests, mount, next, shownRows, typesOf, watchErrors } from './helpers.js';

const csv = (text) => new File([text], 'rows.csv');
const json = (value) => new File([JSON.stringify(value)], 'rows.json');
const headersOf = (view) => view.shadowRoot.querySelectorAll('[role=columnheader]');

describe('a store element with an ordinary file', () => {
  const errors = watchErrors();
  const warnings = watchWarnings();
  afterEach(() => expect(errors).to.eql([]));

  it('has the notices of the latest file, until its attributes settle them', async () => {
    const [store] = mount('<cell-list-store></cell-list-store>');
    await store.load(csv('Bolt;2.300\nNut;950'));
    expect(store.notices).to.have.length(2);
    expect(warnings).to.eql(store.notices.map((notice) => `${notice} (rows.csv)`));
    store.setAttribute('header-line', '0');
    store.setAttribute('locale', 'de');
    await store.loadComplete;
    expect([store.notices, columnOf(store.model, 'column 2')]).to.eql([[], [2300, 950]]);
  });

  it('tells a doubt about its children once', () => {
    const [store] = mount('<cell-list-store><cell-row data-a="01/02/2024"></cell-row></cell-list-store>');
    expect(store.notices).to.have.length(1);
    store.firstElementChild.dataset.b = 'x';
    expect([store.notices.length, warnings.length]).to.eql([1, 1]);
    store.locale = 'en-GB';
    expect([store.notices, columnOf(store.model, 'a')]).to.eql([[], [new Date(2024, 1, 1)]]);
  });

  it('sorts amounts by their meaning from an automatic column, also after an edit and in a layer', async () => {
    const [store, view] = mount(
      '<cell-list-store id="s"></cell-list-store><cell-tree-view model="s"></cell-tree-view>',
    );
    await store.load(csv('Preis;Ware\n1.234,50 €;a\n9,99 €;b\n-5,00 €;c'));
    const layer = new TreeModelSort(store.model);
    layer.setSortColumnId('Preis', 'descending');
    await shownRows(view);
    await click(headersOf(view)[0]);
    expect(await shownRows(view)).to.eql(['-5,00 €|c', '9,99 €|b', '1.234,50 €|a']);
    store.model.set(store.model.getIterFirst(), { Preis: '100,00 €' });
    expect([columnOf(store.model, 'Ware').join(), columnOf(layer, 'Ware').join()]).to.eql(['b,c,a', 'a,c,b']);
  });

  it("takes the page's language as a hint at the encoding", async () => {
    const store = mount('<div lang="cs"><cell-list-store></cell-list-store></div>')[0].firstChild;
    const bytes = Uint8Array.from('\xc8\xe1stka;Datum za\xfa\xe8tov\xe1n\xed\n1;x', (letter) => letter.charCodeAt(0));
    await store.load(csv(bytes));
    expect(store.model.columnNames).to.eql(['Částka', 'Datum zaúčtování']);
  });

  it('keeps its rows when a file is empty', async () => {
    const [store] = mount('<cell-list-store columns="a:number"></cell-list-store>');
    await store.load(csv('a\n1'));
    for (const file of [csv(''), csv('\r\n,\r\n'), new File([], 'a.json'), new File([], 'a.jsonl')]) {
      expect(await store.load(file).catch(({ message }) => message)).to.include('The file is empty.');
      expect(columnOf(store.model, 'a')).to.eql([1]);
    }
  });

  it('takes its rows from rows-path, and has their keys in the order of the file', async () => {
    const [store] = mount('<cell-list-store rows-path="b"></cell-list-store>');
    await store.load(new File(['{"a":[{}],"b":[{"name":"x","2020":1,"1990":2}]}'], 'rows.json'));
    expect(store.model.columnNames).to.eql(['name', '2020', '1990']);
  });

  it('finds the key of the children in a tree store, also one for each level', async () => {
    const [store] = mount('<cell-tree-store></cell-tree-store>');
    const nameAt = (path) => store.model.getValue(store.model.getIter(path), 'name');
    const departments = [{ name: 'Sales', employees: [{ name: 'Al' }] }];
    await store.load(json({ departments }));
    expect([typesOf(store.model), store.model.toJSON()]).to.eql(['name:string', departments]);
    expect(store.notices[0]).to.match(/"employees".*children-key/);
    await store.load(json([{ name: 'Sales', teams: [{ name: 'North', members: [{ name: 'Bo' }] }] }]));
    expect(nameAt('0:0:0')).to.equal('Bo');
    await store.load(json({ name: 'Cy', reports: [{ name: 'Di', reports: [] }] }));
    expect([nameAt('0'), nameAt('0:0')]).to.eql(['Cy', 'Di']);
  });

  it('needs children-key where a row has two lists', async () => {
    const [store] = mount('<cell-tree-store></cell-tree-store>');
    await store.load(json([{ name: 'a', staff: [{ name: 'b' }], rooms: [{ name: 'c' }] }]));
    expect(store.notices[0]).to.match(/"staff" or "rooms".*children-key/);
    store.setAttribute('children-key', 'rooms');
    await store.loadComplete;
    expect([store.notices, store.model.getValue(store.model.getIter('0:0'), 'name')]).to.eql([[], 'c']);
  });
});

describe('a store element whose server is slow', () => {
  const errors = watchErrors();
  const requests = holdRequests();
  const rejectOnAbort = () => {
    const held = window.fetch;
    window.fetch = (url, init) =>
      Promise.race([held(url, init), next(init.signal, 'abort').then(() => Promise.reject(init.signal.reason))]);
  };
  const VIEW = `<cell-tree-view model="s"><cell-column title="A" sort-column-id="a">
    <cell-renderer-text map-text="a"></cell-renderer-text></cell-column></cell-tree-view>`;

  it('fails after its timeout, and goes past the cache on Retry', async () => {
    rejectOnAbort();
    const [store, view] = mount(`<cell-list-store id="s" src="rows.csv" timeout="20"></cell-list-store>${VIEW}`);
    expect((await next(store, 'error')).message).to.match(/^rows.csv: .*sent nothing for 0.02 s/);
    store.timeout = 0;
    await waitUntil(() => view.shadowRoot.querySelector('[part~=error] button'));
    await click(view.shadowRoot.querySelector('[part~=error] button'));
    requests[1].answer('a\n1');
    await next(store, 'load');
    store.reload();
    expect(requests.map(({ init }) => init.cache)).to.eql([undefined, 'reload', 'reload']);
  });

  it('fails when the file stops halfway', async () => {
    window.fetch = async (_, { signal }) => {
      const start = (stream) => {
        stream.enqueue(new TextEncoder().encode('a\n1\n'));
        signal.addEventListener('abort', () => stream.error(signal.reason));
      };
      return new Response(new ReadableStream({ start }));
    };
    const [store] = mount('<cell-list-store src="rows.csv" timeout="20"></cell-list-store>');
    expect((await next(store, 'error')).message).to.include('sent nothing');
  });

  it('sends requestInit, whose signal aborts the load', async () => {
    rejectOnAbort();
    const stop = new AbortController();
    const [store] = mount('<cell-list-store src="rows.csv"></cell-list-store>');
    store.requestInit = { headers: { token: '1' }, signal: stop.signal };
    expect([store.loadState, requests.at(-1).init.headers]).to.eql(['loading', { token: '1' }]);
    stop.abort();
    await store.loadComplete;
    expect([store.loadState, requests.at(-1).init.signal.aborted]).to.eql(['failed', true]);
  });

  it('sorts on arrival by a header that was clicked meanwhile, also across a failure', async () => {
    const [store, view] = mount(`<cell-list-store id="s" src="rows.csv"></cell-list-store>${VIEW}`);
    await shownRows(view);
    await click(headersOf(view)[0]);
    await click(headersOf(view)[0]);
    await waitUntil(() => headersOf(view)[0].getAttribute('aria-sort') === 'descending');
    requests[0].answer('', 500);
    await next(store, 'error');
    store.retry();
    requests[1].answer('a\n1\n3\n2');
    await next(store, 'load');
    expect([await shownRows(view), errors]).to.eql([['3', '2', '1'], []]);
  });

  it('carries that sort to the new store of a very long file', async () => {
    const [store] = mount('<cell-list-store columns="a:number"></cell-list-store>');
    const loading = store.load(csv(`a\n${'1\n'.repeat(200_001)}2`));
    store.model.setSortColumnId('a', 'descending');
    await loading;
    expect(store.model.getValue(store.model.getIterFirst(), 'a')).to.equal(2);
  });

  it('reports such a sort if the file lacks the column', async () => {
    const [store] = mount('<cell-list-store></cell-list-store>');
    const loading = store.load(csv('a\n1'));
    store.model.setSortColumnId('b');
    await loading;
    expect([store.model.sortColumns, errors.length]).to.eql([[], 1]);
    expect(errors[0]).to.include('no column "b"');
  });
});
