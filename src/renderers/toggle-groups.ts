// How toggling one row bears on others.
import { toBoolean } from '../base/property.js';
import type { WriteValue } from '../layout/cell-target.js';
import type { ColumnRef } from '../model/columns.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';

export type State = boolean | 'mixed';
export type ColumnOf = (property: string) => ColumnRef | undefined;
export type SetFlag = (iter: TreeIter, property: string, value: boolean) => void;

/** The children that have their values. */
export function childrenOf(model: TreeModel, parent: TreeIter | null): TreeIter[] {
  const children = Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.iterNthChild(parent, n));
  return children.filter((child): child is TreeIter => child !== null && model.loadStateOf(child) === 'ready');
}

/** Gives radio buttons their values. Of siblings that are chosen at once, the last wins. */
export function chooseAmongSiblings(
  model: TreeModel,
  given: ReadonlyMap<TreeIter, boolean>,
  column: ColumnRef,
  set: SetFlag,
): void {
  const chosen = new Map<TreeIter | null, TreeIter>();
  for (const [row, active] of given) if (active) chosen.set(model.iterParent(row), row);
  for (const row of given.keys()) setState(row, chosen.get(model.iterParent(row)) === row, set);
  for (const parent of chosen.keys()) {
    for (const sibling of childrenOf(model, parent)) {
      if (!given.has(sibling) && toBoolean(model.getValue(sibling, column))) set(sibling, 'active', false);
    }
  }
}

export function setState(iter: TreeIter, state: State, set: SetFlag): void {
  set(iter, 'active', state === true);
  set(iter, 'inconsistent', state === 'mixed');
}

/** Unsets the radio button of a new or moved row, if one of its new siblings is already chosen. */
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
