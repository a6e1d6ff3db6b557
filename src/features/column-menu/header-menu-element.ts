import type { Table } from '../../elements/tree-view/table.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { ViewContext } from '../../elements/view/context.js';

/**
 * Gives every header of a tree view a menu, to sort, freeze, fit, hide and choose columns. Filters and grouping bring
 * the menu by themselves.
 *
 * @tag cell-header-menu
 */
export class CellHeaderMenu extends TableFeatureElement {
  /** @internal */
  protected setUpTable(context: ViewContext, { header }: Table): void {
    context.keep(header.menuSections.add(() => []));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-header-menu': CellHeaderMenu;
  }
}
