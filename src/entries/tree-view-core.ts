// The tree view without any feature: it shows rows, and has a cursor, a selection, expansion and a header that sorts.
import { CellColumn } from '../elements/column/column.js';
import { define } from '../elements/shared/cell-element.js';
import { CellTreeView } from '../elements/tree-view/tree-view.js';
import './area-box.js';
import './renderer-text.js';

export { CellColumn, CellTreeView };
export type {
  CellDetail,
  ColumnDragFunction,
  ExpansionOptions,
  FilterDetail,
} from '../elements/tree-view/tree-view.js';
export type { CsvOptions, ExportOptions, SlowExportOptions } from '../elements/tree-view/export-options.js';
export type { TreeViewState } from '../elements/view/feature-apis.js';

define('cell-column', CellColumn);
define('cell-tree-view', CellTreeView);
