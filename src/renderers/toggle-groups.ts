// How toggling one row bears on others: radio buttons among siblings, and check boxes down and up a tree.
import { toBoolean } from '../base/property.js';
import { onceSettled } from '../model/change-queue.js';
import type { ColumnRef } from '../model/columns.js';
import type { ModelChange, ModelObserver } from '../model/model-change.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';

type SetFlag = (iter: TreeIter, property: string, value: boolean) => void;
type State = boolean | 'mixed';

function childrenOf(model: TreeModel, parent: TreeIter | null): TreeIter[] {
  const children = Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.iterNthChild(parent, n));
  return children.filter((child): child is TreeIter => child !== null && model.loadStateOf(child) === 'ready');
}

export function chooseAmongSiblings(model: TreeModel, iter: TreeIter, column: string, set: SetFlag): void {
  for (const sibling of childrenOf(model, model.iterParent(iter))) {
    if (sibling !== iter && toBoolean(model.getValue(sibling, column))) set(sibling, 'active', false);
  }
}

/** Tri-state check boxes. A row with children shows what its descendants have in common, however they came to it. */
export class Cascade implements ModelObserver {
  #model: TreeModel | null = null;
  #column: ColumnRef = -1;
  #stopObserving: (() => void) | undefined;
  readonly #states = new Map<TreeIter, State>();
  /** Checked rows whose children have yet to load. */
  readonly #awaitingChildren = new Set<TreeIter>();
  readonly #settled: () => void;

  constructor(changed: () => void) {
    this.#settled = onceSettled(() => {
      this.#checkLoadedChildren();
      changed();
    });
  }

  stateOf(shownModel: TreeModel, shownIter: TreeIter, column: ColumnRef): State {
    const { model, iter } = shownModel.sourceOf(shownIter);
    if (model !== this.#model || column !== this.#column) {
      this.#stopObserving?.();
      this.#stopObserving = model.observe(this);
      [this.#model, this.#column] = [model, column];
      this.#states.clear();
      this.#awaitingChildren.clear();
    }
    return this.#states.get(iter) ?? this.#workOut(model, iter, column);
  }

  /** Gives the descendants of a row its new value, and each ancestor the value that its children then have. */
  spread(model: TreeModel, iter: TreeIter, column: string, active: boolean, set: SetFlag): void {
    const rows = [iter];
    for (const row of rows) {
      set(row, 'active', active);
      set(row, 'inconsistent', false);
      for (const child of childrenOf(model, row)) rows.push(child);
    }
    let isMixed = false;
    // Each write forgets the states. Working out the branch just left again would take quadratic time on a deep path.
    let left: TreeIter | null = null;
    const differs = (child: TreeIter) => child !== left && this.stateOf(model, child, this.#column) !== active;
    for (let above = model.iterParent(iter); above; left = above, above = model.iterParent(above)) {
      isMixed ||= childrenOf(model, above).some(differs);
      set(above, 'active', active && !isMixed);
      set(above, 'inconsistent', isMixed);
    }
    for (const row of rows) this.#noteIfAwaiting(model, row, column);
  }

  modelChanged(_change: ModelChange): void {
    this.#states.clear();
    this.#settled();
  }

  /** Children come before their parents, without recursion. */
  #workOut(model: TreeModel, top: TreeIter, column: ColumnRef): State {
    const branches = [{ iter: top, children: model.iterHasChild(top) ? childrenOf(model, top) : [] }];
    for (const { children } of branches) {
      for (const iter of children) {
        if (!this.#states.has(iter) && model.iterHasChild(iter))
          branches.push({ iter, children: childrenOf(model, iter) });
      }
    }
    const known = (iter: TreeIter) => this.#states.get(iter) ?? toBoolean(model.getValue(iter, column));
    for (const { iter, children } of branches.reverse()) {
      if (children.length === 0) this.#noteIfAwaiting(model, iter, column);
      else
        this.#states.set(
          iter,
          children.every((child) => known(child) === known(children[0])) ? known(children[0]) : 'mixed',
        );
    }
    return known(top);
  }

  #noteIfAwaiting(model: TreeModel, iter: TreeIter, column: ColumnRef): void {
    const isUnloaded = model.iterHasChild(iter) && childrenOf(model, iter).length === 0;
    if (isUnloaded && toBoolean(model.getValue(iter, column))) this.#awaitingChildren.add(iter);
    else this.#awaitingChildren.delete(iter);
  }

  #checkLoadedChildren(): void {
    const model = this.#model;
    for (const iter of this.#awaitingChildren) {
      const children = model?.iterIsValid(iter) ? childrenOf(model, iter) : null;
      if (children?.length !== 0) this.#awaitingChildren.delete(iter);
      if (!model?.isEditable) continue;
      for (const child of children ?? []) model.setValue?.(child, this.#column, model.getValue(iter, this.#column));
    }
  }
}
