import type { RowTest } from './row-test.js';
import type { TreeIter, TreeModel } from './tree-model.js';

/** Finds the rows of a model that match, or that have a descendant that does. */
export class BranchMatch {
  /** The answers for rows with children. Without them, a deep branch would be searched once for each level. */
  readonly #known = new Map<TreeIter, boolean>();
  /** `keeps` as a test, which is as quick as `matches` for a level of leaves. */
  readonly test: RowTest;

  /** A row that is not `allowed` counts for nothing, and neither do its descendants. */
  constructor(
    private readonly model: TreeModel,
    readonly matches: RowTest,
    private readonly allowed: RowTest | null = null,
  ) {
    const keeps = (iter: TreeIter) => this.keeps(iter);
    const amongTop = (count: number) => this.#keptAmongTop(count);
    this.test = matches.amongTop && !allowed ? Object.assign(keeps, { amongTop }) : keeps;
  }

  /** Call this whenever an answer may have changed. */
  forget(): void {
    if (this.#known.size > 0) this.#known.clear();
  }

  keeps(top: TreeIter): boolean {
    const { model } = this;
    if (model.isList) return this.#allows(top) && this.matches(top);
    const ancestors: { iter: TreeIter; next: number }[] = [];
    let iter: TreeIter | null = top;
    while (iter) {
      const known = this.#known.get(iter);
      const isOpen = known === undefined && this.#allows(iter);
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

  #allows(iter: TreeIter): boolean {
    return this.allowed?.(iter) ?? true;
  }

  #keptAmongTop(count: number): number[] {
    const { model } = this;
    const matching = model.indexesWhere(null, count, this.matches);
    if (model.isList) return matching;
    const branches = model.indexesWhere(null, count, (iter) => model.iterHasChild(iter) && this.keeps(iter));
    return branches.length > 0 ? [...new Set(matching.concat(branches))].sort((a, b) => a - b) : matching;
  }
}
