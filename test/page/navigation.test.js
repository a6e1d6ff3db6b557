import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { cursor, frames, mount, part, parts, pointIn, record, row, textOf, texts } from '../support/tree-view.js';

const pages = () => [
  { name: 'Start', href: '#start' },
  { name: 'Guide', children: [{ name: 'Models', href: '#models', children: [{ name: 'Stores', href: '#stores' }] }] },
  { name: 'Trap', href: 'javascript:alert(1)' },
];
const open = (attributes = '') => mount(pages(), { attributes: `navigation ${attributes}` });
const current = (view) => parts(view, 'current').map(textOf);

describe('a navigation tree', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('is a tree of links without header or frame', async () => {
    const view = await open();
    expect([part(view, 'scroller').role, row(view, 'Start').role, part(view, 'header')]).to.eql([
      'tree',
      'treeitem',
      undefined,
    ]);
    expect(getComputedStyle(view).borderTopWidth).to.equal('0px');
    const { x, y } = pointIn(row(view, 'Start'), 0.2);
    expect(view.shadowRoot.elementFromPoint(x, y).href).to.match(/#start$/);
    expect(row(view, 'Trap').querySelector('a')).to.equal(null);
    await expect(view).to.be.accessible();
  });

  it('marks the current page and opens its ancestors', async () => {
    const view = await open('current-href="#stores"');
    expect([texts(view), current(view), cursor(view)]).to.eql([
      ['Start', 'Guide', 'Models', 'Stores', 'Trap'],
      ['Stores'],
      'Stores',
    ]);
    expect(row(view, 'Stores').ariaCurrent).to.equal('page');
  });

  it('follows a link by pointer and by Enter, and opens a row that has none', async () => {
    const view = await open();
    await click(row(view, 'Start'));
    await frames();
    expect([location.hash, current(view)]).to.eql(['#start', ['Start']]);
    for (const key of ['ArrowDown', 'Enter', 'ArrowRight', 'Enter']) await press(key);
    await frames();
    expect([location.hash, current(view), texts(view).length]).to.eql(['#models', ['Models'], 5]);
    await click(row(view, 'Guide'));
    expect(texts(view).length).to.equal(3);
  });

  it('cuts a long title with ellipsize, and does not scroll sideways', async () => {
    const columns =
      '<cell-column><cell-renderer-text map-text="name" ellipsize="end"></cell-renderer-text></cell-column>';
    const view = await mount([{ name: 'A long title '.repeat(40), href: '#long' }], {
      attributes: 'navigation',
      columns,
    });
    const { scrollWidth, clientWidth } = part(view, 'scroller');
    expect(scrollWidth).to.equal(clientWidth);
  });

  it('lets a router take the click', async () => {
    const view = await open();
    const clicks = record(view, 'link-click');
    view.addEventListener('link-click', (event) => event.preventDefault());
    await click(row(view, 'Start'));
    expect([location.hash, clicks[0].row.name, clicks[0].href.endsWith('#start')]).to.eql(['', 'Start', true]);
  });

  it('becomes a table again', async () => {
    const view = await open();
    view.navigation = false;
    await frames();
    expect([part(view, 'scroller').role, row(view, 'Start').role, row(view, 'Start').querySelector('a')]).to.eql([
      'treegrid',
      'row',
      null,
    ]);
    expect(part(view, 'header').textContent).to.equal('name');
  });
});
