import type { Row } from './columns.js';
import type { TreeModel } from './tree-model.js';
import type { PathLike, TreePath } from './tree-path.js';

/** Where a drop goes, with respect to a row. Both kinds of `into` make it a child. */
export type DropPosition = 'before' | 'after' | 'into-or-before' | 'into-or-after';

/** A row on its way from one place to another. One that comes from the page has only its values. */
export interface RowDragData {
  readonly model?: TreeModel;
  /** Where the row is in `model` at the time of the drop. */
  readonly path?: TreePath;
  readonly row: Row;
}

/** A model whose rows can be dragged. Assign a function to one of these methods to change what it allows. */
export interface TreeDragSource extends TreeModel {
  rowDraggable(path: PathLike): boolean;
  /** `null` if there is no such row. A layer answers with the model below, and the row's path there. */
  dragDataGet(path: PathLike): RowDragData | null;
  /** Removes a row that has been moved elsewhere. Returns whether it did. */
  dragDataDelete(path: PathLike): boolean;
}

/** A model that rows can be dropped into. `destPath` is the path that the new row would get. */
export interface TreeDragDest extends TreeModel {
  rowDropPossible(destPath: PathLike, data: RowDragData): boolean;
  /** Inserts a copy of the row with its descendants. Returns false, and changes nothing, if it cannot. */
  dragDataReceived(destPath: PathLike, data: RowDragData): boolean;
}

export function isDragSource(model: TreeModel): model is TreeDragSource {
  return 'dragDataGet' in model;
}

export function isDragDest(model: TreeModel): model is TreeDragDest {
  return 'dragDataReceived' in model;
}
