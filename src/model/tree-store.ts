import { invalid } from '../base/property.js';
import type { ColumnTypes, Row } from './columns.js';
import type { ListStoreOptions } from './list-store.js';
import type { GivenRow, ValuesOf } from './row-types.js';
import { DragStore } from './store/drag-store.js';
import { nestedUnder, nestFlatRows } from './store/nesting.js';
import type { TreeIter } from './tree-model.js';

export interface TreeStoreOptions extends ListStoreOptions {
  /** The field that holds a row's children. The default is `children`. */
  childrenKey?: string;
  /** For flat rows: the field that holds a row's id. The default is `id`. */
  idColumn?: string;
  /** For flat rows: the field that holds the id of a row's parent. */
  parentColumn?: string;
}

/**
 * A tree of rows that can be changed and sorted. A `null` parent is the top level. Each method that adds a row returns
 * its iter, and takes the row's descendants along if the values have `children`.
 */
export class TreeStore<R = unknown> extends DragStore<R> {
  /** Reads the rows in place and only when needed, and never changes them or their arrays. */
  static from<R = unknown>(rows: readonly GivenRow<R>[], options: TreeStoreOptions = {}): TreeStore<R> {
    const store = new this<R>(options.columns);
    const { idColumn = 'id', parentColumn, childrenKey = store.nesting?.childrenKey ?? 'children' } = options;
    if (parentColumn === undefined) {
      store.nesting = nestedUnder(childrenKey);
      return store.adopt(rows);
    }
    if (!Array.isArray(rows)) throw invalid(rows, 'an array of row objects');
    const { top, nesting } = nestFlatRows(rows as readonly Row[], { idColumn, parentColumn, childrenKey });
    store.nesting = nesting;
    return store.adopt(top);
  }

  constructor(columns?: ColumnTypes) {
    super(columns);
    this.nesting = nestedUnder(this.columns.has('children') ? '$children' : 'children');
  }

  /** @internal */
  override setColumnTypes(columns: ColumnTypes): void {
    super.setColumnTypes(columns);
    if (this.nesting && this.columns.has(this.nesting.childrenKey)) this.nesting = nestedUnder('$children');
  }

  append(parent: TreeIter | null = null, values?: ValuesOf<R>): TreeIter {
    return this.insertAt(parent, -1, values);
  }

  prepend(parent: TreeIter | null = null, values?: ValuesOf<R>): TreeIter {
    return this.insertAt(parent, 0, values);
  }

  /** A position of -1 or past the end appends. A sorted store ignores it. */
  insert(parent: TreeIter | null, position: number, values?: ValuesOf<R>): TreeIter {
    return this.insertAt(parent, position, values);
  }

  /** Before `null` is last. Given a sibling, the parent may be `null`. */
  insertBefore(parent: TreeIter | null, sibling: TreeIter | null, values?: ValuesOf<R>): TreeIter {
    return this.insertBeside(parent, sibling, 0, values);
  }

  /** After `null` is first. Given a sibling, the parent may be `null`. */
  insertAfter(parent: TreeIter | null, sibling: TreeIter | null, values?: ValuesOf<R>): TreeIter {
    return this.insertBeside(parent, sibling, 1, values);
  }

  /** `newOrder[new index]` is the old index. */
  reorder(parent: TreeIter | null, newOrder: ArrayLike<number>): void {
    this.reorderChildren(parent, newOrder);
  }

  isAncestor(iter: TreeIter, descendant: TreeIter): boolean {
    return this.tree.isAncestor(this.slotOf(iter), this.slotOf(descendant));
  }

  /** 0 for a top-level row. */
  iterDepth(iter: TreeIter): number {
    return this.getPath(iter).depth - 1;
  }
}
