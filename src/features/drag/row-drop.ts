import { transact } from '../../model/change-queue.js';
import type { Row } from '../../model/columns.js';
import { HeldRow } from '../../model/held-row.js';
import type { ModelObserver } from '../../model/model-change.js';
import {
  isDragDest,
  isDragSource,
  type DropPosition,
  type RowDragData,
  type TreeDragSource,
} from '../../model/tree-drag.js';
import type { TreeModel } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';

/** A row being dragged: one of a model, or bare values from the page. */
export type DraggedRow = HeldRow | Row;

/** The path that a dropped row would get. Without a row to go by, it becomes the last at the top level. */
export function destinationOf(model: TreeModel, path: TreePath | null, position: DropPosition): TreePath {
  if (!path) return TreePath.from(model.iterNChildren(null));
  if (position === 'before') return path;
  return position === 'after' ? path.next() : path.appendIndex(model.iterNChildren(model.getIter(path)));
}

/** The rows that can be dragged among these, which are in tree order. One below another goes along with that. */
export function draggedRowsOf(model: TreeModel, paths: readonly TreePath[]): HeldRow[] {
  if (!isDragSource(model)) return [];
  const tops: TreePath[] = [];
  for (const path of paths) if (!tops.at(-1)?.isAncestor(path)) tops.push(path);
  return tops.every((path) => model.rowDraggable(path)) ? tops.map((path) => new HeldRow(model, path)) : [];
}

export function canDrop(model: TreeModel, destination: TreePath, rows: readonly DraggedRow[]): boolean {
  const isPossible = (data: RowDragData | null) =>
    data && isDragDest(model) && model.rowDropPossible(destination, data);
  return rows.length > 0 && rows.every((row) => isPossible(dataOf(row)));
}

/**
 * Copies rows into a model, and returns the copies. If the model refuses
 * one then the copies are taken out again. A move removes the rows in `copied`. The page's handlers wait until after
 * that, so they never see a row twice.
 */
export function dropRows(
  model: TreeModel,
  destination: TreePath,
  rows: readonly DraggedRow[],
  copied: (copies: readonly HeldRow[]) => void,
): HeldRow[] {
  if (!isDragDest(model) || !canDrop(model, destination, rows)) return [];
  const [parent, next] = [new HeldRow(model, destination.up() ?? TreePath.root), new HeldRow(model, destination)];
  const end = () => destinationOf(model, parent.path, 'into-or-after');
  const copies: HeldRow[] = [];
  // A sorted model decides for itself where a row goes, so it is watched.
  const watcher: ModelObserver = {
    modelChanged(change) {
      const index = change.type === 'inserted' ? change.index : 'sources' in change ? change.sources.indexOf(-1) : -1;
      if (index >= 0 && change.parent.depth === destination.depth - 1)
        copies.push(new HeldRow(model, change.parent.appendIndex(index)));
    },
  };

  return transact(() => {
    const stop = model.observe(watcher);
    let isComplete = false;
    try {
      isComplete = rows.every((row) => {
        const data = dataOf(row);
        return data && model.dragDataReceived(next.path ?? end(), data);
      });
    } finally {
      stop();
      if (!isComplete) removeRows(copies.splice(0));
    }
    if (isComplete) copied(copies);
    return copies;
  });
}

export function removeRows(rows: readonly DraggedRow[]): void {
  for (const row of rows) {
    if (row instanceof HeldRow && row.path && isDragSource(row.model)) row.model.dragDataDelete(row.path);
  }
}

export function dataOf(row: DraggedRow): RowDragData | null {
  if (!(row instanceof HeldRow)) return { row };
  return row.path && (row.model as TreeDragSource).dragDataGet(row.path);
}
