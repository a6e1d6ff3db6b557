import { expect } from '@open-wc/testing';
import { TreeModelFilter, TreeStore } from '../../src/model/index.js';

const ROWS = [{ name: 'Fruit', children: [{ name: 'Apple (red)' }] }, { name: 'Bread' }];

describe('a filter text', () => {
  it('is plain text, whatever its signs and length', () => {
    const filter = new TreeModelFilter(TreeStore.from(ROWS));
    const namesFor = (filterText) => [...Object.assign(filter, { filterText })].map(({ name }) => name);
    expect(namesFor('(RED')).to.deep.equal(['Fruit', 'Apple (red)']);
    expect(namesFor('.*')).to.deep.equal([]);
    expect(namesFor('['.repeat(100_000))).to.deep.equal([]);
  });
});
