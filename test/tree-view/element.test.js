import { expect, fixture } from '@open-wc/testing';
import { ListStore, TreeStore } from '../../src/index.js';
import { click, doubleClick, press, type } from '../support/input.js';
import {
  column,
  cursor,
  errorsDuring,
  food,
  frames,
  mount,
  named,
  numbered,
  part,
  record,
  row,
  rowsOf,
  selected,
  textOf,
  texts,
} from '../support/tree-view.js';

describe('a tree view as an element', () => {
  it('takes properties before its upgrade, and calls before it is attached', async () => {
    const template = Object.assign(document.createElement('template'), {
      innerHTML: `<cell-tree-view>${column('name')}</cell-tree-view>`,
    });
    const view = Object.assign(template.content.firstChild, { rows: food(), selectionMode: 'multiple' });
    const holder = await fixture('<div></div>');
    holder.attachShadow({ mode: 'open' }).append(view);
    await view.updateComplete;
    expect([texts(view).length, view.selection.mode]).to.eql([3, 'multiple']);

    const early = Object.assign(document.createElement('cell-tree-view'), { rows: food() });
    early.expandToPath('0:1');
    early.setCursor('0:1:1');
    holder.shadowRoot.append(early);
    await early.updateComplete;
    expect(textOf(part(early, 'selected'))).to.equal('Lime');
    const open = [];
    early.mapExpandedRows((_, path) => open.push(String(path)));
    expect(open).to.eql(['0', '0:1']);
  });

  it('completes its update while hidden, and has rows right after it is shown', async () => {
    const view = await mount(numbered(1000), { around: 'display: none' });
    view.parentElement.style.display = '';
    await view.updateComplete;
    expect(rowsOf(view).length).to.be.within(5, 40);
  });

  it('coerces the strings that frameworks pass', async () => {
    const view = await mount(food(), { attributes: 'show-expanders="NO"' });
    Object.assign(view, { reorderable: '', enableSearch: '0', levelIndentation: '7' });
    expect([view.showExpanders, view.reorderable, view.enableSearch, view.levelIndentation]).to.eql([
      false,
      true,
      false,
      7,
    ]);
  });

  const mistakes = {
    'map-text="nmae"': [{ columns: column('name') + column('nmae') }, '"name"'],
    'ellipsize="both"': [{ columns: column('name', '', 'ellipsize="both"') }, '"middle"'],
    'map-colour': [{ columns: column('name', '', 'map-colour="name"') }, '"foreground"'],
    'selection-mode="many"': [{ attributes: 'selection-mode="many"' }, '"multiple"'],
    'sizing="big"': [{ columns: column('name', 'sizing="big"') }, '"autosize"'],
    'tooltip-column="tip"': [{ attributes: 'tooltip-column="tip"' }, '"name"'],
    'search-column="nmae"': [{ attributes: 'search-column="nmae"' }, '"name"'],
    '<cell-renderer-text>': [
      { columns: `${column('name')}<cell-renderer-text></cell-renderer-text>` },
      '<cell-column>',
    ],
  };
  for (const [mistake, [options, choice]] of Object.entries(mistakes)) {
    it(`reports ${mistake} once, and works on`, async () => {
      let view;
      const errors = await errorsDuring(async () =>
        (view = await mount(new ListStore({ name: 'string' }), options)).model.append({ name: 'a' }),
      );
      expect(errors.length, errors.join()).to.equal(1);
      expect(errors[0]).to.include(mistake).and.include(choice);
      expect(texts(view)).to.eql(['a']);
    });
  }

  it('names text that is given for an object', async () => {
    const errors = await errorsDuring(() => mount(food(), { attributes: 'search-entry="find"' }));
    expect(errors.length).to.equal(1);
    expect(errors[0]).to.include('"find"').and.include('an object, assigned by a script');
  });

  it('names rows that are not objects', async () => {
    const view = await mount(food());
    const { rows } = view;
    expect(() => (view.rows = ['Milk'])).to.throw('"Milk" is not a row');
    await frames();
    expect([view.rows === rows, texts(view)]).to.eql([true, ['Fruit', 'Bread', 'Nuts']]);
  });

  it('throws on a wrong call, and changes nothing', async () => {
    const view = await mount(food());
    const stranger = document.createElement('cell-column');
    view.setCursor(1);
    expect(() => view.setCursor('x')).to.throw();
    expect(() => view.setCursor(0, stranger)).to.throw();
    expect(() => view.scrollToCell(0, stranger)).to.throw();
    expect(() => view.selection.selectAll()).to.throw('multiple');
    expect(() => (view.rows = {})).to.throw();
    expect([selected(view), texts(view).length]).to.eql([['Bread'], 3]);
  });

  it('reports callbacks that throw, and stays in step', async () => {
    const view = await mount(food());
    const fail = () => () => {
      throw new Error('Oops');
    };
    const errors = await errorsDuring(async () => {
      view.getColumn(0).setCellDataFunc(view.getColumn(0).cells[0], fail());
      view.selection.selectFunction = fail();
      view.rowSeparatorFunc = fail();
      view.selection.on('changed', fail());
      await click(row(view, 'Bread'));
    });
    expect([errors.length, texts(view).length, selected(view)]).to.eql([4, 3, ['Bread']]);
  });

  it('stays in step when a handler changes the model', async () => {
    const view = await mount(TreeStore.from(food()));
    const remove = ({ detail }) => view.model.remove(detail.iter);
    view.addEventListener('row-expanded', remove);
    await click(part(view, 'expander'));
    await frames();
    view.addEventListener('cursor-changed', remove, { once: true });
    await doubleClick(row(view, 'Bread'));
    await frames();
    expect([texts(view), selected(view)]).to.eql([['Nuts'], ['Nuts']]);
  });

  it('keeps its selection while it is detached and the model changes', async () => {
    const view = await mount(TreeStore.from(food()));
    const { model, parentElement } = view;
    view.expandRow(0);
    view.setCursor('0:0');
    view.remove();
    model.prepend(null, { name: 'First' });
    view.model = model;
    parentElement.append(view);
    await frames();
    expect([textOf(part(view, 'selected')), texts(view)[0]]).to.eql(['Apple', 'First']);
  });

  it('hands out objects that a ref of Vue leaves unwrapped', async () => {
    // Vue wraps plain and class objects, unless they are frozen, tagged or marked.
    const isWrapped = (value) =>
      Object.prototype.toString.call(value) === '[object Object]' && !value.__v_skip && Object.isExtensible(value);
    const view = await mount(TreeStore.from(food()));
    view.setCursor(1);
    const kept = [view.model, view.getCursor().path, view.selection.getSelected().iter, view.selection];
    expect(kept.map(isWrapped)).to.eql([false, false, false, false]);
  });

  it('shows its empty slot while there are no rows', async () => {
    const view = await mount([], { columns: `${column('name')}<p slot="empty">Nothing</p>` });
    expect(view.querySelector('p').checkVisibility()).to.equal(true);
    view.rows = named('a');
    await frames();
    expect(view.querySelector('p').checkVisibility()).to.equal(false);
  });
});

