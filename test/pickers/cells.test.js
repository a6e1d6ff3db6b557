import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { until } from '../support/tree-view.js';
import { chipsOf, editorOf, keys, pagedTowns, parts, rowOf, settled, table, valuesOf } from './helpers.js';

const people = () => ListStore.from(['Zoe', 'Max', 'Ada'].map((name, at) => ({ id: at + 1, name })));
const textsOf = (view) => parts(view, 'row').map(({ textContent }) => textContent);

async function tableOf(values, attributes, choices = people()) {
  const cell = `<cell-renderer-combo map-text="value" editable ${attributes}></cell-renderer-combo>`;
  const view = await table(ListStore.from(values.map((value) => ({ value }))), [cell]);
  view.querySelector('cell-renderer-combo').model = choices;
  await settled(view);
  return view;
}

describe('a combo cell with id-column', () => {
  it('shows the label, and stores the id that a search finds', async () => {
    const view = await tableOf([1, 2, 9], 'id-column="id"');
    expect(textsOf(view)).to.eql(['Zoe', 'Max', '9']);
    await press('F2');
    await type('ad');
    await press('Enter');
    expect([valuesOf(view.model, 'value'), textsOf(view)[0]]).to.eql([[3, 2, 9], 'Ada']);
  });

  it('takes its choices as `rows`, as a combo box does', async () => {
    const view = await tableOf(['o', 'p'], 'id-column="id" text-column="name"', null);
    view.querySelector('cell-renderer-combo').rows = [
      { id: 'o', name: 'Open' },
      { id: 'p', name: 'Paid' },
    ];
    await settled(view);
    expect(textsOf(view)).to.eql(['Open', 'Paid']);
    await press('F2');
    await type('pa');
    await press('Enter');
    expect(valuesOf(view.model, 'value')).to.eql(['p', 'p']);
  });

  it('is sorted and filtered by the label, also after that has changed', async () => {
    const choices = people();
    const view = await tableOf([1, 2, 3], 'id-column="id"', choices);
    view.columns[0].sortColumnId = 'value';
    await settled(view);
    await click(parts(view, 'button')[0]);
    expect(valuesOf(view.model, 'value')).to.eql([3, 2, 1]);
    choices.setValue(choices.getIterFirst(), 'name', 'Bea');
    await settled(view);
    expect(textsOf(view)).to.eql(['Ada', 'Bea', 'Max']);
    view.filterText = 'bea';
    await settled(view);
    expect(textsOf(view)).to.eql(['Bea']);
  });

  it('reads a label as its id, as a paste does, and refuses any other text', async () => {
    const { renderer } = (await tableOf([1], 'id-column="id"')).querySelector('cell-renderer-combo');
    const read = (text) => renderer.valueFromText(text, null, { type: 'number', likely: () => 1 }, 'text');
    expect([read('Ada'), read('2'), read('')]).to.eql([3, 2, null]);
    expect(() => read('Bob')).to.throw('Bob');
  });

  it('gets its labels from a store that comes later, or from a server', async () => {
    const view = await tableOf([1], 'id-column="id"', 'late');
    view.insertAdjacentHTML(
      'afterend',
      '<cell-list-store id="late"><cell-row data-id="1" data-name="Zoe"></cell-row></cell-list-store>',
    );
    await until(() => textsOf(view).join() === 'Zoe');
    const far = await tableOf([4321], 'id-column="id"', pagedTowns());
    await until(() => textsOf(far).join() === 'Town 4321');
  });
});

describe('a combo cell with multiple', () => {
  it('shows a list as chips, and edits it as one change', async () => {
    const view = await tableOf([[1, 3], []], 'multiple id-column="id"');
    expect(chipsOf(view)).to.eql(['Zoe', 'Ada']);
    await press('F2');
    await click(rowOf(editorOf(view), 'Max'));
    await click(rowOf(editorOf(view), 'Zoe'));
    await keys('Escape', 'Enter');
    expect([valuesOf(view.model, 'value'), chipsOf(view)]).to.eql([
      [[3, 2], []],
      ['Ada', 'Max'],
    ]);
    await press('Control+z');
    expect(chipsOf(view)).to.eql(['Zoe', 'Ada']);
  });

  it('takes tags, the one being typed too, and keeps a list that is text as text', async () => {
    const view = await tableOf(['red, blue'], 'multiple', ['red', 'blue']);
    await press('F2');
    await type('teal,pink');
    await press('Tab');
    expect(valuesOf(view.model, 'value')).to.eql(['red, blue, teal, pink']);
  });

  it('folds what does not fit into a count', async () => {
    const view = await tableOf([Array.from({ length: 60 }, (_, at) => `Tag ${at}`)], 'multiple', []);
    Object.assign(view.columns[0], { expand: false, fixedWidth: 200 });
    await settled(view);
    expect(chipsOf(view).at(-1)).to.equal(`+${61 - chipsOf(view).length}`);
  });
});
