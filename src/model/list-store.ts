import type { ColumnTypes } from './columns.js';
import type { GivenRow, ValuesOf } from './row-types.js';
import { DragStore } from './store/drag-store.js';
import type { TreeIter } from './tree-model.js';

export interface ListStoreOptions {
  /** The columns. Without this they are inferred from the first rows. */
  columns?: ColumnTypes;
}

/** A list of rows that can be changed and sorted. Each method that adds a row returns its iter. */
export class ListStore<R = unknown> extends DragStore<R> {
  /** Reads the rows in place and only when needed, and never changes them or their array. */
  static from<R = unknown>(rows: readonly GivenRow<R>[], options: ListStoreOptions = {}): ListStore<R> {
    return new this<R>(options.columns).adopt(rows);
  }

  override get isList(): boolean {
    return true;
  }

  append(values?: ValuesOf<R>): TreeIter {
    return this.insertAt(null, -1, values);
  }

  prepend(values?: ValuesOf<R>): TreeIter {
    return this.insertAt(null, 0, values);
  }

  /** A position of -1 or past the end appends. A sorted store ignores it. */
  insert(position: number, values?: ValuesOf<R>): TreeIter {
    return this.insertAt(null, position, values);
  }

  /** Before `null` is last. */
  insertBefore(sibling: TreeIter | null, values?: ValuesOf<R>): TreeIter {
    return this.insertBeside(null, sibling, 0, values);
  }

  /** After `null` is first. */
  insertAfter(sibling: TreeIter | null, values?: ValuesOf<R>): TreeIter {
    return this.insertBeside(null, sibling, 1, values);
  }

  /** `newOrder[new index]` is the old index. */
  reorder(newOrder: ArrayLike<number>): void {
    this.reorderChildren(null, newOrder);
  }
}
