import { prop } from '../../base/property.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { ColumnFilters } from './column-filters.js';
import { FILTER_TYPES } from './filter-form.js';

/**
 * Lets the user filter by the column that it is in. In a view or a column group, it does so for all their columns.
 * What the user sets is the view's `where`.
 *
 * @tag cell-filter
 */
export class CellFilter extends TableFeatureElement.withProperties({
  /** The model's column to filter by, if not the one that the column shows. */
  column: prop.string(null),
  /** What the filter opens with: a list of values, a text to contain, or a range. `auto` goes by the column's type. */
  type: prop.choice('auto', FILTER_TYPES),
  /** Whether the filter also has a field in a row below the headers. */
  inline: prop.boolean(false),
}) {
  #table: Table | null = null;

  /** @internal */
  protected setUpTable(context: ViewContext, table: Table): void {
    if (!ColumnFilters.of(table)) context.catchUp();
    const remove = ColumnFilters.of(table)?.declared.add(this);
    this.#table = table;
    context.keep(() => {
      remove?.();
      this.#table = null;
    });
  }

  protected override changed(): void {
    this.#table?.header.outdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-filter': CellFilter;
  }
}
