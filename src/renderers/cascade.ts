import { toBoolean } from '../base/property.js';
import { batch, onceSettled } from '../model/change-queue.js';
import type { ColumnRef } from '../model/columns.js';
import type { ModelChange, ModelObserver } from '../model/model-change.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { childrenOf, flagSetter, setState, type ColumnOf, type SetFlag, type State } from './toggle-groups.js';

/** What is known about a row with children. It is kept only while that of all its descendants is. */
class Branch {
  /** How many children have each state, so that a change to one needs no look at the others. */
  readonly #counts = new Map<State, number>();

  constructor(private readonly children: State[]) {
    for (const state of children) this.#count(state, 1);
  }

  get length(): number {
    return this.children.length;
  }

  get state(): State {
    const [first] = this.children;
    return this.#counts.get(first) === this.length ? first : 'mixed';
  }

  /** As that of an array. Returns whether the children's states are now different. */
  splice(index: number, removedCount: number, ...added: State[]): boolean {
    const removed = this.children.splice(index, removedCount, ...added);
    for (const state of removed) this.#count(state, -1);
    for (const state of added) this.#count(state, 1);
    return removed[0] !== added[0];
  }

  #count(state: State, more: number): void {
    this.#counts.set(state, (this.#counts.get(state) ?? 0) + more);
  }
}

/** Tri-state check boxes. A row with children shows what its descendants have in common, however they came to it. */
export class Cascade implements ModelObserver {
  #model: TreeModel | null = null;
  #column: ColumnRef = -1;
  #columnOf: ColumnOf = () => undefined;
  #stopObserving: (() => void) | undefined;
  readonly #branches = new Map<TreeIter, Branch>();
  /** Checked rows whose children have yet to load. */
  readonly #awaitingChildren = new Set<TreeIter>();
  /** Rows that have gained or lost a child, and whose stored values may no longer agree with the screen. */
  readonly #outdated = new Set<TreeIter>();
  readonly #settled: () => void;

