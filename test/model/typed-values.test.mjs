// What a cell shows, and what its editor holds, read back as the same value in any language.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { parseDate, parseNumber } from '../../src/core.js';
import { typeOfValue } from '../../src/model/columns.js';
import { toEditableText } from '../../src/model/value-text.js';
import { formatterOf } from '../../src/model/values/format.js';
import { readValue, valueToEdit } from '../../src/model/values/typed-value.js';

// A zone with summer time, on the other side of midnight from UTC.
process.env.TZ = 'America/New_York';

const LOCALES =
  `en-US en-GB en-IN en-ZA de de-CH de-AT fr fr-CA fr-CH es es-MX it pt-BR pt-PT nl sv nb da fi pl cs hu ro lt ru uk bg el tr he
  ar-EG ar-MA fa hi bn mr my th vi id ja ko zh-CN zh-TW`.split(/\s+/);
const RUNS = { seed: 16, numRuns: 25 };

const holding = (value, type = typeOfValue(value), likely = value) => ({ type, value, likely: () => likely });
const show = (value, notation) => formatterOf(notation).show(toEditableText(value), value);
const zoned = (format, timeZone) => ({ locale: 'de', format, options: { timeZone } });

describe('the round trip', () => {
  const numberNotations = [
    { format: 'number' },
    { format: 'percent', options: { maximumFractionDigits: 2 } },
    { format: 'bytes' },
    { format: 'number', options: { notation: 'compact' } },
    { format: 'number', options: { style: 'unit', unit: 'kilometer', unitDisplay: 'long' } },
    ...['USD', 'EUR', 'DKK', 'JPY', 'AED'].map((currency) => ({ format: 'currency', options: { currency } })),
    { format: 'currency', options: { currency: 'CAD', currencySign: 'accounting' } },
  ];
  const dateNotations = [
    { format: 'date' },
    { format: 'time' },
    { format: 'datetime' },
    { format: 'date', options: { dateStyle: 'full' } },
    { format: 'datetime', options: { dateStyle: 'long', timeStyle: 'medium', timeZone: 'Asia/Kolkata' } },
  ];
  const amounts = fc
    .tuple(fc.integer(), fc.integer({ min: 0, max: 9 }))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  // Outside the night, in which a clock can show the same time twice.
  const dates = fc
    .tuple(fc.integer({ min: 0, max: 50_000 }), fc.integer({ min: 3 * 3600, max: 24 * 3600 - 1 }))
    .map(([days, seconds]) => new Date(1920, 0, 1 + days, 0, 0, seconds));

  for (const locale of LOCALES) {
    it(`holds for numbers in ${locale}`, async () => {
      for (const notation of numberNotations.map((each) => ({ locale, ...each }))) {
        const check = (amount, double) => {
          const shown = show(amount, notation);
          const read = readValue(shown, holding(7), notation);
          // A number that rounds up to the next unit, or down to zero, may be spelt otherwise than that round number.
          if (notation.options?.notation || read === 0)
            assert.ok(Math.abs(read - amount) <= Math.max(0.5, Math.abs(amount) / 20), shown);
          else assert.equal(show(read, notation), shown);
          for (const value of [amount, double])
            assert.equal(readValue(valueToEdit(value, notation), holding(7), notation), value);
        };
        await fc.assert(fc.property(amounts, doubles, check), RUNS);
      }
    });

    it(`holds for dates in ${locale}`, async () => {
      for (const notation of dateNotations.map((each) => ({ locale, ...each }))) {
        const check = (date) => {
          const other = holding(
            notation.format === 'time' ? new Date(new Date(date).setHours(12)) : new Date(2001, 1, 3),
          );
          assert.equal(show(readValue(show(date, notation), other, notation), notation), show(date, notation));
          assert.deepEqual(readValue(valueToEdit(date, notation), other, notation), date);
        };
        await fc.assert(fc.property(dates, check), RUNS);
      }
    });
  }
});

