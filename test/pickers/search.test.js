import { expect } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { marked } from '../support/marked.js';
import { until } from '../support/tree-view.js';
import { boxOf, CITIES, comboBox, highlighted, keys, loaded, offered, pagedTowns, part, parts } from './helpers.js';
import { settled, shown } from './helpers.js';

const rowsOf = (...names) => names.map((name, id) => ({ id, name }));
const searchesIn = (requests) => requests.map(({ filter }) => filter).filter(Boolean);

describe('the best match of a search', () => {
  const WORST_FIRST = ['Auberne', 'São Bernardo', 'Bernau', 'Bern'];
  for (const [at, best] of WORST_FIRST.entries()) {
    it(`is ${best} among ${WORST_FIRST.slice(0, at + 1).join(', ')}`, async () => {
      const combo = await comboBox('filterable', rowsOf(...WORST_FIRST.slice(0, at + 1), 'Auberne II'));
      await type('bern');
      expect(await highlighted(combo)).to.equal(best);
    });
  }

  it('is found far down, and its letters are marked until the popup closes', async () => {
    const combo = await comboBox('filterable', rowsOf(...Array(3000).fill('São Bernardo'), 'Bérn'));
    await type('bern');
    expect([await highlighted(combo), [...new Set(marked())].sort()]).to.eql(['Bérn', ['Bern', 'Bérn']]);
    await press('Enter');
    expect([combo.value, marked().length]).to.eql(['3000', 0]);
  });
});

describe('group-column', () => {
  const FOOD = [
    ['Fig', 'Fruit'],
    ['Kale', 'Greens'],
    ['Lime', 'Fruit'],
    ['Salt', null],
  ].map(([name, kind]) => ({ id: name, name, kind }));
  const headingsOf = (combo) =>
    parts(combo, 'heading')
      .filter((heading) => heading.checkVisibility())
      .sort((a, b) => boxOf(a).top - boxOf(b).top)
      .map(({ textContent }) => textContent);

  it('shows flat rows under headings, which keys and clicks pass over', async () => {
    const combo = await comboBox('group-column="kind" entry-text-column="name"', FOOD);
    await click(combo);
    expect(headingsOf(combo)).to.eql(['Fruit', 'Greens']);
    expect(boxOf(shown(combo, 'Greens')).top).to.be.at.least(boxOf(shown(combo, 'Lime')).bottom);
    await click(shown(combo, 'Fruit'));
    expect(combo.value).to.equal('');
    await keys('Home', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(combo.value).to.equal('Lime');
  });

  it('follows a search, and a row that changes its group', async () => {
    const combo = await comboBox('group-column="kind" entry-text-column="name" filterable', FOOD);
    await type('lime');
    expect(headingsOf(combo)).to.eql(['Fruit']);
    combo.model.setValue(combo.model.getIter(2), 'kind', 'Sour');
    await settled(combo);
    expect(headingsOf(combo)).to.eql(['Sour']);
  });
});

describe('a search on a server', () => {
  it('waits for a pause, which Enter ends', async () => {
    const requests = [];
    const combo = await comboBox('filterable search-delay="60000"', pagedTowns(requests));
    await type('4321');
    expect([searchesIn(requests), part(combo, 'status').textContent, offered(combo)]).to.eql([[], 'Searching…', []]);
    await press('Enter');
    await until(() => combo.value === '4321');
    expect(searchesIn(requests)).to.eql(['4321']);
  });

  it('asks for a least length', async () => {
    const requests = [];
    const combo = await comboBox('filterable minimum-key-length="3" search-delay="0"', pagedTowns(requests));
    await type('43');
    await keys('ArrowDown', 'Enter');
    expect([part(combo, 'status').textContent, combo.value]).to.eql(['Type at least 3 characters', '']);
    await type('2');
    await loaded(combo);
    expect([searchesIn(requests), await highlighted(combo)]).to.eql([['432'], 'Town 432']);
  });

  it('says that it has failed, and that nothing matches', async () => {
    let isDown = true;
    const model = new PagedModel(async ({ filter }) => {
      if (filter && isDown) throw new Error('Down');
      return filter ? { rows: [], total: 0 } : { rows: CITIES, total: 5 };
    });
    const combo = await comboBox('filterable', model);
    await type('q');
    await until(() => part(combo, 'error'));
    isDown = false;
    await press('Enter');
    await until(() => part(combo, 'status')?.textContent === 'No matches');
  });
});
