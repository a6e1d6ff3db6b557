// The stores of the model, view, input and combo cases, and the operations on them.
import { ListStore, TreeStore } from '../../src/model/index.js';
import { pathText } from './steps.js';

export const COLUMNS = { name: 'string', key: 'number', flag: 'boolean' };

export const parentOf = (path) => (path.includes(':') ? path.slice(0, path.lastIndexOf(':')) : null);

export const iterAt = (model, path) => (path === null ? null : model.getIter(path));

/** `kind` is `'list'` or `'tree'`, and a row is `[path, ...values]`. */
export function buildStore(kind, rows, columns = COLUMNS) {
  const store = kind === 'list' ? new ListStore(columns) : new TreeStore(columns);
  for (const [path, ...values] of rows)
    editStore(store, { op: 'insert', parent: parentOf(path), position: -1, values });
  return store;
}

/** The path of every row below `parent`, in tree order. */
export function allPaths(model, parent = null) {
  const length = model.iterNChildren(iterAt(model, parent));
  const children = Array.from({ length }, (_, index) => (parent === null ? `${index}` : `${parent}:${index}`));
  return children.flatMap((child) => [child, ...allPaths(model, child)]);
}

export const valueAt = (model, path, column) => model.getValue(model.getIter(path), column);

/** The rows of a store in the form that `buildStore` takes. */
export function dumpRows(store) {
  return allPaths(store).map((path) => [path, ...Object.keys(COLUMNS).map((name) => valueAt(store, path, name))]);
}

/** Carries out a store operation and returns its result, with a new row given as its path. */
export function editStore(store, step) {
  const row = (argument) => iterAt(store, step[argument]);
  const parent = store instanceof ListStore ? [] : [iterAt(store, step.parent ?? null)];
  const pathOf = (iter) => pathText(store.getPath(iter));

  switch (step.op) {
    case 'insert':
      return pathOf(store.insert(...parent, step.position, step.values));
    case 'append':
    case 'prepend':
      return pathOf(store[step.op](...parent));
    case 'insertBefore':
    case 'insertAfter':
      return pathOf(store[step.op](...parent, row('sibling')));
    case 'set':
      return store.set(row('path'), Object.fromEntries(step.columns.map((column, i) => [column, step.values[i]])));
    case 'remove':
      return store.remove(row('path'));
    case 'swap':
      return store.swap(row('a'), row('b'));
    case 'moveBefore':
    case 'moveAfter':
      return store[step.op](row('path'), row('sibling'));
    case 'reorder':
      return store.reorder(...parent, step.newOrder);
    case 'clear':
      return store.clear();
    case 'setSortColumnId':
      return store.setSortColumnId(step.column, step.order);
    default:
      throw new Error(`Unknown operation "${step.op}".`);
  }
}
