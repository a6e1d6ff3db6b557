import { expect, fixture } from '@open-wc/testing';
import { ListStore, PagedModel } from '../../src/index.js';
import { click, hover, press, type } from '../support/input.js';
import { frames, until } from '../support/tree-view.js';
import { boxOf, CITIES, completing, editorOf, fruit, keys, loaded, offered, pagedTowns, part } from './helpers.js';
import { popupHost, record, settled, shown, table, typesOf, valuesOf } from './helpers.js';

const selectedIn = ({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd);

describe('entry completion', () => {
  it('offers rows that begin with the text, and fires the input’s own events for a choice', async () => {
    const { completion, input, popup } = await completing();
    await type('BER');
    await settled(completion);
    expect([offered(popup), completion.completionPrefix]).to.eql([['Berlin', 'Bern'], 'BER']);
    const events = record(input.form, 'match-selected', 'input', 'change', 'submit');
    await keys('ArrowDown', 'ArrowDown', 'Enter');
    expect([input.value, input.ariaExpanded]).to.eql(['Bern', 'false']);
    expect(typesOf(events)).to.eql(['match-selected', 'input', 'change']);
    await press('Enter');
    expect(events.at(-1).type).to.equal('submit');
  });

  it('completes no further than the input’s maxlength', async () => {
    const { input } = await completing('inline-completion', [{ name: 'Berlin' }]);
    input.maxLength = 4;
    await type('B');
    expect(input.value).to.equal('B');
  });

  it('does not say that nothing matches while its store is loading', async () => {
    const { completion } = await completing();
    const store = Object.assign(document.createElement('div'), { model: ListStore.from([]), loadState: 'loading' });
    completion.model = store;
    const events = record(completion, 'no-matches');
    await type('B');
    expect(events.length).to.equal(0);
    store.loadState = 'ready';
    await type('e');
    expect(events.length).to.equal(1);
  });

  it('fires no second change on leaving after a choice, unless the text was edited again', async () => {
    const { input } = await completing();
    const events = record(input.form, 'change');
    await keys('b', 'ArrowDown', 'Enter', 'Tab');
    expect(events.length).to.equal(1);
    await keys('Shift+Tab', 'z', 'ArrowDown', 'Enter', 'Control+a');
    await type('Berlin');
    await press('Tab');
    expect(events.length).to.equal(3);
  });

  it('offers rows that arrive after the key, until the user has closed the popup', async () => {
    const { completion, input, popup } = await completing('', null);
    const arrive = async (rows) => {
      completion.rows = rows;
      await settled(completion);
      return [offered(popup), input.ariaExpanded];
    };
    await type('b');
    expect(await arrive(CITIES)).to.eql([['Berlin', 'Bern'], 'true']);
    expect(await arrive([CITIES[0]])).to.eql([[], 'false']);
    expect(await arrive([CITIES[2]])).to.eql([['Bern'], 'true']);
    await press('Escape');
    expect(await arrive(CITIES)).to.eql([[], 'false']);
  });

  it('opens on Alt+Down without a highlight', async () => {
    const { input, popup } = await completing();
    await keys('b', 'Escape', 'Alt+ArrowDown');
    expect(offered(popup)).to.eql(['Berlin', 'Bern']);
    await press('Tab');
    expect(input.value).to.equal('b');
  });

  it('keeps the typed text after the pointer has crossed the popup', async () => {
    const { input, popup } = await completing();
    await type('b');
    for (const target of [shown(popup, 'Berlin'), shown(popup, 'Bern'), { x: 700, y: 500 }]) await hover(target);
    await press('Tab');
    expect(input.value).to.equal('b');
  });

  it('finds an input that was replaced in its shadow root', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = '<button>Before</button><input id="city"><cell-entry-completion for="city">';
    const [button, input, completion] = root.children;
    completion.rows = CITIES;
    button.focus();
    await settled(completion);
    input.replaceWith(Object.assign(document.createElement('input'), { id: 'city' }));
    await keys('Tab', 'z');
    expect(offered(popupHost(completion))).to.eql(['Zürich']);
  });

  it('shows whole matches under the editor of a narrow cell', async () => {
    const cell = `<cell-renderer-text map-text="name" editable><cell-entry-completion></cell-entry-completion></cell-renderer-text>`;
    const view = await table(fruit(), [cell]);
    view.querySelector('cell-entry-completion').rows = CITIES;
    Object.assign(view.columns[0], { expand: false, fixedWidth: 50 });
    view.style.width = '60px';
    await keys('F2', 'a');
    const match = shown(popupHost(view), 'Amsterdam');
    expect(match.scrollWidth).to.be.at.most(match.clientWidth);
  });

  it('takes a click on a rich row, and keeps the focus', async () => {
    const cells = '<cell-renderer-text map-text="name"></cell-renderer-text><cell-renderer-text map-text="id">';
    const { input, popup } = await completing('', CITIES, `${cells}</cell-renderer-text>`);
    await type('zu');
    await click(shown(popup, '4'));
    expect([input.value, document.activeElement === input]).to.eql(['Zürich', true]);
  });

  it('leaves the text when match-selected is cancelled', async () => {
    const { completion, input } = await completing();
    completion.addEventListener('match-selected', (event) => event.preventDefault());
    await keys('b', 'ArrowDown', 'Enter');
    expect(input.value).to.equal('b');
  });

  it('waits for minimum-key-length, asks matchFunc, and tells of no matches', async () => {
    const { completion, popup } = await completing('minimum-key-length="2"');
    const events = record(completion, 'no-matches');
    completion.matchFunc = ({ model }, key, iter) => model.getValue(iter, 'name').includes(key);
    await type('e');
    expect(offered(popup)).to.eql([]);
    await type('r');
    expect(offered(popup)).to.eql(['Amsterdam', 'Berlin', 'Bern']);
    await type('x');
    expect([offered(popup), events.length]).to.eql([[], 1]);
  });

  it('follows popup-single-match, popup-set-width and popup-completion', async () => {
    const { completion, input, popup } = await completing('popup-single-match="false"');
    await type('ber');
    expect(boxOf(part(popup, 'popup')).width).to.be.closeTo(boxOf(input).width, 1);
    await type('n');
    expect(offered(popup)).to.eql([]);
    completion.popupSetWidth = false;
    await press('Backspace');
    expect(boxOf(part(popup, 'popup')).width).to.be.below(boxOf(input).width);
    completion.popupCompletion = false;
    await press('Backspace');
    expect(offered(popup)).to.eql([]);
  });

  it('inserts the common prefix inline, and lets it be deleted', async () => {
    const { completion, input } = await completing('inline-completion');
    expect([completion.computePrefix('b'), completion.computePrefix('q')]).to.eql(['Ber', null]);
    await type('B');
    expect([input.value, selectedIn(input)]).to.eql(['Ber', 'er']);
    await press('Backspace');
    expect(input.value).to.equal('B');
    completion.addEventListener('insert-prefix', (event) => event.preventDefault());
    await type('e');
    expect(input.value).to.equal('Be');
  });

  it('shows the highlighted row with inline-selection, and goes back on Escape or past the top', async () => {
    const { completion, input } = await completing('inline-selection');
    const events = record(completion, 'cursor-on-match');
    await keys('b', 'ArrowDown');
    expect([input.value, events.length]).to.eql(['Berlin', 1]);
    await press('ArrowUp');
    expect(input.value).to.equal('b');
    await keys('ArrowUp', 'Escape');
    expect([input.value, events.length]).to.eql(['b', 2]);
  });

  it('tells the page of an inline selection that the user leaves in the entry', async () => {
    const { input } = await completing('inline-selection');
    let known;
    input.oninput = () => (known = input.value);
    await keys('b', 'ArrowDown');
    await click({ x: 700, y: 600 });
    expect(known).to.equal('Berlin');
  });

  it('fires one change for an inline selection that is left in the entry, also without typing', async () => {
    const { input } = await completing('inline-selection minimum-key-length="0"');
    const changes = [];
    input.onchange = () => changes.push(input.value);
    const leaveAfter = async (...names) => {
      input.focus();
      await keys(...names);
      await click({ x: 700, y: 600 });
      return changes.splice(0);
    };
    expect(await leaveAfter('ArrowDown', 'Escape')).to.eql([]);
    expect(await leaveAfter('ArrowDown')).to.eql(['Amsterdam']);
    input.value = '';
    expect(await leaveAfter('b', 'ArrowDown')).to.eql(['Berlin']);
  });

  it('completes inline only from rows that matchFunc keeps', async () => {
    const { completion, input } = await completing('inline-completion');
    completion.matchFunc = ({ model }, key, iter) => model.getValue(iter, 'name') === 'Bern';
    await type('a');
    expect(input.value).to.equal('a');
    await keys('Backspace', 'B');
    expect([input.value, selectedIn(input)]).to.eql(['Bern', 'ern']);
  });

  it('completes inline from the matches at every depth of a tree', async () => {
    const rows = [{ name: 'Bermuda' }, { name: 'Germany', children: [{ name: 'Berlin' }] }];
    const { input, popup } = await completing('inline-completion', rows);
    await type('B');
    expect([input.value, offered(popup)]).to.eql(['Ber', ['Bermuda', 'Germany', 'Berlin']]);
  });

  it('speaks through a live region, and restores the input’s attributes', async () => {
    const { completion, input, popup } = await completing();
    const speech = popup.shadowRoot.querySelector('[aria-live]');
    await type('b');
    expect([speech.textContent, input.role]).to.eql(['2 suggestions', 'combobox']);
    await press('ArrowDown');
    expect(speech.textContent).to.contain('Berlin');
    completion.remove();
    expect(input.getAttributeNames()).to.eql(['id']);
  });

  it('offers nothing to a read-only input', async () => {
    const { input } = await completing('minimum-key-length="0"');
    input.readOnly = true;
    await keys('ArrowDown', 'Enter');
    expect(input.value).to.equal('');
  });

  it('sees rows that were pushed to its array', async () => {
    const { completion, popup } = await completing('', [...CITIES]);
    completion.rows.push({ id: 9, name: 'Oslo' });
    await type('o');
    expect(offered(popup)).to.eql(['Oslo']);
  });

  it('completes in the editor of a text cell', async () => {
    const cell = `<cell-renderer-text map-text="name" editable><cell-entry-completion></cell-entry-completion></cell-renderer-text>`;
    const view = await table(fruit(), [cell], 'dialog');
    const completion = Object.assign(view.querySelector('cell-entry-completion'), { rows: CITIES });
    await keys('F2', 'b', 'Escape');
    expect(editorOf(view).value).to.equal('b');
    await keys('ArrowDown', 'Tab', 'z');
    await click(shown(popupHost(view), 'Zürich'));
    await press('Enter');
    expect([valuesOf(view.model, 'name'), completion.entry]).to.eql([['Berlin', 'Zürich', 'Cherry'], null]);
  });
});

