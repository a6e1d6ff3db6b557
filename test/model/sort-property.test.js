import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { ListStore } from '../../src/model/index.js';
import { compareValues } from './reference.js';

/** Those that the keys are trusted for, and those with contractions, other orders or punctuation that is ignored. */
const TRUSTED = 'de en es fr it ja ko nl pl pt ru sv tr zh de-AT en-GB fr-CA pt-BR zh-TW'.split(' ');
const OTHERS = 'cs da hu hr lt nb vi th ar el uk de-u-co-phonebk es-u-co-trad en-u-kf-upper'.split(' ');

const between = (first, last) => Array.from({ length: last - first + 1 }, (_, n) => String.fromCharCode(first + n));
const PLAIN = [
  between(0x20, 0x7e),
  [...'aAbcChHlLiIsSvVwWyYzZ'],
  [...'ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëìíîïñòóôõöùúûüýÿaenouz'],
  [...'0019', '000', '12345678', ' ', '.', '-', 'a'],
  between(0x410, 0x44f),
];
const TRICKY = [
  ['a', 'aa', 'c', 'ch', 'cs', 'ccs', 'd', 'dž', 'dzs', 'h', 'l', 'll', 'l·', 'z', 'å'],
  [...'ßæÆœøþðıİﬃ½²st'],
  ['e', 'и', '\u0301', '\u0306', '\u0323', '\u00ad', '\u200d', '\u0001', '\t'],
  [...'αάΩςσёїґ'],
  [...'あアーがか東京一한글ㄱ'],
  [...'กเแาข่ابأ٣٠１1'],
  ['😀', '𝐀', '𠀋', '\ud83d'],
];

/** Enough rows to be sorted by packed keys. */
const many = (value) => fc.array(value, { minLength: 260, maxLength: 320 });
const order = fc.constantFrom('ascending', 'descending');

function texts(alphabets) {
  return fc.subarray(alphabets, { minLength: 1, maxLength: 3 }).chain((chosen) => {
    const text = (maxLength) => fc.string({ unit: fc.constantFrom(...chosen.flat()), maxLength });
    // Shared starts, of all texts and of some, make the later characters count.
    return fc
      .tuple(text(2), fc.array(text(9), { minLength: 3, maxLength: 3 }), many(text(5)))
      .map(([start, stems, ends]) => ends.map((end, index) => start + (stems[index % 6] ?? '') + end));
  });
}

function check(values, direction, locale) {
  const rows = values.map((value, id) => ({ id, value }));
  const store = ListStore.from(rows, { columns: { id: 'number', value: 'object' } });
  store.locale = locale;
  store.setSortColumnId('value', direction);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const compareRows = (a, b) => compareValues(a.value, b.value, direction, compare);
  const expected = rows.toSorted(compareRows);
  const [actualIds, expectedIds] = [[...store], expected].map((list) => list.map(({ id }) => id).join());
  // The collator can contradict itself, as on digits of several scripts. No order is right then.
  const isOrder = () =>
    expected.every((row, index) => expected.slice(index).every((later) => compareRows(row, later) <= 0));
  if (actualIds !== expectedIds && rows.length < 1000) fc.pre(isOrder());
  expect(actualIds).to.equal(expectedIds);
}

const run = (values, locales) =>
  fc.assert(fc.property(values, order, fc.constantFrom(...locales), check), {
    seed: 1,
    numRuns: 300,
    endOnFailure: true,
  });

describe('sorting many rows', () => {
  it('has the order of Intl.Collator where it relies on its keys', () => run(texts(PLAIN), TRUSTED));

  it('has the order of Intl.Collator in any language and script', async () => {
    await run(texts([...PLAIN, ...TRICKY]), [...TRUSTED, ...OTHERS]);
  });

  it('orders every pair of plain characters as each trusted language does', () => {
    const letters = [...new Set(PLAIN.flat().join(''))];
    const pairs = letters.flatMap((first) => [first, ...letters.map((second) => first + second)]);
    for (const locale of TRUSTED) check(pairs, 'ascending', locale);
  });

  it('orders numbers of any size, also those that differ only in their last bits', async () => {
    const close = fc.integer({ min: -40, max: 40 }).map((n) => Math.sign(n) * (1 + n * Number.EPSILON));
    const special = fc.constantFrom(0, -0, Infinity, -Infinity, NaN, null, undefined, '');
    await run(many(fc.oneof(fc.double(), fc.integer(), close, special)), ['en']);
  });

  it('orders whole numbers up to the limits of 32 bits, keeping ties in their order', async () => {
    const edge = fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 0, -0, true, null);
    await run(many(fc.oneof(fc.integer(), fc.integer({ min: -3, max: 3 }), edge)), ['en']);
  });

  it('orders a mixed column', async () => {
    await run(many(fc.oneof(fc.integer(), fc.bigInt(), fc.boolean(), fc.string(), fc.constant(null))), ['en']);
  });
});
