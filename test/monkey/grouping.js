import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { part, parts, rowsOf } from '../support/tree-view.js';

const textOf = (element, name) => element.querySelector(`[part~=${name}]`)?.textContent ?? '';
const sumOf = (rows) => rows.reduce((sum, { size, children }) => sum + (children?.length ? sumOf(children) : size), 0);

/** Each drawn row is under the heading of its name. Without a filter, counts and totals are those of the model. */
function check({ view, model }) {
  const [drawn, footer, rows] = [rowsOf(view), part(view, 'footer'), model.toJSON()];
  const isFiltered = view.filterText !== '' || view.where.length > 0;
  if (footer && !isFiltered) expect(Number(textOf(footer, 'total')), 'the grand total').to.equal(sumOf(rows));
  if (!view.querySelector('cell-grouping').by.startsWith('name')) return;

  const level = String(view.querySelector('cell-grouping').by.split(',').length + 1);
  let [name, nextIndex] = [undefined, 0];
  for (const row of drawn) {
    if (Number(row.ariaRowIndex) !== nextIndex) name = undefined;
    nextIndex = Number(row.ariaRowIndex) + 1;
    if (row.ariaLevel === '1') {
      name = textOf(row, 'group-label').replace('(Empty)', '');
      const own = rows.filter((each) => (each.name ?? '') === name);
      const shown = [textOf(row, 'group-count'), Number(textOf(row, 'total'))];
      if (!isFiltered) expect(shown, `the group "${name}"`).to.eql([`(${own.length})`, sumOf(own)]);
    } else if (row.ariaLevel === level && name !== undefined) {
      const texts = [...row.querySelectorAll('.node.text')].map(({ textContent }) => textContent);
      expect(texts, `a row of the group "${name}"`).to.include(name);
    }
  }
}

export const grouping = {
  isOn: (seed) => seed % 4 === 2,
  replacesScreenCheck: true,
  markup: (markup) => `${markup}<cell-grouping by="name"></cell-grouping><cell-total column="size"></cell-total>`,
  actions: {
    group: ({ view, random }) =>
      (view.querySelector('cell-grouping').by = random.pick(['name', 'name', 'name, done', ''])),
    clickGroup: ({ view, random }) => click(random.pick(parts(view, 'pinned')) ?? view),
    openGroups: ({ view, random }) => (random.chance(0.7) ? view.expandAll() : view.collapseAll()),
  },
  check,
};
