// What spin, combo and accel cells have from the text renderer, and the edges of their own values.
import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { press, type } from '../support/input.js';
import { errorsDuring, texts } from '../support/tree-view.js';
import { editorOf, keys, part, settled, table, valuesOf } from './helpers.js';

const cell = (kind, attributes, ...rows) =>
  table(ListStore.from(rows), [`<cell-renderer-${kind} editable ${attributes}></cell-renderer-${kind}>`]);
const fieldOf = (view) => editorOf(view).child ?? editorOf(view);
const stored = (view) => valuesOf(view.model, 'value')[0];

describe('each kind of text cell', () => {
  for (const [kind, typed, written] of [
    ['text', '<', '&#60;'],
    ['spin', '7', '7'],
    ['combo', '<', '&#60;'],
    ['accel', 'x', 'X'],
  ]) {
    it(`${kind}: edits a column of markup`, async () => {
      const view = await cell(kind, 'map-markup="value"', { value: '<b>3</b>' });
      await press('F2');
      expect(fieldOf(view).value).to.equal(kind === 'accel' ? '' : '3');
      await type(typed);
      if (kind !== 'accel') await press('Enter');
      expect(stored(view)).to.equal(written);
    });

    it(`${kind}: has an editor with its font, alignment and placeholder`, async () => {
      const view = await cell(kind, 'map-text="value" size-points="18" xalign="0.5" placeholder-text="None"', {
        value: '',
      });
      await press('F2');
      const { fontSize, textAlign } = getComputedStyle(fieldOf(view));
      expect([fontSize, textAlign]).to.eql(['24px', 'center']);
      expect(fieldOf(view).placeholder === 'None').to.equal(kind !== 'accel');
    });

    it(`${kind}: lets the text keep its direction and its side in a right-to-left view`, async () => {
      const view = await cell(kind, 'map-text="value"', { value: '-5' });
      view.dir = 'rtl';
      await settled(view);
      await press('F2');
      const { unicodeBidi, textAlign } = getComputedStyle(fieldOf(view));
      expect([unicodeBidi, textAlign]).to.eql(['plaintext', 'right']);
    });
  }
});

describe('the number of a spin cell', () => {
  for (const [attributes, value, key, expected] of [
    ['max="2.5"', 2, 'ArrowUp', 2.5],
    ['min="0.24" digits="1"', 1, 'ArrowDown', 0.24],
    ['step="0.0000001"', 2, 'ArrowUp', 2.0000001],
    ['step="0.1"', '0.09', 'ArrowDown', '0.0'],
  ]) {
    it(`goes from ${value} to ${expected} with ${attributes}`, async () => {
      const view = await cell('spin', `map-text="value" ${attributes}`, { value });
      await keys('F2', key, 'Enter');
      expect(stored(view)).to.equal(expected);
    });
  }

  for (const [attributes, expected] of [
    ['format="number"', '1.234,500'],
    ['format="currency" currency="EUR"', '1.234,500\u00a0€'],
    [`format="number" format-options='{"maximumFractionDigits": 0}'`, '1.235'],
  ]) {
    it(`shows as ${expected} with three digits and ${attributes}`, async () => {
      const view = await cell('spin', `map-text="value" digits="3" language="de" ${attributes}`, { value: 1234.5 });
      expect(texts(view)).to.eql([expected]);
    });
  }
});

describe('an accel cell with a column for its key', () => {
  it('shows its placeholder only where there is no shortcut', async () => {
    const attributes = 'map-accel-key="value" placeholder-text="None"';
    expect(texts(await cell('accel', attributes, { value: 'F5' }, { value: '' }))).to.eql(['F5', 'None']);
  });

  it('writes the number of a named key, and refuses one that has none', async () => {
    const view = await cell('accel', 'map-accel-key="value"', { value: 115 });
    const send = (key) => editorOf(view).dispatchEvent(new KeyboardEvent('keydown', { key }));
    await press('F2');
    send('MediaStop');
    expect([stored(view), part(view, 'editor-error').textContent]).to.eql([
      115,
      'MediaStop cannot be a shortcut here.',
    ]);
    send('Pause');
    await settled(view);
    expect([stored(view), texts(view)]).to.eql([0xff13, ['Pause']]);
  });
});

describe('a combo cell with a mistake', () => {
  it('marks its editor when the text is refused', async () => {
    const view = await cell('combo', 'map-text="value"', { value: 3 });
    await keys('F2', 'x', 'Enter');
    expect(getComputedStyle(part(editorOf(view), 'button')).borderTopColor).to.equal('rgb(192, 28, 40)');
  });

  for (const [attribute, model] of [['model="missing"'], ['text-column="missing"', ['a']]]) {
    it(`names ${attribute} once`, async () => {
      const view = await cell('combo', `map-text="value" ${attribute}`, { value: 'a' });
      if (model) view.querySelector('cell-renderer-combo').model = model;
      const errors = await errorsDuring(() => keys('F2', 'Escape', 'F2'));
      expect(errors.map((error) => error.split(':')[0])).to.eql([`<cell-renderer-combo ${attribute}>`]);
    });
  }
});
