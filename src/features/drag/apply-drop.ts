import type { ViewContext } from '../../elements/view/context.js';
import type { DragAction } from '../../elements/view/feature-apis.js';
import { batch } from '../../model/change-queue.js';
import { HeldRow } from '../../model/held-row.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import { TreePath } from '../../model/tree-path.js';
import { seek } from '../../state/view-state.js';
import type { DragSession } from './drag-session.js';
import { dropRows, removeRows, type DraggedRow } from './row-drop.js';

export interface Drop {
  readonly destination: TreePath;
  readonly rows: readonly DraggedRow[];
  /** `null` for rows from the page. */
  readonly session: DragSession | null;
  readonly action: DragAction;
}

/** Puts dropped rows into a view, open as they were and selected. Returns whether any arrived. */
export function applyDrop(context: ViewContext, { destination, rows: dragged, session, action }: Drop): boolean {
  const { rows, selection, cursor } = context.state;
  const { model } = rows;
  const wereOpen = dragged.map((row) => (session && row instanceof HeldRow ? openRowsFrom(session.source, row) : []));
  return batch(() => {
    const copies = dropRows(model, destination, dragged, () => session && action === 'move' && takeRowsOut(session));
    const open = (copy: HeldRow, below: readonly number[] | null) => {
      const path = rows.model === model ? copy.path : null;
      const slot = path
        ? findRow(context, new TreePath(below ? [...path.indices, ...below] : path.indices.slice(0, -1)))
        : NONE;
      if (slot !== NONE) context.table?.expansion.expand(slot);
    };
    if (copies.length === 0) return false;
    context.catchUp();
    open(copies[0], null);
    context.catchUp();
    copies.forEach((copy, at) => wereOpen.at(at)?.forEach((below) => open(copy, below)));
    const paths = rows.model === model ? copies.flatMap(({ path }) => path ?? []) : [];
    const slots = paths.map((path) => rows.find(path)).filter((slot) => slot !== NONE);
    cursor.slot = slots.at(0) ?? cursor.slot;
    selection.assign(new Set(slots));
    context.stage.reveal(cursor.slot);
    return true;
  });
}

function findRow({ state }: ViewContext, path: TreePath): Slot {
  return path.depth > 0 ? state.rows.find(path) : NONE;
}

/** Removes the rows of a drag from their view. The cursor goes to the next row, which it does not select. */
export function takeRowsOut({ source, rows: dragged }: DragSession): void {
  const { rows, cursor, selection } = source.state;
  const tops = new Set(dragged.map(({ model, path }) => (path && model === rows.model ? rows.find(path) : NONE)));
  const isLeaving = (index: number) => {
    let slot = rows.slotAt(index);
    while (slot >= 0 && !tops.has(slot)) slot = rows.parentOf(slot);
    return slot >= 0;
  };
  batch(() => {
    if (isLeaving(cursor.index)) {
      const staying = (step: number) => seek(cursor.index, step, rows.count, (index) => !isLeaving(index));
      const successor = rows.slotAt(staying(1) < 0 ? staying(-1) : staying(1));
      if (selection.mode === 'browse') cursor.choose(successor);
      else cursor.slot = successor;
    }
    removeRows(dragged);
  });
}

/** The open rows of a branch, each as the indices that lead to it from the top of that. */
function openRowsFrom({ state: { rows } }: ViewContext, { model, path: top }: HeldRow): number[][] {
  if (!top || model !== rows.model) return [];
  const slots = [rows.find(top)].filter((slot) => slot !== NONE && rows.isExpanded(slot));
  for (const slot of slots) for (const child of rows.childrenOf(slot)) if (rows.isExpanded(child)) slots.push(child);
  return slots.map((slot) => rows.pathOf(slot).indices.slice(top.depth));
}
