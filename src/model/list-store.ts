import type { ColumnTypes } from './columns.js';
import { DragStore } from './store/drag-store.js';
import type { Values } from './store/store.js';
import type { TreeIter } from './tree-model.js';

export interface ListStoreOptions {
  /** The columns. Without this they are inferred from the first rows. */
  columns?: ColumnTypes;
}

/** A list of rows that can be changed and sorted. Each method that adds a row returns its iter. */
export class ListStore extends DragStore {
  /** Reads the rows in place and only when needed, and never changes them or their array. */
  static from(rows: readonly object[], options: ListStoreOptions = {}): ListStore {
    return new this(options.columns).adopt(rows);
  }

  override get isList(): boolean {
    return true;
  }

  append(values?: Values): TreeIter {
    return this.insertAt(null, -1, values);
  }

  prepend(values?: Values): TreeIter {
    return this.insertAt(null, 0, values);
  }

  /** A position of -1 or past the end appends. A sorted store ignores it. */
  insert(position: number, values?: Values): TreeIter {
    return this.insertAt(null, position, values);
  }

  /** Before `null` is last. */
  insertBefore(sibling: TreeIter | null, values?: Values): TreeIter {
    return this.insertBeside(null, sibling, 0, values);
  }

  /** After `null` is first. */
  insertAfter(sibling: TreeIter | null, values?: Values): TreeIter {
    return this.insertBeside(null, sibling, 1, values);
  }

  /** `newOrder[new index]` is the old index. */
  reorder(newOrder: ArrayLike<number>): void {
    this.reorderChildren(null, newOrder);
  }
}
