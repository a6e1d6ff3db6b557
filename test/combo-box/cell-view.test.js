import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { errorsDuring, until } from '../support/tree-view.js';
import { boxOf, CITIES, settled, shown } from './helpers.js';

const CELLS = `<cell-renderer-text map-text="name" sensitive="false"></cell-renderer-text>
  <cell-renderer-text map-text="id" align></cell-renderer-text>`;

async function cellView(attributes, cells = CELLS) {
  const view = await fixture(`<cell-view ${attributes}>${cells}</cell-view>`);
  view.model = ListStore.from(CITIES);
  await view.updateComplete;
  return view;
}

describe('a cell view', () => {
  it('follows its row until that is removed', async () => {
    const view = await cellView('displayed-row="1"');
    view.model.prepend({ id: 9, name: 'Oslo' });
    view.model.set(view.model.getIter(2), { name: 'Bonn' });
    await view.updateComplete;
    expect([String(view.displayedRow), Boolean(shown(view, 'Bonn'))]).to.eql(['2', true]);
    view.model.remove(view.model.getIter(2));
    await view.updateComplete;
    expect([view.displayedRow, Boolean(shown(view, 'Bonn'))]).to.eql([null, false]);
  });

  it('grows with its font', async () => {
    const view = await cellView('displayed-row="0" style="font-size: 14px"');
    await settled(view);
    await settled(view);
    const { width } = boxOf(view);
    view.style.fontSize = '15px';
    await until(() => boxOf(view).width > width);
  });

  it('names a displayed-row that is no path', async () => {
    const errors = await errorsDuring(() => cellView('displayed-row="first"'));
    expect(errors.join()).to.match(/<cell-view displayed-row="first">.*not a path/);
  });

  it('keeps one width for all rows with fit-model', async () => {
    const view = await cellView('displayed-row="0"');
    const widest = boxOf(view).width;
    await Object.assign(view, { displayedRow: 2 }).updateComplete;
    expect(boxOf(view).width).to.be.below(widest);
    await Object.assign(view, { fitModel: true }).updateComplete;
    expect(boxOf(view).width).to.equal(widest);
  });

  it('draws insensitive cells as sensitive with draw-sensitive', async () => {
    const view = await cellView('displayed-row="2"');
    const opacity = () => Number(getComputedStyle(shown(view, 'Bern')).opacity);
    expect(opacity()).to.be.below(1);
    await Object.assign(view, { drawSensitive: true }).updateComplete;
    expect(opacity()).to.equal(1);
  });

  it('lines up with another that shares its context', async () => {
    const short = await cellView('displayed-row="2"');
    const long = await cellView('displayed-row="0"', '');
    long.cellAreaContext = short.cellAreaContext;
    await settled(long);
    await settled(short);
    expect(boxOf(shown(short, '2')).left).to.equal(boxOf(shown(long, '0')).left);
  });
});
