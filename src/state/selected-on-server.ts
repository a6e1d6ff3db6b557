import { words } from '../base/words.js';
import { checkFetchable } from '../model/paged/while-loaded.js';
import type { TreeIter } from '../model/tree-model.js';
import type { ViewState } from './view-state.js';

/** The selected rows of a paged model, to be fetched. It throws if that would leave any out. */
export function selectedOnServer({ rows, selection }: ViewState): TreeIter[] {
  checkFetchable(selection.count);
  if (selection.keyed?.exceptions && rows.model.server?.total === null) throw new Error(words.selectedEndless);
  if (selection.keyed?.awaited.size) throw new Error(words.selectedOutOfReach);
  return selection.slots.map((slot) => rows.iterOf(slot));
}
