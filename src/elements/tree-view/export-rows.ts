// Which rows and columns go into a file, whatever its kind.
import { toChoice } from '../../base/property.js';
import { FETCHED_LIMIT } from '../../model/paged/while-loaded.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { ViewState } from '../../state/view-state.js';
import type { CellColumn } from '../column/column.js';
import { EXPORT_ROWS, type ExportOptions } from './export-options.js';
import type { Table } from './table.js';

export interface ExportedRow {
  readonly iter: TreeIter;
  /** 1 at the top level of the model. */
  readonly depth: number;
  /** `NONE` for a row that the view does not show. */
  readonly slot: Slot;
}

/** The shown columns, without those that have only buttons. */
export function exportedColumns(table: Table): CellColumn[] {
  table.syncColumns();
  return table.dataColumns.filter(({ cells }) => cells.length === 0 || cells.some(({ holdsData }) => holdsData));
}

/** The rows in the order in which they show, without separators, a server's groups and those that have not loaded. */
export function exportedRows({ stage }: Table, options: ExportOptions): ExportedRow[] {
  const { state } = stage;
  const { server } = state.rows.model;
  const which = toChoice(EXPORT_ROWS, options.rows ?? 'filtered');
  const closed = options.closed ?? which === 'all';
  let found: Iterable<ExportedRow>;
  if (which === 'selected') found = selectedRows(state);
  else if (which === 'all' && state.rows.filter)
    found = rowsBelow(state, null, 0, (iter) => closed || isOpen(state, iter));
  else found = filteredRows(state, closed);
  const loaded = [...found].filter(({ iter }) => stage.isLoaded(iter));
  if (server && loaded.length < (which === 'selected' ? state.selection.count : state.rows.flat.count)) {
    console.warn('The export leaves out the rows that the server has not sent. That of <cell-toolbar> fetches them.');
  }
  return loaded.filter(({ iter }) => !state.isSeparatorRow(iter) && !server?.isGroup(iter));
}

function describe({ rows }: ViewState, slot: Slot): ExportedRow {
  return { iter: rows.iterOf(slot), depth: rows.depthOf(slot) - (rows.outline?.levels ?? 0), slot };
}

function isOpen({ rows }: ViewState, iter: TreeIter): boolean {
  const slot = rows.find(rows.model.getPath(iter));
  return slot !== NONE && rows.isExpanded(slot);
}

/** Ticked rows that a filter hides come last. */
function selectedRows(state: ViewState): ExportedRow[] {
  const { slots, keepsHidden, hiddenSlots } = state.selection;
  const hidden = keepsHidden ? hiddenSlots.map((slot) => ({ ...describe(state, slot), slot: NONE })) : [];
  return [...slots.map((slot) => describe(state, slot)), ...hidden];
}

function* filteredRows(state: ViewState, closed: boolean): Generator<ExportedRow> {
  const { rows } = state;
  const { flat, outline, model, filter } = rows;
  const slots = rows.sparse
    ? [...rows.sparse.lines.seen()]
    : Array.from({ length: flat.count }, (_, index) => flat.slotAt(index));
  for (const slot of outline?.arrange(slots) ?? slots) {
    const row = describe(state, slot);
    yield row;
    if (!closed || model.isList || rows.isExpanded(slot)) continue;
    for (const below of rowsBelow(state, row.iter, row.depth, () => true))
      if (!filter || filter(below.iter)) yield below;
  }
}

/** Parents come before their children. Only a row that `enters` allows has its children visited. */
function* rowsBelow(
  { rows: { model } }: ViewState,
  top: TreeIter | null,
  depth: number,
  enters: (iter: TreeIter) => boolean,
): Generator<ExportedRow> {
  const levels = [{ parent: top, next: 0 }];
  for (let level; (level = levels.at(-1));) {
    // A level of a paged model may be too long to walk, and no export fetches more than this.
    const isTooFar = model.server !== null && level.next >= FETCHED_LIMIT;
    const iter = isTooFar ? null : model.iterNthChild(level.parent, level.next++);
    if (!iter) {
      levels.pop();
      continue;
    }
    yield { iter, depth: depth + levels.length, slot: NONE };
    if (model.iterNChildren(iter) > 0 && enters(iter)) levels.push({ parent: iter, next: 0 });
  }
}
