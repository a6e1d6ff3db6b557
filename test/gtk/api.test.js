// Every row of the table from GTK's names to ours. Signals leave no trace on an object, so a test in Node looks for
// those in the published types.
import { expect } from '@open-wc/testing';
import * as library from '../../src/index.js';

const table = await (await fetch(new URL('api.tsv', import.meta.url))).text();
const [, ...rows] = table
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));

const store = () => new library.TreeStore({ name: 'string' });

/** The owners whose constructors need arguments, or that only another object makes. */
const MAKERS = {
  CellAreaContext: () => new library.CellAreaBox().createContext(),
  ListStore: () => new library.ListStore({ name: 'string' }),
  TreeModelFilter: () => new library.TreeModelFilter(store()),
  TreeModelSort: () => new library.TreeModelSort(store()),
  TreePath: () => library.TreePath.from('0:1'),
  TreeRowReference: () => new library.TreeRowReference(library.ListStore.from([{ name: 'a' }]), 0),
  TreeSelection: () => document.createElement('cell-tree-view').selection,
  TreeStore: store,
};

function make(owner) {
  if (owner.startsWith('<')) return document.createElement(owner.slice(1, -1));
  return MAKERS[owner]?.() ?? new library[owner]();
}

describe("GTK's API", () => {
  for (const owner of new Set(rows.map((row) => row[3]))) {
    it(`has every method and property of ${owner}`, () => {
      const object = make(owner);
      const lacks = ([, , , , name, kind]) =>
        kind === 'method' ? typeof object[name] !== 'function' : kind === 'property' && !(name in object);
      const missing = rows.filter((row) => row[3] === owner && lacks(row));
      expect(missing.map((row) => row[4])).to.deep.equal([]);
    });
  }
});
