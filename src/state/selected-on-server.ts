import { words } from '../base/words.js';
import { idOf } from '../model/paged/keyed-marks.js';
import { checkFetchable, whileLoaded, type FetchProgress } from '../model/paged/while-loaded.js';
import type { TreeIter } from '../model/tree-model.js';
import type { ViewState } from './view-state.js';

/**
 * Fetches the rows of a paged model that are selected now, and gives them to `work` in their order. It rejects
 * rather than leave any out.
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
  // After a sort, an unselected row that has not loaded again passes for a selected placeholder.
  const unselected = new Set(exceptions?.map(idOf));
  const isKept = (iter: TreeIter) =>
    unselected.size === 0 || model.iterParent(iter) !== null || !unselected.has(idOf([model.keyOf(iter)]));
  return whileLoaded(model, { rows: iters }, progress, () => work(iters.filter(isKept)));
}

/** Whether any selected row is a server's group, whose rows may not have loaded. */
export function hasSelectedGroup({ rows, selection }: ViewState): boolean {
  const { server } = rows.model;
  return Boolean(server?.groupBy.length) && selection.slots.some((slot) => server?.isGroup(rows.iterOf(slot)));
}
