import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readTable } from '../../src/io/index.js';
import { expectFault, json, shape, utf16 } from './helpers.js';
import { watchWarnings } from './node-helpers.mjs';

describe('JSON', () => {
  watchWarnings();
  it('has the columns of all rows and their descendants, without children', () => {
    const rows = [{ a: 'x', children: [{ b: 1, children: null }] }, { a: null, c: [1], d: true, e: 1 }, { e: 'x' }];
    const table = json(JSON.stringify(rows));
    expect(table.rows).to.deep.equal(rows);
    expect(shape(table)).to.equal('a:string c:object d:boolean e:object b:number');
  });

  it('is known by its content, in any encoding', () => {
    expect(readTable(utf16('\ufeff [{"a":"é"}]'), { name: 'download' }).rows).to.deep.equal([{ a: 'é' }]);
  });

  it('may wrap its rows, be one root, or list plain values', () => {
    expect(json('{"total":1,"cities":[{"a":1}]}').rows).to.deep.equal([{ a: 1 }]);
    expect(json('{"a":1,"children":[{"a":2}]}').rows).to.deep.equal([{ a: 1, children: [{ a: 2 }] }]);
    expect(json('["x",null,"y"]').rows).to.deep.equal([{ value: 'x' }, { value: 'y' }]);
    expect(json('[["x",1]]').rows).to.deep.equal([{ 0: 'x', 1: 1 }]);
  });

  it('may be JSON Lines', () => {
    expect(readTable('{"a":1}\r\n\r\n{"a":2}').rows).to.deep.equal([{ a: 1 }, { a: 2 }]);
    expect(readTable('{"data":[{"a":1}]}', { name: 'a.jsonl' }).rows).to.deep.equal([{ data: [{ a: 1 }] }]);
    expect(readTable('[{"a":1}]', { name: 'a.jsonl' }).rows).to.deep.equal([{ a: 1 }]);
  });

  it("takes Python's NaN and Infinity", () => {
    expect(json('[{"a":NaN},{"a":-Infinity}]').rows).to.deep.equal([{ a: null }, { a: -Infinity }]);
  });

  it('keeps every digit of a long id', () => {
    const table = json('[{"id":1234567890123456789},{"id":5}]');
    expect(table.rows).to.deep.equal([{ id: '1234567890123456789' }, { id: '5' }]);
    expect(shape(table)).to.equal('id:string');
  });

  it('converts to stated types, in children too', () => {
    const { rows } = json('[{"a":"2024-03-09","b":1,"children":[{"c":"2"}]}]', { a: 'date', b: 'string', c: 'number' });
    expect(rows).to.deep.equal([{ a: new Date(2024, 2, 9), b: '1', children: [{ c: 2 }] }]);
    expectFault(() => json('[{"a":1},{"a":"x"}]', { a: 'number' }), null, /Row 2: "x" in column "a"/);
  });

  it('treats __proto__ as a column', () => {
    const table = json('[{"__proto__":{"x":1}}]');
    expect(shape(table)).to.equal('__proto__:object');
    expect(table.rows[0].x).to.equal(undefined);
  });

  it('reads a tree that is thousands of levels deep', () => {
    expect(shape(json(`${'{"children":['.repeat(4000)}{"a":1}${']}'.repeat(4000)}`))).to.equal('a:number');
  });

  const broken = [
    ['[\n{"a":1},\n]', 3, /no comma before "]"/],
    ['[\n{"a":1,}]', 2, /no comma before "}"/],
    ['[\r\n{"a":1}\r\n{"a":2}]', 3, /needs a comma/],
    ['[\n{a:1}]', 2, /name in double quotes/],
    ['// note\n[]', 1, /a comment/],
    ['[\n{"a":"x},\n{"a":"y"}]', 2, /is not closed/],
    ['[\n{"a":1}', 2, /ends before/],
    ['{"a":[{}],"b":[{}]}', null, /"a" or "b"/],
    ['5', null, /single value/],
    ['', null, /empty/],
    ['['.repeat(1e6), null, /10,000 levels/],
  ];
  for (const [text, line, cause] of broken) {
    it(`gives the line and cause ${cause}`, () => expectFault(() => json(text), line, cause));
  }
});
