import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readTable } from '../../src/core.js';
import { cellsOf, csv, json, namesOf, sorted, watchWarnings } from './node-helpers.mjs';

const day = (year, month, date) => new Date(year, month - 1, date);
const RECORDS = '2024-03-14,Bakery,-4.20\n2024-03-15,Florist,-18.50\n2024-03-16,Refund,7.25\n';

describe('a CSV file without a header', () => {
  const warnings = watchWarnings();

  it('has a row for every record, and says so in the console and in its notices', () => {
    const table = csv(RECORDS);
    assert.deepEqual(namesOf(table), ['column 1', 'column 2', 'column 3']);
    assert.deepEqual(cellsOf(table)[0], [day(2024, 3, 14), 'Bakery', -4.2]);
    assert.equal(table.rows.length, 3);
    assert.match(table.notices[0], /^Line 1, .* without a header.*header-line="1"/);
    assert.deepEqual(warnings, [`${table.notices[0]} (a.csv)`]);
  });

  it('can be stated, and takes the stated names in order', () => {
    const table = csv('Al,Oslo\nBo,Rome', { headerLine: 0, columns: { name: 'string', town: 'string' } });
    assert.deepEqual(table.rows[0], { name: 'Al', town: 'Oslo' });
    assert.deepEqual([table.rows.length, table.notices], [2, []]);
  });

  const files = {
    'one record': ['2024-03-14,Bakery,-4.20', 1],
    'amounts with currencies': ['Bakery;4,20 €\nFlorist;18,50 €', 2],
    addresses: ['Al,al@example.org\nBo,bo@example.org', 2],
    years: ['Alien,1979\nBrazil,1985\nCube,1997', 3],
    'a year among other numbers': ['Al,2000,1.5\nBo,350,2.5\nCy,12,3', 3],
    'only numbers': ['1,2,3\n4,5,6', 2],
    'an empty first value': ['Al,,3\nBo,2,4', 2],
    'a title': [`Statement\n${RECORDS}`, 3],
  };
  for (const [name, [text, count]] of Object.entries(files)) {
    it(`is known by ${name}`, () => assert.equal(csv(text).rows.length, count));
  }

  for (const header of ['land,2020,2021', 'land,2020-01-22,2020-01-23', 'land,Q1,Q2']) {
    it(`is not one that starts ${header}`, () => {
      const table = csv(`${header}\nChad,5,7\nPeru,12,3`);
      assert.deepEqual([namesOf(table).join(), table.notices], [header, []]);
    });
  }

  for (const text of ['0,1,2\n5,9,2\n3,3,8', 'Al,open,3\nBo,5,4\nCy,6,5', 'Al,Oslo\nBo,Oslo', 'a,b\nkg,m\n1,2\n3,4']) {
    it(`may be ${JSON.stringify(text)}, which a notice says`, () => {
      assert.match(csv(text).notices[0], /is taken as the header.*0 stands for no header/);
    });
  }

  it('may have a title with gaps for its first row, above a table of words', () => {
    assert.match(csv('Staff,,Page 1\nName,Town,Team\nAl,Oslo,Red').notices[0], /has gaps, as a title would/);
    assert.deepEqual(csv(',Town,Team\nAl,Oslo,Red').notices, []);
  });
});

