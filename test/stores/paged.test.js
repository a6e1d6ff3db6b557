import { expect, waitUntil } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { holdRequests, mount, next, shownRows, watchErrors } from './helpers.js';

describe('<cell-paged-store>', () => {
  const errors = watchErrors();
  const requests = holdRequests();
  afterEach(() => expect(errors).to.eql([]));

  /** Answers the next request, and returns its address. */
  async function answer(names, status) {
    await waitUntil(() => requests.length);
    const request = requests.shift();
    const rows = names.map((name) => ({ name, more: name === 'dir' }));
    request.answer(JSON.stringify({ rows, total: rows.length }), status);
    return request.url;
  }
  const shows = (view, text) => waitUntil(async () => (await shownRows(view)).join() === text);
  const mountView = () =>
    mount(`<cell-tree-view model="s"></cell-tree-view><cell-paged-store id="s" src="/rows?v=1" columns="name"
      id-column="name" has-children-key="more" page-size="20"></cell-paged-store>`);

  it('fetches rows, children and matches for a tree view', async () => {
    const [view, store] = mountView();
    const loaded = next(store, 'load');
    expect(await answer(['dir', 'file'])).to.equal('/rows?v=1&offset=0&limit=20');
    await loaded;
    await shows(view, 'dir,file');
    view.expandRow(0);
    expect(await answer(['inner'])).to.contain('parent=dir');
    await shows(view, 'dir,inner,file');
    store.setAttribute('filter-text', 'fi');
    expect(await answer(['file'])).to.contain('filter=fi');
    await shows(view, 'file');
  });

  it('asks again for a first requestInit that comes after the request, but not for a later one', async () => {
    const [view, store] = mountView();
    await waitUntil(() => requests.length);
    const early = requests.shift();
    store.requestInit = { headers: { team: 'blue' } };
    early.answer('', 401);
    await waitUntil(() => requests.length);
    expect(requests[0].init.headers).to.eql({ team: 'blue' });
    await answer(['file']);
    await shows(view, 'file');
    await store.loadComplete;
    store.requestInit = { headers: { team: 'red' } };
    await store.loadComplete;
    expect([requests.length, store.loadError]).to.eql([0, null]);
  });

  it('reports a failure and tries again', async () => {
    const [view, store] = mountView();
    const failed = next(store, 'error');
    await answer([], 503);
    expect((await failed).message).to.contain('503');
    expect(store.loadState).to.equal('failed');
    store.requestInit = { credentials: 'omit' };
    store.retry();
    await waitUntil(() => requests[0]?.init.credentials === 'omit');
    await answer(['a']);
    await shows(view, 'a');
  });

  it('offers Retry when a request is never answered', async () => {
    const [view, store] = mountView();
    store.setAttribute('timeout', '20');
    expect((await next(store, 'error')).message).to.contain('sent nothing');
    await waitUntil(() => view.shadowRoot.querySelector('[part~=error] button'));
  });

  it("asks the server, and not the browser's cache, on reload", async () => {
    const [, store] = mountView();
    await waitUntil(() => requests.length);
    expect(requests[0].init.cache).to.equal(undefined);
    await answer(['a']);
    await store.loadComplete;
    store.reload();
    await waitUntil(() => requests.length);
    expect(requests[0].init.cache).to.equal('reload');
    await answer(['b']);
  });

  it('applies a sort that is chosen before the first rows have come', async () => {
    const [view] = mount(`<cell-tree-view><cell-paged-store slot="model" src="/rows"></cell-paged-store>
      <cell-column title="Name" sort-column-id="name"><cell-renderer-text map-text="name"></cell-renderer-text></cell-column>
    </cell-tree-view>`);
    await view.updateComplete;
    await waitUntil(() => requests.length);
    requests.shift();
    await click(view.shadowRoot.querySelector('[role=columnheader]'));
    expect(await answer(['a'])).to.contain('sort=name&order=ascending');
    await shows(view, 'a');
  });

  it('posts changes to its src if it is editable, and tells how they ended', async () => {
    const [view, store] = mountView();
    expect(store.model.setValue).to.equal(undefined);
    store.editable = true;
    await store.updateComplete;
    await waitUntil(
      () => (
        requests.splice(0).forEach(({ answer }) => answer('{"rows":[{"name":"a"}],"total":1}')),
        store.loadState === 'ready'
      ),
    );
    store.model.remove(store.model.getIter(0));
    await waitUntil(() => requests.length);
    const { url, init, answer: refuse } = requests.shift();
    expect([url, init.method, JSON.parse(init.body).changes[0].type]).to.eql(['/rows?v=1', 'POST', 'delete']);
    refuse('{ "error": "In use." }', 400);
    expect((await next(store, 'save-result')).detail.error.message).to.equal('In use.');
    await shows(view, 'a');
    await answer(['a']);
  });

  it('ignores an older src, and keeps the sort for another query', async () => {
    const [view, store] = mountView();
    store.model.setSortColumnId('name', 'descending');
    await waitUntil(() => requests.length);
    const old = requests.shift();
    store.src = '/rows?v=2';
    expect(await answer(['new'])).to.match(/v=2.*sort=name&order=descending/);
    old.answer('{ "rows": [{ "name": "old" }], "total": 1 }');
    await shows(view, 'new');
  });

  it('feeds a combo box', async () => {
    const [combo] = mount(`<cell-combo-box id-column="name">
      <cell-paged-store slot="model" src="/rows" id-column="name"></cell-paged-store></cell-combo-box>`);
    await answer(['a', 'b']);
    await combo.firstElementChild.loadComplete;
    await click(combo);
    await press('End');
    await press('Enter');
    expect(combo.value).to.equal('b');
  });
});
