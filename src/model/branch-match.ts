import type { RowTest } from './row-test.js';
import type { TreeIter, TreeModel } from './tree-model.js';

/** Finds the rows of a model that match, or that have a descendant that does. */
export class BranchMatch {
  /** The answers for rows with children. Without them, a deep branch would be searched once for each level. */
  readonly #known = new Map<TreeIter, boolean>();

  /** A row that is not `allowed` counts for nothing, and neither do its descendants. */
  constructor(
    private readonly model: TreeModel,
    readonly matches: RowTest,
    private readonly allowed: RowTest = () => true,
  ) {}

  /** Call this whenever an answer may have changed. */
  forget(): void {
    if (this.#known.size > 0) this.#known.clear();
  }

  keeps(top: TreeIter): boolean {
    const { model } = this;
    if (model.isList) return this.allowed(top) && this.matches(top);
    const ancestors: { iter: TreeIter; next: number }[] = [];
    let iter: TreeIter | null = top;
    while (iter) {
      const known = this.#known.get(iter);
      const isOpen = known === undefined && this.allowed(iter);
      if (known || (isOpen && this.matches(iter))) {
        for (const ancestor of ancestors) this.#known.set(ancestor.iter, true);
        return true;
      }
      if (isOpen && model.iterHasChild(iter)) ancestors.push({ iter, next: 0 });
      iter = null;
      for (let level = ancestors.at(-1); level; level = ancestors.at(-1)) {
        iter = model.iterNthChild(level.iter, level.next++);
        if (iter) break;
        this.#known.set(level.iter, false);
        ancestors.pop();
      }
    }
    return false;
  }
}
