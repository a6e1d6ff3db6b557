import { define } from '../elements/shared/cell-element.js';
import { withEarlySort } from '../elements/stores/early-sort.js';
import { withOrigins } from '../elements/stores/origins.js';
import { TableStoreElement } from '../elements/stores/table-store.js';
import { ListStore } from '../model/list-store.js';

const ElementListStore = withOrigins(withEarlySort(ListStore));

/**
 * A list of rows, from its children or from a JSON, JSON Lines, CSV or TSV file. Further entries add xlsx, Parquet and Arrow.
 *
 * @tag cell-list-store
 * @slot - `<cell-row>` elements, a `<script type="application/json">` or a `<table>`. They are read and never shown.
 * @fires {Event} load - The rows have been read. It does not bubble.
 * @fires {ErrorEvent} error - The rows could not be read, and the earlier ones stay. It does not bubble.
 * @fires {CustomEvent<LoadProgress>} progress - More of a file has been read. It does not bubble.
 */
export class CellListStore extends TableStoreElement<ListStore> {
  constructor() {
    super(ElementListStore);
  }
}

define('cell-list-store', CellListStore);

declare global {
  interface HTMLElementTagNameMap {
    'cell-list-store': CellListStore;
  }
}
