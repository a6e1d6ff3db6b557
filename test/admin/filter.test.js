import { expect } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import {
  cellsOf,
  column,
  cursor,
  errorsDuring,
  food,
  frames,
  mount,
  numbered,
  part,
  parts,
  record,
  rowsOf,
  texts,
  until,
} from '../support/tree-view.js';
import { chooseFromMenu, mountOrders, orders, toolOf, violationsIn } from './support.js';

const COLUMNS = column('name') + column('status') + column('amount', '', 'format="currency"') + column('due');
const open = (attributes = '') => mountOrders(`<cell-filter ${attributes}></cell-filter>${COLUMNS}`);
const shows = (view, ...names) => until(() => texts(view).join() === names.join());
const inForm = (view, selector) => part(view, 'filter').querySelector(selector);
const valueRows = (view) => rowsOf(inForm(view, 'cell-tree-view'));
const valuesIn = (view) =>
  valueRows(view).map((row) =>
    row.innerText
      .trim()
      .split(/\s*\n\s*/)
      .join(' '),
  );

async function openFilter(view, title) {
  await click(toolOf(view, title, 'filter-button'));
  await frames();
}

function chooseTest(view, value) {
  Object.assign(inForm(view, 'select'), { value }).dispatchEvent(new Event('change'));
}

describe('view.where', () => {
  it('is live, combines with filter-text, and fires nothing for the page', async () => {
    const view = await mountOrders(COLUMNS);
    const events = record(view, 'filter-changed');
    view.where = [{ column: 'amount', op: '>', value: 100 }];
    await shows(view, 'Ada', 'Cleo', 'Emma');
    view.filterText = 'paid';
    view.model.set(view.model.getIter(0), { amount: 1 });
    await shows(view, 'Cleo');
    view.setAttribute('where', '[{ "column": "due", "op": "=", "value": "2024-03-01" }]');
    await shows(view, 'Ada');
    expect(events).to.eql([]);
  });

  it('throws for an unknown column or op, and changes nothing', async () => {
    const view = await mountOrders(COLUMNS);
    view.where = [{ column: 'status', op: 'empty' }];
    expect(() => (view.where = [{ column: 'state', op: 'empty' }])).to.throw('no column "state"');
    expect(() => (view.where = [{ column: 'status', op: 'like', value: 'a' }])).to.throw('"like"');
    expect(view.where).to.eql([{ column: 'status', op: 'empty' }]);
    await shows(view, 'Dev');
  });

  it('may come before the rows, and then names a column that they lack', async () => {
    const view = await mount(null, { attributes: `where='[{ "column": "state", "op": "not-empty" }]'` });
    const errors = await errorsDuring(() => (view.rows = orders()));
    expect(errors.join()).to.contain('no column "state"');
  });

  it('keeps the ancestors of a match', async () => {
    const view = await mount(food());
    view.where = [{ column: 'name', op: 'starts-with', value: 'li' }];
    await shows(view, 'Fruit', 'Citrus', 'Lime');
  });

  it('is saved, and left alone by a state that is older', async () => {
    const [first, second] = [await open(), await open()];
    const { features, ...older } = first.saveState();
    first.where = [{ column: 'status', op: 'in', value: ['late', null] }];
    second.restoreState(JSON.stringify(first.saveState()));
    await shows(second, 'Émile', 'Dev');
    second.restoreState(older);
    expect(second.where).to.eql(first.where);
    second.restoreState({ ...older, features });
    expect(second.where).to.eql([]);
  });
});

