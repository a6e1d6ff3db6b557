import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readTable } from '../../src/io/index.js';
import { csv, expectFault, shape, singleBytes, utf16, utf8 } from './helpers.js';
import { watchWarnings } from './node-helpers.mjs';

const CLEAN = 'name,price\nZoë,1234.5\nAl,2\n';
const TABLE = {
  columns: [
    { name: 'name', type: 'string' },
    { name: 'price', type: 'number' },
  ],
  rows: [
    { name: 'Zoë', price: 1234.5 },
    { name: 'Al', price: 2 },
  ],
};

describe('a CSV file reads like a clean one with', () => {
  watchWarnings();
  const files = {
    'nothing wrong': CLEAN,
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': utf16(`\ufeff${CLEAN}`),
    'big-endian UTF-16': utf16(`\ufeff${CLEAN}`, false),
    'UTF-16 that has no mark': utf16(CLEAN),
    'Windows-1252': singleBytes(CLEAN),
    'mixed line ends': 'name,price\r\nZoë,1234.5\rAl,2',
    tabs: CLEAN.replaceAll(',', '\t'),
    bars: CLEAN.replaceAll(',', '|'),
    'semicolons and decimal commas': 'name;price\nZoë;1.234,5\nAl;2\n',
    'a sep= line': 'sep=^\r\nname^price\nZoë^1234.5\nAl^2\n',
    'blank rows': '\n \nname,price\n\nZoë,1234.5\n,\nAl,2\n\n',
    'a title': `Prices\n${CLEAN}`,
    'a padded title and a gap': `Prices,\n,\n${CLEAN}`,
    'a title that has another delimiter': 'Prices, March\nname;price\nZoë;1234,5\nAl;2\n',
    'details of the export': `Report\nMade:,2024-03-09\n\n${CLEAN}`,
    padding: ' name , price \n "Zoë" , 1234.5 \nAl , "2"\n',
    'a delimiter after each row': CLEAN.replaceAll('\n', ',\n'),
    grouping: 'name,price\nZoë,"1,234.5"\nAl,2\n',
  };
  for (const [name, file] of Object.entries(files)) {
    it(name, () => expect(readTable(typeof file === 'string' ? utf8(file) : file)).to.deep.equal(TABLE));
  }
});

describe('CSV cells', () => {
  watchWarnings();
  it('keep what is inside quotes', () => {
    expect(csv('a,b\n"x\r\n""y"", z"," p "\n').rows).to.deep.equal([{ a: 'x\r\n"y", z', b: ' p ' }]);
  });

  it('may have a quote that is not at their start', () => {
    expect(csv('a,b\n5" disk,x\n').rows).to.deep.equal([{ a: '5" disk', b: 'x' }]);
  });

  it('may start with a quoted word in TSV', () => {
    expect(csv('a\tb\n"Weird" Al\tx\n').rows).to.deep.equal([{ a: '"Weird" Al', b: 'x' }]);
  });

  it('are not split in a file with one column', () => {
    expect(csv('price\n1,5\n2,25\n').rows).to.deep.equal([{ price: 1.5 }, { price: 2.25 }]);
    expect(csv('name\nLi, Bo\nDoe, Jo\n').rows).to.deep.equal([{ name: 'Li, Bo' }, { name: 'Doe, Jo' }]);
  });

  it('are all kept in ragged rows', () => {
    expect(csv('a,b\nx\ny,1,z\nw,2\n').rows).to.deep.equal([
      { a: 'x', b: null, 'column 3': '' },
      { a: 'y', b: 1, 'column 3': 'z' },
      { a: 'w', b: 2, 'column 3': '' },
    ]);
  });

  it('make a new column far down the file', () => {
    const { rows } = csv(`a,b\n${'x,y\n'.repeat(40_000)}x,y,7\n`);
    expect([rows[0]['column 3'], rows.at(-1)['column 3']]).to.deep.equal([null, 7]);
  });

  it('lose any kind of space around them, and a row of nothing else is no row', () => {
    const { rows } = csv(`a,b\n${'x,1\n'.repeat(40_000)}\u00a0,\t\n\n"",\n\u3000y\ufeff , 2\v\n`);
    expect(rows.slice(39_999)).to.deep.equal([
      { a: 'x', b: 1 },
      { a: 'y', b: 2 },
    ]);
  });

  it('are read anew, as they were written, when the last row changes the type of their columns', () => {
    const { rows } = csv(`a;b;c\n${'1.500;2024-03-09;"7"\n\n'.repeat(20_000)}2,5;"""soon""";x`);
    expect(rows).to.have.length(20_001);
    for (const at of [0, 10_000, 19_999]) expect(rows[at]).to.deep.equal({ a: 1500, b: '2024-03-09', c: '7' });
    expect(rows.at(-1)).to.deep.equal({ a: 2.5, b: '"soon"', c: 'x' });
  });

  it('each get a date of their own, also for the same day', () => {
    const [first, second] = csv('day\n2024-03-09\n2024-03-09\n').rows;
    first.day.setFullYear(2000);
    expect(second.day).to.deep.equal(new Date(2024, 2, 9));
  });

  it('have the euro sign in Windows-1252, also after much ASCII', () => {
    expect(readTable(singleBytes(`a\n${'x\n'.repeat(40_000)}5 \x80`)).rows.at(-1).a).to.equal('5 €');
  });
});

