import type { Row } from '../../model/columns.js';
import type { ListStore } from '../../model/list-store.js';
import type { Store } from '../../model/store/store.js';
import type { RowDragData } from '../../model/tree-drag.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { PathLike } from '../../model/tree-path.js';
import type { TreeStoreOptions } from '../../model/tree-store.js';

/** The field that says which part of the markup a row is from. As a symbol it is no column, and is copied on a write. */
export const ORIGIN = Symbol() as unknown as string;

export interface StoreClass<Model extends Store> {
  from(rows: readonly object[], options?: TreeStoreOptions): Model;
}

/** Makes a class of stores in which every row has an origin that the page does not see. */
export function withOrigins<Model extends Store>(Base: StoreClass<Model>): StoreClass<Model> {
  return class extends (Base as unknown as typeof ListStore) {
    #isMoving = false;

    override getRow(iter: TreeIter): Row {
      const row = super.getRow(iter);
      if (!this.#isMoving) Reflect.deleteProperty(row, ORIGIN);
      return row;
    }

    /** A row that is dragged within the store takes its origin along, as do its descendants. */
    override dragDataReceived(destPath: PathLike, data: RowDragData): boolean {
      const iter = data.path === undefined ? null : data.model?.getIter(data.path);
      const source = iter ? data.model?.sourceOf(iter) : null;
      if (source?.model !== this) return super.dragDataReceived(destPath, data);
      this.#isMoving = true;
      try {
        return super.dragDataReceived(destPath, { ...data, row: this.getRow(source.iter) });
      } finally {
        this.#isMoving = false;
      }
    }

    protected override insertRow(parentSlot: number, position: number, row: Row): TreeIter {
      row[ORIGIN] ??= {};
      return super.insertRow(parentSlot, position, row);
    }
  } as unknown as StoreClass<Model>;
}
