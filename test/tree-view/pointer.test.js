import { expect } from '@open-wc/testing';
import { click, drag, hover, press } from '../support/input.js';
import { box, column, food, frames, header, mount, named, numbered, part, parts } from '../support/tree-view.js';
import { pointIn, row, selected, until } from '../support/tree-view.js';

const MULTIPLE = 'selection-mode="multiple"';

describe('the pointer in a tree view', () => {
  it('takes the edge of a column along, also after a column that expands', async () => {
    const columns = column('name', 'expand') + column('id', 'resizable fixed-width="100"') + column('id');
    const view = await mount(numbered(3), { columns });
    const edge = () => box(parts(view, 'button')[1]).right;
    const [start, from] = [edge(), pointIn(part(view, 'resizer'))];
    await drag(from, { x: from.x - 40, y: from.y });
    await frames();
    expect(edge()).to.be.closeTo(start - 40, 1);
  });

  it('selects the range for a Shift+click that slips', async () => {
    const view = await mount(numbered(8), { attributes: `${MULTIPLE} rubber-banding` });
    await click(row(view, 'Row 1'));
    const at = pointIn(row(view, 'Row 4'));
    await drag(at, { x: at.x + 7, y: at.y }, { modifiers: ['Shift'] });
    expect(selected(view)).to.eql(['Row 1', 'Row 2', 'Row 3', 'Row 4']);
  });

  it('adds a second range with Ctrl+Shift+click', async () => {
    const view = await mount(numbered(8), { attributes: MULTIPLE });
    await click(row(view, 'Row 0'));
    await click(row(view, 'Row 3'), { modifiers: ['Control'] });
    await click(row(view, 'Row 5'), { modifiers: ['Control', 'Shift'] });
    expect(selected(view)).to.eql(['Row 0', 'Row 3', 'Row 4', 'Row 5']);
  });

  it('has the column menu follow when the page scrolls', async () => {
    const view = await mount(numbered(3), { columns: column('name', 'hideable'), around: 'padding: 200px 0 2000px' });
    await click(row(view, 'Row 0'));
    await press('F6');
    await press('Shift+F10');
    const gap = () => Math.round(box(part(view, 'popup')).top - box(header(view, 'name')).bottom);
    const before = gap();
    scrollTo(0, 100);
    await frames();
    expect(gap()).to.equal(before);
    scrollTo(0, 0);
  });

  it('has an open tooltip follow its row', async () => {
    const view = await mount(named('Ash'), { attributes: 'tooltip-column="name"' });
    await hover(row(view, 'Ash'));
    await until(() => part(view, 'tooltip'));
    view.model.set(view.model.getIter(0), { name: 'Oak' });
    await frames();
    expect(part(view, 'tooltip').textContent).to.equal('Oak');
  });
});

describe('a tree view', () => {
  it('keeps the expanders in a column that was assigned while it had them anyway', async () => {
    const view = await mount(food(), { columns: column('name') + column('name') });
    const [first, second] = view.columns;
    view.expanderColumn = first;
    view.moveColumnAfter(first, second);
    expect(view.expanderColumn).to.equal(first);
  });

  it('arranges its columns once for any number of changes', async () => {
    const view = await mount(numbered(2), { columns: column('name').repeat(200) });
    let reads = 0;
    const last = view.columns.at(-1);
    Object.defineProperty(last, 'visible', { get: () => (reads++, true) });
    for (const each of view.columns.slice(0, 150)) each.visible = false;
    await frames();
    expect(part(view, 'scroller').ariaColCount).to.equal('50');
    expect(reads).to.be.below(20);
  });

  it('gives its description and its invalid state to the node that has the focus', async () => {
    const view = await mount(named('Ash'), { attributes: 'aria-invalid="true" aria-describedby="hint"' });
    view.insertAdjacentHTML('afterend', '<p id="hint">Pick one</p>');
    view.focus();
    const scroller = part(view, 'scroller');
    expect([scroller.ariaInvalid, scroller.getAttribute('aria-description')]).to.eql(['true', 'Pick one']);
  });

  for (const rows of [named('Ash'), food()]) {
    it(`has the focus on a check box that Space toggles, in a ${rows.length > 1 ? 'tree' : 'list'}`, async () => {
      const toggle =
        '<cell-column title="Done"><cell-renderer-toggle map-active="done"></cell-renderer-toggle></cell-column>';
      const view = await mount(
        rows.map((each) => ({ ...each, done: false })),
        { columns: column('name') + toggle },
      );
      view.focus();
      await press('Space');
      await frames();
      const focused = view.shadowRoot.getElementById(part(view, 'scroller').getAttribute('aria-activedescendant'));
      expect([focused.role, focused.ariaChecked]).to.eql(['checkbox', 'true']);
    });
  }
});
