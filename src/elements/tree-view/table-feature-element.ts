import type { ViewContext } from '../view/context.js';
import { FeatureElement } from '../view/feature-element.js';
import type { Table } from './table.js';

/** The base of an element whose feature needs columns, and so a tree view. */
export abstract class TableFeatureElement extends FeatureElement {
  /** @internal */
  protected abstract setUpTable(context: ViewContext, table: Table): void;

  protected override setUp(context: ViewContext): void {
    if (context.table) this.setUpTable(context, context.table);
    else this.complain('It must be inside a <cell-tree-view>.');
  }
}
