import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { RowName, TreeViewState } from '../../elements/view/feature-apis.js';
import type { KeyedMarks } from '../../model/paged/keyed-marks.js';
import { isGroupKey } from '../../model/paged/protocol.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { RowNames } from './row-names.js';

type SavedRows = Pick<TreeViewState, 'version' | 'expanded' | 'selected' | 'cursor' | 'scroll'>;

export function saveRows(context: ViewContext, { expansion }: Table): SavedRows {
  const { rows, selection, cursor } = context.state;
  const { anchor, heights, scrolled } = context.stage.viewport;
  const names = namesOf(context);
  const nameOf = (slot: Slot) => (slot === NONE || rows.isHeading(slot) ? null : names.nameOf(slot));
  const namesIn = (slots: Slot[], keyed?: KeyedMarks) => [
    ...slots.map((slot) => names.nameOf(slot)),
    ...Array.from(keyed?.awaited.values() ?? [], (keys) => keys.map(String)),
  ];
  const open = expansion.expandedByUser;
  // A paged model finds rows that it has yet to load by all their keys.
  if (!expansion.keyed) open.forEach((slot, place) => names.noteOpen(slot, place));
  // A heading has no name, so the position is given from the row below it.
  const top = rows.rowFrom(anchor.index, 1);
  const inset = top === NONE ? 0 : anchor.offset - heights.offsetOf(rows.indexOf(top));
  const saved = {
    expanded: namesIn(open, expansion.keyed),
    selected: namesIn([...selection.slots, ...selection.hiddenSlots], selection.keyed),
    cursor: nameOf(cursor.slot),
    scroll: { row: nameOf(top), inset, x: scrolled },
  };
  return { version: names.hasShortNames ? 2 : 1, ...saved };
}

/** It pauses while the children of rows that it has opened are loading, and goes on with those. */
export function* restoreRows(context: ViewContext, { expansion, filter }: Table, state: SavedRows): Generator<void> {
  const { rows, selection, cursor } = context.state;
  const { model } = rows;
  const isLoading = (iter: TreeIter | null) => iter && model.iterIsValid(iter) && model.loadStateOf(iter) === 'loading';
  const choice = () => [cursor.slot, ...selection.slots].map((slot) => rows.tokenOf(slot)).join();
  /** The places of the rows that have been opened. The user may have closed them again meanwhile. */
  const done = new Set<number>();
  let isUntouched = true;
  for (let isFirst = true; rows.model === model; isFirst = false) {
    const names = namesOf(context);
    // Rows that a filter hides get their part too, for when they come back.
    filter.without(() => {
      if (isFirst) expansion.collapseAll();
      state.expanded.forEach((name, place) => {
        const slot = names.find(name);
        if (slot === NONE) {
          if (isByKeys(name)) expansion.keyed?.expect(withoutGroups(name));
          return;
        }
        names.noteOpen(slot, place);
        if (!done.has(place)) expansion.expand(slot);
        done.add(place);
      });
      if (isUntouched) restoreChoice(context, state, names);
    });
    if (isUntouched) restoreScroll(context, state, names);
    // A paged model brings its rows back itself.
    if (expansion.keyed) return;
    const loading = expansion.expandedSlots.map((slot) => model.iterChildren(rows.iterOf(slot))).filter(isLoading);
    if (loading.length === 0) return;
    const before = choice();
    while (loading.every(isLoading)) yield;
    isUntouched &&= choice() === before;
  }
}

/** The selection and the cursor. */
function restoreChoice(context: ViewContext, state: SavedRows, names: RowNames): void {
  const { selection, cursor } = context.state;
  const isToCome = (name: RowName) => names.find(name) === NONE && isByKeys(name);
  selection.assign(new Set(state.selected.map((name) => names.find(name)).filter((slot) => slot !== NONE)));
  cursor.slot = names.find(state.cursor);
  for (const name of state.selected.filter(isToCome)) selection.keyed?.expect(withoutGroups(name));
  if (state.cursor && isToCome(state.cursor)) cursor.keyed?.expect(withoutGroups(state.cursor));
}

function restoreScroll(context: ViewContext, { scroll }: SavedRows, names: RowNames): void {
  const { viewport } = context.stage;
  const top = context.state.rows.indexOf(names.find(scroll.row));
  Object.assign(viewport.anchor, top < 0 ? { index: 0, inset: 0 } : { index: top, inset: scroll.inset });
  viewport.anchorMoved();
  viewport.requestSideways(scroll.x);
  context.flush();
}

/** A paged model knows a record by its own keys, and not by those of the groups that it is in. */
function withoutGroups(name: RowName): RowName {
  const first = name.findIndex((step) => !isGroupKey(step));
  return name.slice(Math.max(0, first));
}

function isByKeys(name: RowName): boolean {
  return name.every((step) => typeof step === 'string');
}

/** Without `row-key`, a column named `id` serves. */
function namesOf({ state, settings }: ViewContext): RowNames {
  return new RowNames(state.rows, settings.rowKey ?? 'id');
}
