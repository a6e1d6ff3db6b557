import { expect } from '@open-wc/testing';
import { click, hover, press, type } from '../support/input.js';
import { until } from '../support/tree-view.js';
import { completing, heldStore, keys, offered, part, shown } from './helpers.js';

const PLACES = ['Ho Chi Minh City', 'New York City', 'New York Mills', 'São Paulo'].map((name) => ({ name }));
const leave = () => click({ x: 700, y: 600 });

describe('inline completion', () => {
  for (const attributes of ['', 'popup-completion="false"']) {
    it(`goes back to what was typed on Escape, with "${attributes}"`, async () => {
      const { input } = await completing(`inline-completion ${attributes}`, PLACES);
      await type('Ho Chi Minh');
      await keys('Escape', 'Tab');
      expect(input.value).to.equal('Ho Chi Minh');
    });
  }

  it('adds no space at the end', async () => {
    const { input } = await completing('inline-completion', PLACES);
    await type('New York');
    await leave();
    expect(input.value).to.equal('New York');
  });

  for (const [how, accept] of Object.entries({
    Tab: () => press('Tab'),
    Enter: () => press('Enter'),
    leaving: leave,
  })) {
    it(`gives the row’s own spelling on ${how}, and tells the page of that`, async () => {
      const { input } = await completing('inline-completion', PLACES);
      const changes = [];
      input.onchange = () => changes.push(input.value);
      await type('SAO PAU');
      await accept();
      await leave();
      expect([input.value, changes]).to.eql(['São Paulo', ['São Paulo']]);
    });
  }
});

describe('entry completion', () => {
  it('leaves the text on Tab while the pointer rests on a row', async () => {
    const { input, popup } = await completing();
    await type('b');
    for (const name of ['Berlin', 'Bern']) await hover(shown(popup, name));
    await press('Tab');
    expect(input.value).to.equal('b');
  });

  it('says that its store is loading or has failed, and offers the matches after Retry', async () => {
    const { store, answer } = await heldStore();
    const { popup } = await completing('', store);
    await type('z');
    expect(part(popup, 'status').textContent).to.equal('Loading…');
    await answer(new Error('Down'));
    await until(() => part(popup, 'error'));
    await click(shown(popup, 'Retry'));
    await answer();
    await until(() => offered(popup).join() === 'Zürich');
  });
});
