// A row that is moved, or removed and put back, is a copy with a new iter. What remembers rows follows them here.
import type { TreeIter, TreeModel } from '../../model/tree-model.js';

const successors = new WeakMap<TreeModel, Map<TreeIter, TreeIter>>();

/** A row and its descendants, parents first. A copy of the row has its own in the same order. */
export function itersOfBranch(model: TreeModel, top: TreeIter): TreeIter[] {
  const below = model.isList || model.server ? [] : Array.from(model.walk(top), ({ iter }) => iter);
  return [top, ...below.filter((iter) => model.loadStateOf(iter) === 'ready')];
}

/** Says that the branch at `copy` now stands for the rows that `itersOfBranch` once gave. */
export function noteCopy(model: TreeModel, before: readonly TreeIter[], copy: TreeIter): void {
  const known = successors.get(model) ?? new Map<TreeIter, TreeIter>();
  successors.set(model, known);
  const now = itersOfBranch(model, copy);
  before.forEach((iter, at) => at < now.length && known.set(iter, now[at]));
}

/** The iter that a row has now, or `null` if the row has gone. */
export function followIter(model: TreeModel, iter: TreeIter): TreeIter | null {
  for (let now: TreeIter | undefined = iter; now; now = successors.get(model)?.get(now)) {
    if (model.iterIsValid(now)) return now;
  }
  return null;
}

/** The iter that a row has now or, if it has gone, the last that it had. */
export function latestIter(model: TreeModel, iter: TreeIter): TreeIter {
  let latest = iter;
  for (let next; !model.iterIsValid(latest) && (next = successors.get(model)?.get(latest));) latest = next;
  return latest;
}