  constructor(changed: () => void) {
    this.#settled = onceSettled(() => {
      this.#checkLoadedChildren();
      changed();
    });
  }

  /** Says which model holds the ticks, and in which columns. */
  follow(model: TreeModel, columnOf: ColumnOf): void {
    const column = columnOf('active') ?? -1;
    this.#columnOf = columnOf;
    if (model === this.#model && column === this.#column) return;
    this.stop();
    this.#stopObserving = model.observe(this);
    [this.#model, this.#column] = [model, column];
  }

  stop(): void {
    this.#stopObserving?.();
    this.#model = null;
    for (const known of [this.#branches, this.#awaitingChildren, this.#outdated]) known.clear();
  }

  stateOf(iter: TreeIter): State {
    return this.#branches.get(iter)?.state ?? this.#workOut(iter);
  }

  /** Hands each value down as far as a row that has its own, and gives each ancestor what its children then have. */
  spread(given: ReadonlyMap<TreeIter, boolean>, set: SetFlag): void {
    const model = this.#model;
    if (!model) return;
    const states = new Map<TreeIter, State>(given);
    for (const [row, active] of states) {
      const children = childrenOf(model, row);
      for (const child of children) if (!states.has(child)) states.set(child, active);
      if (active && children.length === 0 && model.iterHasChild(row)) this.#awaitingChildren.add(row);
    }
    for (const above of ancestorsOf(model, given.keys()).reverse()) {
      states.set(above, sharedBy(childrenOf(model, above).map((child) => states.get(child) ?? this.stateOf(child))));
    }
    for (const [row, state] of states) setState(row, state, set);
  }

  /** Gives a row and its ancestors the values that they show. */
  storeFrom(iter: TreeIter | null, set: SetFlag): void {
    const rows: [TreeIter, State][] = [];
    for (let row = iter; row; row = this.#model?.iterParent(row) ?? null) rows.push([row, this.stateOf(row)]);
    for (const [row, state] of rows) setState(row, state, set);
  }

  modelChanged(change: ModelChange): void {
    const model = this.#model;
    if (change.type === 'refreshed') {
      this.#branches.clear();
      this.#settled();
      return;
    }
    const parent = model?.getIter(change.parent);
    if (!model || !parent) return;
    if (change.type === 'changed' && !this.#branches.has(parent) && this.#awaitingChildren.size === 0) return;
    if (!this.#update(model, parent, change)) return;
    if (change.type === 'inserted' || change.type === 'deleted') this.#outdate(parent);
    this.#settled();
  }

  /** Takes a change of one child into what is known, or else forgets that. Returns false if it was not one of a tick. */
  #update(model: TreeModel, parent: TreeIter, change: ModelChange): boolean {
    const branch = this.#branches.get(parent);
    const edit = branch && editOf(model, parent, change, branch.length);
    if (!edit) {
      this.#forget(model, parent);
      return true;
    }
    if (!branch.splice(edit.index, edit.removedCount, ...edit.added.map((child) => this.#known(child)))) return false;
    for (let row = parent, above; (above = model.iterParent(row)); row = above) {
      const outer = this.#branches.get(above);
      if (outer?.length !== model.iterNChildren(above)) this.#forget(model, above);
      else if (outer.splice(model.iterIndex(row), 1, this.#known(row))) continue;
      break;
    }
    return true;
  }

  #forget(model: TreeModel, iter: TreeIter): void {
    // A row that was a leaf until now has no branch of its own, though its parent has one.
    this.#branches.delete(iter);
    let above = model.iterParent(iter);
    while (above && this.#branches.delete(above)) above = model.iterParent(above);
  }

  /** Waits for the end of the task, so that rows which are added one at a time cost one pass. */
  #outdate(parent: TreeIter): void {
    if (this.#outdated.size === 0) queueMicrotask(() => this.#storeOutdated());
    this.#outdated.add(parent);
  }

  #storeOutdated(): void {
    const [model, parents] = [this.#model, [...this.#outdated]];
    this.#outdated.clear();
    if (!model?.isEditable) return;
    const set = flagSetter(model, this.#columnOf, (_, iter, column, value) => {
      if (model.iterIsValid(iter) && toBoolean(model.getValue(iter, column)) !== toBoolean(value))
        model.setValue?.(iter, column, value);
    });
    batch(() => parents.forEach((parent) => model.iterIsValid(parent) && this.storeFrom(parent, set)));
  }

  #known(iter: TreeIter): State {
    return this.#branches.get(iter)?.state ?? toBoolean(this.#model?.getValue(iter, this.#column));
  }

  /** Finds the state of a row from its descendants, from the leaves up. A loop, since a deep tree would overflow the stack. */
  #workOut(top: TreeIter): State {
    const model = this.#model;
    if (!model?.iterHasChild(top)) return this.#known(top);
    const parents = [{ iter: top, children: childrenOf(model, top) }];
    for (const { children } of parents) {
      for (const iter of children) {
        if (!this.#branches.has(iter) && model.iterHasChild(iter))
          parents.push({ iter, children: childrenOf(model, iter) });
      }
    }
    for (const { iter, children } of parents.reverse()) {
      const states = children.map((child) => this.#known(child));
      if (states.length > 0) this.#branches.set(iter, new Branch(states));
      else if (this.#known(iter)) this.#awaitingChildren.add(iter);
    }
    return this.#known(top);
  }

  #checkLoadedChildren(): void {
    const model = this.#model;
    for (const iter of this.#awaitingChildren) {
      const value = model?.iterIsValid(iter) ? model.getValue(iter, this.#column) : null;
      const children = model && toBoolean(value) ? childrenOf(model, iter) : null;
      if (children?.length !== 0) this.#awaitingChildren.delete(iter);
      if (model?.isEditable) for (const child of children ?? []) model.setValue?.(child, this.#column, value);
    }
  }
}

/** A change as a splice of the `known` children; `null` if more than one loaded row is concerned, or none is left. */
function editOf(model: TreeModel, parent: TreeIter, change: ModelChange, known: number) {
  if (change.type !== 'inserted' && change.type !== 'deleted' && change.type !== 'changed') return null;
  const { type, index } = change;
  const child = type === 'deleted' ? null : model.iterNthChild(parent, index);
  if (child && (model.loadStateOf(child) !== 'ready' || (type === 'inserted' && model.iterHasChild(child))))
    return null;
  const edit = { index, removedCount: Number(type !== 'inserted'), added: child ? [child] : [] };
  const count = known - edit.removedCount + edit.added.length;
  return count > 0 && count === model.iterNChildren(parent) ? edit : null;
}

function sharedBy(states: readonly State[]): State {
  return states.every((each) => each === states[0]) ? states[0] : 'mixed';
}

/** The ancestors of these rows: each once, and parents before their children. */
function ancestorsOf(model: TreeModel, rows: Iterable<TreeIter>): TreeIter[] {
  const found = new Set<TreeIter>();
  for (const row of rows) {
    const chain: TreeIter[] = [];
    for (let above = model.iterParent(row); above && !found.has(above); above = model.iterParent(above))
      chain.push(above);
    for (const above of chain.reverse()) found.add(above);
  }
  return [...found];
}