describe('the CSV header', () => {
  const warnings = watchWarnings();

  it('leaves what was above it in skipped, and says so', () => {
    const table = csv(`Report\nMade:,today\n\n${CLEAN}`);
    expect(table).to.deep.equal(TABLE);
    expect(table.skipped).to.deep.equal([['Report'], ['Made:', 'today']]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^Line 4, "name,price", is taken as the header.*header-line/);
  });

  it('says nothing if it is the first row', () => {
    expect([csv(`sep=,\n\n${CLEAN}`).skipped, warnings]).to.deep.equal([[], []]);
  });

  it('can be stated, where data rows pass for details of an export', () => {
    const text = 'a,b\nx,y\n\nu,v,w\nr,s,t\no,p,q\n';
    expect(csv(text).skipped).to.have.length(2);
    expect(readTable(text, { headerLine: 1 }).rows).to.have.length(4);
    const { rows, skipped } = readTable(text, { headerLine: 5 });
    expect([rows, skipped.length, warnings.length]).to.deep.equal([[{ r: 'o', s: 'p', t: 'q' }], 3, 1]);
    expectFault(() => readTable(text, { headerLine: 50 }), null, /ends before its header/);
  });

  it('gets a name of its own for each column', () => {
    const names = csv('a,,a,a 2,"b\n c"\n1,2,3,4,5\n').columns.map(({ name }) => name);
    expect(names).to.deep.equal(['a', 'column 2', 'a 3', 'a 2', 'b c']);
  });

  it('is not taken for a title when it is shorter than the rows', () => {
    expect(shape(csv('a,\nx,1\ny,2\n'))).to.equal('a:string column 2:number');
    expect(csv('a,b\nx,y,z\nu,v,w\n').rows).to.have.length(2);
  });

  it('is found below a row of group names', () => {
    expect(shape(csv('Who,,Size,\na,b,c,d\nx,y,1,2\n'))).to.equal('a:string b:string c:number d:number');
  });

  it('may name a column __proto__', () => {
    const [row] = csv('__proto__,constructor\nx,1\n').rows;
    expect(Object.entries(row).flat()).to.deep.equal(['__proto__', 'x', 'constructor', 1]);
    expect(Object.getPrototypeOf(row)).to.equal(Object.prototype);
  });

  it('may be all there is, or absent', () => {
    expect(shape(csv('a,b'))).to.equal('a:string b:string');
    expect(csv('')).to.deep.equal({ columns: [], rows: [] });
  });
});

describe('a broken file gives its line and cause:', () => {
  it('an open quote', () => {
    expectFault(() => csv('a,b\n"x\ny",1\n"z,2\n'), 4, /^a\.csv, line 4: .*"z,2" is never closed/);
  });

  it('text after a closing quote, far down', () => {
    expectFault(() => csv(`a,b\r\n${'x,y\r\n'.repeat(40_000)}"x"y,1`), 40_002, /text after its end/);
  });

  it('mixed encodings', () => {
    expectFault(() => readTable(singleBytes('a\nZo\xc3\xab\nZo\xc3\xab\nZo\xeb\n')), 4, /Save the file as UTF-8/);
  });

  it('a workbook, or a web page', () => {
    expectFault(() => csv('PK\x03\x04\x14\0\x06\0'), null, /not a text file/);
    expectFault(() => csv('<!DOCTYPE html>\n<p>Not found'), null, /HTML/);
  });

  it('too many columns, too many cells or too long a row', () => {
    expectFault(() => csv('a,'.repeat(30_000)), 1, /20,000 columns/);
    expectFault(() => csv(`${'a,'.repeat(9000)}\n${'1\n'.repeat(9000)}`), null, /50,000,000 cells/);
    expectFault(() => csv(`a\n"${'x'.repeat(13_000_000)}`), 2, /characters in one row.*quote/);
  });
});