describe('entry completion on a PagedModel', () => {
  it('asks the server for matches', async () => {
    const { completion, input, popup } = await completing('', pagedTowns());
    await type('4321');
    await loaded(completion);
    expect(offered(popup)).to.eql(['Town 4321']);
    await keys('ArrowDown', 'Enter');
    expect(input.value).to.equal('Town 4321');
  });

  it('narrows the answer by matchFunc, over several pages and without a cache', async () => {
    const requests = [];
    const { completion, input, popup } = await completing('', pagedTowns(requests, { cachedPages: 0 }));
    completion.matchFunc = ({ model }, key, iter) => key === 't' && model.getValue(iter, 'id') % 400 === 150;
    await type('T');
    await until(() => offered(popup).join() === 'Town 150,Town 550,Town 950');
    await loaded(completion);
    const { length } = requests;
    await frames(15);
    expect([requests.length, Math.max(...requests.map(({ offset }) => offset))]).to.eql([length, 900]);
    await keys('ArrowDown', 'ArrowDown', 'Enter');
    expect(input.value).to.equal('Town 550');
  });

  it('fetches no more than the popup shows while matchFunc keeps enough', async () => {
    const requests = [];
    const { completion, popup } = await completing('', pagedTowns(requests));
    completion.matchFunc = ({ model }, _, iter) => model.getValue(iter, 'id') % 2 === 1;
    await type('T');
    await loaded(completion);
    expect(offered(popup).slice(0, 2)).to.eql(['Town 1', 'Town 3']);
    expect(requests.every(({ offset }) => offset === 0)).to.equal(true);
  });

  it('gives up after 1,000 rows that matchFunc refuses, also without a popup', async () => {
    const requests = [];
    const { completion } = await completing('popup-completion="false"', pagedTowns(requests));
    const events = record(completion, 'no-matches');
    completion.matchFunc = () => false;
    await type('T');
    await until(() => events.length === 1);
    expect(requests.filter(({ filter }) => filter).length).to.equal(10);
  });

  it('shows the rows of a server that first answers after the popup has opened', async () => {
    let answer;
    const reply = new Promise((resolve) => (answer = resolve));
    const { completion, popup } = await completing('', new PagedModel(() => reply));
    await type('b');
    answer({ rows: CITIES.slice(1, 3), total: 2 });
    await loaded(completion);
    expect(offered(popup)).to.eql(['Berlin', 'Bern']);
  });

  it('closes and tells the page when the server has none', async () => {
    const { completion, input } = await completing('', pagedTowns());
    const events = record(completion, 'no-matches');
    await type('q');
    await loaded(completion);
    expect([events.length, input.ariaExpanded]).to.eql([1, 'false']);
  });

  it('does not complete inline from a part of the matches', async () => {
    const { completion, input } = await completing('inline-completion', pagedTowns());
    await loaded(completion);
    await type('T');
    await loaded(completion);
    expect(input.value).to.equal('T');
  });

  it('completes inline once all the matches have come, and tells the page', async () => {
    const model = new PagedModel(async () => ({ rows: CITIES.slice(1, 3), total: 2 }));
    const { completion, input } = await completing('inline-completion', model);
    let known;
    input.oninput = () => (known = input.value);
    await type('B');
    await loaded(completion);
    expect([known, selectedIn(input)]).to.eql(['Ber', 'er']);
  });
});
