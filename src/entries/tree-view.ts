import { CellColumn } from '../elements/column/column.js';
import { define } from '../elements/shared/cell-element.js';
import { CellTreeView } from '../elements/tree-view/tree-view.js';
import './area-box.js';
import './renderer-text.js';

export { CellColumn, CellTreeView };
export type { ColumnDragFunction } from '../elements/tree-view/header-input.js';
export type { TreeViewState } from '../elements/tree-view/saved-state.js';
export type { CellDetail } from '../elements/tree-view/tree-view.js';

define('cell-column', CellColumn);
define('cell-tree-view', CellTreeView);
