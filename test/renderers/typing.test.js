// A cell takes what people type, in the page's language, and keeps to its rules.
import { expect } from '@open-wc/testing';
import { ListStore, words } from '../../src/index.js';
import { editorOf, keys, part, record, settled, table, valuesOf } from '../editing/helpers.js';
import { press, type } from '../support/input.js';
import { errorsDuring } from '../support/tree-view.js';

/** A view of one cell, whose editor is open. */
async function editing(kind, attributes, value, lang = 'en-US') {
  const view = await table(ListStore.from([{ value }]), [
    `<cell-renderer-${kind} map-text="value" editable ${attributes}></cell-renderer-${kind}>`,
  ]);
  view.lang = lang;
  await settled(view);
  await press('F2');
  return view;
}

async function enter(view, text) {
  editorOf(view).select();
  await (text ? type(text) : press('Backspace'));
  await press('Enter');
}

const stored = (view) => valuesOf(view.model, 'value')[0];
const problem = (view) => part(view, 'editor-error').textContent;

describe('the editor of a formatted cell', () => {
  for (const [lang, format, value, opened, typed, written] of [
    ['de', 'number', 2400.12345, '2400,12345', '1.500', 1500],
    ['en-US', 'currency', 3, '3', '$1,200.50', 1200.5],
    ['en-US', 'percent', 0.07, '7%', '20', 0.2],
    ['en-US', 'bytes', 1234567, '1234567', '2 MB', 2_000_000],
    ['de', 'date', '2024-03-09', '09.03.2024', '1.4.2024', '2024-04-01'],
    ['en-GB', 'date', new Date(2024, 2, 9), '09/03/2024', '2024-04-01', new Date(2024, 3, 1)],
    ['en-US', 'none', ['a', 'b'], 'a, b', 'c,d', ['c', 'd']],
  ]) {
    it(`opens with ${opened} and takes ${typed} as ${format} in ${lang}`, async () => {
      const view = await editing('text', `format="${format}"`, value, lang);
      const [changes, edits] = [record(view, 'rows-changed'), record(view, 'edited')];
      expect(editorOf(view).value).to.equal(opened);
      await press('Enter');
      expect(stored(view)).to.equal(value);
      expect(changes.length).to.equal(0);
      await press('F2');
      await enter(view, typed);
      expect([stored(view), edits.at(-1).detail.text]).to.eql([written, typed]);
    });
  }

  it('refuses what is no date, with an example', async () => {
    const view = await editing('text', 'format="date"', '2024-03-09', 'de');
    await enter(view, 'banana');
    expect([stored(view), problem(view)]).to.eql(['2024-03-09', '"banana" is not a date. Write it as 31.12.2024']);
  });

  it('asks a phone for its number keys only for a number', async () => {
    const modeOf = async (...args) => editorOf(await editing(...args)).inputMode;
    expect([
      await modeOf('text', 'min="0"', 1),
      await modeOf('spin', 'min="0"', 1),
      await modeOf('text', '', '1'),
    ]).to.eql(['decimal', 'decimal', '']);
  });
});

describe('the rules of a cell', () => {
  for (const [attributes, value, bad, message, good, written] of [
    ['required', 'a', '', 'This cell needs a value.', 'b', 'b'],
    [
      'pattern="[A-Z]{2}" hint="Two capitals"',
      'DE',
      'FRA',
      'That is not in the expected form. Two capitals',
      'FR',
      'FR',
    ],
    ['maxlength="2"', 'a', 'abc', 'Use at most 2 characters. This has 3.', 'ab', 'ab'],
    ['min="1.5"', 2, '1', 'The value must be 1.5 or more.', '1.5', 1.5],
    ['format="percent" max="0.125"', 0.1, '13', 'The value must be 12.5% or less.', '12', 0.12],
    [
      'format="date" min="2024-03-01"',
      '2024-03-09',
      '2/29/2024',
      'The value must be Mar 1, 2024 or later.',
      '3/1/2024',
      '2024-03-01',
    ],
    [
      'format="date" max="2024-03-10"',
      '2024-03-09T18:00',
      '3/11/2024',
      'The value must be Mar 10, 2024 or earlier.',
      '3/10/2024',
      '2024-03-10T18:00',
    ],
  ]) {
    it(`refuse "${bad}" with ${attributes}`, async () => {
      const view = await editing('text', attributes, value);
      await enter(view, bad);
      expect([stored(view), problem(view)]).to.eql([value, message]);
      await enter(view, good);
      expect([stored(view), editorOf(view)]).to.eql([written, null]);
    });
  }

  it("are those of the edited row, and speak in the page's words", async () => {
    const model = ListStore.from([
      { value: 1, most: 5 },
      { value: 1, most: 100 },
    ]);
    const view = await table(model, [
      '<cell-renderer-text map-text="value" map-max="most" editable></cell-renderer-text>',
    ]);
    const { tooHigh } = words;
    words.tooHigh = (max) => `Höchstens ${max}`;
    try {
      await press('F2');
      model.set(model.getIter(1), { value: 2 });
      await keys('9', 'Enter');
      expect(problem(view)).to.equal('Höchstens 5');
    } finally {
      words.tooHigh = tooHigh;
    }
  });

  it('are reported if they cannot be understood', async () => {
    const errors = await errorsDuring(() => editing('text', 'pattern="(" min="soon"', 'a'));
    expect(errors.map((error) => error.split(':')[0])).to.have.members([
      '<cell-renderer-text pattern="(">',
      '<cell-renderer-text min="soon">',
    ]);
  });
});

