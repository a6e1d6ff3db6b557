import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { bodyOf, box, cursor, frames, mount, parts, row, textOf } from '../support/tree-view.js';

const branch = (name, count, children = () => undefined) =>
  Array.from({ length: count }, (_, at) => ({ name: `${name}${at}`, children: children(`${name}${at}.`) }));

async function open() {
  const view = await mount(
    branch('', 3, (above) => branch(above, 2, (parent) => branch(parent, 40))),
    { attributes: 'sticky-ancestors' },
  );
  view.expandAll();
  view.scrollToCell('1:1:20', null, true, 0.6);
  await frames();
  return view;
}

describe('sticky ancestors', () => {
  it('stay at the top, one below the other, until they are switched off', async () => {
    const view = await open();
    expect(parts(view, 'pinned').map(textOf)).to.have.members(['1', '1.1']);
    expect(box(row(view, '1')).top).to.be.closeTo(bodyOf(view).top, 1);
    expect(box(row(view, '1.1')).top).to.be.closeTo(box(row(view, '1')).bottom, 1);
    view.stickyAncestors = false;
    await frames();
    expect(parts(view, 'pinned')).to.eql([]);
  });

  it('take a click, and never cover the cursor', async () => {
    const view = await open();
    await click(row(view, '1.1.20'));
    for (let step = 0; step < 8; step++) await press('ArrowUp');
    expect(box(row(view, '1.1.12')).top).to.be.at.least(box(row(view, '1.1')).bottom - 1);
    await click(row(view, '1.1'));
    expect(cursor(view)).to.equal('1.1');
  });
});
