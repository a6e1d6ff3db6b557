// The parts of an admin screen, for the monkey.
import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { box, part, parts, rowsOf, rowsOnScreen } from '../support/tree-view.js';

const toolbarOf = ({ view }) => view.querySelector('cell-toolbar');

async function clickIn(row, selector) {
  const target = row?.querySelector(selector);
  return target ? click(target) : 'nothing';
}

const someRow = ({ view, random }) => random.pick(rowsOnScreen(view).slice(0, -1));

export const admin = {
  isOn: (seed) => seed % 2 === 0,
  markup: (
    columns,
  ) => `<cell-toolbar></cell-toolbar><cell-filter></cell-filter><cell-select-column></cell-select-column>
    <cell-row-detail><template><p map-text="name"></p></template></cell-row-detail>
    <cell-column-group title="File">${columns}</cell-column-group>`,
  actions: {
    select: (world) => clickIn(someRow(world), '[aria-colindex="1"]'),
    selectAll: ({ view }) => click(part(view, 'select-all')),
    detail: (world) => clickIn(someRow(world), '[part~=detail-button]'),
    async search(world) {
      await click(part(toolbarOf(world), 'search'));
      await press('Control+a');
      await type(world.random.pick(['a', 'ir', '1']));
      await press('ArrowDown');
    },
    async least({ view, random }) {
      await click(view.shadowRoot.querySelector('[part~=button][aria-label=Size] [part~=filter-button]'));
      if (!part(view, 'filter')) return 'nothing';
      await press('Control+a');
      await type(random.pick(['20', '50']));
      return press(random.pick(['Enter', 'Escape']));
    },
    chip: (world) => clickIn(world.random.pick(parts(toolbarOf(world), 'chip')), 'button'),
    async menu({ view, random }) {
      await click(random.pick(parts(view, 'menu-button')));
      const items = [...(part(view, 'popup')?.querySelectorAll('button') ?? [])];
      const item = random.pick(items.filter(({ textContent }) => /sort|freeze|Fit/i.test(textContent)));
      await (item ? click(item) : press('Escape'));
      return item?.textContent;
    },
    export: ({ view, random }) => void view.toCSV({ rows: random.pick(['all', 'filtered', 'selected']) }),
  },
  check({ view }) {
    const rows = rowsOf(view).filter((row) => !row.part.contains('group'));
    for (const row of rows) {
      const tick = row.querySelector('[aria-colindex="1"] [aria-checked]');
      const panel = row.querySelector('[part~=detail]');
      const isOpen = row.querySelector('[part~=detail-button]').ariaExpanded === 'true';
      expect([tick.ariaChecked, Boolean(panel)], 'the box and the panel of a row').to.eql([row.ariaSelected, isOpen]);
      const texts = Array.from(row.querySelectorAll('.node.text'), ({ textContent }) => textContent);
      if (panel) expect(texts, 'the cells above a panel').to.include(panel.textContent);
    }
    expect(box(part(view, 'column-group')).top, 'the top of the headers').to.be.at.least(
      box(toolbarOf({ view })).bottom - 1,
    );
  },
  finish: ({ view }) => (view.where = []),
};
