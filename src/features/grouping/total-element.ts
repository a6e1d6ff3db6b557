import { prop } from '../../base/property.js';
import { columnProperty } from '../../elements/shared/properties.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { accumulatorOf, type TotalFunction } from '../../model/totals/total-functions.js';
import { summariesOf, type Summaries } from './summaries.js';

/**
 * Shows a total of the column that it is in, in that column's format: in a footer, in each group, and in each parent of
 * a tree. It covers the rows that pass the view's filters.
 *
 * @tag cell-total
 */
export class CellTotal extends TableFeatureElement.withProperties({
  /** `sum`, `mean`, `min`, `max`, `count` or `distinct`, or a function that gets the values which are not empty. */
  function: prop.custom<TotalFunction>(
    "'sum' | 'mean' | 'min' | 'max' | 'count' | 'distinct' | function",
    'sum',
    toFunction,
  ),
  /** The model's column, if it is not the one that is shown. With it, the element may also be a child of the view. */
  column: columnProperty(),
  /** Whether a row with children shows the total of its leaves in place of its own value. */
  parents: prop.boolean(true),
}) {
  #summaries: Summaries | null = null;

  /** @internal */
  protected setUpTable(context: ViewContext, table: Table): void {
    const summaries = (this.#summaries = summariesOf(context, table));
    summaries.totals.add(this);
    summaries.outdate();
    context.keep(() => {
      summaries.totals.delete(this);
      summaries.outdate();
      this.#summaries = null;
    });
  }

  /** It may have moved to another column of the same view. */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    this.#summaries?.outdate();
  }

  protected override changed(): void {
    this.#summaries?.outdate();
  }
}

function toFunction(value: unknown): TotalFunction {
  accumulatorOf(value);
  return value as TotalFunction;
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-total': CellTotal;
  }
}
