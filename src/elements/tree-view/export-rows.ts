// Which rows and columns go into a file, whatever its kind.
import { toChoice } from '../../base/property.js';
import { FETCHED_LIMIT, whileLoaded } from '../../model/paged/while-loaded.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { hasSelectedGroup, withSelectedOnServer } from '../../state/selected-on-server.js';
import type { ViewState } from '../../state/view-state.js';
import type { CellColumn } from '../column/column.js';
import { EXPORT_ROWS, type ExportOptions, type SlowExportOptions } from './export-options.js';
import type { Table } from './table.js';

export interface ExportedRow {
  readonly iter: TreeIter;
  /** 1 at the top level of the model. */
  readonly depth: number;
  /** `NONE` for a row that the view does not show. */
  readonly slot: Slot;
}

/** What fetching adds to the options of an export. */
export interface Fetched {
  /** The rows that were selected when it began. The user may have selected others since. */
  readonly selected?: readonly TreeIter[];
}

/** The shown columns, without those that have only buttons. */
export function exportedColumns(table: Table): CellColumn[] {
  table.syncColumns();
  return table.dataColumns.filter(({ cells }) => cells.length === 0 || cells.some(({ holdsData }) => holdsData));
}

/** Whether the view's filters are at a server, which then sends none of the other rows. */
export function isFilteredByServer({ model, settings }: Table): boolean {
  return model.server !== null && (settings.filterText !== '' || settings.where.length > 0);
}

/**
 * Runs `write` while a paged model has all the rows that these options ask for, and rejects if any cannot be had.
 * Fetching counts as the first half of the progress.
 */
export async function withRowsFetched<Options extends SlowExportOptions, Result>(
  table: Table,
  options: Options,
  write: (options: Options & Fetched) => Result | Promise<Result>,
): Promise<Result> {
  const { state } = table.stage;
  const { model } = state.rows;
  const { which, enters } = choiceOf(state, options);
  options.signal?.throwIfAborted();
  if (which === 'all' && isFilteredByServer(table)) {
    throw new Error('A server sends only the rows that pass the filters. Clear those, or export the filtered rows.');
  }
  const between = (start: number, end: number) => ({
    ...options,
    onProgress: (fraction: number) => options.onProgress?.(start + (end - start) * fraction),
  });
  const half = model.server ? 0.5 : 0;
  const writeUnlessReplaced = (selected?: TreeIter[]) => {
    if (table.model !== model) throw new Error('The view was given another model during the export.');
    return write({ ...between(half, 1), selected });
  };
  return which === 'selected' && model.server
    ? withSelectedOnServer(state, between(0, half), writeUnlessReplaced)
    : whileLoaded(model, { enters }, between(0, half), writeUnlessReplaced);
}

/** `enters` says whether a row's children are exported. Those of a group always are. */
function choiceOf(state: ViewState, options: ExportOptions) {
  const which = toChoice(EXPORT_ROWS, options.rows ?? 'filtered');
  const closed = options.closed ?? which === 'all';
  const enters = (iter: TreeIter) => closed || state.rows.model.server?.isGroup(iter) || isOpen(state, iter);
  return { which, closed, enters };
}

/** The rows in the order in which they show, without separators, a server's groups and those that have not loaded. */
export function exportedRows({ stage }: Table, options: ExportOptions & Fetched): ExportedRow[] {
  const { state } = stage;
  const { model } = state.rows;
  const { server } = model;
  const isData = ({ iter }: ExportedRow) => !state.isSeparatorRow(iter) && !server?.isGroup(iter);
  const { which, closed, enters } = choiceOf(state, options);
  if (options.selected) {
    return options.selected
      .map((iter) => ({ iter, depth: model.getPath(iter).depth - state.rows.groupLevels, slot: NONE }))
      .filter(isData);
  }
  let found: ExportedRow[];
  if (which === 'selected') found = selectedRows(state);
  else if (which === 'all' && state.rows.filter) found = [...rowsBelow(state, null, 0, enters)];
  else found = [...filteredRows(state, closed, enters)];
  const loaded = found.filter(({ iter }) => stage.isLoaded(iter));

  const lacksChildren = ({ iter }: ExportedRow) =>
    model.iterHasChild(iter) && !model.iterNChildren(iter) && enters(iter);
  const serverHasMore = () =>
    which === 'selected'
      ? loaded.length < state.selection.count || hasSelectedGroup(state)
      : loaded.length < state.rows.flat.count || loaded.some(lacksChildren);
  if (loaded.length < found.length || (server && serverHasMore())) {
    console.warn('The export leaves out the rows that have not loaded. fetchCSV() fetches those of a server.');
  }
  return loaded.filter(isData);
}

function describe({ rows }: ViewState, slot: Slot): ExportedRow {
  return { iter: rows.iterOf(slot), depth: rows.depthOf(slot) - rows.groupLevels, slot };
}

function isOpen({ rows }: ViewState, iter: TreeIter): boolean {
  const slot = rows.find(rows.model.getPath(iter));
  return slot !== NONE && rows.isExpanded(slot);
}

/** Rows in a server's closed groups, and ticked rows that a filter hides, come last. */
function selectedRows(state: ViewState): ExportedRow[] {
  const { slots, hiddenTicks } = state.selection;
  const hidden = hiddenTicks.map((slot) => ({ ...describe(state, slot), slot: NONE }));
  const closed = (state.selection.groups?.closedRows ?? []).map((iter) => ({ iter, depth: 1, slot: NONE }));
  return [...slots.map((slot) => describe(state, slot)), ...closed, ...hidden];
}

function* filteredRows(state: ViewState, closed: boolean, enters: (iter: TreeIter) => boolean): Generator<ExportedRow> {
  const { rows } = state;
  const { flat, outline, model, filter } = rows;
  const slots = rows.sparse
    ? [...rows.sparse.lines.seen()]
    : Array.from({ length: flat.count }, (_, index) => flat.slotAt(index));
  for (const slot of outline?.arrange(slots) ?? slots) {
    const row = describe(state, slot);
    yield row;
    if (model.isList || rows.isExpanded(slot) || !(closed || model.server?.isGroup(row.iter))) continue;
    for (const below of rowsBelow(state, row.iter, row.depth, enters)) if (!filter || filter(below.iter)) yield below;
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
