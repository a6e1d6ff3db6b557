import { quote } from '../../base/errors.js';
import { batch } from '../../model/change-queue.js';
import type { KeyedMarks } from '../../model/paged/keyed-marks.js';
import { NONE } from '../../model/slots/slots.js';
import { isSortable, type SortColumn } from '../../model/sort/tree-sortable.js';
import { RowNames, type RowName } from '../../view/row-names.js';
import type { CellColumn } from '../column/column.js';
import type { CellTreeView } from './tree-view.js';

/** What the user has done to a view, as plain JSON. */
export interface TreeViewState {
  version: 1;
  /** In the order in which they show. `width` is `null` unless the user has set it. */
  columns: { key: string; width: number | null; visible: boolean }[];
  sort: SortColumn[];
  expanded: RowName[];
  selected: RowName[];
  cursor: RowName | null;
  /** The top row, the pixels of it that are hidden, and the distance scrolled sideways. */
  scroll: { row: RowName | null; inset: number; x: number };
}

export function saveState(view: CellTreeView): TreeViewState {
  const { rows, selection, cursor } = view.state;
  const { anchor, scrolled } = view.stage.viewport;
  const names = namesOf(view);
  const nameOf = (slot: number) => (slot === NONE ? null : names.nameOf(slot));
  const namesIn = (slots: number[], keyed?: KeyedMarks) => [
    ...slots.map((slot) => names.nameOf(slot)),
    ...Array.from(keyed?.awaited.values() ?? [], (keys) => keys.map(String)),
  ];
  return {
    version: 1,
    columns: [...keyedColumns(view)].map(([key, { lane, visible }]) => ({ key, width: lane.userWidth, visible })),
    sort: view.sorter.sortColumns.map((sort) => ({ ...sort })),
    expanded: namesIn(view.expansion.expandedSlots, view.expansion.keyed),
    selected: namesIn(selection.slots, selection.keyed),
    cursor: nameOf(cursor.slot),
    scroll: { row: nameOf(rows.slotAt(anchor.index)), inset: anchor.inset, x: scrolled },
  };
}

/** Throws unless this is a whole state, so that restoring never stops half way. */
export function checkState(given: unknown): TreeViewState {
  const state = (typeof given === 'string' ? JSON.parse(given) : given) as Partial<TreeViewState> | null;
  if (state?.version !== 1) {
    throw new TypeError(
      `A saved state of version ${quote(state?.version)} cannot be read. Use one that saveState() gave.`,
    );
  }
  const { columns, sort, expanded, selected, cursor, scroll } = state;
  const isListOf = (list: unknown, test: (item: unknown) => unknown) => Array.isArray(list) && list.every(test);
  const checks = {
    columns: isListOf(columns, Boolean),
    sort: isListOf(sort, Boolean),
    rows: isListOf([expanded, selected, [cursor ?? [], scroll?.row ?? []]], (names) => isListOf(names, Array.isArray)),
    scroll: Number.isFinite(scroll?.inset) && Number.isFinite(scroll?.x),
  };
  const [damaged] = Object.entries(checks).find(([, isSound]) => !isSound) ?? [];
  if (damaged) throw new TypeError(`The saved state is damaged in its ${damaged}.`);
  return state as TreeViewState;
}

export function restoreColumns(view: CellTreeView, state: TreeViewState): void {
  const columns = keyedColumns(view);
  const known = state.columns.flatMap(({ key, width, visible }) => {
    const column = columns.get(key);
    if (!column) return [];
    columns.delete(key);
    column.visible = visible;
    column.lane.userWidth = Number.isFinite(width) ? width : null;
    return column;
  });
  // A column that is new since keeps its place.
  const queue = [...known];
  view.columnList.setOrder(view.columns.map((column) => (known.includes(column) ? (queue.shift() ?? column) : column)));
  view.stage.viewport.requestFrame();
}

export function restoreRows(view: CellTreeView, state: TreeViewState): void {
  const { rows, selection, cursor } = view.state;
  const { viewport } = view.stage;
  const { model } = rows;
  const isPossible = (sort: SortColumn) =>
    model.columns.find(sort.sortColumnId) ??
    view.columns.some(({ sortColumnId }) => sortColumnId === sort.sortColumnId);
  if (isSortable(model) && state.sort.length + model.sortColumns.length > 0) {
    try {
      model.sortColumns = state.sort.filter(isPossible);
    } catch {
      // The header still names a column that the model has lost.
    }
  }
  const names = namesOf(view);
  const find = (name: RowName | null) => (name && names.find(name)) ?? NONE;
  batch(() => {
    view.expansion.collapseAll();
    for (const name of state.expanded) if (find(name) !== NONE) view.expansion.expand(find(name));
    selection.assign(new Set(state.selected.map(find).filter((slot) => slot !== NONE)));
    cursor.slot = find(state.cursor);
    const isToCome = (name: RowName) => find(name) === NONE && name.every((step) => typeof step === 'string');
    for (const name of state.expanded.filter(isToCome)) view.expansion.keyed?.expect(name);
    for (const name of state.selected.filter(isToCome)) selection.keyed?.expect(name);
    if (state.cursor && isToCome(state.cursor)) cursor.keyed?.expect(state.cursor);
  });
  const top = rows.indexOf(find(state.scroll.row));
  Object.assign(viewport.anchor, top < 0 ? { index: 0, inset: 0 } : { index: top, inset: state.scroll.inset });
  viewport.anchorMoved();
  view.flush();
  viewport.scrollSidewaysTo(state.scroll.x);
}

/** Without `row-key`, a column named `id` serves. */
function namesOf(view: CellTreeView): RowNames {
  return new RowNames(view.state.rows, view.rowKey ?? 'id');
}

/** A column is known by its id, its sort column or its title. Of several that share one, the later have a number too. */
function keyedColumns(view: CellTreeView): Map<string, CellColumn> {
  const keyOf = ({ id, sortColumnId, title }: CellColumn) => id || (sortColumnId === -1 ? title : String(sortColumnId));
  const inMarkupOrder = view.columns.sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
  );
  const keyed = view.columns.map((column): [string, CellColumn] => {
    const twin = inMarkupOrder.filter((other) => keyOf(other) === keyOf(column)).indexOf(column);
    return [twin > 0 ? `${keyOf(column)}#${twin}` : keyOf(column), column];
  });
  return new Map(keyed);
}
