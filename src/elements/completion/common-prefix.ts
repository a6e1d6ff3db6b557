import { foldText } from '../../model/fold-text.js';
import type { RowTest } from '../../model/row-test.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';

/** The longest text that all rows which begin with `key` begin with; `null` if there is none, or it cannot be known. */
export function commonPrefix(
  model: TreeModel,
  textOf: (iter: TreeIter) => string,
  key: string,
  isOffered: RowTest | null,
): string | null {
  const folded = foldText(key);
  let prefix: string[] | null = null;
  const parents: (TreeIter | null)[] = [null];
  for (const parent of parents) {
    for (let n = 0, iter; (iter = model.iterNthChild(parent, n)); n++) {
      if (!parent && model.loadStateOf(iter) !== 'ready') return null;
      if (model.iterHasChild(iter)) parents.push(iter);
      const text = textOf(iter);
      if (!text || !foldText(text).startsWith(folded) || isOffered?.(iter) === false) continue;
      const letters = Array.from(text);
      const differsAt: number = prefix?.findIndex((letter, at) => letter !== letters[at] && at >= key.length) ?? -1;
      prefix = (prefix ?? letters).slice(0, differsAt < 0 ? undefined : differsAt);
    }
  }
  return prefix?.join('') ?? null;
}
