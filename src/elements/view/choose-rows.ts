import { batch } from '../../model/change-queue.js';
import { NONE } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { ViewContext } from './context.js';

/** Selects rows of the page's model that have just come or moved, opens their ancestors and goes to the first. */
export function chooseRows(context: ViewContext, iters: readonly TreeIter[]): void {
  const { rows, cursor, selection } = context.state;
  const pathsNow = () => iters.flatMap((iter) => context.shownPathOf(iter) ?? []);
  batch(() => {
    context.catchUp();
    for (const path of pathsNow()) {
      const parent = path.up();
      if (parent?.depth && rows.find(path) === NONE) context.table?.expansion.expandTo(parent);
    }
    context.catchUp();
    const slots = pathsNow()
      .map((path) => rows.find(path))
      .filter((slot) => slot !== NONE);
    cursor.slot = slots.at(0) ?? cursor.slot;
    selection.assign(new Set(slots));
    context.stage.reveal(cursor.slot);
  });
}
