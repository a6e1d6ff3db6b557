import { expect } from '@open-wc/testing';
import { cellsOf, column, frames, mount, named, part, rowsOf } from '../support/tree-view.js';
import { giveLateFont } from './late-font.js';

const TEXT = 'illicit little lilies';
const columns = column('name') + column('name');
const textIn = (view) => cellsOf(rowsOf(view)[0])[0].lastElementChild;

describe('a tree view whose web font arrives late', () => {
  it('widens a column for its text', async () => {
    const view = await mount(named(TEXT), { columns });
    await giveLateFont(view);
    expect(textIn(view).clientWidth).to.be.at.least(14 * TEXT.length);
  });

  it('widens a column for its title', async () => {
    const view = await mount(named('a'), { columns });
    view.getColumn(0).title = TEXT;
    await giveLateFont(view);
    expect(part(view, 'button').clientWidth).to.be.at.least(14 * TEXT.length);
  });

  it('does so if the font came while it was out of the page', async () => {
    const view = await mount(named(TEXT), { columns });
    const holder = view.parentElement;
    await giveLateFont(view, () => view.remove());
    holder.append(view);
    await frames();
    expect(textIn(view).clientWidth).to.be.at.least(14 * TEXT.length);
  });
});
