import type { Row } from './columns.js';
import type { TreeIter, TreeModel } from './tree-model.js';

/** A place among the children of a row, or at the top level for a `null` parent. */
export interface RowPlace {
  readonly model: TreeModel;
  readonly parent: TreeIter | null;
  readonly position: number;
}

/** A model in which a view can add and remove rows for the user, and take that back. */
export interface ChangesRows extends TreeModel {
  /** A copy of a row's values, with those of its descendants inside. */
  branchOf(iter: TreeIter): Row;
  /** Adds what `branchOf` gave or, with `isNew`, values that have to be checked and completed with blanks. */
  insertBranch(parent: TreeIter | null, position: number, branch: Row, isNew: boolean): TreeIter;
  /** Sets a value that the cell had before, even one that `setValue` would refuse. */
  restoreValue?(iter: TreeIter, column: string, value: unknown): void;
  remove(iter: TreeIter): unknown;
}

export function changesRows(model: TreeModel): model is ChangesRows {
  return 'insertBranch' in model;
}