describe('what is above a header', () => {
  watchWarnings();
  const lines = (make) => Array.from({ length: 12 }, (_, index) => `${make(index)}\n`).join('');
  const preambles = {
    'twelve notices': lines((index) => `Notice number ${index}`),
    'twelve sentences with commas': lines((index) => `Dear customer, ${'if you can, '.repeat(index % 3)}read this.`),
    'twelve details': lines((index) => `Detail ${index}:,${index}`),
    'a title with a date at its end': 'Bericht,,Stand: 15.03.2024\n',
    'a title with a gap': 'Report,,Page one\n',
    'a title, a blank row and an indented subtitle': 'Report,,\n,,\n,March,\n',
    'a subtitle in the last column': 'Report\n\n,,March\n',
  };
  for (const [name, preamble] of Object.entries(preambles)) {
    for (const delimiter of ',;\t') {
      it(`is skipped if it is ${name}, with ${JSON.stringify(delimiter)}`, () => {
        const text = `${preamble}date,shop,amount\n${RECORDS}`.replace(/,(?! )/g, delimiter);
        const table = csv(text);
        assert.deepEqual([namesOf(table), table.rows.length], [['date', 'shop', 'amount'], 3]);
        assert.match(table.notices[0], /what is above it is skipped/);
        const stated = csv(text, { headerLine: preamble.split('\n').length });
        assert.deepEqual([stated, stated.notices, stated.skipped], [table, [], table.skipped]);
      });
    }
  }

  it('is skipped above a table of words too', () => {
    assert.deepEqual(namesOf(csv('Bericht;;Stand: 15.03.2024\nName;Ort;Land\nAl;Ulm;DE')), ['Name', 'Ort', 'Land']);
  });

  it('is nothing where the header has gaps or reads like a sentence', () => {
    for (const header of [',a,b', 'a,,b', 'First name,date of birth,amount incl.']) {
      assert.deepEqual(csv(`${header}\nx,y,1\nz,w,2`).skipped, []);
    }
  });
});

describe('a tab beside a quoted value', () => {
  it('is padding', () => {
    assert.deepEqual(csv('"a"\t,\t"b"\n"x, y"\t,"z"\t\n').rows, [{ a: 'x, y', b: 'z' }]);
  });
});

