// How toggling one row bears on others.
import { toBoolean } from '../base/property.js';
import type { WriteValue } from '../layout/cell-target.js';
import type { ColumnRef } from '../model/columns.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';

export type ColumnOf = (property: string) => ColumnRef | undefined;
export type SetFlag = (iter: TreeIter, property: string, value: boolean) => void;

/** The children that have their values. */
export function childrenOf(model: TreeModel, parent: TreeIter | null): TreeIter[] {
  const children = Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.iterNthChild(parent, n));
  return children.filter((child): child is TreeIter => child !== null && model.loadStateOf(child) === 'ready');
}

export function chooseAmongSiblings(model: TreeModel, iter: TreeIter, column: string, set: SetFlag): void {
  for (const sibling of childrenOf(model, model.iterParent(iter))) {
    if (sibling !== iter && toBoolean(model.getValue(sibling, column))) set(sibling, 'active', false);
  }
}

/** A row that comes among siblings of which one is chosen gives up its own choice. */
export function yieldToSiblings(model: TreeModel, iter: TreeIter, column: ColumnRef, set: SetFlag): void {
  const isChosen = (row: TreeIter) => toBoolean(model.getValue(row, column));
  if (!isChosen(iter)) return;
  if (childrenOf(model, model.iterParent(iter)).some((row) => row !== iter && isChosen(row)))
    set(iter, 'active', false);
}

/** Sets a flag in the column that a property follows, as 1 or 0 if that holds numbers. */
export function flagSetter(model: TreeModel, columnOf: ColumnOf, write: WriteValue): SetFlag {
  return (iter, property, value) => {
    const column = model.columns.find(columnOf(property) ?? -1);
    if (column) write(model, iter, column.name, column.type === 'number' ? Number(value) : value);
  };
}
