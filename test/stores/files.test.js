import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { click } from '../support/input.js';
import { columnOf, holdRequests, mount, next, shownRows, typesOf, watchErrors } from './helpers.js';

const csv = (text) => new File([text], 'rows.csv');

describe('stores with files', () => {
  const errors = watchErrors();
  const requests = holdRequests();
  afterEach(() => expect(errors).to.eql([]));

  it('shows loading, an error and then rows after a retry', async () => {
    const [view, store] = mount(`<cell-tree-view model="s"><cell-column sort-column-id="a">
      <cell-renderer-text map-text="a"></cell-renderer-text></cell-column></cell-tree-view>
      <cell-list-store id="s" src="rows.csv"></cell-list-store>`);
    const status = (name) => view.shadowRoot.querySelector(`[part~=${name}]`);
    const { model } = store;
    await waitUntil(() => status('loading'));
    requests[0].answer('', 500);
    await waitUntil(() => status('error'));
    await click(status('error').querySelector('button'));
    requests[1].answer('a\n1\n2');
    await next(store, 'load');
    expect(await shownRows(view)).to.eql(['1', '2']);
    expect([requests.length, store.model === model, status('status')]).to.eql([2, true, null]);
  });

  it('takes the columns of a file that is only a header, and keeps its own for one that names none', async () => {
    const [store] = mount('<cell-list-store></cell-list-store>');
    await store.load(csv('a,b\n1,2'));
    const { model } = store;
    await store.load(new File(['[]'], 'rows.json'));
    expect([store.model === model, model.columnNames, model.toJSON()]).to.eql([true, ['a', 'b'], []]);
    await store.load(csv('x,y\n'));
    expect(store.model.columnNames).to.eql(['x', 'y']);
  });

  it('makes no column of the children in a list store', async () => {
    const [view, store] = mount(
      '<cell-tree-view model="s"></cell-tree-view><cell-list-store id="s"></cell-list-store>',
    );
    const { model } = store;
    for (const name of ['a', 'b']) {
      await store.load(new File([JSON.stringify([{ name, children: [{ name: 'inner' }] }])], 'rows.json'));
      expect([store.model === model, await shownRows(view)]).to.eql([true, [name]]);
    }
  });

  it('has its stated columns before the rows', () => {
    const [store] = mount('<cell-list-store src="rows.csv" columns="b:number a"></cell-list-store>');
    expect(typesOf(store.model)).to.equal('b:number a:string');
  });

  it('lets a newer src win over a slower older one', async () => {
    const [store] = mount('<cell-list-store src="old.csv"></cell-list-store>');
    const done = store.loadComplete;
    store.src = 'new.csv';
    await nextFrame();
    requests[1].answer('a\nnew');
    await next(store, 'load');
    requests[0].answer('a\nold');
    await done;
    expect([requests[0].init.signal.aborted, ...columnOf(store.model, 'a')]).to.eql([true, 'new']);
  });

  it('loads a file with progress, and says which load won', async () => {
    const [store] = mount('<cell-list-store><cell-row data-a="own"></cell-row></cell-list-store>');
    const events = [];
    for (const type of ['progress', 'load']) store.addEventListener(type, ({ detail }) => events.push(detail));
    const loads = [store.load(csv('a\n1')), store.load(csv('a\n22'))];
    expect(await Promise.all(loads)).to.eql([false, true]);
    expect(events.slice(-2)).to.eql([{ loaded: 4, total: 4 }, null]);
    store.firstElementChild.dataset.a = 'other';
    expect(columnOf(store.model, 'a')).to.eql([22]);
  });

  it('takes an encoding and a header line, and keeps what is above that', async () => {
    const [store] = mount('<cell-list-store header-line="2"></cell-list-store>');
    const file = csv(Uint8Array.from('Title\nname\nMicha\xb3', (character) => character.charCodeAt(0)));
    expect(await store.load(file).catch(({ message }) => message)).to.include('encoding="windows-1250"');
    store.setAttribute('encoding', 'windows-1250');
    await store.loadComplete;
    expect([store.skipped, ...columnOf(store.model, 'name')]).to.eql([[['Title']], 'Michał']);
  });

  it('keeps its rows when a file is broken', async () => {
    const [store] = mount('<cell-list-store></cell-list-store>');
    await store.load(csv('a\n1'));
    const error = await store.load(csv('a,b\n"1,2')).catch((thrown) => thrown);
    expect(error.message).to.match(/^rows.csv, line 2/);
    expect([store.loadError, ...columnOf(store.model, 'a')]).to.eql([error, 1]);
    expect(await store.load(7).catch(({ name }) => name)).to.equal('TypeError');
  });

  it('keeps selection, expansion and sort by id, and starts anew for other columns', async () => {
    const [store, view] = mount(
      '<cell-tree-store id="s" parent-column="up"></cell-tree-store><cell-tree-view model="s"></cell-tree-view>',
    );
    await store.load(csv('id,up\n1,\n2,1'));
    await shownRows(view);
    view.expandAll();
    view.selection.selectPath('0:0');
    store.model.setSortColumnId('id', 'descending');
    await store.load(csv('id,up\n3,1\n1,\n2,1\n4,'));
    expect(await shownRows(view)).to.eql(['4|', '1|', '3|1', '2|1']);
    expect(view.selection.pathIsSelected('1:1')).to.equal(true);
    store.parentColumn = '';
    await store.load(csv('__proto__\nx'));
    expect(await shownRows(view)).to.eql(['x']);
  });

  it('goes back to its children without src', async () => {
    const [store] = mount('<cell-list-store src="a.csv"><cell-row data-a="own"></cell-row></cell-list-store>');
    expect(store.loadState).to.equal('loading');
    store.removeAttribute('src');
    await nextFrame();
    requests[0].answer('a\nlate');
    await store.loadComplete;
    expect(columnOf(store.model, 'a')).to.eql(['own']);
  });

  it('reads a very long file in place', async () => {
    const [store] = mount('<cell-list-store></cell-list-store>');
    await store.load(csv(`a\n${'1\n'.repeat(250_000)}`));
    expect(store.model.iterNChildren(null)).to.equal(250_000);
  });

  it('gives a combo box its value when the rows come', async () => {
    const [, combo] = mount(`<cell-list-store id="s" src="a.csv"></cell-list-store>
      <cell-combo-box model="s" id-column="a" active-id="y"></cell-combo-box>`);
    await waitUntil(() => requests.length);
    await nextFrame();
    requests[0].answer('a\nx\ny');
    await waitUntil(() => combo.active === 1);
  });
});
