import { expect } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { frames, until } from '../support/tree-view.js';
import { boxOf, iconView, itemAt } from './helpers.js';

describe('an icon view of a paged model', () => {
  it('keeps the cursor in view when its items load taller than their placeholders', async () => {
    const rows = Array.from({ length: 900 }, (_, id) => ({ id, name: id < 100 ? 'Short' : 'A long name '.repeat(4) }));
    const { promise, resolve } = Promise.withResolvers();
    const model = new PagedModel(async ({ offset, limit }) => {
      if (offset > 0) await promise;
      return { rows: rows.slice(offset, offset + limit), total: rows.length };
    });
    const view = await iconView('', model);
    await until(() => itemAt(view, 0)?.textContent === 'Short');
    await click(itemAt(view, 0));
    await press('End');
    await frames();
    resolve();
    await until(() => itemAt(view, 899)?.textContent);
    await frames();
    expect(boxOf(itemAt(view, 899)).bottom).to.be.within(boxOf(view).top, boxOf(view).bottom);
  });
});
