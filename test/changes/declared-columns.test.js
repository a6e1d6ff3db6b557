import { expect } from '@open-wc/testing';
import { ListStore, TreeStore } from '../../src/index.js';
import { column, mount, part, texts } from '../support/tree-view.js';
import { keys, NAME, rename, tick, toggle, values } from './helpers.js';

const columns = { name: 'string', due: 'date', price: 'number', done: 'boolean' };
const fromServer = { name: 'Ash', due: '2024-03-09', price: '12.50', done: 1 };
const open = (rows, markup = NAME + toggle()) =>
  mount(ListStore.from(rows, { columns }), { attributes: 'reorderable allow-insert', columns: markup });

async function moveFirstRow(from, to) {
  from.setCursor(0);
  from.focus();
  await keys('Control+x');
  to.focus();
  await keys('Control+v');
}

describe('a store with declared columns', () => {
  const day = new Date(2024, 2, 9);
  for (const [form, given, held, expected] of [
    ['no dates yet', '2024-03-09', null, '2024-03-09'],
    ['ISO text', '2024-03-09', '2020-01-01', '2024-03-09'],
    ['ISO text, for a Date', day, '2020-01-01', '2024-03-09'],
    ['Dates', '2024-03-09', new Date(0), day],
    ['days as digits', '2024-03-09', 20200101, 20240309],
  ]) {
    it(`takes a dropped row in its own forms, where it has ${form}`, async () => {
      const [from, to] = [await open([{ ...fromServer, due: given }]), await open([{ name: 'Elm', due: held }])];
      await moveFirstRow(from, to);
      expect([texts(from), to.model.toJSON()[1]]).to.eql([[], { name: 'Ash', due: expected, price: 12.5, done: true }]);
    });
  }

  it('names the value that keeps a dropped row out', async () => {
    const [from, to] = [await open([{ name: 'Ash', due: 'banana' }]), await open([])];
    await moveFirstRow(from, to);
    expect([texts(from), texts(to)]).to.eql([['Ash'], []]);
    expect(part(to, 'notice').textContent).to.equal(
      'These rows cannot go here. "banana" does not fit the column "due".',
    );
  });

  it('says that it takes no row with children', async () => {
    const tree = TreeStore.from([{ name: 'Ash', children: [{ name: 'Twig' }] }]);
    const [from, to] = [await mount(tree, { attributes: 'reorderable' }), await open([])];
    await moveFirstRow(from, to);
    expect(part(to, 'notice').textContent).to.equal('These rows cannot go here.');
  });

  it('keeps ISO text through an edit and a duplicate', async () => {
    const view = await open([fromServer], column('due', '', 'format="date" editable'));
    await rename(view, 0, '2025-01-31');
    await keys('Control+Shift+d');
    expect(values(view, 'due')).to.eql(['2025-01-31', '2025-01-31']);
  });

  it('undoes to a value that it would not take', async () => {
    const view = await open([fromServer]);
    await tick(view, 'Ash');
    await keys('Control+z');
    expect(values(view, 'done')).to.eql([1]);
  });

  it('refuses text beside its Dates, and text that is no date', () => {
    const store = ListStore.from([{ due: day }], { columns });
    expect(() => store.append({ due: '2024-03-09' })).to.throw(TypeError);
    expect(() => new ListStore(columns).append({ due: 'banana' })).to.throw(TypeError);
  });
});
