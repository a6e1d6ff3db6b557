import { expect } from '@open-wc/testing';
import { TreeModelSort, TreeStore } from '../../src/index.js';
import { drag, hover, mouseDown, mouseUp, press } from '../support/input.js';
import { swipe, tap, touchEnd, touchMove, touchStart } from '../support/input.js';
import {
  cursor,
  errorsDuring,
  food,
  frames,
  mount,
  named,
  numbered,
  part,
  parts,
  pointIn,
  record,
  row,
  selected,
  texts,
  topText,
  until,
} from '../support/tree-view.js';

const order = (view) =>
  JSON.stringify(view.model.toJSON())
    .match(/(?<="name":")\w+|\[|\]/g)
    .join(' ');
const open = (attributes = '', rows = food()) =>
  mount(TreeStore.from(rows), { attributes: `reorderable ${attributes}` });

/** The browser needs a few moves to begin its own drag, and one more to aim it. */
async function carry(from, to) {
  const start = from instanceof Element ? pointIn(from) : from;
  await hover(start);
  await mouseDown();
  for (const point of [{ x: start.x + 8, y: start.y }, { x: start.x + 16, y: start.y }, to, to]) await hover(point);
  await frames();
}

async function dragTo(from, to) {
  await carry(from, to);
  await mouseUp();
  await frames();
}

describe('dragging rows', () => {
  it('moves an unselected row by its text, where a rubber band begins beside that', async () => {
    const view = await open('rubber-banding selection-mode="multiple"', named('Ash', 'Birch', 'Cedar'));
    await dragTo(pointIn(row(view, 'Cedar'), 0.03), pointIn(row(view, 'Ash'), 0.5, 0.1));
    expect(texts(view)).to.eql(['Cedar', 'Ash', 'Birch']);
    await dragTo(pointIn(row(view, 'Ash'), 0.8), pointIn(row(view, 'Birch'), 0.7));
    expect(selected(view)).to.eql(['Ash', 'Birch']);
  });

  it('says that rows cannot go where they are held, until they are held where they can', async () => {
    const view = await open('', named('Ash', 'Birch', 'Cedar'));
    view.model.rowDropPossible = (path) => String(path) !== '3';
    await carry(row(view, 'Ash'), pointIn(row(view, 'Cedar'), 0.5, 0.9));
    expect(part(view, 'notice').textContent).to.equal('These rows cannot go here.');
    for (const down of [0.15, 0.1]) await hover(pointIn(row(view, 'Cedar'), 0.5, down));
    await until(() => !part(view, 'notice'));
    await mouseUp();
  });

  it('drops on the content that an empty view shows', async () => {
    const [from, to] = [await open('', named('Ash')), await open('', [])];
    to.insertAdjacentHTML('beforeend', '<p slot="empty">Drop rows here</p>');
    await frames();
    await dragTo(row(from, 'Ash'), pointIn(to.querySelector('p')));
    expect([order(from), order(to), selected(from)]).to.eql(['[ ]', '[ Ash ]', []]);
  });

  for (const [down, path] of [
    [0.1, '1'],
    [0.5, '1:2'],
    [0.9, '2'],
  ]) {
    it(`drops at ${down} of a row's height to ${path}`, async () => {
      const view = await open();
      await carry(row(view, 'Bread'), pointIn(row(view, 'Nuts'), 0.5, down));
      expect(parts(view, 'dndtarget').length).to.equal(1);
      await mouseUp();
      await frames();
      expect([selected(view), String(view.getCursor().path), view.getDragDestRow()]).to.eql([['Bread'], path, null]);
    });
  }

  it('makes a row the last at the top, below an open last branch', async () => {
    const view = await open();
    view.expandRow(2);
    await frames();
    await dragTo(row(view, 'Bread'), pointIn(row(view, 'Pecan'), 0.02, 0.9));
    expect(String(view.getCursor().path)).to.equal('2');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`picks the level by the pointer's place when an open last branch ends a full view (${dir})`, async () => {
      const view = await open(`dir="${dir}"`, [...numbered(50), ...food()]);
      view.expandRow(52);
      for (const [name, fromStart, path] of [
        ['Row 49', 0.5, '51:2'],
        ['Bread', 0.02, '51'],
      ]) {
        view.scrollToPoint(-1, 1e6);
        await frames();
        const across = dir === 'rtl' ? 1 - fromStart : fromStart;
        await dragTo(row(view, name), pointIn(row(view, texts(view).at(-1)), across, 0.85));
        expect([selected(view), String(view.getCursor().path)]).to.eql([[name], path]);
      }
    });
  }

  for (const around of ['transform: scale(.4); transform-origin: 0 0', 'zoom: 1.5']) {
    it(`drops under the pointer inside ${around}`, async () => {
      const view = await mount(TreeStore.from(numbered(9)), { attributes: 'reorderable', around });
      await dragTo(row(view, 'Row 1'), row(view, 'Row 7'));
      expect(String(view.getCursor().path)).to.equal('6:0');
    });
  }

  it('copies with Ctrl', async () => {
    const view = await open();
    await drag(row(view, 'Bread'), pointIn(view, 0.5, 0.8), { modifiers: ['Control'] });
    await frames();
    expect(texts(view)).to.eql(['Fruit', 'Bread', 'Nuts', 'Bread']);
  });

  it('changes nothing for a place that the model refuses, or a drag that ends outside', async () => {
    const view = await open();
    const before = order(view);
    await carry(row(view, 'Bread'), pointIn(row(view, 'Nuts'), 0.5, 0.9));
    expect(parts(view, 'dndtarget').length).to.equal(1);
    for (const across of [1.3, 1.4]) await hover(pointIn(view, across));
    await mouseUp();
    view.model.rowDropPossible = () => false;
    await carry(row(view, 'Bread'), row(view, 'Nuts'));
    expect(parts(view, 'dndtarget').length).to.equal(0);
    await mouseUp();
    expect(order(view)).to.equal(before);
  });

  for (const [how, enable] of Object.entries({
    calls: (view) => (view.enableModelDragSource(), view.enableModelDragDest()),
    reorderable: (view) => (view.reorderable = true),
  })) {
    for (const [unset, after] of Object.entries({
      unsetRowsDragSource: [['a', 'b', 'c'], ['d']],
      unsetRowsDragDest: [['b'], ['c', 'd', 'a']],
    })) {
      it(`loses only one side of what ${how} allowed to ${unset}`, async () => {
        const [view, other] = [await mount(named('a', 'b')), await open('', named('c', 'd'))];
        enable(view);
        view[unset]();
        await dragTo(row(view, 'a'), pointIn(other, 0.5, 0.6));
        await dragTo(row(other, 'c'), pointIn(view, 0.5, 0.6));
        expect([texts(view), texts(other), view.reorderable]).to.eql([...after, false]);
      });
    }
  }

  it('keeps a moved branch open at every level', async () => {
    const view = await open();
    view.expandRow(0, true);
    await frames();
    await dragTo(row(view, 'Fruit'), pointIn(view, 0.5, 0.9));
    expect(texts(view)).to.eql(['Bread', 'Nuts', 'Fruit', 'Apple', 'Citrus', 'Lemon', 'Lime']);
  });

  it('changes nothing for a drop into the row itself, or one that is refused', async () => {
    const view = await open();
    const before = order(view);
    view.expandRow(0);
    await frames();
    await dragTo(row(view, 'Fruit'), row(view, 'Apple'));
    view.addEventListener('rows-drop', (event) => event.preventDefault(), { once: true });
    await dragTo(row(view, 'Bread'), row(view, 'Apple'));
    view.model.rowDraggable = () => false;
    await dragTo(row(view, 'Bread'), row(view, 'Apple'));
    expect(order(view)).to.equal(before);
  });

  it('moves several rows to another view', async () => {
    const [first, second] = [await open('selection-mode="multiple"'), await open('', named('Here'))];
    first.selection.selectRange(0, 1);
    await dragTo(row(first, 'Bread'), pointIn(second, 0.5, 0.6));
    expect([texts(first), texts(second)]).to.eql([['Nuts'], ['Here', 'Fruit', 'Bread']]);
  });

  it('gives a copy no key, or the one that the page gives it', async () => {
    const view = await mount(numbered(2), { attributes: 'reorderable row-key="id"' });
    const copy = async () => {
      await drag(row(view, 'Row 0'), pointIn(view, 0.5, 0.9), { modifiers: ['Control'] });
      await frames();
    };
    await copy();
    view.addEventListener('cells-changing', ({ detail }) => (detail.inserted[0].row.id ??= 7));
    await copy();
    expect([...view.model].map(({ id, name }) => `${id} ${name}`)).to.eql([
      '0 Row 0',
      '1 Row 1',
      'null Row 0',
      '7 Row 0',
    ]);
  });

  it('opens a row that it rests on, and scrolls at an edge', async () => {
    const view = await open('', [...food(), ...numbered(100)]);
    await carry(row(view, 'Bread'), row(view, 'Nuts'));
    await until(() => row(view, 'Pecan'));
    await hover(pointIn(view, 0.5, 0.98));
    await until(() => topText(view).startsWith('Row'));
    await mouseUp();
  });

  it('gives text to the page, and takes rows from it', async () => {
    const view = await open();
    view.enableModelDragDest({ formats: ['application/json'] });
    view.insertAdjacentHTML('afterend', '<textarea></textarea><p draggable="true" style="width: 99px">Milk</p>');
    const [area, item] = view.parentElement.querySelectorAll('textarea, p');
    item.ondragstart = ({ dataTransfer }) => dataTransfer.setData('application/json', '{"name":"Milk"}');
    await dragTo(row(view, 'Bread'), area);
    await dragTo(item, pointIn(row(view, 'Bread'), 0.5, 0.1));
    expect([area.value, texts(view)]).to.eql(['Bread', ['Fruit', 'Milk', 'Bread', 'Nuts']]);
  });

  it('gives the page the descendants of a row, also those that a filter hides', async () => {
    const view = await open('filter-text="apple"');
    let carried;
    view.addEventListener('rows-drag-start', ({ detail }) => {
      carried = JSON.parse(detail.dataTransfer.getData('application/x-cell-rows+json'));
    });
    await dragTo(row(view, 'Fruit'), { x: 700, y: 500 });
    expect(carried).to.eql([food()[0]]);
  });

  it('keeps its own order under a sort model that cannot take a drop, without an error', async () => {
    const view = await mount(new TreeModelSort(TreeStore.from(food())), { attributes: 'reorderable' });
    expect(await errorsDuring(() => dragTo(row(view, 'Bread'), pointIn(view, 0.5, 0.9)))).to.eql([]);
    expect(texts(view).toSorted()).to.eql(['Bread', 'Fruit', 'Nuts']);
  });

  it('selects on a press that moves two pixels', async () => {
    const view = await open();
    const starts = record(view, 'rows-drag-start');
    const from = pointIn(row(view, 'Bread'));
    await drag(from, { x: from.x + 2, y: from.y });
    expect([selected(view), starts]).to.eql([['Bread'], []]);
  });
});

describe('touching a tree view', () => {
  it('selects and expands on a tap', async () => {
    const view = await open();
    await tap(row(view, 'Bread'));
    await tap(part(view, 'expander'));
    await until(() => row(view, 'Apple'));
    expect(selected(view)).to.eql(['Bread']);
  });

  for (const attributes of ['reorderable', 'rubber-banding selection-mode="multiple"']) {
    it(`only scrolls on a swipe, with ${attributes}`, async () => {
      const view = await mount(numbered(200), { attributes });
      await tap(row(view, 'Row 1'));
      await until(() => cursor(view));
      await swipe(row(view, 'Row 8'), row(view, 'Row 2'));
      await until(() => topText(view) !== 'Row 0');
      expect([selected(view), view.getCursor().path.index]).to.eql([['Row 1'], 1]);
    });
  }

  it('drags a row that is held', async () => {
    const view = await open();
    await touchStart(row(view, 'Bread'));
    await until(() => part(view, 'drag-icon'));
    await touchMove(row(view, 'Fruit'));
    await touchMove(pointIn(row(view, 'Fruit'), 0.5, 0.1));
    await frames();
    await touchEnd();
    await until(() => texts(view)[0] === 'Bread');
  });

  it('takes a held row to another view, unless Escape comes first', async () => {
    const [first, second] = [await open(), await open('', named('Here'))];
    for (const isCancelled of [true, false]) {
      await touchStart(row(first, 'Bread'));
      await until(() => part(first, 'drag-icon'));
      for (const down of [0.4, 0.6]) await touchMove(pointIn(second, 0.5, down));
      await until(() => part(second, 'dndtarget'));
      if (isCancelled) await press('Escape');
      await touchEnd();
      await frames();
      expect([texts(first).length, texts(second)]).to.eql(isCancelled ? [3, ['Here']] : [2, ['Here', 'Bread']]);
    }
  });

  it('asks for one menu on a long press', async () => {
    const view = await mount(food());
    const menus = record(view, 'row-context-menu');
    await touchStart(row(view, 'Bread'));
    await until(() => menus.length > 0);
    await frames(30);
    await touchEnd();
    await frames();
    expect(menus.map(({ row }) => row.name)).to.eql(['Bread']);
  });
});
