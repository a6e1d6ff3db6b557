import { words } from '../../base/words.js';
import { chooseRows } from '../../elements/view/choose-rows.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { DragAction } from '../../elements/view/feature-apis.js';
import { batch, transact } from '../../model/change-queue.js';
import { HeldRow } from '../../model/held-row.js';
import { changesRows, type RowPlace } from '../../model/row-editing.js';
import { NONE } from '../../model/slots/slots.js';
import { isDragDest } from '../../model/tree-drag.js';
import type { TreeIter } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { noteCopy } from '../../state/changes/moved-rows.js';
import {
  placeAt,
  placeOf,
  snapshotOf,
  type InsertRow,
  type MoveRow,
  type Operation,
  type RemoveRow,
} from '../../state/changes/operations.js';
import { seek } from '../../state/view-state.js';
import type { DragSession } from './drag-session.js';
import {
  canDrop,
  copyRows,
  dataOf,
  destinationOf,
  refusalOf,
  removeRow,
  sourceOf,
  type DraggedRow,
} from './row-drop.js';
import './words.js';

export interface Drop {
  readonly destination: TreePath;
  readonly rows: readonly DraggedRow[];
  /** `null` for rows from the page. */
  readonly session: DragSession | null;
  readonly action: DragAction;
}

/** Puts dropped rows into a view, open as they were and selected. Returns whether any arrived, or tells the user why not. */
export function applyDrop(context: ViewContext, { destination, rows: dragged, session, action }: Drop): boolean {
  const { model } = context.state.rows;
  const place = isDragDest(model) && canDrop(model, destination, dragged) && model.sourcePlaceOf(destination);
  if (!place && dragged.length > 0) context.notify(words.dropRefused);
  if (!place) return false;
  const leaving = action === 'move' ? session : null;
  const wereOpen = dragged.map((row) => (session && row instanceof HeldRow ? openRowsFrom(session.source, row) : []));
  const arriving = leaving ? dragged : dragged.map((row) => withoutKey(row, place, context.settings.rowKey));
  const plans = arriving.map((row) => planFor(row, place, leaving !== null));
  const [parent, next] = [new HeldRow(model, destination.up() ?? TreePath.root), new HeldRow(model, destination)];
  let copies: HeldRow[] = [];

  // The page's handlers wait until the end, so that they never see a row twice.
  const perform = () =>
    transact(() => {
      const to = next.path ?? destinationOf(model, parent.path, 'into-or-after');
      // A listener of `cells-changing` may have given a new row further values.
      const rows = arriving.map((row, at) => (row instanceof HeldRow ? row : (plans[at].arrival as InsertRow).branch));
      copies = to.depth === destination.depth ? copyRows(model, place.model, to, rows) : [];
      if (copies.length === 0) throw new RangeError(refusalOf(place.model, rows));
      if (leaving) moveCursorOff(leaving);
      return plans.flatMap((plan, at) => complete(plan, copies.at(at)?.iter ?? null));
    });

  return batch(() => {
    const planned = plans.flatMap(({ arrival, departure }) => (departure ? [arrival, departure] : arrival));
    const other = leaving?.source.changes;
    if (!context.changes.commit(leaving ? 'move' : 'insert', planned, { perform, other }).isMade) return false;
    chooseRows(context, context.changes.shownItersOf(copies));
    copies.forEach((copy, at) => reopen(context, copy, wereOpen[at]));
    return true;
  });
}

/** A key names one row, so a copy in the same model has none. A listener of `cells-changing` can give it its own. */
function withoutKey(row: DraggedRow, { model }: RowPlace, key: string | null): DraggedRow {
  const source = sourceOf(row);
  if (!key || source?.model !== model || !changesRows(model)) return row;
  const branch = model.branchOf(source.iter);
  return key in branch ? { ...branch, [key]: null } : row;
}

/** What dropping one row does. Within a model that is one move; between two, an arrival and a departure. */
interface RowPlan {
  readonly arrival: InsertRow | MoveRow;
  readonly departure?: RemoveRow;
  /** The row to take out once it has been copied. */
  readonly original?: HeldRow;
}

