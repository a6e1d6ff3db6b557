import { expect, fixture } from '@open-wc/testing';
import { printedPages } from '../support/input.js';
import { column, frames, mount, numbered, rowsOf } from '../support/tree-view.js';

const namesOn = ({ texts }) => texts.filter((text) => text.startsWith('Row '));
const allNames = (count) => numbered(count).map(({ name }) => name);

describe('printing', () => {
  it('fills the size that print gives a view', async () => {
    await fixture('<style>@media print { cell-tree-view { height: 900px !important } }</style>');
    await mount(numbered(120));
    expect(namesOn((await printedPages())[0]).length).to.be.above(25);
  });

  it('shows ticks and bars', async () => {
    const columns = `<cell-column><cell-renderer-toggle active></cell-renderer-toggle></cell-column>`;
    await mount(numbered(1), { columns, style: '--cell-accent: rgb(200 0 100)', attributes: 'selection-mode="none"' });
    // One fill is the border of the box, and the other its background.
    const [{ fills }] = await printedPages();
    expect(fills).to.include('#c80064');
    const cell = document.querySelector('cell-tree-view').shadowRoot.querySelector('[aria-checked]');
    expect(getComputedStyle(cell).printColorAdjust).to.equal('exact');
  });

  it('has all the rows of a view that fits its content', async () => {
    await mount(numbered(120), { attributes: 'fit-content', style: 'height: auto' });
    await frames();
    expect([...new Set((await printedPages()).flatMap(namesOn))]).to.have.members(allNames(120));
  });

  it('has every row once with print-all, under a header on each page, and every column', async () => {
    const columns = column('name', 'fixed-width="700"') + column('id', 'fixed-width="700"');
    const view = await mount(numbered(220), { attributes: 'print-all', columns });
    view.scrollToCell(100);
    await frames();
    const before = [view.getVisibleRange().start.index, rowsOf(view).length];
    const pages = await printedPages();
    expect(pages.length).to.be.above(1);
    expect(pages.flatMap(namesOn)).to.eql(allNames(220));
    for (const { texts } of pages) expect(texts).to.include.members(['name', 'id']);
    expect(pages.at(-1).texts).to.include('219');
    await frames();
    expect([view.getVisibleRange().start.index, rowsOf(view).length]).to.eql(before);
  });

  it('names its limit when that is passed', async () => {
    const view = await mount(numbered(5001), { attributes: 'print-all' });
    dispatchEvent(new Event('beforeprint'));
    const text = view.shadowRoot.querySelector('table tr:last-child:not(thead *)').textContent;
    dispatchEvent(new Event('afterprint'));
    expect(text).to.equal('Only the first 5,000 of 5,001 rows are printed.');
  });
});
