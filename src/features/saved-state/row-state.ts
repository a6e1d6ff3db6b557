import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { RowName, TreeViewState } from '../../elements/view/feature-apis.js';
import type { KeyedMarks } from '../../model/paged/keyed-marks.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { RowNames } from './row-names.js';

type SavedRows = Pick<TreeViewState, 'expanded' | 'selected' | 'cursor' | 'scroll'>;
type FindRow = (name: RowName | null) => Slot;

export function saveRows(context: ViewContext, { expansion }: Table): SavedRows {
  const { rows, selection, cursor } = context.state;
  const { anchor, scrolled } = context.stage.viewport;
  const names = namesOf(context);
  const nameOf = (slot: Slot) => (slot === NONE ? null : names.nameOf(slot));
  const namesIn = (slots: Slot[], keyed?: KeyedMarks) => [
    ...slots.map((slot) => names.nameOf(slot)),
    ...Array.from(keyed?.awaited.values() ?? [], (keys) => keys.map(String)),
  ];
  return {
    expanded: namesIn(expansion.expandedSlots, expansion.keyed),
    selected: namesIn(selection.slots, selection.keyed),
    cursor: nameOf(cursor.slot),
    scroll: { row: nameOf(rows.slotAt(anchor.index)), inset: anchor.inset, x: scrolled },
  };
}

/** It pauses while the children of rows that it has opened are loading, and goes on with those. */
export function* restoreRows(context: ViewContext, { expansion }: Table, state: SavedRows): Generator<void> {
  const { rows, selection, cursor } = context.state;
  const { model } = rows;
  const isLoading = (iter: TreeIter | null) => iter && model.iterIsValid(iter) && model.loadStateOf(iter) === 'loading';
  const choice = () => [cursor.slot, ...selection.slots].map((slot) => rows.tokenOf(slot)).join();
  let { expanded } = state;
  let isUntouched = true;
  expansion.collapseAll();
  while (rows.model === model) {
    const names = namesOf(context);
    const find: FindRow = (name) => (name && names.find(name)) ?? NONE;
    for (const name of expanded) if (find(name) !== NONE) expansion.expand(find(name));
    expanded = expanded.filter((name) => find(name) === NONE);
    for (const name of expanded.filter(isByKeys)) expansion.keyed?.expect(name);
    if (isUntouched) restoreChoice(context, state, find);
    // A paged model brings its rows back itself.
    if (expansion.keyed) return;
    const loading = expansion.expandedSlots.map((slot) => model.iterChildren(rows.iterOf(slot))).filter(isLoading);
    if (loading.length === 0) return;
    const before = choice();
    while (loading.every(isLoading)) yield;
    isUntouched &&= choice() === before;
  }
}

/** The selection, the cursor and the scroll position. */
function restoreChoice(context: ViewContext, state: SavedRows, find: FindRow): void {
  const { rows, selection, cursor } = context.state;
  const { viewport } = context.stage;
  const isToCome = (name: RowName) => find(name) === NONE && isByKeys(name);
  selection.assign(new Set(state.selected.map(find).filter((slot) => slot !== NONE)));
  cursor.slot = find(state.cursor);
  for (const name of state.selected.filter(isToCome)) selection.keyed?.expect(name);
  if (state.cursor && isToCome(state.cursor)) cursor.keyed?.expect(state.cursor);
  const top = rows.indexOf(find(state.scroll.row));
  Object.assign(viewport.anchor, top < 0 ? { index: 0, inset: 0 } : { index: top, inset: state.scroll.inset });
  viewport.anchorMoved();
  viewport.requestSideways(state.scroll.x);
  context.flush();
}

function isByKeys(name: RowName): boolean {
  return name.every((step) => typeof step === 'string');
}

/** Without `row-key`, a column named `id` serves. */
function namesOf({ state, settings }: ViewContext): RowNames {
  return new RowNames(state.rows, settings.rowKey ?? 'id');
}