describe('text that means amounts or dates', () => {
  const warnings = watchWarnings();
  const column = (cells, options) => csv(`id;a\n${cells.map((cell) => `x;${cell}`).join('\n')}`, options);
  const inOrder = [
    ['-5,00 €', '9,99 €', '1.234,50 €'],
    ['12,25%', '12,5%', '100 %'],
    ['($1,200.00)', '-$5.25', '$-3', '$0.50', '$1,000', ''],
    ['CHF 9.50', 'CHF 20.-', "CHF 1'000.00", 'n/a'],
    ['9 kr', '1 200,50 kr'],
    ['01.11.2023', '01.02.2024'],
    ['31.12.99', '15.03.24', '01.04.24'],
    ['23-Jan-15', '02-Feb-15', '01-Jan-16'],
    ['12/31/23', '1/2/24'],
    ['Dec 2023', 'Feb 2024', 'April 2024'],
    ['Dec-23', 'Feb-24', 'Apr-24'],
    ['15. 3. 2023', '2. 1. 2024'],
  ];
  for (const cells of inOrder) {
    it(`stays text, and sorts as ${cells.join(' < ')}`, () => {
      const table = column(cells.toReversed());
      assert.deepEqual(table.columns[1], { name: 'a', type: 'string' });
      const [order, hasValue] = [sorted(table, 'a'), (cell) => /\d/.test(cell)];
      assert.deepEqual(order, [...cells.filter(hasValue), ...order.filter((cell) => !hasValue(cell))]);
    });
  }

  it('sorts so in JSON too', () => {
    assert.deepEqual(sorted(json([{ a: '$1,000' }, { a: '$9.50' }]), 'a'), ['$9.50', '$1,000']);
  });

  it('is not versions, codes or words', () => {
    for (const cells of [
      ['1.2.10', '1.10.11'],
      ['ABC 12', 'ABD 3'],
      ['$5', 'free'],
    ]) {
      assert.equal(column(cells).columns[1].sortKey, undefined);
    }
    assert.equal(column(['1.10', '1.9'], { columns: { a: 'string' } }).columns[1].sortKey, undefined);
    assert.deepEqual(warnings, []);
  });

  it('sorts so despite a stray cell, which a notice names', () => {
    const table = column(['#DIV/0!', '1.5', '-2', '1.25']);
    assert.deepEqual(sorted(table, 'a'), ['-2', '1.25', '1.5', '#DIV/0!']);
    assert.match(table.notices.at(-1), /^"#DIV\/0!" in column "a" is not a number, so the column is kept as text/);
  });

  it('is converted by a stated type', () => {
    const convert = (cells, type) => column(cells, { columns: { a: type } }).rows.map(({ a }) => a);
    assert.deepEqual(convert(['1.234,50 €', '-5,00 €'], 'number'), [1234.5, -5]);
    assert.deepEqual(convert(['12,5%', '1,1 %'], 'number'), [0.125, 0.011]);
    assert.deepEqual(convert(['01.11.2023', '15.03.24', '23-Jan-15'], 'date'), [
      day(2023, 11, 1),
      day(2024, 3, 15),
      day(2015, 1, 23),
    ]);
  });

  const doubts = [
    [['2.300', '950', '17.200'], /^"2.300" in column "a" could be 2.3 or 2300.*locale="de"/],
    [['01/02/2024', '03/04/2024'], /could be 2 January 2024 or 1 February 2024.*locale/],
    [['01.11.2023', '01.02.2024'], /is taken as 1 November 2023.*locale/],
    [['15.03.24'], /is taken as 15 March 2024/],
    [['Jan-15'], /is taken as 1 January 2015/],
    [['24-03-15'], /could be 24 March 2015 or 15 March 2024/],
    [['$5', '4 €'], /mixes "\$" and "€"/],
  ];
  for (const [cells, notice] of doubts) {
    it(`has a notice for ${cells.join(' | ')}`, () => {
      const { notices } = column(cells);
      assert.equal(notices.length, 1);
      assert.match(notices[0], notice);
    });
  }

  it('is settled by a locale', () => {
    const read = (cells, locale) => column(cells, { locale }).rows.map(({ a }) => a);
    assert.deepEqual(read(['2.300', '950', '17.200'], 'de'), [2300, 950, 17200]);
    assert.deepEqual(read(['2.300'], 'de-CH'), [2.3]);
    assert.deepEqual(read(['01/02/2024'], 'en-GB'), [day(2024, 2, 1)]);
    assert.deepEqual(read(['01/02/2024'], 'en-US'), [day(2024, 1, 2)]);
    const named = ['3. Oktober 2023', '15. März 2024'];
    assert.deepEqual(sorted(column(named.toReversed(), { locale: 'de' }), 'a'), named);
    assert.deepEqual(warnings, []);
    assert.throws(() => read(['1'], 'de_DE'), /"de_DE" is not valid. Use a locale/);
  });

  it('is settled by another column', () => {
    const table = csv('a;b;c;d\n2.300;9,99 €;01/02/2024;13/01/2024\n950;1 €;02/01/2024;14/01/2024');
    assert.deepEqual([sorted(table, 'a')[0], sorted(table, 'c')[0], table.notices], ['950', '02/01/2024', []]);
  });
});

describe('a code page', () => {
  watchWarnings();
  const encode = (text, encoding) => {
    const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const characters = new TextDecoder(encoding).decode(all, { stream: true });
    return Uint8Array.from(text, (character) => characters.indexOf(character));
  };
  const files = [
    ['cs', 'windows-1250', 'Částka'],
    ['hu', 'windows-1250', 'Győr'],
    ['ru', 'windows-1251', 'Москва'],
    ['tr', 'windows-1254', 'Beşiktaş'],
    ['lt', 'windows-1257', 'Kėdainiai'],
    ['ru', 'windows-1252', 'Zürich'],
    ['pl', 'windows-1252', 'Così è'],
    ['en', 'windows-1252', 'Zoë'],
  ];
  for (const [locale, encoding, word] of files) {
    it(`is guessed as ${encoding} for ${word} in the language ${locale}, with a notice`, () => {
      const table = readTable(encode(`a\n${word}`, encoding), { locale });
      assert.equal(table.rows[0].a, word);
      assert.match(table.notices[0], new RegExp(`read as ${encoding}.*set encoding`));
    });
  }
});

