import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { ReadError, readTable } from '../../src/io/index.js';
import { readUi } from '../../src/io/ui/read-ui.js';
import { utf16, utf8 } from './helpers.js';
import { watchWarnings } from './node-helpers.mjs';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 300 });
const madeOf = (units, options) => fc.string({ unit: fc.constantFrom(...units), ...options });

/** Starts with a letter, so that it is text. */
const word = madeOf([...'ab1 ",;|\t\r\né😀<&\\{}']).map((text) => `x${text}`);
const number = fc.integer().map((value) => value / 100);
const row = fc.record({ name: word, size: number, ok: fc.boolean(), note: word }, { noNullPrototype: true });
const rows = fc.array(row, { minLength: 1 });
const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
const encode = fc.constantFrom(
  utf8,
  (text) => utf8(`\ufeff${text}`),
  (text) => utf16(`\ufeff${text}`),
);
/** The reader takes 64 KiB at a time. This much padding puts that edge somewhere in what follows. */
const padding = fc.integer({ min: 0, max: 150 }).map((less) => 65_536 - less);

function toCsv(records, delimiter, end) {
  const cell = (value) => (/[",;|\t\r\n]|\s$/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  return records.map((cells) => cells.map(String).map(cell).join(delimiter) + end).join('');
}

function expectResultOrReadError(read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    expect(error.reason).to.match(/^.{10,}[.?]$/s);
  }
}

describe('what is written reads back', () => {
  it('as CSV', async () => {
    await check(rows, fc.constantFrom(...',;\t|'), lineEnd, encode, (written, delimiter, end, toBytes) => {
      const text = toCsv([Object.keys(written[0]), ...written.map(Object.values)], delimiter, end);
      expect(readTable(toBytes(text)).rows).to.deep.equal(written);
    });
  });

  it('as CSV, wherever a piece ends', async () => {
    await check(rows, lineEnd, encode, padding, (rest, end, toBytes, length) => {
      const written = [{ ...rest[0], name: 'x'.repeat(length - 20) }, ...rest];
      const text = toCsv([Object.keys(written[0]), ...written.map(Object.values)], ',', end);
      expect(readTable(toBytes(text)).rows).to.deep.equal(written);
      const line = text.split(/\r\n?|\n/).length;
      expect(() => readTable(toBytes(`${text}"open`))).to.throw(`Line ${line}:`);
    });
  });

  it('as decimals of any length, to the last bit', async () => {
    const decimal = fc.stringMatching(/^-?(0|[1-9]\d{0,14})(\.\d{1,12})?$/);
    await check(fc.array(decimal), fc.constantFrom('.', ','), (cells, mark) => {
      const all = ['0.5', ...cells];
      const text = `a;b\n${all.map((cell) => `x;${cell.replace('.', mark)}\n`).join('')}`;
      expect(readTable(text, { headerLine: 1 }).rows.map(({ b }) => b)).to.deep.equal(all.map(Number));
    });
  });

  it('as JSON and JSON Lines, wherever a piece ends', async () => {
    // A whole number past 2^53 would come back as text.
    const value = fc.jsonValue().filter((any) => !/\d{16}/.test(JSON.stringify(any)));
    const records = fc.array(fc.record({ a: word, b: value }), { minLength: 2 });
    await check(records, fc.nat(2), encode, padding, (written, indent, toBytes, length) => {
      const read = (text) => readTable(toBytes(' '.repeat(length) + text), { name: 'a.json' }).rows;
      const lines = written.map((record) => JSON.stringify(record)).join('\n');
      expect(JSON.stringify(read(JSON.stringify(written, null, indent)))).to.equal(JSON.stringify(written));
      expect(JSON.stringify(read(lines))).to.equal(JSON.stringify(written));
    });
  });

  it('as a GtkBuilder file', async () => {
    const escape = (text) => text.replace(/[<&"\t\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
    await check(word, word, (id, text) => {
      const xml = `<object class="A" id="${escape(id)}"><property name="p">${escape(text)}</property></object>`;
      const [object] = readUi(`<interface>${xml}</interface>`).objects;
      expect([object.id, object.properties[0].text]).to.deep.equal([id, text]);
    });
  });
});

describe('random input gives a result or a clear error', () => {
  watchWarnings();
  const name = fc.constantFrom('', 'a.csv', 'a.tsv', 'a.json', 'a.jsonl');

  it('as bytes', async () => {
    await check(fc.uint8Array({ size: 'medium' }), name, (bytes, name) => {
      expectResultOrReadError(() => readTable(bytes, { name }));
    });
  });

  it('as scraps of CSV', async () => {
    const columns = fc.constantFrom(undefined, ['number'], ['date', 'boolean']);
    await check(
      madeOf([...'",;\t\r\n a1.', '01/02/2024', 'sep='], { size: 'medium' }),
      name,
      columns,
      (text, name, columns) => {
        expectResultOrReadError(() => readTable(text, { name, columns }));
      },
    );
  });

  it('as scraps of JSON, accepted only if they are JSON', async () => {
    await check(madeOf([...'[]{},:1 -', '"a"', '"a":', 'null', '"\\"']), (scraps) => {
      const text = `[{"a":[${scraps}],"b":0}]`;
      expectResultOrReadError(() => {
        const { rows } = readTable(text);
        expect(rows).to.deep.equal(JSON.parse(text));
      });
    });
  });

  it('as scraps of XML', async () => {
    const scraps = [
      '<object class="A">',
      '</object>',
      '<child>',
      '</child>',
      '<property/>',
      '<!--',
      '-->',
      ...'<>&"x\n',
    ];
    await check(madeOf(scraps), (text) => expectResultOrReadError(() => readUi(`<interface>${text}</interface>`)));
  });
});