describe('the rows property', () => {
  it('keeps selection, cursor and expansion by row-key, where 0 and "" are keys', async () => {
    const rows = () => [
      { id: 0, name: 'a', children: [{ id: '', name: 'b' }] },
      { id: 1, name: 'c' },
    ];
    const view = await mount(rows(), { attributes: 'row-key="id"' });
    view.expandRow(0);
    view.setCursor('0:0');
    const changes = record(view, 'selection-changed');
    view.rows = Object.freeze(rows().reverse());
    await frames();
    expect([texts(view), selected(view), cursor(view), changes]).to.eql([['c', 'a', 'b'], ['b'], 'b', []]);
  });

  it('reads about a screenful of a large array', async () => {
    const read = new Set();
    const rows = new Proxy(numbered(100_000), { get: (target, key) => (read.add(key), target[key]) });
    await mount(rows);
    expect(read.size).to.be.below(500);
  });

  it('follows an array that is changed in place', async () => {
    const rows = numbered(1000);
    const view = await mount(rows, { style: 'height: 400px' });
    await frames();
    rows.splice(0, 990);
    part(view, 'scroller').scrollTop = 5000;
    await frames();
    expect(texts(view)).to.eql(rows.map(({ name }) => name));
    rows[0] = { name: 'New' };
    view.rows = rows;
    await frames();
    expect(texts(view)[0]).to.equal('New');
  });
});

describe('the quick filter', () => {
  it('keeps and opens the ancestors of matches, and closes them again', async () => {
    const view = await mount(food());
    view.filterText = 'LÍM';
    await frames();
    expect([texts(view), view.toCSV()]).to.eql([['Fruit', 'Citrus', 'Lime'], 'name\r\nFruit\r\nCitrus\r\nLime\r\n']);
    view.filterText = '';
    await frames();
    expect(texts(view)).to.eql(['Fruit', 'Bread', 'Nuts']);
  });

  it('leaves the row that the user chose among the matches in sight', async () => {
    const view = await mount(food(), { attributes: 'filter-text="lime"' });
    await click(row(view, 'Lime'));
    view.filterText = '';
    await frames();
    expect(selected(view)).to.eql(['Lime']);
  });

  it('follows what is typed into an input, and gives the keys and the clipboard the matches alone', async () => {
    const view = await mount(food(), { attributes: 'selection-mode="multiple"' });
    const area = document.createElement('textarea');
    view.before(area);
    area.oninput = () => (view.filterText = area.value);
    await click(area);
    await type('lem');
    await frames();
    expect(texts(view)).to.eql(['Fruit', 'Citrus', 'Lemon']);
    area.oninput = null;
    for (const key of ['Tab', 'Control+a', 'Control+c', 'Shift+Tab', 'Control+a', 'Control+v']) await press(key);
    expect(area.value).to.equal('Fruit\nCitrus\nLemon');
  });

  it('shows a row once its values match', async () => {
    const view = await mount(ListStore.from(named('a', 'b')), { attributes: 'filter-text="x"' });
    await frames();
    view.model.set(view.model.getIter(1), { name: 'x' });
    await frames();
    expect(texts(view)).to.eql(['x']);
  });

  it('opens the ancestors of matches that come later', async () => {
    const view = await mount([], { attributes: 'filter-text="lime"' });
    view.rows = food();
    await frames();
    expect(texts(view)).to.eql(['Fruit', 'Citrus', 'Lime']);
  });

  it('matches the text as it is shown', async () => {
    const view = await mount([{ size: 2500 }, { size: 25 }], {
      attributes: 'lang="en" filter-text="kb"',
      columns: column('size', '', 'format="bytes"'),
    });
    expect(texts(view)).to.eql(['2.5 kB']);
  });

  it('applies to a call that follows at once', async () => {
    const view = await mount(named('a', 'b'), { attributes: 'selection-mode="multiple"' });
    view.filterText = 'b';
    view.selection.selectAll();
    expect(selected(view)).to.eql(['b']);
  });
});
