import { prop } from '../base/property.js';
import { define } from '../elements/shared/cell-element.js';
import { withEarlySort } from '../elements/stores/early-sort.js';
import { withOrigins } from '../elements/stores/origins.js';
import { TableStoreElement } from '../elements/stores/table-store.js';
import type { FileOptions } from '../io/table.js';
import { TreeStore } from '../model/tree-store.js';

const ElementTreeStore = withOrigins(withEarlySort(TreeStore));

class TreeTableElement extends TableStoreElement<TreeStore> {
  constructor() {
    super(ElementTreeStore);
  }
}

/**
 * A tree of rows, from its children or from a JSON, JSON Lines, CSV or TSV file. Further entries add xlsx, Parquet and Arrow.
 *
 * @tag cell-tree-store
 * @slot - Nested `<cell-row>` elements, a `<script type="application/json">` or a `<table>`. They are read and never shown.
 * @fires {Event} load - The rows have been read. It does not bubble.
 * @fires {ErrorEvent} error - The rows could not be read, and the earlier ones stay. It does not bubble.
 * @fires {CustomEvent<LoadProgress>} progress - More of a file has been read. It does not bubble.
 */
export class CellTreeStore extends TreeTableElement.withProperties({
  /** For flat rows: the column that holds the id of a row's parent. `id-column` then defaults to `id`. */
  parentColumn: prop.string(''),
  /** For JSON: the key under which rows hold their children. Without it, it is `children` or else looked for. */
  childrenKey: prop.string(''),
}) {
  /** @internal */
  protected override readOptions(): FileOptions {
    return { ...super.readOptions(), childrenKey: this.childrenKey, isTree: !this.parentColumn };
  }
}

define('cell-tree-store', CellTreeStore);

declare global {
  interface HTMLElementTagNameMap {
    'cell-tree-store': CellTreeStore;
  }
}
