import { addWords, words } from '../../base/words.js';
import { NONE } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { ViewContext } from './context.js';

declare module '../../base/words.js' {
  interface Words {
    newRowsHidden: (count: number) => string;
  }
}

addWords({
  newRowsHidden: (count) =>
    count === 1 ? 'A row was added, but is hidden.' : `${count} rows were added, but are hidden.`,
});

/**
 * What to tell a user who has added `count` rows, if a filter hides any; otherwise nothing. `inserted` are those that the
 * page's model has, which may be a filter itself.
 */
export function remarkOnHiddenRows(context: ViewContext, count: number, inserted: readonly TreeIter[]): string {
  context.catchUp();
  const shown = inserted.filter((iter) => {
    const path = context.shownPathOf(iter);
    return path && context.state.rows.find(path) !== NONE;
  });
  return shown.length < count ? words.newRowsHidden(count - shown.length) : '';
}