describe('<cell-filter>', () => {
  it('is for its column, or in the view for all, automatic ones too', async () => {
    const one = await mountOrders(
      column('name') + column('status').replace('</cell-column>', '<cell-filter></cell-filter>$&'),
    );
    const all = await mountOrders('<cell-filter></cell-filter>');
    expect([parts(one, 'filter-button').length, parts(all, 'filter-button').length]).to.eql([1, 5]);
    one.querySelector('cell-filter').remove();
    await until(() => parts(one, 'filter-button').length + parts(one, 'menu-button').length === 0);
  });

  it('lists the values with their counts under the other filters, to tick', async () => {
    const view = await open();
    const events = record(view, 'filter-changed');
    view.where = [{ column: 'name', op: 'not-in', value: ['Emma'] }];
    await frames();
    await openFilter(view, 'status');
    expect(valuesIn(view)).to.eql(['late 1', 'paid 2', '(Empty) 1']);
    expect(await violationsIn(view)).to.eql([]);
    for (const index of [0, 2]) await click(valueRows(view)[index]);
    await shows(view, 'Émile', 'Dev');
    expect(events.at(-1).where[1]).to.eql({ column: 'status', op: 'in', value: ['late', null] });
    expect(toolOf(view, 'status', 'active').ariaLabel).to.equal('Filter status: late, (Empty)');
    chooseTest(view, 'not-in');
    await shows(view, 'Ada', 'Cleo');
    await click(inForm(view, '.buttons button'));
    expect([view.where.length, parts(view, 'filter').length]).to.eql([1, 0]);
  });

  it('searches a long list, of which it draws a screenful, all by keyboard', async () => {
    const view = await mountOrders(`<cell-filter></cell-filter>${column('name')}`, '', numbered(5000));
    view.focus();
    for (const key of ['F6', 'Control+Enter']) await press(key);
    await until(() => valueRows(view).length > 0);
    expect(valueRows(view).length).to.be.below(20);
    await type('4321');
    for (const key of ['ArrowDown', 'Space']) await press(key);
    await shows(view, 'Row 4321');
    await press('Escape');
    expect([parts(view, 'filter').length, view.shadowRoot.activeElement.role]).to.eql([0, 'columnheader']);
  });

  it('ticks all matches of a search with Enter', async () => {
    const view = await open();
    await openFilter(view, 'name');
    await type('em');
    await press('Enter');
    await shows(view, 'Émile', 'Emma');
  });

  it('takes a range of numbers in the notation of the page, and names a mistake', async () => {
    const view = await open();
    view.lang = 'de';
    await openFilter(view, 'amount');
    await type('80,6');
    await press('Tab');
    await type('viel');
    await press('Tab');
    expect(inForm(view, '[role=alert]').textContent).to.contain('viel');
    expect(view.where).to.eql([{ column: 'amount', op: '>=', value: 80.6 }]);
  });

  it('takes a range of dates, a text, and empty or not', async () => {
    const view = await open();
    await openFilter(view, 'due');
    const [, to] = part(view, 'filter').querySelectorAll('input[type=date]');
    Object.assign(to, { value: '2024-03-01' }).dispatchEvent(new Event('input'));
    await shows(view, 'Ada', 'Émile', 'Emma');
    chooseTest(view, 'empty');
    await shows(view, 'Dev');
    await press('Escape');
    await chooseFromMenu(view, 'due', 'Clear filter');
    await chooseFromMenu(view, 'name', 'Filter…');
    chooseTest(view, 'contains');
    await click(inForm(view, 'input'));
    await type('le');
    await shows(view, 'Émile', 'Cleo');
  });

  it('has its fields in a row below the headers with inline', async () => {
    const view = await open('inline');
    const [name, , amount, due] = parts(view, 'filter-field');
    expect([part(view, 'filter-row').ariaRowIndex, rowsOf(view)[0].ariaRowIndex]).to.eql(['2', '3']);
    expect(await violationsIn(view)).to.eql([]);
    await click(amount);
    await type('100..300');
    await shows(view, 'Ada', 'Emma');
    await click(name);
    await type('em');
    await shows(view, 'Emma');
    view.where = [
      { column: 'amount', op: '<', value: 100 },
      { column: 'due', op: 'not-empty' },
    ];
    await until(() => [name.value, amount.value, due.textContent].join() === ',<100,Is not empty');
    expect([due.ariaLabel, due.ariaExpanded, due.part.contains('active')]).to.eql([
      'Filter due: Is not empty',
      'false',
      true,
    ]);
    await click(cellsOf(rowsOf(view)[0])[0]);
    expect(String(view.getCursor().path)).to.equal('1');
  });

  for (const ranges of ['', '<cell-range-selection></cell-range-selection>']) {
    it(`leaves the cursor beside a row that an edit filters out${ranges && ', with a range selection'}`, async () => {
      const view = await mountOrders(ranges + column('name') + column('status', '', 'editable'));
      view.where = [{ column: 'status', op: 'in', value: ['paid', 'late', 'open'] }];
      view.focus();
      view.setCursor(1, view.getColumn(1));
      const visited = [];
      for (let edits = 0; edits < 3; edits++) {
        await press('F2');
        await type('x');
        await press('Enter');
        visited.push(cursor(view));
      }
      expect(visited).to.eql(['Cleo', 'Emma', 'Ada']);
    });
  }

  it('asks a server for the values and for the rows', async () => {
    const fetchRows = ({ where, groupBy }) => {
      if (groupBy) return { rows: [{ status: 'late', $count: 7 }], total: 1, applied: ['groupBy'] };
      const rows = orders().filter(({ status }) => !where || where[0].value.includes(status));
      return { rows, total: rows.length, applied: ['where'] };
    };
    const view = await mountOrders(`<cell-filter></cell-filter>${COLUMNS}`, '', new PagedModel(fetchRows));
    await until(() => texts(view)[0] === 'Ada');
    await frames();
    await openFilter(view, 'status');
    await until(() => valuesIn(view).join() === 'late 7');
    await click(valueRows(view)[0]);
    await shows(view, 'Émile');
  });
});
