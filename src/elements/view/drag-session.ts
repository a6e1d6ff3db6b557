import { invalid, toChoice } from '../../base/property.js';
import type { Row } from '../../model/columns.js';
import type { TreePath } from '../../model/tree-path.js';
import type { TreeRowReference } from '../../model/tree-row-reference.js';
import type { DropPosition } from '../../state/row-drop.js';
import type { ViewElement } from './view-element.js';

/** The type under which a drag carries its rows, as a JSON array. */
export const ROWS_TYPE = 'application/x-cell-rows+json';

export type DragAction = 'copy' | 'move';

export interface DragOptions {
  /** Names for what is dragged. Two views match if they share one, or if either names none. For drops from the page these are types of the `DataTransfer`, such as `Files`. */
  readonly formats?: readonly string[];
  /** The default is both. Where both are possible, a drag moves unless Ctrl is held. */
  readonly actions?: readonly DragAction[];
}

/** Returns a copy, or throws. */
export function checkDragOptions(options: DragOptions): DragOptions {
  const { formats, actions } = options;
  if (typeof options !== 'object' || Array.isArray(options)) throw invalid(options, '{ formats, actions }');
  for (const list of [formats, actions]) if (list && !Array.isArray(list)) throw invalid(list, 'an array');
  return { formats, actions: actions?.map((action) => toChoice(['copy', 'move'], action)) };
}

/** Rows that have left a view and not yet arrived. */
export interface DragSession extends DragOptions {
  readonly source: ViewElement;
  readonly rows: readonly TreeRowReference[];
  isDropped?: boolean;
}

export interface RowsDragStartDetail {
  readonly paths: TreePath[];
  readonly rows: Row[];
  /** `null` for a drag by touch or keyboard. */
  readonly dataTransfer: DataTransfer | null;
}

export interface RowsDropDetail {
  /** The row that the drop is on; `null` below the last. */
  readonly path: TreePath | null;
  readonly position: DropPosition;
  /** The path that the first dropped row would get. */
  readonly destPath: TreePath;
  readonly action: DragAction;
  /** Empty if the page dropped something other than rows. */
  readonly rows: Row[];
  /** The view that the rows come from, or `null`. */
  readonly source: HTMLElement | null;
  readonly dataTransfer: DataTransfer | null;
}

/** The drag under way, and the rows that were last cut. */
export const sessions: { dragged: DragSession | null; cut: DragSession | null } = { dragged: null, cut: null };

declare global {
  interface HTMLElementEventMap {
    'rows-drag-start': CustomEvent<RowsDragStartDetail>;
    'rows-drop': CustomEvent<RowsDropDetail>;
  }
}