describe('parseNumber', () => {
  for (const [locale, format, cases] of [
    [
      'de',
      'number',
      {
        '1.500': 1500,
        '1,5': 1.5,
        1.5: 1.5,
        '0.500': 0.5,
        '1.234,5': 1234.5,
        '1,234.5': 1234.5,
        '1 234': 1234,
        '1.23.4': null,
      },
    ],
    ['de', 'none', { 1.659: 1.659, '1.500': 1500, '1,5': 1.5, '1e-7': 1e-7 }],
    [
      'en',
      'number',
      {
        '1,5': null,
        '1,500': 1500,
        '$1,200.50': 1200.5,
        '(5)': -5,
        '5-': -5,
        '−5': -5,
        '20%': 0.2,
        '.5': 0.5,
        '１２': 12,
      },
    ],
    [
      'en',
      'number',
      {
        '': null,
        '-': null,
        '--5': null,
        '5 5': null,
        '1e999': null,
        '0x10': null,
        '10²': null,
        '5 kg': null,
        '1-2': null,
      },
    ],
    ['en', 'percent', { 20: 0.2, '20%': 0.2, '7 %': 0.07, 0.5: 0.005, '5%%': null }],
    ['en', 'currency', { '-$5': -5, '$-5': -5, '5 USD': 5, '€5': null, '5%': null }],
    ['en', 'bytes', { '1.5 MB': 1_500_000, '2k': 2000, '1 KiB': 1024, 12: 12 }],
    ['de', 'currency', { '12,-': 12, '1.200,– $': 1200, '-12,--': -12, '12-': -12, '12,5-': -12.5, ' -   $ ': 0 }],
    ['de-CH', 'number', { "1'200.–": 1200 }],
    ['sv', 'number', { '12:-': 12 }],
    ['en', 'currency', { ' $-   ': 0, ' $(1,200.50)': -1200.5, $: null, '€-': null }],
    ['fr', 'bytes', { '1,5 Mo': 1_500_000 }],
    ['ar-EG', 'number', { '١٢٫٥': 12.5, 12.5: 12.5 }],
  ]) {
    it(`reads ${Object.keys(cases).join(' | ')} as ${format} in ${locale}`, () => {
      for (const [text, number] of Object.entries(cases))
        assert.equal(parseNumber(text, { locale, format }), number, text);
    });
  }
});

describe('parseDate', () => {
  for (const [locale, format, cases] of [
    [
      'en-US',
      'date',
      {
        '3/9/2024': '2024-03-09',
        '9 march 2024': '2024-03-09',
        '3/9/24 2:05 pm': '2024-03-09T14:05',
        '2024/3/9': '2024-03-09',
      },
    ],
    [
      'en-US',
      'date',
      {
        banana: null,
        '25/12/2024': null,
        '2/30/2024': null,
        '2024-02-30': null,
        12345: null,
        5: null,
        '10:30': null,
        'Mar 2024': null,
      },
    ],
    [
      'en-GB',
      'date',
      { '9/3/2024': '2024-03-09', '9-Mar-24': '2024-03-09', 'Mar 9, 2024': '2024-03-09', '1/1/70': '1970-01-01' },
    ],
    [
      'de',
      'date',
      { '9.3.2024': '2024-03-09', '9. März 2024': '2024-03-09', '2024-03-09': '2024-03-09', 20240309: '2024-03-09' },
    ],
    ['th', 'date', { '9/3/2567': '2024-03-09', '9/3/2024': '2024-03-09' }],
    ['fa', 'date', { '۱۴۰۲/۱۲/۱۹': '2024-03-09' }],
    ['en-US', 'time', { '3 pm': '15:00', '12:15 am': '00:15', '14:30:05': '14:30:05', '25:00': null, '': null }],
    ['en-US', 'date', { 'March 4th, 2025': '2025-03-04', 'Sept 4 2025': '2025-09-04', '03042025': '2025-03-04' }],
    ['en-GB', 'date', { '1st of May 2025': '2025-05-01', '03042025': '2025-04-03', 32012025: null }],
    ['de', 'datetime', { '04. Mrz 25': '2025-03-04', '4.3.2025 14:30 Uhr': '2025-03-04T14:30' }],
    ['fr', 'date', { '1er mars 2025': '2025-03-01', '4 juil 2025': '2025-07-04', '4 jui 2025': null }],
    ['en-US', 'time', { '2:30 p.m.': '14:30', 1430: '14:30', '930 pm': '21:30', 1490: null }],
    ['de', 'time', { '14 Uhr': '14:00' }],
    ['fr', 'time', { '14h30': '14:30', '9 h': '09:00' }],
    ['ja', 'time', { '14時30分': '14:30' }],
    ['zh', 'time', { 下午2点: '14:00' }],
    ['fi', 'time', { '14.30': '14:30' }],
  ]) {
    it(`reads ${Object.keys(cases).join(' | ')} in ${locale}`, () => {
      for (const [text, iso] of Object.entries(cases)) assert.equal(parseDate(text, { locale, format }), iso, text);
    });
  }
});

