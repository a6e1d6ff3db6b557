import { expect } from '@open-wc/testing';
import { wheel } from '../support/input.js';
import { errorsDuring, numbered, until } from '../support/tree-view.js';
import { iconView, parts } from './helpers.js';

describe('the rows property of an icon view', () => {
  it('reads about a screenful of a large array', async () => {
    const read = new Set();
    const rows = new Proxy(numbered(100_000), { get: (target, key) => (read.add(key), target[key]) });
    await Object.assign(await iconView(), { rows }).updateComplete;
    expect(read.size).to.be.below(500);
  });

  it('follows an array that is spliced in place', async () => {
    const rows = numbered(1000);
    const view = Object.assign(await iconView(), { rows });
    await view.updateComplete;
    rows.splice(0, 996);
    const errors = await errorsDuring(() => wheel(view, { deltaY: 500 }));
    await until(() => parts(view, 'item').length === 4);
    expect(parts(view, 'item').map((item) => item.textContent)).to.have.members(rows.map(({ name }) => name));
    expect(errors).to.eql([]);
  });
});
