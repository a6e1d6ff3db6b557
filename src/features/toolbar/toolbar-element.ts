import { prop } from '../../base/property.js';
import { controlStyles } from '../../dom/controls.styles.js';
import { iconStyles } from '../../dom/icon.js';
import { themeStyles } from '../../elements/shared/theme.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { Toolbar } from './toolbar.js';
import { toolbarStyles } from './toolbar.styles.js';

/**
 * A bar above the rows of a tree view, with a search field, chips for filters and groups, the number of rows, the
 * choice of columns and export.
 *
 * @tag cell-toolbar
 * @slot - The page's own buttons.
 * @csspart search - The search field.
 * @csspart chip - A filter, a group or the selection, with the button that removes it.
 * @csspart count - The number of rows.
 * @csspart button - A button. It is also `columns` or `export`.
 * @csspart popup - The menu of a button.
 * @cssprop --cell-match-background - The colour behind what the search has found. Set it on the view.
 * @cssprop --cell-match-color - The colour of that text.
 */
export class CellToolbar extends TableFeatureElement.withProperties({
  /** The name of exported files, without the extension. Without one it is the view's `aria-label`. */
  fileName: prop.string(null),
}) {
  static override sheets = [themeStyles, iconStyles, controlStyles, toolbarStyles];

  /** @internal */
  protected setUpTable(context: ViewContext, table: Table): void {
    if (this.parentElement === table.view) new Toolbar(context, table, this);
    else this.complain('It must be a child of the <cell-tree-view> itself.');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-toolbar': CellToolbar;
  }
}
