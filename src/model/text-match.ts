import { foldText } from './fold-text.js';
import type { TreeIter, TreeModel } from './tree-model.js';

/** Finds the rows of a model that have a text in a string column, or that have such a descendant. */
export class TextMatch {
  readonly #needle: string;
  /** The answers for rows with children. Without them, a deep branch would be searched once for each level. */
  readonly #known = new Map<TreeIter, boolean>();

  /** A row that is not `allowed` counts for nothing, and neither do its descendants. */
  constructor(
    private readonly model: TreeModel,
    text: string,
    private readonly allowed: (iter: TreeIter) => boolean,
  ) {
    this.#needle = foldText(text);
  }

  /** Call this whenever an answer may have changed. */
  forget(): void {
    if (this.#known.size > 0) this.#known.clear();
  }

  /** Whether the row itself has the text. A placeholder may, once it has loaded. */
  matches(iter: TreeIter): boolean {
    for (const { name, type } of this.model.columns.all) {
      const value = type === 'string' ? this.model.getValue(iter, name) : null;
      if (typeof value === 'string' && foldText(value).includes(this.#needle)) return true;
    }
    return this.model.loadStateOf(iter) !== 'ready';
  }

  keeps(top: TreeIter): boolean {
    const { model } = this;
    const ancestors: { iter: TreeIter; next: number }[] = [];
    let iter: TreeIter | null = top;
    while (iter) {
      const known = this.#known.get(iter);
      const isOpen = known === undefined && this.allowed(iter);
      if (known || (isOpen && this.matches(iter))) {
        for (const ancestor of ancestors) this.#known.set(ancestor.iter, true);
        return true;
      }
      if (isOpen && !model.isList && model.iterHasChild(iter)) ancestors.push({ iter, next: 0 });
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
