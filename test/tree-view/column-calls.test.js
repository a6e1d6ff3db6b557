import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, drag } from '../support/input.js';
import { box, cellsOf, column, frames, header, mount, named, part, parts, pointIn } from '../support/tree-view.js';
import { record, rowsOf, texts, titles } from '../support/tree-view.js';

const people = () => [
  { name: 'Cy', age: 30, town: 'Oslo' },
  { name: 'Al', age: 40, town: 'Rome' },
];
const firstRow = (view) => cellsOf(rowsOf(view)[0]).map((cell) => cell.innerText.trim());

async function looseColumn(name) {
  const element = await fixture(column(name));
  element.remove();
  return element;
}

describe('adding columns by call', () => {
  it('appends and inserts them, and counts hidden ones too', async () => {
    const view = await mount(people(), { columns: column('name') + column('name', 'visible="false"') });
    expect(view.nColumns).to.equal(2);
    expect(view.appendColumn(await looseColumn('age'))).to.equal(3);
    expect(view.insertColumn(await looseColumn('town'), 0)).to.equal(4);
    expect(view.insertColumn(await looseColumn('name'), 99)).to.equal(5);
    expect(view.insertColumn(await looseColumn('age'), -1)).to.equal(6);
    await frames();
    expect([view.nColumns, firstRow(view)]).to.eql([6, ['Oslo', 'Cy', '30', 'Cy', '30']]);
  });

  it('counts positions in the order that the user made, and tells of each column once', async () => {
    const view = await mount(people(), { columns: column('name', 'reorderable') + column('age', 'reorderable') });
    await drag(header(view, 'name'), pointIn(header(view, 'age'), 0.9), { steps: 12 });
    const changes = record(view, 'columns-changed');
    view.insertColumn(await looseColumn('town'), 1);
    view.appendColumn(await looseColumn('age'));
    await frames();
    expect([titles(view), changes.length]).to.eql([['age', 'town', 'name', 'age'], 2]);
  });

  it("replaces the model's own columns", async () => {
    const view = await mount(people(), { columns: '' });
    expect(view.appendColumn(await looseColumn('town'))).to.equal(1);
    await frames();
    expect(firstRow(view)).to.eql(['Oslo']);
  });

  it('refuses a column that is in a view, and what is no column', async () => {
    const [view, generated] = [await mount(people()), await mount(people(), { columns: '' })];
    for (const owner of [view, generated]) expect(() => view.appendColumn(owner.getColumn(0))).to.throw('already');
    expect(() => view.insertColumn(document.createElement('p'), 0)).to.throw(TypeError);
    expect([view.nColumns, generated.nColumns]).to.eql([1, 3]);
  });
});

describe('a column', () => {
  it('replaces all mappings of a renderer with setAttributes, and drops them with clearAttributes', async () => {
    const view = await mount(people(), { columns: column('name', '', 'map-xpad="age" text="Any"') });
    const [first] = view.columns;
    const cell = first.firstElementChild;
    expect(() => first.setAttributes(cell, { txet: 'town' })).to.throw('txet');
    first.setAttributes(cell, { text: 'town' });
    await frames();
    expect([texts(view), first.area.attributeGetColumn(cell.renderer, 'xpad')]).to.eql([['Oslo', 'Rome'], -1]);
    first.clearAttributes(cell);
    await frames();
    expect(texts(view)).to.eql(['Any', 'Any']);
  });

  it('fires clicked and sorts on clickHeader', async () => {
    const view = await mount(people(), { columns: column('name', 'sort-column-id="name"') });
    const clicks = record(view, 'clicked');
    view.getColumn(0).clickHeader();
    await frames();
    expect([clicks.length, texts(view), header(view, 'name').ariaSort]).to.eql([1, ['Al', 'Cy'], 'ascending']);
  });

  it('ignores clickHeader, as it does a click, unless it is clickable', async () => {
    const view = await mount(people());
    const clicks = record(view, 'clicked');
    for (const clickable of [false, true]) {
      view.getColumn(0).clickable = clickable;
      view.getColumn(0).clickHeader();
      await click(header(view, 'name'));
      expect(clicks.length).to.equal(clickable ? 2 : 0);
    }
  });

  it('is measured again on queueResize', async () => {
    const view = await mount(ListStore.from(named('Some text')), { columns: column('name') + column('name') });
    const [first] = view.columns;
    const shownWidth = () => frames().then(() => box(header(view, 'name')).width);
    let suffix = '';
    first.setCellDataFunc(first.firstElementChild, (_column, cell) => (cell.text += suffix));
    const before = await shownWidth();
    suffix = ' and more';
    first.queueResize();
    expect(await shownWidth()).to.be.above(before);
    suffix = '';
    first.queueResize();
    expect([await shownWidth(), texts(view)]).to.eql([before, ['Some text']]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`puts its title where alignment says (${dir})`, async () => {
      const view = await mount(people(), { attributes: `dir="${dir}"` });
      for (const alignment of [0, 0.25, 0.5, 1]) {
        view.getColumn(0).alignment = alignment;
        await frames();
        const [outer, title] = [box(header(view, 'name')), box(header(view, 'name').firstElementChild)];
        const before = dir === 'rtl' ? outer.right - title.right : title.left - outer.left;
        expect(before / (outer.width - title.width)).to.be.closeTo(alignment, 0.04);
      }
    });
  }

  it('turns its arrow by sortOrder, without sorting', async () => {
    const view = await mount(people());
    const [first] = view.columns;
    const look = () => [
      header(view, 'name').ariaSort,
      getComputedStyle(part(view, 'sort-indicator'), '::before').rotate,
    ];
    first.sortOrder = 'descending';
    await frames();
    expect(parts(view, 'sort-indicator')).to.eql([]);
    first.sortIndicator = true;
    await frames();
    expect(look()).to.eql(['descending', 'none']);
    first.sortOrder = 'ascending';
    await frames();
    expect([look(), texts(view)]).to.eql([
      ['ascending', '180deg'],
      ['Cy', 'Al'],
    ]);
  });

  it('has the sortOrder that clicks gave the model', async () => {
    const view = await mount(people(), { columns: column('name', 'sort-column-id="name"') });
    for (const order of ['ascending', 'descending']) {
      await click(header(view, 'name'));
      expect(view.getColumn(0).sortOrder).to.equal(order);
    }
  });
});
