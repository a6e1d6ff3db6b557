import type { CellRenderer } from '../../layout/cell-renderer.js';
import { NONE, type Slot, type Token } from '../../model/slots/slots.js';
import type { StageColumn } from '../../state/view-column.js';
import type { Stage } from '../../viewport/stage.js';

/** How many rows Tab looks through for the next cell that can be changed. */
const ROWS_SEARCHED = 1000;

/** A cell that can be edited or toggled. Its mode is kept, since the renderer goes on to show other rows. */
export interface Spot {
  readonly token: Token;
  readonly column: StageColumn;
  readonly renderer: CellRenderer;
  readonly mode: CellRenderer['mode'];
}

/** The cells of a row that can be activated, in the order in which they show. */
export function spotsIn(stage: Stage, slot: Slot, columns = stage.columns): Spot[] {
  const token = stage.state.rows.tokenOf(slot);
  return columns.flatMap((column) =>
    stage.activatableIn(slot, column).map((renderer) => ({ token, column, renderer, mode: renderer.mode })),
  );
}

/** The cell of the cursor row that Enter (`editable`) or Space acts on, starting from the column that the user is in. */
export function spotForKey(stage: Stage, mode: 'editable' | 'activatable'): Spot | undefined {
  const { slot, column, focusedColumn, renderer } = stage.state.cursor;
  if (slot === NONE) return undefined;
  const inColumn = column && stage.columns.includes(column) ? spotsIn(stage, slot, [column]) : [];
  const focused = focusedColumn && inColumn.find((spot) => spot.renderer === renderer);
  // If the focused column has only one such cell, Enter and Space both act on it.
  if (focused && (inColumn.length === 1 || focused.mode === mode)) return focused;
  const others = focusedColumn && mode === 'editable' && inColumn.length > 0 ? [] : spotsIn(stage, slot);
  const spots = [...inColumn, ...others];
  return spots.find((spot) => spot.mode === mode) ?? spots.find((spot) => spot.renderer.isLink);
}

/** The cell after another, or with a `step` of -1 before it, going on through the rows. */
export function spotAfter(stage: Stage, from: Spot, step: number): Spot | undefined {
  const { rows } = stage.state;
  const start = rows.indexOf(rows.slotOf(from.token));
  for (let distance = 0; start >= 0 && distance < ROWS_SEARCHED; distance++) {
    const slot = rows.slotAt(start + step * distance);
    if (slot === NONE) break;
    const spots = spotsIn(stage, slot);
    if (step < 0) spots.reverse();
    const isFrom = ({ column, renderer }: Spot) => renderer === from.renderer && column === from.column;
    const next = spots.at(distance > 0 ? 0 : spots.findIndex(isFrom) + 1);
    if (next) return next;
  }
  return undefined;
}
