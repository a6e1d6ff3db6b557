// Writes one table as programs and people do, and reads it back. SEED and RUNS make a longer search.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { cellsOf, csv, json, namesOf, watchWarnings } from './node-helpers.mjs';

const { SEED = 14, RUNS = 400 } = process.env;
const check = (...parts) => fc.assert(fc.property(...parts), { seed: Number(SEED), numRuns: Number(RUNS) });

const NAMES = ['Date', 'Shop', 'Amount', 'Count'];
const record = fc.tuple(
  fc.nat(700).map((days) => new Date(2023, 0, 1 + days)),
  fc.constantFrom('Bakery', 'Smith, Jones and Co.', 'Café "Zoë"', 'a;b', 'Gate 7', 'The old mill'),
  fc.integer({ min: -500_000, max: 500_000 }).map((cents) => cents / 100),
  fc.nat(30_000),
);
const records = fc.array(record, { minLength: 2, maxLength: 8 });

const locale = fc.constantFrom('en-US', 'en-GB', 'de', 'de-CH', 'fr', 'sv', 'it');
const delimiter = fc.constantFrom(...',;\t|');
/** A string is a line of free text, and an array is a row of cells. */
const lineAbove = fc.constantFrom(
  'Account statement',
  'Dear customer, this list is not an invoice.',
  'Prices may change, so ask us, or look online.',
  '# exported by Ledger 4',
  [],
  ['Report'],
  ['', 'First quarter'],
  ['Account:', '12345'],
  ['Report', '', '', 'Printed: 2024-03-15'],
);

const file = fc.record({
  records,
  locale,
  delimiter,
  above: fc.oneof(fc.constant([]), fc.array(lineAbove, { maxLength: 14 })),
  hasHeader: fc.boolean(),
  isPadded: fc.boolean(),
  quotesAll: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n'),
});

function write({ records, locale, delimiter, above, hasHeader, isPadded, quotesAll, lineEnd }) {
  const quoted = (cell) =>
    quotesAll || cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  const line = (cells) => cells.map(quoted).join(delimiter);
  const padded = (cells) => (isPadded ? NAMES.map((_, index) => [cells].flat()[index] ?? '') : cells);
  const cells = records.map(([date, shop, amount, count]) => [
    date.toLocaleDateString(locale, { year: 'numeric', month: '2-digit', day: '2-digit' }),
    shop,
    amount.toLocaleString(locale, { minimumFractionDigits: 2 }),
    count.toLocaleString(locale),
  ]);
  const top = above.map(padded).map((each) => (typeof each === 'string' ? each : line(each)));
  return { text: [...top, ...(hasHeader ? [line(NAMES)] : []), ...cells.map(line)].join(lineEnd), cells };
}

describe('a table that is written in any way', () => {
  watchWarnings();

  it('reads back exactly and silently as CSV, once its locale and its header line are stated', async () => {
    await check(file, (given) => {
      const way = { ...given, above: given.hasHeader ? given.above : [] };
      const table = csv(write(way).text, { locale: way.locale, headerLine: way.hasHeader ? way.above.length + 1 : 0 });
      assert.deepEqual([cellsOf(table), table.notices], [way.records, []]);
    });
  });

  it('has all its rows as CSV, and each column reads back or has a notice that names it', async () => {
    await check(file, (way) => {
      const { text, cells } = write(way);
      const table = csv(text);
      const names = way.hasHeader ? NAMES : NAMES.map((_, index) => `column ${index + 1}`);
      assert.deepEqual([namesOf(table), table.rows.length], [names, way.records.length], text);
      const hasLinesAbove = way.above.some((line) => line.length > 0);
      const isTold = table.notices.some((notice) => notice.includes('header-line'));
      assert.equal(isTold, hasLinesAbove || !way.hasHeader, text);

      table.columns.forEach(({ name, sortKey }, at) => {
        const values = table.rows.map((row) => row[name]);
        const isDoubted = table.notices.some((notice) => notice.includes(`column "${name}"`));
        if (isDoubted || sortKey)
          assert.deepEqual(
            values,
            cells.map((row) => row[at]),
            text,
          );
        if (!isDoubted)
          assert.deepEqual(
            sortKey ? values.map(sortKey) : values,
            way.records.map((row) => row[at]),
            text,
          );
      });
    });
  });

  it('reads back as JSON in any wrappers, or the error names the path that does it', async () => {
    const wrapper = fc.record({
      key: fc.constantFrom('data', 'items', 'result', 'd', 'payments', 'a.b'),
      beside: fc.constantFrom({}, { total: 7 }, { meta: { next: null } }, { tags: ['x'] }, { errors: [{ code: 1 }] }),
    });
    await check(records, fc.array(wrapper, { maxLength: 3 }), (written, wrappers) => {
      const rows = written.map(([date, ...rest]) =>
        Object.fromEntries([date.toISOString(), ...rest].map((value, at) => [NAMES[at], value])),
      );
      const answer = wrappers.reduceRight((inner, { key, beside }) => ({ ...beside, [key]: inner }), rows);
      const rowsPath = wrappers.map(({ key }) => key).join('.');
      assert.deepEqual(json(answer, { rowsPath }).rows, rows);
      let table;
      try {
        table = json(answer);
      } catch (error) {
        assert.ok(error.message.includes(`"${rowsPath}"`) && error.message.includes('rows-path'), error.message);
        return;
      }
      assert.deepEqual(table.rows, rows);
    });
  });
});
