import { expect } from '@open-wc/testing';
import { ColumnStore } from '../../src/index.js';
import { click, type } from '../support/input.js';
import { header, part, parts, texts, until } from '../support/tree-view.js';
import { chooseFromMenu, mountOrders, sortable } from './support.js';

function open(length, more = '') {
  const values = Uint8Array.from({ length }, (_, row) => row % 3);
  const store = ColumnStore.from({
    name: { values, dictionary: ['Cedar', 'Ash', 'Beech'] },
    id: Uint32Array.from(values.keys()),
  });
  return mountOrders(more + sortable('name') + '<cell-column title="last"></cell-column>', 'fixed-height-mode', store);
}

/** Resolves to whether the bar was there in a frame before `type` was fired, and still was then. */
function barBefore(view, type) {
  let wasDrawn = false;
  new MutationObserver(() => requestAnimationFrame(() => (wasDrawn ||= Boolean(part(view, 'busy'))))).observe(
    view.shadowRoot,
    { childList: true },
  );
  return new Promise((resolve) => {
    view.addEventListener(type, () => resolve(wasDrawn && part(view, 'busy').offsetHeight > 0), { capture: true });
  });
}

describe('long work that the user asks for', () => {
  const WAYS = {
    'a sort from a header': ['clicked', '', (view) => click(header(view, 'name')), (view) => texts(view)[0] === 'Ash'],
    'a grouping': [
      'grouping-changed',
      '<cell-grouping collapsed></cell-grouping>',
      (view) => chooseFromMenu(view, 'name', 'Group by this column'),
      (view) => parts(view, 'group').length === 3,
    ],
    'a filter, whose field keeps what is typed,': [
      'filter-changed',
      '<cell-filter inline></cell-filter>',
      async (view) => {
        await click(part(view, 'filter-field'));
        await type('bee');
      },
      (view) => view.where[0]?.value === 'bee' && texts(view)[0] === 'Beech',
    ],
    'a search, whose field keeps what is typed,': [
      'filter-changed',
      '<cell-toolbar></cell-toolbar>',
      async (view) => {
        await click(part(view.firstElementChild, 'search'));
        await type('as');
      },
      (view) => view.filterText === 'as' && texts(view)[0] === 'Ash',
    ],
  };
  for (const [way, [event, markup, act, isDone]] of Object.entries(WAYS)) {
    it(`shows a bar before ${way} begins`, async () => {
      const view = await open(500_000, markup);
      const wasShown = barBefore(view, event);
      await act(view);
      expect(await wasShown).to.equal(true);
      await until(() => isDone(view) && !part(view, 'busy'));
    });
  }

  it('is done when the view has updated', async () => {
    const view = await open(500_000);
    header(view, 'name').click();
    await view.updateComplete;
    expect([texts(view)[0], part(view, 'busy')]).to.eql(['Ash', undefined]);
  });

  it('is done at once, without a bar, if the rows are few', async () => {
    const view = await open(1000);
    header(view, 'name').click();
    expect([view.model.sortColumns.length, part(view, 'busy')]).to.eql([1, undefined]);
  });
});