describe('the rows of a JSON file', () => {
  watchWarnings();
  const rows = [{ a: 1 }, { a: 2 }, { a: 3 }];

  it('are found below wrappers, with a notice unless the wrapper is a usual one', () => {
    const table = json({ kind: 'list', data: { next: null, children: rows } });
    assert.deepEqual(table.rows, rows);
    assert.match(table.notices[0], /taken from "data.children".*rows-path/);
    assert.deepEqual([json({ total: 3, data: rows }).notices, json({ towns: rows }).notices], [[], []]);
  });

  it('have a notice if a list beside them is skipped', () => {
    assert.match(json({ columns: ['a', 'b'], data: [[1, 2]] }).notices[0], /the rest of the JSON is skipped/);
    assert.deepEqual(json({ errors: [], data: rows }).notices, []);
  });

  it('are named by rowsPath where there are several lists', () => {
    const answer = { data: { old: [{ b: 1 }], 'v1.0': [{ list: rows }] } };
    assert.throws(() => json(answer), /"data.old" or "data.v1.0".*rows-path/);
    assert.deepEqual(json(answer, { rowsPath: 'data.v1.0[0].list' }).rows, rows);
    assert.deepEqual(json(answer, { rowsPath: 'data.old' }).rows, [{ b: 1 }]);
    assert.throws(() => json(answer, { rowsPath: 'data.new' }), /no rows at "data.new". Use "data.old" or/);
  });

  it('can be the values of an object, in its order', () => {
    const lands = { de: { name: 'Germany' }, fr: { name: 'France' } };
    const expected = [
      ['de', 'Germany'],
      ['fr', 'France'],
    ];
    for (const value of [lands, { ok: true, data: lands }]) assert.deepEqual(cellsOf(json(value)), expected);
    const table = json('{"10":{"key":"x"},"2":{"key":"y"}}');
    assert.deepEqual(
      [namesOf(table), ...cellsOf(table)],
      [
        ['key 2', 'key'],
        ['10', 'x'],
        ['2', 'y'],
      ],
    );
  });

  it('have their keys in the order of the file, also those that are numbers', () => {
    for (const first of ['"x"', '{"y":1}']) {
      const row = `{"name":${first},"2020":1,"1990":2}`;
      assert.deepEqual(namesOf(json(`[${row},${row}]`)), ['name', '2020', '1990']);
    }
  });

  it('hold their children under a stated key', () => {
    const table = json([{ name: 'a', parts: [{ size: 1 }] }], { childrenKey: 'parts' });
    assert.deepEqual([namesOf(table), table.childrenKey], [['name', 'size'], 'parts']);
    assert.match(json([{ parts: [{}] }], { childrenKey: 'prats' }).notices[0], /under "prats".*"parts"/);
  });
});

describe('a CSV file with very many columns', () => {
  const header = (count) => Array.from({ length: count }, (_, index) => `name${index}`).join();

  it('is refused once its records are counted, before a row is made of any', () => {
    // A cell that cannot be a number would be an error of its own, if it were ever read.
    const columns = { name0: 'number' };
    for (const [width, length] of [
      [2000, 30_000],
      [19_000, 100_000],
      [19_000, 2000],
    ]) {
      const text = `${header(width)}\n${'1\n'.repeat(40_000 * (length > 2000))}x\n${'1\n'.repeat(length)}`;
      assert.throws(() => csv(text, { columns: length > 2000 ? columns : {} }), /limit of 10,000,000 cells/);
    }
  });

  it('is read if blank lines and line ends inside quotes are all that make it long', () => {
    const table = csv(`${header(2000)}\n${`"${'a\n'.repeat(300)}",1\n${',\n'.repeat(300)}`.repeat(200)}`);
    assert.equal(table.rows.length, 200);
  });
});
