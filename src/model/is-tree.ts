import type { TreeIter, TreeModel } from './tree-model.js';

const ROWS_PROBED = 1000;

/**
 * Whether a model is a tree. One that does not say so through `isList` is judged by whether any of `count` rows has
 * children: its first ones, or those that `rowAt` gives.
 */
export function isTree(
  model: TreeModel,
  count = ROWS_PROBED,
  rowAt: (index: number) => TreeIter | null = (index) => model.iterNthChild(null, index),
): boolean {
  if (model.isList !== undefined) return !model.isList;
  for (let index = 0, iter; index < count && (iter = rowAt(index)); index++) if (model.iterHasChild(iter)) return true;
  return false;
}
