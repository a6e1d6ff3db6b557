import { expect } from '@open-wc/testing';
import { commitComposition, compose } from '../support/input.js';
import { completing, keys, record } from './helpers.js';

describe('entry completion during composition', () => {
  it('leaves the text and the keys to the input method, and completes afterwards', async () => {
    const { completion, input } = await completing('inline-completion');
    const events = record(completion, 'match-selected');
    let known;
    input.oninput = () => (known = input.value);
    await compose('Z');
    await keys('ArrowDown');
    expect([input.value, events.length]).to.eql(['Z', 0]);
    await commitComposition('Zü');
    expect([input.value, known]).to.eql(['Zürich', 'Zürich']);
  });
});
