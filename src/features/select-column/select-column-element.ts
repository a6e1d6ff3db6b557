import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { SelectColumn } from './select-column.js';

/**
 * Puts a check box before each row of a tree view, which is ticked while the row is selected. With
 * `selection-mode="multiple"`, the header and each group have one for all their rows, and ticks add up across filters.
 *
 * @tag cell-select-column
 */
export class CellSelectColumn extends TableFeatureElement {
  /** @internal */
  protected setUpTable(context: ViewContext, table: Table): void {
    new SelectColumn(context, table);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-select-column': CellSelectColumn;
  }
}
