import { words } from '../../base/words.js';
import type { Row } from '../../model/columns.js';
import { HeldRow } from '../../model/held-row.js';
import type { ModelObserver } from '../../model/model-change.js';
import { fitsColumn, inFormOfColumn } from '../../model/store/column-types.js';
import {
  isDragDest,
  isDragSource,
  type DropPosition,
  type RowDragData,
  type TreeDragDest,
  type TreeDragSource,
} from '../../model/tree-drag.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { outermostOf, TreePath } from '../../model/tree-path.js';
import { toEditableText } from '../../model/value-text.js';
import './words.js';

/** A row being dragged: one of a model, or bare values from the page. */
export type DraggedRow = HeldRow | Row;

/** The path that a dropped row would get. Without a row to go by, it becomes the last at the top level. */
export function destinationOf(model: TreeModel, path: TreePath | null, position: DropPosition): TreePath {
  if (!path) return TreePath.from(model.iterNChildren(null));
  if (position === 'before') return path;
  return position === 'after' ? path.next() : path.appendIndex(model.iterNChildren(model.getIter(path)));
}

/** The rows that can be dragged among these, which are in tree order. A row whose ancestor is among them is left out. */
export function draggedRowsOf(model: TreeModel, paths: readonly TreePath[]): HeldRow[] {
  if (!isDragSource(model)) return [];
  const tops = outermostOf(paths);
  return tops.every((path) => model.rowDraggable(path)) ? tops.map((path) => new HeldRow(model, path)) : [];
}

export function canDrop(model: TreeModel, destination: TreePath, rows: readonly DraggedRow[]): boolean {
  const isPossible = (data: RowDragData | null) =>
    data && isDragDest(model) && model.rowDropPossible(destination, data);
  return rows.length > 0 && rows.every((row) => isPossible(dataOf(row)));
}

/** What to tell the user when a model has not taken rows. It names a value that does not fit, if there is one. */
export function refusalOf(model: TreeModel, rows: readonly DraggedRow[]): string {
  for (const row of rows) {
    const values = dataOf(row)?.row ?? {};
    for (const column of model.columns.all) {
      const value = inFormOfColumn(model, column, values[column.name]);
      if (column.isGuess || fitsColumn(model, column, value)) continue;
      return `${words.dropRefused} ${words.valueDoesNotFit(toEditableText(value), column.name)}`;
    }
  }
  return words.dropRefused;
}

/** The row in the model that really holds it; `null` for bare values, or once it has gone. */
export function sourceOf(row: DraggedRow): { model: TreeModel; iter: TreeIter } | null {
  const { model, path } = dataOf(row) ?? {};
  const iter = path && model?.getIter(path);
  return model && iter ? { model, iter } : null;
}

/**
 * Copies rows into a model, and returns the copies in `holder`, which is the model that really holds its rows. If one
 * is refused then the others are taken out again, and there are none.
 */
export function copyRows(model: TreeDragDest, holder: TreeModel, to: TreePath, rows: readonly DraggedRow[]): HeldRow[] {
  const [parent, next] = [new HeldRow(model, to.up() ?? TreePath.root), new HeldRow(model, to)];
  const end = () => destinationOf(model, parent.path, 'into-or-after');
  const copies: HeldRow[] = [];
  let received = 0;
  // A sorted model decides for itself where a row goes, so it is watched.
  const watcher: ModelObserver = {
    modelChanged(change) {
      // A model may insert a row's descendants one by one after it.
      if (change.type === 'inserted' && copies.length < received)
        copies.push(new HeldRow(holder, change.parent.appendIndex(change.index)));
    },
  };
  const stop = holder.observe(watcher);
  let isComplete = false;
  try {
    isComplete = rows.every((row) => {
      const data = dataOf(row);
      received = copies.length + 1;
      return data && model.dragDataReceived(next.path ?? end(), data);
    });
  } finally {
    stop();
    if (!isComplete) copies.splice(0).forEach(removeRow);
  }
  return copies;
}

/** Returns whether the model let the row go. */
export function removeRow({ model, path }: HeldRow): boolean {
  return path !== null && isDragSource(model) && model.dragDataDelete(path);
}

export function dataOf(row: DraggedRow): RowDragData | null {
  if (!(row instanceof HeldRow)) return { row };
  return row.path && (row.model as TreeDragSource).dragDataGet(row.path);
}
