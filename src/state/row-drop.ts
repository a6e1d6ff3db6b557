import { batch } from '../model/change-queue.js';
import type { Row } from '../model/columns.js';
import { isDragDest, isDragSource, type RowDragData, type TreeDragSource } from '../model/tree-drag.js';
import type { TreeModel } from '../model/tree-model.js';
import { TreePath } from '../model/tree-path.js';
import { TreeRowReference } from '../model/tree-row-reference.js';

/** Where a drop goes, with respect to a row. Both kinds of `into` make it a child. */
export type DropPosition = 'before' | 'after' | 'into-or-before' | 'into-or-after';

/** A row being dragged: one of a model, or bare values from the page. */
export type DraggedRow = TreeRowReference | Row;

/** The path that a dropped row would get. Without a row to go by, it becomes the last at the top level. */
export function destinationOf(model: TreeModel, path: TreePath | null, position: DropPosition): TreePath {
  if (!path) return TreePath.from(model.iterNChildren(null));
  if (position === 'before') return path;
  return position === 'after' ? path.next() : path.appendIndex(model.iterNChildren(model.getIter(path)));
}

/** The rows that can be dragged among these, which are in tree order. One below another goes along with that. */
export function draggedRowsOf(model: TreeModel, paths: readonly TreePath[]): TreeRowReference[] {
  if (!isDragSource(model)) return [];
  const tops: TreePath[] = [];
  for (const path of paths) if (!tops.at(-1)?.isAncestor(path)) tops.push(path);
  return tops.every((path) => model.rowDraggable(path)) ? tops.map((path) => new TreeRowReference(model, path)) : [];
}

export function canDrop(model: TreeModel, destination: TreePath, rows: readonly DraggedRow[]): boolean {
  const isPossible = (data: RowDragData | null) =>
    data && isDragDest(model) && model.rowDropPossible(destination, data);
  return rows.length > 0 && rows.every((row) => isPossible(dataOf(row)));
}

/**
 * Copies or moves rows, and returns where they are afterwards. No row is removed until all have been copied, and if
 * the model refuses one then the copies are taken out again.
 */
export function dropRows(
  model: TreeModel,
  destination: TreePath,
  rows: readonly DraggedRow[],
  moves: boolean,
): TreePath[] | null {
  if (!isDragDest(model) || !canDrop(model, destination, rows)) return null;
  const follow = (path: TreePath | null) => (path && model.getIter(path) ? new TreeRowReference(model, path) : null);
  const [parent, next] = [follow(destination.up()), follow(destination)];
  const end = () => destinationOf(model, parent?.path ?? null, 'into-or-after');
  const copies: TreeRowReference[] = [];

  return batch(() => {
    // A sorted model decides for itself where a row goes, so it is asked.
    const stop = model.on('row-inserted', (path) => {
      if (path.depth === destination.depth) copies.push(new TreeRowReference(model, path));
    });
    let isComplete = false;
    try {
      isComplete = rows.every((row) => {
        const data = dataOf(row);
        return data && model.dragDataReceived(next?.path ?? end(), data);
      });
    } finally {
      stop();
      if (!isComplete) removeRows(copies);
    }
    if (isComplete && moves) removeRows(rows);
    return isComplete ? copies.flatMap(({ path }) => path ?? []) : null;
  });
}

export function removeRows(rows: readonly DraggedRow[]): void {
  for (const row of rows) {
    if (row instanceof TreeRowReference && row.path && isDragSource(row.model)) row.model.dragDataDelete(row.path);
  }
}

export function dataOf(row: DraggedRow): RowDragData | null {
  if (!(row instanceof TreeRowReference)) return { row };
  return row.path && (row.model as TreeDragSource).dragDataGet(row.path);
}