describe('a spin cell', () => {
  it('shows its range under the editor, and a problem in place of that', async () => {
    const view = await editing('spin', 'min="1" max="10"', 3);
    const hint = part(view, 'editor-hint');
    expect([hint.textContent, hint.checkVisibility()]).to.eql(['From 1 to 10', true]);
    await enter(view, 'x');
    expect(hint.checkVisibility()).to.equal(false);
    await press('Escape');
    expect(editorOf(view)).to.equal(null);
  });

  it("steps in the cell's notation", async () => {
    const view = await editing('spin', 'format="percent" step="0.005"', 0.15, 'de');
    await press('ArrowUp');
    expect(editorOf(view)).to.include({ value: '15,5%', ariaValueNow: '0.155' });
    await press('Enter');
    expect(stored(view)).to.equal(0.155);
  });
});

describe('a date cell', () => {
  /** The order of a field's parts is the browser's, so a choice is made as its picker makes it. */
  async function pick(view, value) {
    editorOf(view).value = value;
    editorOf(view).dispatchEvent(new Event('input', { bubbles: true }));
    await press('Enter');
  }

  const zone = (timeZone) => `format-options='{"timeZone":"${timeZone}"}'`;
  for (const [attributes, value, fieldType, opened, picked, written] of [
    [zone('Pacific/Honolulu'), '2024-03-09', 'date', '2024-03-09', '2024-03-31', '2024-03-31'],
    ['', 20240309, 'date', '2024-03-09', '2024-03-31', 20240331],
    ['', new Date(2024, 2, 9, 23, 30), 'date', '2024-03-09', '2024-07-01', new Date(2024, 6, 1, 23, 30)],
    ['format="time"', '09:15:30', 'time', '09:15:30', '18:00:00', '18:00:00'],
    [
      `format="datetime" ${zone('Asia/Tokyo')}`,
      '2024-03-09T20:00:00Z',
      'datetime-local',
      '2024-03-10T05:00',
      '2024-03-10T06:00',
      '2024-03-09T21:00:00Z',
    ],
    ['', null, 'date', '', '2024-03-31', '2024-03-31'],
  ]) {
    it(`edits ${JSON.stringify(value)} in a ${fieldType} field, and keeps its form`, async () => {
      const view = await editing('date', attributes, value);
      expect(editorOf(view)).to.include({ type: fieldType, value: opened });
      await press('Enter');
      expect(stored(view)).to.equal(value);
      await press('F2');
      await pick(view, picked);
      expect(stored(view)).to.eql(written);
    });
  }

  it('gives its limits to the picker, and refuses a day beyond them', async () => {
    const view = await editing('date', 'min="2024-01-01" max="2024-12-31"', '2024-03-09');
    expect(editorOf(view)).to.include({ min: '2024-01-01', max: '2024-12-31' });
    await pick(view, '2025-01-01');
    expect([stored(view), problem(view)]).to.eql(['2024-03-09', 'The value must be Dec 31, 2024 or earlier.']);
  });
});

describe('valueFromText', () => {
  async function read(cell, value, text) {
    const view = await table(ListStore.from([{ value }]), [cell]);
    const { area } = view.columns[0];
    Object.assign(view.querySelector('cell-renderer-combo') ?? {}, { model: ['a', 'b'] });
    area.applyAttributes(view.model, view.model.getIterFirst());
    try {
      return area.valueFromText({ locale: 'de' }, area.cells[0], text);
    } catch (error) {
      return error.message;
    }
  }

  const becomes = (value) => ({ column: 'value', value });
  for (const [kind, attributes, value, text, result] of [
    ['text', 'map-text="value" format="currency" currency="EUR" editable', 1, '1.200,50 €', becomes(1200.5)],
    ['text', 'map-markup="value" editable', 'a', '<b>', becomes('&#60;b&#62;')],
    ['text', 'map-text="value" editable required', 'a', '', 'This cell needs a value.'],
    ['text', 'map-text="value"', 'a', 'b', null],
    ['date', 'map-text="value" editable', '2024-01-01', '9.3.2024', becomes('2024-03-09')],
    ['spin', 'map-text="value" max="10" editable', 1, '11', 'The value must be 10 or less.'],
    ['combo', 'map-text="value" has-entry="false" editable', 'a', 'b', becomes('b')],
    ['combo', 'map-text="value" has-entry="false" editable', 'a', 'c', '"c" is not among the choices.'],
    ['toggle', 'map-active="value"', false, 'TRUE', becomes(true)],
  ]) {
    it(`gives ${JSON.stringify(result)} for "${text}" in a ${kind} cell`, async () => {
      expect(await read(`<cell-renderer-${kind} ${attributes}></cell-renderer-${kind}>`, value, text)).to.eql(result);
    });
  }
});
