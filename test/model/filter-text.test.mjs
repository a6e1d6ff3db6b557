import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ListStore, TreeModelFilter, TreeStore } from '../../src/model/index.js';
import { TextFilter } from '../../src/model/text-filter.js';

const ROWS = [{ name: 'Fruit', children: [{ name: 'Apple (red)' }] }, { name: 'Bread' }];

describe('a filter text', () => {
  it('is plain text, whatever its signs and length', () => {
    const filter = new TreeModelFilter(TreeStore.from(ROWS));
    const namesFor = (filterText) => [...Object.assign(filter, { filterText })].map(({ name }) => name);
    expect(namesFor('(RED')).to.deep.equal(['Fruit', 'Apple (red)']);
    expect(namesFor('.*')).to.deep.equal([]);
    expect(namesFor('['.repeat(100_000))).to.deep.equal([]);
  });

  it('finds the rows that have every word, in any of their cells', () => {
    const rows = [
      { name: 'Turkey vulture', state: 'Texas' },
      { name: 'Turkey vulture', state: 'Ohio' },
      { name: 'Gull', state: 'Texas' },
    ];
    const filter = new TreeModelFilter(ListStore.from(rows));
    filter.filterText = ' texas  VULTURE ';
    expect([...filter]).to.deep.equal([rows[0]]);
    filter.filterText = 'vulturetexas';
    expect([...filter]).to.deep.equal([]);
  });

  for (const [typed, name] of [
    ["Xi'an", 'Xi’an'],
    ['Xi´an', "Xi'an"],
    ["hawai'i", 'Hawaiʻi'],
    ['Hafnarfjordur', 'Hafnarfjörður'],
    ['Thorlaks', 'Þorlákshöfn'],
    ['"zur post"', '„Zur Post“'],
    ['1914-1918', '1914–1918'],
    ['strasse', 'STRAẞE'],
    ['schifffahrt', 'Schiff\u00adfahrt'],
  ]) {
    it(`finds ${name} by ${typed}`, () => {
      const filter = new TreeModelFilter(ListStore.from([{ name: 'Other' }, { name }]));
      filter.filterText = typed;
      expect([...filter]).to.deep.equal([{ name }]);
    });
  }

  it('says which parts of a text match', () => {
    const partsOf = (typed, text) =>
      TextFilter.from(typed)
        .matchesIn(text)
        .map(({ start, end }) => text.slice(start, end));
    expect(partsOf('an', 'Banana and Anna')).to.deep.equal(['anan', 'an', 'An']);
    expect(partsOf('hofn thor', '🌋 Þorlákshöfn')).to.deep.equal(['Þor', 'höfn']);
    expect(partsOf('cafe', 'Cafe\u0301 Noir')).to.deep.equal(['Cafe\u0301']);
    expect(partsOf('tras', 'Straße')).to.deep.equal(['traß']);
    expect(partsOf('x', 'Straße')).to.deep.equal([]);
  });
});

it('takes a pasted text of any number of words', () => {
  const text = Array.from({ length: 30_000 }, (_, n) => `w${n}`).join(' ');
  expect(TextFilter.from(text).passes('other')).to.equal(false);
});
