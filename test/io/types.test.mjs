import { describe, it } from 'node:test';
import { expect } from 'chai';
import { tableFromText } from '../../src/io/index.js';
import { csv, expectFault, shape } from './helpers.js';
import { watchWarnings } from './node-helpers.mjs';

function valuesOf(cells, type, name = 'a') {
  const records = cells.map((cell) => [cell]);
  return tableFromText([name], records, { columns: type && { [name]: type } }).rows.map((row) => row[name]);
}

describe('inferred types', () => {
  watchWarnings();
  const day = (month, date, ...time) => new Date(2024, month - 1, date, ...time);
  // prettier-ignore
  const typed = [
    [['1', '-2.5', '1e3', '.5', '+4', '−7'], [1, -2.5, 1000, 0.5, 4, -7]],
    [['1', '', 'n/a', 'NULL'], [1, null, null, null]],
    [['1,234', '1 234 567.5', "1'234", '12,34,567'], [1234, 1234567.5, 1234, 1234567]],
    [['1.234', '2,5'], [1234, 2.5]],
    [['(1,234.50)', '2.25-', '１２．５', '-', '—'], [-1234.5, -2.25, 12.5, null, null]],
    [['1.234,50-', '２，５'], [-1234.5, 2.5]],
    [['true', 'FALSE', ''], [true, false, null]],
    [['2024-03-09', '2024/3/9 14:05', '9 Mar 2024', 'March 9, 2024'], [day(3, 9), day(3, 9, 14, 5), day(3, 9), day(3, 9)]],
    [['01/02/2024', '13/02/2024'], [day(2, 1), day(2, 13)]],
    [['1/2/2024', '2/13/2024 12:30 AM'], [day(1, 2), day(2, 13, 0, 30)]],
    [['2024-03-09T10:00:00.5-00:30'], [new Date('2024-03-09T10:30:00.500Z')]],
  ];
  for (const [cells, values] of typed) {
    it(`read ${cells.join(' | ')}`, () => expect(valuesOf(cells)).to.deep.equal(values));
  }

  const text = [
    ['007', '12'],
    ['1234567890123456789', '1'],
    ['+4930123456'],
    ['(1)', '(2)'],
    ['2-', '1'],
    ['-', '-'],
    ['００７'],
    ['90210-1234', '90210'],
    ['0x10', '1'],
    ['1e999'],
    ['1.5', '2,5'],
    ['NA', ''],
    ['yes', 'no'],
    ['01/02/2024', '03/04/2024'],
    ['13/01/2024', '01/13/2024'],
    ['2023-02-29'],
    ['2024-01-01 24:61'],
  ];
  for (const cells of text) {
    it(`keep ${cells.join(' | ')} as text`, () => expect(valuesOf(cells)).to.deep.equal(cells));
  }

  it('keep a column of IP addresses as text, which then says nothing about 1.234', () => {
    expect(csv('host,load\n192.168.100.200,1.234\n10.100.200.123,2.500').rows).to.deep.equal([
      { host: '192.168.100.200', load: 1.234 },
      { host: '10.100.200.123', load: 2.5 },
    ]);
    expect(valuesOf(['10.100.200.123', '7.500.000'])).to.deep.equal([10100200123, 7500000]);
  });

  it('keep versions, and ids that look like powers of ten, as text', () => {
    expect(valuesOf(['1.10', '1.1'], undefined, 'appVersion')).to.eql(['1.10', '1.1']);
    expect(valuesOf(['1.10'], undefined, 'conversion')).to.eql([1.1]);
    expect(valuesOf(['2310009E13', '12'])).to.eql(['2310009E13', '12']);
    expect(valuesOf(['2.31E13', '120e3'])).to.eql([2.31e13, 120_000]);
  });

  it('keep postcodes as text by the name of the column', () => {
    const names = `ZIP,zip_code,ZipCode,ZIP+4,zip5,zip_plus_4,postal_code,homePostcode,Postcode (home),PLZ,Kunden-PLZ,PLZ Kunde,
      Postleitzahl,CP,C.P.,CAP,CEP,NPA,Code postal,Código Postal,codice_postale,Postnr.,Postinumero,Kod pocztowy,PSČ,
      Pincode,郵便番号,Telephone`;
    const numeric = names.split(/,\s*/).filter((name) => valuesOf(['90210'], undefined, name)[0] !== '90210');
    expect(numeric).to.eql([]);
  });

  it('take five digits under another name, or with a stated type, as a number', () => {
    for (const name of ['code', 'market cap', 'cpu', 'gzip', 'zip_population', 'postal cost', 'price (zip)']) {
      expect(valuesOf(['90210'], undefined, name)).to.eql([90210]);
    }
    expect(valuesOf(['90210'], 'number', 'zip')).to.eql([90210]);
  });

  it('keep a column as text for a leading zero at the end of a long file', () => {
    const { rows } = csv(`a\n${'90210\n'.repeat(50_000)}01067`);
    expect([rows[0].a, rows.at(-1).a]).to.eql(['90210', '01067']);
  });

  it('follow the last cell of a long column', () => {
    const before = Array(10_000).fill('1.500');
    expect(valuesOf([...before, 'x'])[0]).to.equal('1.500');
    expect(valuesOf([...before, '2,5'])[0]).to.equal(1500);
    expect(valuesOf([...Array(10_000).fill(''), 'true'])[0]).to.equal(null);
  });

  it('take the meaning of 1.234 from the other columns, or leave it as text', () => {
    expect(csv('a;b\n1.234;2,5').rows).to.deep.equal([{ a: 1234, b: 2.5 }]);
    expect(csv('a;b\n1.234;2.5').rows).to.deep.equal([{ a: 1.234, b: 2.5 }]);
    expect(csv('a;b\n1.234;2').rows).to.deep.equal([{ a: '1.234', b: 2 }]);
    expect(csv('a,b\n1.234,2').rows).to.deep.equal([{ a: 1.234, b: 2 }]);
  });
});