describe('a value keeps its stored form', () => {
  for (const [before, notation, text, after] of [
    [new Date(2024, 0, 5, 8, 15), zoned('date'), '9.7.2024', new Date(2024, 6, 9, 8, 15)],
    [new Date(2024, 0, 5, 8, 15), zoned('time'), '23:30', new Date(2024, 0, 5, 23, 30)],
    [new Date('2024-01-05'), zoned('date', 'Europe/Berlin'), '9.7.2024', new Date('2024-07-09')],
    ['2024-01-05', zoned('date'), '9.7.', '2024-07-09'],
    [20240105, zoned('date'), '9.7.2024', 20240709],
    [0.1e13, zoned('datetime', 'UTC'), '9.7.2024 10:00', Date.UTC(2024, 6, 9, 10)],
    ['2024-01-05T10:00:00.000Z', zoned('datetime'), '9.7.2024 22:00', '2024-07-10T02:00:00.000Z'],
    ['2024-01-05 10:00:00+02', zoned('datetime', 'UTC'), '9.7.2024 10:00', '2024-07-09 12:00:00+02'],
    ['2024-01-05T10:00', zoned('datetime'), '10.3.2024 02:30', '2024-03-10T02:30'],
    ['10:00', zoned('time'), '9:05', '09:05'],
    ['1.50', { locale: 'de', format: 'number' }, '1.234.567.890.123.456.789,10', '1234567890123456789.10'],
    [1n, { locale: 'en' }, '9,007,199,254,740,993', 9007199254740993n],
    [['a'], { locale: 'en' }, 'b, "c, d",, e ', ['b', 'c, d', 'e']],
    [[1], { locale: 'de' }, '1.5, 2', [1.5, 2]],
    [['a'], { locale: 'en' }, '', []],
    [{ a: 1 }, { locale: 'en' }, '{"a": 2}', { a: 2 }],
    [false, { locale: 'de' }, 'WAHR', true],
    [true, { locale: 'tr' }, 'YANLIŞ', false],
    ['n/a', { locale: 'en', format: 'number' }, 'n/a', 'n/a'],
  ]) {
    it(`from ${toEditableText(before)} to ${text || 'nothing'}`, () =>
      assert.deepEqual(readValue(text, holding(before), notation), after));
  }

  it('in an empty cell, that of the other rows', () => {
    assert.deepEqual(readValue('a, b', holding(null, 'object', ['c']), {}), ['a', 'b']);
    assert.equal(readValue('9.7.2024', holding(null, 'number', 20240105), zoned('date')), 20240709);
  });
});

it('what cannot be read is refused with an example', () => {
  for (const [before, notation, message] of [
    [1, { locale: 'de', format: 'number' }, '"banana" is not a number. Write it as 1.234,5'],
    ['2024-01-05', zoned('date'), '"banana" is not a date. Write it as 31.12.2024'],
    [new Date(), { locale: 'de' }, '"banana" is not a date. Write it as 2024-12-31'],
    ['10:00', zoned('time'), '"banana" is not a time. Write it as 14:30'],
    [{ a: 1 }, {}, 'Write this value as JSON, such as {"name": "Depot"}'],
  ]) {
    assert.throws(() => readValue('banana', holding(before), notation), { message });
  }
});
