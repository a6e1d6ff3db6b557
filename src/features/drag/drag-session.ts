import { invalid, toChoice } from '../../base/property.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { DragAction, DragOptions } from '../../elements/view/feature-apis.js';
import type { Row } from '../../model/columns.js';
import type { HeldRow } from '../../model/held-row.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { TreePath } from '../../model/tree-path.js';

/** The type under which a drag carries its rows, as a JSON array. */
export const ROWS_TYPE = 'application/x-cell-rows+json';

/** Returns a copy, or throws. */
export function checkDragOptions(options: DragOptions): DragOptions {
  const { formats, actions } = options;
  if (typeof options !== 'object' || Array.isArray(options)) throw invalid(options, '{ formats, actions }');
  for (const list of [formats, actions]) if (list && !Array.isArray(list)) throw invalid(list, 'an array');
  return { formats, actions: actions?.map((action) => toChoice(['copy', 'move'], action)) };
}

/** Rows that have left a view and not yet arrived. */
export interface DragSession extends DragOptions {
  readonly source: ViewContext;
  readonly rows: readonly HeldRow[];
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
