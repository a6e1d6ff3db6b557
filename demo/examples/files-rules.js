// What a file system allows, for a tree store.
import { TreeStore } from '../dist/cell-elements.min.js';

const COLUMNS = { name: 'string', marked: 'boolean', modified: 'date', kind: 'string', icon: 'string', size: 'number' };

function childrenOf(store, parent) {
  return Array.from({ length: store.iterNChildren(parent) }, (_, index) => store.iterNthChild(parent, index));
}

export const namesIn = (store, parent) => childrenOf(store, parent).map((iter) => store.getValue(iter, 'name'));

/** A store in which only folders take other rows. */
export function fileStore(rows) {
  const store = TreeStore.from(rows, { columns: COLUMNS });
  const isPossible = store.rowDropPossible.bind(store);
  store.rowDropPossible = (path, data) =>
    isPossible(path, data) && (path.depth === 1 || store.getValue(store.getIter(path.up()), 'kind') === 'folder');
  return store;
}

/** Why the row at `path` cannot have this name, if it cannot. */
export function faultOfName(store, path, name) {
  if (name === '') return 'A name cannot be empty.';
  const others = namesIn(store, store.iterParent(store.getIter(path))).toSpliced(path.index, 1);
  return others.some((other) => other.trim() === name) ? `This folder already has “${name}”.` : null;
}

/** The paths that lie in no other of them. Deleting those deletes them all. */
export const outermost = (paths) => paths.filter((path) => !paths.some((other) => other.isAncestor(path)));

/** A row and all inside it, whether or not a view shows them. */
export function countWithin(store, iter) {
  return childrenOf(store, iter).reduce((count, child) => count + countWithin(store, child), 1);
}