function planFor(row: DraggedRow, place: RowPlace, moves: boolean): RowPlan {
  const { model } = place;
  const source = moves && row instanceof HeldRow ? sourceOf(row) : null;
  const original = source ? (row as HeldRow) : undefined;
  if (source?.model === model) return { arrival: { type: 'move', ...source, to: placeAt(place) }, original };
  const arrival: InsertRow = { type: 'insert', model, place: placeAt(place), branch: { ...dataOf(row)?.row } };
  return { arrival, departure: source ? { type: 'remove', ...source } : undefined, original };
}

/** Removes the original of a row that has been copied, and returns the operations that describe the result. */
function complete({ arrival, departure, original }: RowPlan, copy: TreeIter | null): Operation[] {
  const { model } = arrival;
  const source = original && sourceOf(original);
  const removed = source ? snapshotOf(source.model, source.iter) : undefined;
  const hasLeft = original !== undefined && removeRow(original);
  if (arrival.type === 'move' && hasLeft && removed && copy) {
    noteCopy(model, removed.formerIters ?? [], copy);
    return [{ ...arrival, from: removed.place }];
  }
  const operations: Operation[] = copy
    ? [{ type: 'insert', model, place: placeOf(model, copy), branch: {}, iter: copy }]
    : [];
  return departure && hasLeft ? [...operations, { ...departure, removed }] : operations;
}

/** Removes rows that have been moved to the page. */
export function takeRowsOut(session: DragSession): void {
  const leaving = session.rows.flatMap((row) => {
    const source = sourceOf(row);
    return source ? { row, departure: { type: 'remove', ...source } as const } : [];
  });
  const perform = () => {
    moveCursorOff(session);
    return leaving.flatMap(({ row, departure }) => {
      const removed = row.iter && snapshotOf(departure.model, departure.iter);
      return removed && removeRow(row) ? { ...departure, removed } : [];
    });
  };
  session.source.changes.commit(
    'move',
    leaving.map(({ departure }) => departure),
    { perform },
  );
}

/** When its row leaves a view by a drag, the cursor goes to the next row, which it does not select. */
function moveCursorOff({ source, rows: dragged }: DragSession): void {
  const { rows, cursor, selection } = source.state;
  const tops = new Set(dragged.map(({ model, path }) => (path && model === rows.model ? rows.find(path) : NONE)));
  const isLeaving = (index: number) => {
    let slot = rows.slotAt(index);
    while (slot >= 0 && !tops.has(slot)) slot = rows.parentOf(slot);
    return slot >= 0;
  };
  // In `browse` mode a row must stay selected, so the cursor is left to pass to the next row and select it.
  if (selection.mode === 'browse' || !isLeaving(cursor.index)) return;
  const staying = (step: number) => seek(cursor.index, step, rows.count, (index) => !isLeaving(index));
  cursor.slot = rows.slotAt(staying(1) < 0 ? staying(-1) : staying(1));
}

function reopen(context: ViewContext, copy: HeldRow, wereOpen: readonly number[][]): void {
  const { rows } = context.state;
  for (const below of wereOpen) {
    const slot = copy.iter ? context.slotOfSource(copy.model, copy.iter) : NONE;
    if (slot !== NONE) context.table?.expansion.expand(rows.find([...rows.pathOf(slot).indices, ...below]));
  }
}

/** The open rows of a branch, each as the indices that lead to it from the top of that. */
function openRowsFrom({ state: { rows } }: ViewContext, { model, path: top }: HeldRow): number[][] {
  if (!top || model !== rows.model) return [];
  const slots = [rows.find(top)].filter((slot) => slot !== NONE && rows.isExpanded(slot));
  for (const slot of slots) for (const child of rows.childrenOf(slot)) if (rows.isExpanded(child)) slots.push(child);
  return slots.map((slot) => rows.pathOf(slot).indices.slice(top.depth));
}
