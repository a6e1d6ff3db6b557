import type { TreeIter, TreeModel } from '../../model/tree-model.js';

/** How well a row's address names the current page: 0 not at all, 1 the page, 2 with its query, 3 the place in it too. */
function closenessOf(href: string, current: URL, base: string): number {
  const url = URL.canParse(href, base) ? new URL(href, base) : null;
  const pageOf = ({ origin, pathname }: URL) => origin + pathname.replace(/\/(index\.html?)?$/, '');
  if (!url || pageOf(url) !== pageOf(current)) return 0;
  if ((url.hash && url.hash !== current.hash) || (url.search && url.search !== current.search)) return 0;
  return url.hash ? 3 : url.search ? 2 : 1;
}

/** The first of the rows whose addresses come closest to `current`. */
export function findCurrentRow(
  model: TreeModel,
  hrefOf: (iter: TreeIter) => string | null,
  current: URL,
  base: string,
): TreeIter | null {
  let best: { iter: TreeIter | null; closeness: number } = { iter: null, closeness: 0 };
  for (const iter of model.loadedRows()) {
    const href = hrefOf(iter);
    const closeness = href === null ? 0 : closenessOf(href, current, base);
    if (closeness > best.closeness) best = { iter, closeness };
  }
  return best.iter;
}
