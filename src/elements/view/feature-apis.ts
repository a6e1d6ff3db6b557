// What the views' own properties and methods ask of features. The views declare those whether or not a feature is
// there, so that the order of imports is free, and using one without its feature names the import.
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { ColumnRef } from '../../model/columns.js';
import type { Slot } from '../../model/slots/slots.js';
import type { SortColumn } from '../../model/sort/tree-sortable.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import type { PathLike, TreePath } from '../../model/tree-path.js';
import type { StageColumn } from '../../state/view-column.js';
import type { CsvOptions, SlowExportOptions } from '../tree-view/export-options.js';

export type DragAction = 'copy' | 'move';

export interface DragOptions {
  /** Names for what is dragged. Two views match if they share one, or if either names none. For drops from the page these are types of the `DataTransfer`, such as `Files`. */
  readonly formats?: readonly string[];
  /** The default is both. Where both are possible, a drag moves unless Ctrl is held. */
  readonly actions?: readonly DragAction[];
}

/** A place to drop on. Without a path it is the end of the top level. */
export interface DropPlace {
  readonly path: TreePath | null;
  readonly position: DropPosition;
}

/** Returns false if the row matches the key, as in GTK. */
export type SearchEqualFunc = (model: TreeModel, column: ColumnRef, key: string, iter: TreeIter) => unknown;

/**
 * A row as it is stored: for it and each ancestor, from the top, its key as text or else its index. In version 2 the
 * name of a deep row begins with the place of an ancestor among the `expanded` rows instead.
 */
export type RowName = (string | number | { below: number })[];

/** What the user has done to a view, as plain JSON. */
export interface TreeViewState {
  /** It is 1 unless the state has a row that is too deep to be named from the top. */
  version: 1 | 2;
  /** In the order in which they show. `width` is `null` unless the user has set it. An older state lacks `frozen`. */
  columns: { key: string; width: number | null; visible: boolean; frozen?: 'none' | 'start' | 'end' }[];
  sort: SortColumn[];
  expanded: RowName[];
  selected: RowName[];
  cursor: RowName | null;
  /** The top row, the pixels of it that are hidden, and the distance scrolled sideways. */
  scroll: { row: RowName | null; inset: number; x: number };
  /** What features keep, each under its own key. */
  features?: Record<string, unknown>;
}

/** @internal By the name of the entry that brings each. */
export interface FeatureApis {
  editing: {
    edit(slot: Slot, column: StageColumn, only: CellRenderer | null): boolean;
    readonly history: { readonly canUndo: boolean; readonly canRedo: boolean; undo(): boolean; redo(): boolean };
  };
  'row-commands': {
    insert(path: PathLike | null, values?: object): TreePath | null;
    duplicate(paths?: readonly PathLike[]): TreePath[];
    delete(paths?: readonly PathLike[]): boolean;
  };
  drag: {
    marked: DropPlace | null;
    enable(side: 'source' | 'dest', options: DragOptions): void;
    disable(side: 'source' | 'dest'): void;
    createIcon(slots: readonly Slot[]): HTMLElement;
  };
  'rubber-band': { readonly isActive: boolean };
  'csv-export': {
    toCSV(options?: CsvOptions): string;
    fetchCSV(options?: CsvOptions & SlowExportOptions): Promise<string>;
  };
  'saved-state': {
    save(): TreeViewState;
    restore(state: TreeViewState | string): void;
  };
}

type FeatureNames = Readonly<Partial<Record<string, string>>>;

/** @internal The feature behind each property of a view that does nothing without one. */
export const VIEW_PROPERTY_FEATURES: FeatureNames = {
  reorderable: 'drag',
  allowInsert: 'row-commands',
  allowDelete: 'row-commands',
  tooltipColumn: 'tooltips',
  fitContent: 'fit-content',
  pageStyles: 'page-styles',
  navigation: 'navigation',
  stickyAncestors: 'sticky-ancestors',
  printAll: 'print-all',
  rowPartColumn: 'parts',
  rowPartFunc: 'parts',
  searchColumn: 'search',
  searchEntry: 'search',
  searchEqualFunc: 'search',
  rubberBanding: 'rubber-band',
  hoverSelection: 'hover',
  hoverExpand: 'hover',
  filterText: 'quick-filter',
  where: 'filter',
  columnDragFunction: 'column-reorder',
};

/** @internal The same for a column. */
export const COLUMN_PROPERTY_FEATURES: FeatureNames = {
  resizable: 'column-resize',
  reorderable: 'column-reorder',
  hideable: 'column-menu',
  cellPartColumn: 'parts',
  cellPartFunc: 'parts',
};
