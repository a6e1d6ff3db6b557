import { beforeChange } from '../change-queue.js';
import type { Row } from '../columns.js';
import { writeField } from '../nested-fields.js';
import type { RowDragData, TreeDragDest, TreeDragSource } from '../tree-drag.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { TreePath, type PathLike } from '../tree-path.js';
import { nestedRows } from './nested-rows.js';
import { Store } from './store.js';

/** The part of a store that lets rows be dragged out of it and dropped into it. */
export abstract class DragStore<R = unknown> extends Store<R> implements TreeDragSource, TreeDragDest {
  rowDraggable(path: PathLike): boolean {
    const iter = this.getIter(path);
    return iter !== null && this.loadStateOf(iter) === 'ready';
  }

  dragDataGet(path: PathLike): RowDragData | null {
    const iter = this.getIter(path);
    return iter ? { model: this, path: TreePath.from(path), row: this.getRow(iter) } : null;
  }

  dragDataDelete(path: PathLike): boolean {
    const iter = this.getIter(path);
    if (iter) this.remove(iter);
    return iter !== null;
  }

  /** A row cannot go inside itself. A move must not lose its children, in a list, or all of its values. */
  rowDropPossible(destPath: PathLike, data: RowDragData): boolean {
    const dest = TreePath.from(destPath);
    const parent = this.getIter(dest.up() ?? dest);
    const source = draggedRow(data);
    if ((dest.depth !== 1 && (!parent || this.isList)) || dest.index > this.iterNChildren(parent)) return false;
    if (source?.model !== this && this.isForeign(data.row)) return false;
    if (!source) return true;
    if (source.model === this) return !this.getPath(source.iter).isAncestor(dest);
    return !this.isList || !source.model.iterHasChild(source.iter);
  }

  /** Values go by column name. A sorted store puts the row where it sorts. */
  dragDataReceived(destPath: PathLike, data: RowDragData): boolean {
    beforeChange();
    const dest = TreePath.from(destPath);
    if (!this.rowDropPossible(dest, data)) return false;
    const parent = this.parentSlotOf(this.getIter(dest.up() ?? dest));
    const source = draggedRow(data);
    const childrenKey = this.nesting?.childrenKey;
    const convert = (row: Row) => (source?.model === this ? { ...row } : this.importRow(row));
    let row: Row;
    try {
      row = convert(data.row);
      if (childrenKey !== undefined) {
        const children = source ? nestedRows(source.model, source.iter, childrenKey, convert) : data.row[childrenKey];
        writeField(row, childrenKey, children);
      }
    } catch {
      return false; // A value does not fit its column.
    }
    this.insertRow(parent, dest.index, row);
    return true;
  }

  /** @internal */
  branchOf(iter: TreeIter): Row {
    const row = this.getRow(iter);
    const key = this.nesting?.childrenKey;
    if (key !== undefined && this.iterNChildren(iter) > 0) writeField(row, key, nestedRows(this, iter, key));
    return row;
  }

  /** @internal */
  insertBranch(parent: TreeIter | null, position: number, branch: Row, isNew: boolean): TreeIter {
    if (parent && this.isList) throw new RangeError('A row of a list cannot have children.');
    if (isNew) return this.insertAt(parent, position, this.inOwnForms(branch));
    return this.insertRow(this.parentSlotOf(parent), position, { ...branch });
  }
}

/** The row in the model that really holds it. */
function draggedRow({ model, path }: RowDragData): { model: TreeModel; iter: TreeIter } | null {
  const iter = path === undefined ? null : model?.getIter(path);
  return model && iter ? model.sourceOf(iter) : null;
}
