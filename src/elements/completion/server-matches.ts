import { NONE } from '../../model/slots/slots.js';
import type { RowTest } from '../../model/row-test.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { ChoiceList } from '../choices/choice-list.js';

/**
 * The most rows of a server's answer that a match func tests. One that refuses all would otherwise load the whole
 * table.
 */
const ROWS_TESTED = 1000;

/**
 * Narrows a server's answer by a test, if there is one. Resolves once it is known whether no row, one or several match,
 * a request has failed, or `isCurrent` is false. The popup loads the other rows as their placeholders show.
 */
export async function findServerMatches(
  list: ChoiceList,
  test: RowTest | null,
  isCurrent: () => boolean,
): Promise<void> {
  const { rows } = list.state;
  const { model } = rows;
  const isLoaded = (iter: TreeIter) => model.loadStateOf(iter) === 'ready';
  // A refused row must not come back as a placeholder when it is evicted, which would fetch it again.
  const refused = new Set<TreeIter>();
  const keeps = (iter: TreeIter) => {
    if (model.iterIndex(iter) >= ROWS_TESTED || model.iterParent(iter)) return false;
    if (!isLoaded(iter)) return !refused.has(iter);
    if (test?.(iter)) return true;
    refused.add(iter);
    return false;
  };
  list.narrow(test && keeps);

  const viewer = {};
  for (;;) {
    await model.server?.loadComplete;
    if (!test || !isCurrent() || model.loadError) break;
    list.refilter();
    const firstTwo = [rows.slotAt(0), rows.slotAt(1)].filter((slot) => slot !== NONE).map((slot) => rows.iterOf(slot));
    if (firstTwo.every(isLoaded)) break;
    model.showRows(viewer, firstTwo);
  }
  model.showRows(viewer, []);
}
