import { expect, fixtureSync, nextFrame } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { columnOf, mount, next, shownRows, typesOf, watchErrors } from './helpers.js';

const FRUIT = `
  <cell-row data-name="Pear" data-size="3"></cell-row>
  <cell-row data-name="Apple" data-size="20"></cell-row>
  <cell-row data-name="Fig" data-size="1"></cell-row>`;
const json = (rows) => `<script type="application/json">${JSON.stringify(rows)}</script>`;
const addRow = (parent, values) =>
  Object.assign(parent.appendChild(document.createElement('cell-row')).dataset, values);

describe('stores in markup', () => {
  const errors = watchErrors();

  it('reads rows, infers their types and shows nothing itself', () => {
    const [store] = mount(`<cell-list-store>${FRUIT}text</cell-list-store>`);
    expect(typesOf(store.model)).to.equal('name:string size:number');
    expect(store.model.toJSON()[1]).to.eql({ name: 'Apple', size: 20 });
    expect(Reflect.ownKeys(store.model.getRow(store.model.getIter(0)))).to.eql(['name', 'size']);
    expect(store.checkVisibility()).to.equal(false);
  });

  it('takes stated columns in their order, under any spelling', () => {
    const [store] = mount(`<cell-list-store columns="Done: boolean, First name, zip_code:string">
      <cell-row data-zip-code="123" data-first-name="Ada" data-done data-other-one="1"></cell-row><cell-row></cell-row>
    </cell-list-store>`);
    expect(store.model.toJSON()).to.eql([
      { Done: true, 'First name': 'Ada', zip_code: '123', otherOne: 1 },
      { Done: null, 'First name': '', zip_code: '', otherOne: null },
    ]);
    expect(() => store.model.append({ Done: 'x' })).to.throw('boolean');
  });

  it('nests rows, also beside a column named children', () => {
    const [store] = mount(`<cell-tree-store>
      <cell-row data-name="a" data-children="1"><div><cell-row data-name="b" data-children="0"></cell-row></div></cell-row>
    </cell-tree-store>`);
    expect([...store.model]).to.eql([
      { name: 'a', children: 1 },
      { name: 'b', children: 0 },
    ]);
    expect(store.model.getIter('0:0')).to.not.equal(null);
  });

  it('reads a JSON script', () => {
    const rows = [{ name: 'a', children: [{ name: 'b' }, { name: 'b' }] }];
    expect(mount(`<cell-tree-store>${json(rows)}</cell-tree-store>`)[0].model.toJSON()).to.eql(rows);
    expect(errors).to.eql([]);
  });

  it('reads a table with spans, values and a footer', () => {
    const [store] = mount(`<cell-list-store><table>
      <thead><tr><th colspan="3">All</th></tr><tr><th>Land</th><th>City</th><th>People</th></tr></thead>
      <tr><td rowspan="2">US</td><td>New
        York</td><td data-value="8000000">8 m</td></tr>
      <tr><td>Ely</td><td>4,000</td></tr>
      <tr><td colspan="2">None</td><td>0</td></tr>
      <tfoot><tr><td>Sum</td></tr></tfoot></table></cell-list-store>`);
    expect(store.model.toJSON()).to.eql([
      { Land: 'US', City: 'New York', People: 8e6 },
      { Land: 'US', City: 'Ely', People: 4000 },
      { Land: 'None', City: '', People: 0 },
    ]);
  });

  it('keeps the lines of a table cell apart, and the parts of a word together', () => {
    const [store] = mount(`<cell-list-store><table><tr><th>Room<br>number</th><th>Note</th></tr>
      <tr><td>1<br>2</td><td>a<p>b</p><ul><li>c</li><li>d</li></ul></td></tr>
      <tr><td><b>3</b>4<!-- 5 --></td><td><style>b {}</style>e</td></tr></table></cell-list-store>`);
    expect(store.model.toJSON()).to.eql([
      { 'Room number': '1 2', Note: 'a b c d' },
      { 'Room number': '34', Note: 'e' },
    ]);
  });

  it('ends a rowspan with its section, and takes 0 for all of that', () => {
    const [store] = mount(`<cell-list-store><table><thead><tr><th rowspan="2">a</th><th>b</th></tr></thead>
      <tbody><tr><td rowspan="0">x</td><td>1</td></tr><tr><td>2</td></tr></tbody>
      <tbody><tr><td rowspan="5">y</td><td>3</td></tr></tbody>
      <tbody><tr><td>z</td><td>4</td></tr></tbody></table></cell-list-store>`);
    expect(store.model.toJSON().map((row) => Object.values(row).join())).to.eql(['x,1', 'x,2', 'y,3', 'z,4']);
  });

  it('fills stated columns from a table with other spellings or no header, and from JSON arrays', () => {
    for (const content of [
      '<table><tr><th>Name</th><th>SIZE</th></tr><tr><td>Fig</td><td>1</td></tr></table>',
      '<table><tr><td>Name</td><td>Size</td></tr><tr><td>Fig</td><td>1</td></tr></table>',
      '<table><tr><td>Fig</td><td>1</td></tr></table>',
      json([['Fig', '1']]),
    ]) {
      const [store] = mount(`<cell-list-store columns="name:string size:number">${content}</cell-list-store>`);
      expect(store.model.toJSON()).to.eql([{ name: 'Fig', size: 1 }]);
    }
  });

  it('reports the parents of an outline that were read as numbers', () => {
    const rows = '<cell-row data-id="1.10"></cell-row><cell-row data-id="1.10.1" data-up="1.10"></cell-row>';
    const topOf = (columns) =>
      mount(`<cell-tree-store parent-column="up" ${columns}>${rows}</cell-tree-store>`)[0].model.iterNChildren(null);
    expect([topOf('columns="up:string"'), ...errors]).to.eql([1]);
    topOf('');
    expect(errors[0]).to.include('"up:string"');
  });

  it('builds a tree from flat rows, and reports those that do not fit', () => {
    const rows = [{ id: 0 }, { id: 1, up: 0 }, { id: 2, up: 9 }, { id: 3, up: 3 }, { id: 1 }];
    const [store] = mount(`<cell-tree-store parent-column="up">${json(rows)}</cell-tree-store>`);
    expect(columnOf(store.model, 'id')).to.eql([0, 1, 2, 3, 1]);
    expect(store.model.iterNChildren(null)).to.equal(4);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/^<cell-tree-store>.*same id.*missing.*own ancestor/);
  });

  it('reports mistakes in its attributes and goes on', () => {
    const [store] = mount(`<cell-list-store columns="name:text" id-column="nme">${FRUIT}</cell-list-store>`);
    expect(store.model.iterNChildren(null)).to.equal(3);
    expect(errors).to.have.length(2);
    expect(errors.join()).to.match(/columns="name:text".*"string".*id-column="nme".*"name"/);
  });

  it('fires load and error without bubbling, and keeps its rows after an error', async () => {
    const [store] = mount(`<cell-list-store>${json([{ a: 1 }])}</cell-list-store>`);
    expect((await next(store, 'load')).bubbles).to.equal(false);
    store.firstElementChild.textContent = '[\n{"a": }]';
    const event = await next(store, 'error');
    expect([event.bubbles, event.error.line, store.loadState]).to.eql([false, 2, 'failed']);
    expect(columnOf(store.model, 'a')).to.eql([1]);
    store.firstElementChild.textContent = '[{"a": 2}]';
    expect([store.loadError, ...columnOf(store.model, 'a')]).to.eql([null, 2]);
  });

  it('keeps the model, its sort, the selection and edits through changes', async () => {
    const [view, store] = mount(
      `<cell-tree-view model="s"></cell-tree-view><cell-list-store id="s">${FRUIT}</cell-list-store>`,
    );
    const { model } = store;
    expect(await shownRows(view)).to.eql(['Pear|3', 'Apple|20', 'Fig|1']);
    model.setSortColumnId('size');
    view.selection.selectPath(1);
    model.setValue(model.getIter(1), 'name', 'Quince');
    store.children[0].dataset.size = '30';
    store.children[2].remove();
    addRow(store, { name: 'Kiwi', size: 2, note: 'new' });
    await nextFrame();
    expect(await shownRows(view)).to.eql(['Kiwi|2|new', 'Apple|20|', 'Quince|30|']);
    expect([store.model === model, view.selection.pathIsSelected(2)]).to.eql([true, true]);
    store.children[0].dataset.name = 'Plum';
    expect(columnOf(store.model, 'name')).to.eql(['Kiwi', 'Apple', 'Plum']);
    expect(errors).to.eql([]);
  });

  it('keeps added and moved rows while only values change', () => {
    const [store] = mount(`<cell-list-store>${FRUIT}</cell-list-store>`);
    store.model.append({ name: 'Own' });
    store.model.reorder([3, 2, 1, 0]);
    store.children[0].dataset.name = 'Plum';
    expect(columnOf(store.model, 'name')).to.eql(['Own', 'Fig', 'Apple', 'Plum']);
  });

  it("keeps a script's rows, and their iters, when rows are added, moved and removed", () => {
    const [store] = mount(`<cell-list-store>${FRUIT}</cell-list-store>`);
    const own = store.model.insert(2, { name: 'Own' });
    store.model.prepend({ name: 'First' });
    addRow(store, { name: 'Kiwi' });
    expect(columnOf(store.model, 'name')).to.eql(['First', 'Pear', 'Apple', 'Own', 'Fig', 'Kiwi']);
    store.append(store.children[0]);
    expect(columnOf(store.model, 'name')).to.eql(['First', 'Apple', 'Own', 'Fig', 'Kiwi', 'Pear']);
    store.replaceChildren();
    expect(columnOf(store.model, 'name')).to.eql(['First', 'Own']);
    expect(Reflect.ownKeys(store.model.getRow(own))).to.eql(['name', 'size']);
  });

  it("keeps a script's branches, also when their parent moves or goes", () => {
    const [store] = mount(`<cell-tree-store>${FRUIT}</cell-tree-store>`);
    const [pear, apple] = store.children;
    const outline = () => [...store.model.walk()].map(({ path, iter }) => `${path} ${store.model.getRow(iter).name}`);
    store.model.append(store.model.getIter(0), { name: 'Own', children: [{ name: 'x' }, { name: 'y' }] });
    apple.append(pear);
    expect(outline()).to.eql(['0 Apple', '0:0 Pear', '0:0:0 Own', '0:0:0:0 x', '0:0:0:1 y', '1 Fig']);
    apple.remove();
    expect(outline()).to.eql(['0 Own', '0:0 x', '0:1 y', '1 Fig']);
    expect(errors).to.eql([]);
  });

  it('neither doubles a dragged row nor loses its edits or its copy', () => {
    const [store] = mount(`<cell-tree-store>${FRUIT}</cell-tree-store>`);
    const { model } = store;
    model.setValue(model.getIter(0), 'name', 'Quince');
    model.dragDataReceived('2:0', model.dragDataGet(0));
    model.dragDataDelete(0);
    model.dragDataReceived(2, model.dragDataGet(0));
    addRow(store, { name: 'Kiwi' });
    expect(columnOf(store.model, 'name').sort()).to.eql(['Apple', 'Apple', 'Fig', 'Kiwi', 'Quince']);
    expect(errors).to.eql([]);
  });

  it('follows rows by id when their elements or their JSON are replaced', () => {
    const [store] = mount(`<cell-list-store id-column="name">${FRUIT}</cell-list-store>`);
    const fig = store.model.getIter(2);
    store.model.setValue(fig, 'size', 7);
    store.innerHTML = json([
      { name: 'Fig', size: 1 },
      { name: 'Lime', size: 2 },
    ]);
    expect(columnOf(store.model, 'size')).to.eql([7, 2]);
    expect(store.model.getPath(fig).toString()).to.equal('0');
  });

  it('keeps open rows open when children come', async () => {
    const [view] = mount(`<cell-tree-view><cell-tree-store slot="model" parent-column="up">
      <cell-row data-id="a"></cell-row><cell-row data-id="b" data-up="a"></cell-row></cell-tree-store></cell-tree-view>`);
    await view.updateComplete;
    view.expandAll();
    addRow(view.firstElementChild, { id: 'c', up: 'a' });
    await nextFrame();
    expect(await shownRows(view)).to.eql(['a|', 'b|a', 'c|a']);
  });

  it('keeps what the user typed, and an open editor', async () => {
    const [store, view] = mount(`<cell-list-store id="s">${FRUIT}</cell-list-store><cell-tree-view model="s">
      <cell-column><cell-renderer-text map-text="name" editable></cell-renderer-text></cell-column></cell-tree-view>`);
    await shownRows(view);
    view.setCursor(0, view.columns[0], true);
    await type('Lem');
    addRow(store, { name: 'Kiwi' });
    await type('on');
    await press('Enter');
    addRow(store, { name: 'Lime' });
    await nextFrame();
    expect(await shownRows(view)).to.eql(['Lemon', 'Apple', 'Fig', 'Kiwi', 'Lime']);
  });

  it('feeds a combo box', async () => {
    const [combo] = mount(`<cell-combo-box model="s" id-column="name" value="Apple"></cell-combo-box>
      <cell-list-store id="s">${FRUIT}</cell-list-store>`);
    await nextFrame();
    expect(combo.active).to.equal(1);
    await click(combo);
    await press('ArrowDown');
    await press('Enter');
    expect(combo.value).to.equal('Fig');
  });

  it('waits for children that the parser has yet to reach', async () => {
    const frame = fixtureSync('<iframe></iframe>');
    const page = frame.contentDocument;
    page.open();
    page.write('<!doctype html><body>');
    await frame.contentWindow.eval(`import('${new URL('../../src/entries/list-store.ts', import.meta.url)}')`);
    page.write('<cell-list-store><script type="application/json">[{"a": 1}, {"a"');
    const store = page.querySelector('cell-list-store');
    store.addEventListener('error', () => errors.push('error'));
    await nextFrame();
    expect(store.loadState).to.equal('loading');
    page.write(': 2}]</script></cell-list-store>');
    page.close();
    await next(store, 'load');
    expect([...columnOf(store.model, 'a'), ...errors]).to.eql([1, 2]);
  });
});