describe('stated types', () => {
  it('win, and leave the other columns to be inferred', () => {
    expect(csv('a,b,c,d\n1,007,yes,2', { a: 'string', b: 'number', c: 'boolean' }).rows).to.deep.equal([
      { a: '1', b: 7, c: true, d: 2 },
    ]);
  });

  it('reach a column in another spelling, unless one has theirs', () => {
    expect(csv('Area Code,b\n1,2', { area_code: 'string' }).rows).to.deep.equal([{ area_code: '1', b: 2 }]);
    expect(csv('A,a\n1,2', { a: 'string' }).rows).to.deep.equal([{ A: 1, a: '2' }]);
  });

  it('can be a list, and can add a column', () => {
    expect(shape(csv('a,b\n1,2', ['string']))).to.equal('a:string b:number');
    expect(shape(csv('a\n1', { b: 'date' }))).to.equal('a:number b:date');
  });

  it('refuse a cell that does not fit, by line or row', () => {
    expectFault(() => csv('a,b\n"x\ny",1\n\nz,many', { b: 'number' }), 5, /"many" in column "b".*number/);
    expectFault(() => valuesOf(['1', '1234567890123456789'], 'number'), null, /^Row 2: /);
    expectFault(() => csv('a\n01/02/2024', { a: 'date' }), 2, /day or the month/);
  });

  it('must be types', () => expect(() => csv('a', { a: 'int' })).to.throw(TypeError, /"number"/));
});

describe('tableFromText', () => {
  it('cleans the header, and keeps a row for each record', () => {
    expect(tableFromText([' a ', 'a'], [[' x ', '1'], [], [undefined, '2']]).rows).to.deep.equal([
      { a: 'x', 'a 2': 1 },
      { a: '', 'a 2': null },
      { a: '', 'a 2': 2 },
    ]);
  });
});
