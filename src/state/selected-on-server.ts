import { words } from '../base/words.js';
import { idOf } from '../model/paged/keyed-marks.js';
import { checkFetchable, whileLoaded, type FetchProgress } from '../model/paged/while-loaded.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { ViewState } from './view-state.js';

/**
 * Fetches the rows of a paged model that are selected now, and gives them to `work` in their order. A group stands
 * for its rows, unless only some of those are selected. It rejects rather than leave any out.
 */
export async function withSelectedOnServer<Result>(
  { rows, selection }: ViewState,
  progress: FetchProgress,
  work: (selected: TreeIter[]) => Result | Promise<Result>,
): Promise<Result> {
  const { model } = rows;
  const exceptions = selection.keyed?.exceptions;
  checkFetchable(selection.count);
  if (selection.groups) {
    const { needed, collect } = selection.groups.planFetch();
    return whileLoaded(model, needed, progress, () => work(collect()));
  }
  if (exceptions && model.server?.total === null) throw new Error(words.selectedEndless);
  if (!exceptions && selection.keyed?.awaited.size) throw new Error(words.selectedOutOfReach);

  const iters = selection.slots.map((slot) => rows.iterOf(slot));
  // Once all rows are selected, that takes in those of a group which have yet to come.
  const partlySelected = new Set(exceptions ? [] : iters.map((iter) => model.iterParent(iter)));
  const enters = (iter: TreeIter) => Boolean(model.server?.isGroup(iter)) && !partlySelected.has(iter);
  const unselected = new Set(exceptions?.map(idOf));
  const isKept = (iter: TreeIter) => unselected.size === 0 || !unselected.has(idOf(keysOf(model, iter)));

  return whileLoaded(model, { rows: iters, enters }, progress, () => {
    const found = new Set(iters.filter(isKept));
    // The set grows while it is walked, and so takes in subgroups too.
    for (const iter of found) {
      for (let n = 0, child; enters(iter) && (child = model.iterNthChild(iter, n)); n++) {
        if (isKept(child)) found.add(child);
      }
    }
    const placed = Array.from(found, (iter) => ({ iter, path: model.getPath(iter) }));
    return work(placed.sort((a, b) => a.path.compare(b.path)).map(({ iter }) => iter));
  });
}

/** Whether any selected row is a server's group, whose rows may not have loaded. */
export function hasSelectedGroup({ rows, selection }: ViewState): boolean {
  const { server } = rows.model;
  return Boolean(server?.groupBy.length) && selection.slots.some((slot) => server?.isGroup(rows.iterOf(slot)));
}

function keysOf(model: TreeModel, iter: TreeIter): unknown[] {
  const parent = model.iterParent(iter);
  return [...(parent ? keysOf(model, parent) : []), model.keyOf(iter)];
}
