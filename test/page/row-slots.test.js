import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { box, column, frames, mount, numbered, part, row, rowsOf, until } from '../support/tree-view.js';

const SLOTTED =
  '<cell-column title="note"><cell-renderer-template slot-name="note"></cell-renderer-template></cell-column>';

/** Renders an input for each slot, as a framework's keyed loop does. */
async function open(columns) {
  const view = await mount([], { columns, attributes: 'row-key="id"' });
  const inputs = new Map();
  view.addEventListener('slots-changed', ({ detail: { slots } }) => {
    for (const [slot, input] of inputs) {
      if (slots.some((each) => each.slot === slot)) continue;
      input.remove();
      inputs.delete(slot);
    }
    for (const { slot, row } of slots) {
      if (!inputs.has(slot))
        inputs.set(slot, view.appendChild(Object.assign(document.createElement('input'), { slot })));
      inputs.get(slot).placeholder = row.name;
    }
  });
  view.rows = numbered(2000);
  await frames();
  return view;
}

const inputFor = (view, name) => view.querySelector(`[placeholder="${name}"]`);

describe('the page’s own content in rows', () => {
  it('is asked for only in the rows in view, and shows in their cells', async () => {
    const view = await open(column('name') + SLOTTED);
    await until(() => view.querySelectorAll('input').length === rowsOf(view).length);
    const [input, line] = [box(inputFor(view, 'Row 3')), box(row(view, 'Row 3'))];
    expect(input.top >= line.top && input.bottom <= line.bottom).to.equal(true);
    view.model.set(view.model.getIter(3), { name: 'Oak' });
    await until(() => inputFor(view, 'Oak'));
  });

  it('keeps the focus through scrolling and new rows, and is never shown for another row', async () => {
    const view = await open(column('name') + SLOTTED);
    await frames();
    await click(inputFor(view, 'Row 2'));
    await type('mine');
    view.selection.unselectAll();
    view.scrollToCell(1500);
    view.rows = numbered(2000).reverse();
    await frames(5);
    const typed = [...view.querySelectorAll('input')].filter(({ value }) => value);
    expect([typed, typed[0].placeholder]).to.eql([[document.activeElement], 'Row 2']);
  });

  it('is reached by Space, and left by Escape', async () => {
    const view = await open(column('name') + SLOTTED);
    await click(row(view, 'Row 1').firstElementChild);
    await press('Space');
    expect(document.activeElement).to.equal(inputFor(view, 'Row 1'));
    await press('Escape');
    expect(view.shadowRoot.activeElement).to.equal(part(view, 'scroller'));
  });

  it('fills a detail panel', async () => {
    const view = await open(`${column('name')}<cell-row-detail slot-name="more"></cell-row-detail>`);
    view.querySelector('cell-row-detail').openRow(1);
    await until(() => inputFor(view, 'Row 1'));
    await until(() => box(rowsOf(view)[2]).top >= box(inputFor(view, 'Row 1')).bottom);
    expect(view.querySelectorAll('input').length).to.equal(1);
  });
});
