import { quote } from '../../base/errors.js';
import type { KeyedMarks } from '../../model/paged/keyed-marks.js';
import { NONE } from '../../model/slots/slots.js';
import { isSortable, type SortColumn } from '../../model/sort/tree-sortable.js';
import type { TreeIter } from '../../model/tree-model.js';
import { RowNames, type RowName } from '../../state/row-names.js';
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
  const isListOf = <Item>(list: Item[] | undefined, test: (item?: Item) => unknown) =>
    Array.isArray(list) && list.every(test);
  const isWidth = (width: number | null) => width === null || (Number.isFinite(width) && width >= 0);
  const checks = {
    columns: isListOf(
      columns,
      (each) => typeof each?.key === 'string' && typeof each.visible === 'boolean' && isWidth(each.width),
    ),
    sort: isListOf(sort, (each) => each?.sortColumnId !== undefined && /^(a|de)scending$/.test(each.order)),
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
    column.lane.userWidth = width;
    return column;
  });
  // If those that showed have all gone, there would be no header to bring the others back from.
  const isBlank = state.columns.some(({ visible }) => visible) && !view.columns.some(({ visible }) => visible);
  if (isBlank && known.length > 0) known[0].visible = true;
  // A column that is new since keeps its place.
  const queue = [...known];
  view.columnList.setOrder(view.columns.map((column) => (known.includes(column) ? (queue.shift() ?? column) : column)));
  view.stage.viewport.requestFrame();
}

/** It pauses while the children of rows that it has opened are loading, and goes on with those. */
export function* restoreRows(view: CellTreeView, state: TreeViewState): Generator<void> {
  const { rows, selection, cursor } = view.state;
  const { model } = rows;
  const isLoading = (iter: TreeIter | null) => iter && model.iterIsValid(iter) && model.loadStateOf(iter) === 'loading';
  const choice = () => [cursor.slot, ...selection.slots].map((slot) => rows.tokenOf(slot)).join();
  let { expanded } = state;
  let isUntouched = true;
  restoreSort(view, state.sort);
  view.expansion.collapseAll();
  while (rows.model === model) {
    const names = namesOf(view);
    const find = (name: RowName | null) => (name && names.find(name)) ?? NONE;
    for (const name of expanded) if (find(name) !== NONE) view.expansion.expand(find(name));
    expanded = expanded.filter((name) => find(name) === NONE);
    for (const name of expanded.filter(isByKeys)) view.expansion.keyed?.expect(name);
    if (isUntouched) restoreChoice(view, state, find);
    // A paged model brings its rows back itself.
    if (view.expansion.keyed) return;
    const loading = view.expansion.expandedSlots.map((slot) => model.iterChildren(rows.iterOf(slot))).filter(isLoading);
    if (loading.length === 0) return;
    const before = choice();
    while (loading.every(isLoading)) yield;
    isUntouched &&= choice() === before;
  }
}

function restoreSort(view: CellTreeView, sort: readonly SortColumn[]): void {
  const { model } = view.state.rows;
  if (!isSortable(model) || sort.length + model.sortColumns.length === 0) return;
  const isInModel = ({ sortColumnId }: SortColumn) => model.columns.find(sortColumnId);
  const isInHeader = ({ sortColumnId }: SortColumn) => view.columns.some((each) => each.sortColumnId === sortColumnId);
  try {
    model.sortColumns = sort.filter((each) => isInModel(each) ?? isInHeader(each));
  } catch {
    // A header names no sort func, but a column that the model has lost.
    model.sortColumns = sort.filter(isInModel);
  }
}

/** The selection, the cursor and the scroll position. */
function restoreChoice(view: CellTreeView, state: TreeViewState, find: (name: RowName | null) => number): void {
  const { rows, selection, cursor } = view.state;
  const { viewport } = view.stage;
  const isToCome = (name: RowName) => find(name) === NONE && isByKeys(name);
  selection.assign(new Set(state.selected.map(find).filter((slot) => slot !== NONE)));
  cursor.slot = find(state.cursor);
  for (const name of state.selected.filter(isToCome)) selection.keyed?.expect(name);
  if (state.cursor && isToCome(state.cursor)) cursor.keyed?.expect(state.cursor);
  const top = rows.indexOf(find(state.scroll.row));
  Object.assign(viewport.anchor, top < 0 ? { index: 0, inset: 0 } : { index: top, inset: state.scroll.inset });
  viewport.anchorMoved();
  viewport.requestSideways(state.scroll.x);
  view.flush();
}

function isByKeys(name: RowName): boolean {
  return name.every((step) => typeof step === 'string');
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
