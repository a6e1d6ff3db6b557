import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import type { RowTest } from '../../model/row-test.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { isSensitiveIn } from '../../state/shown-text.js';
import type { MultipleValue } from './multiple-value.js';

export type Tick = boolean | 'mixed';

function childrenOf(model: TreeModel, parent: TreeIter): TreeIter[] {
  const children = Array.from({ length: model.iterNChildren(parent) }, (_, n) => model.iterNthChild(parent, n));
  return children.filter((child) => child !== null);
}

/**
 * Which rows are ticked, and what a tick does. In a tree that is shown as one, it goes down to a row's descendants, and
 * a parent is ticked when all its children are. With `leaves-only` a parent shows that, but is no value itself.
 */
export class Ticking {
  /** The rows that have a value somewhere below them, at a revision of the values. */
  #above: { revision: number; rows: Set<TreeIter> } | undefined;
  /** Rows that were ticked before all their children had loaded. */
  readonly #awaiting = new Set<TreeIter>();

  constructor(
    private readonly context: Pick<PickerContext, 'host' | 'rows' | 'popup'>,
    private readonly value: MultipleValue,
  ) {}

  get cascades(): boolean {
    return this.context.host.popupMode === 'tree';
  }

  tickOf(iter: TreeIter): Tick {
    const { model } = this.context.rows;
    if (this.#isValue(iter) || this.#awaiting.has(iter)) return true;
    if (!model || !this.cascades || !this.#rowsAbove(model).has(iter)) return false;
    return this.#areAllTicked(model, iter, (child) => this.#isValue(child)) || 'mixed';
  }

  /** Ticks these rows or, if they all are, takes their ticks away. Of their descendants, only those that show count. */
  toggle(tops: readonly TreeIter[]): void {
    const { model } = this.context.rows;
    if (!model) return;
    const shows = this.context.popup.list.state.rows.filter;
    const { rows, unloaded } = this.#branches(model, tops, shows);
    const isTicked = (iter: TreeIter) => this.#isValue(iter) || this.#awaiting.has(iter);
    // A parent follows from its children, so it is they that decide.
    const deciding = this.cascades ? [...rows.filter((iter) => !model.iterHasChild(iter)), ...unloaded] : rows;
    if ((deciding.length > 0 ? deciding : rows).every(isTicked)) this.#untick(model, rows, unloaded);
    else this.#tick(model, rows, unloaded);
  }

  /** Takes a value's tick away, with those that follow from it. */
  untick(iter: TreeIter): void {
    const { model } = this.context.rows;
    const branch = model && this.#branches(model, [iter], null);
    if (model && branch) this.#untick(model, [iter, ...branch.rows], branch.unloaded);
  }

  /** Call this when the model has changed: children that have loaded below a ticked row get its tick. */
  tickArrivals(): void {
    const { model } = this.context.rows;
    if (!model || this.#awaiting.size === 0) return;
    const isStillTicked = (iter: TreeIter) => this.context.host.leavesOnly || this.#isValue(iter);
    const parents = [...this.#awaiting].filter((iter) => model.iterIsValid(iter) && isStillTicked(iter));
    this.forget();
    const { rows, unloaded } = this.#branches(model, parents, null);
    this.#tick(model, rows, unloaded);
  }

  forget(): void {
    this.#awaiting.clear();
    this.context.rows.model?.showRows(this, []);
  }

  #tick(model: TreeModel, rows: readonly TreeIter[], unloaded: readonly TreeIter[]): void {
    const { chosen } = this.value;
    const ticked = new Set(rows);
    if (this.cascades && !this.context.host.leavesOnly) {
      // Under a search, some children of these parents may be left without a tick.
      const isTicked = (iter: TreeIter) => this.#isValue(iter) || (ticked.has(iter) && !model.iterHasChild(iter));
      const waiting = new Set(unloaded);
      const isWhole = (iter: TreeIter) =>
        waiting.has(iter) || this.#areAllTicked(model, iter, (child) => waiting.has(child) || isTicked(child));
      for (const iter of rows) if (model.iterHasChild(iter) && !isWhole(iter)) ticked.delete(iter);
      for (const iter of this.#ancestorsOf(model, rows))
        if (this.#isOffered(model, iter) && isWhole(iter)) ticked.add(iter);
    }
    if (!this.value.change(chosen.describe([...ticked]), [])) return;
    for (const iter of unloaded) this.#awaiting.add(iter);
    if (unloaded.length > 0 && this.context.host.leavesOnly) this.#load(model);
    this.context.popup.redraw();
  }

  #untick(model: TreeModel, rows: readonly TreeIter[], unloaded: readonly TreeIter[]): void {
    const above = this.cascades ? this.#ancestorsOf(model, [...rows, ...unloaded]) : [];
    for (const iter of [...unloaded, ...above]) this.#awaiting.delete(iter);
    this.value.remove(this.value.chosen.describe([...rows, ...above]));
    this.context.popup.redraw();
  }

  /** Loads the children of the ticked parents, since with `leaves-only` only those can be values. */
  #load(model: TreeModel): void {
    const parents = [...this.#awaiting];
    for (const iter of parents) model.willExpand(iter);
    const children = parents.flatMap((iter) => childrenOf(model, iter));
    model.showRows(
      this,
      children.filter((iter) => model.loadStateOf(iter) !== 'ready'),
    );
  }

  /** The rows that a tick of `tops` would make values, parents first, and the parents whose children are still to come. */
  #branches(model: TreeModel, tops: readonly TreeIter[], shows: RowTest | null) {
    const rows: TreeIter[] = [];
    const unloaded: TreeIter[] = [];
    const pending = tops.toReversed();
    for (let iter = pending.pop(); iter !== undefined; iter = pending.pop()) {
      const isParent = !model.isList && model.iterHasChild(iter);
      if (!isParent || !this.context.host.leavesOnly) rows.push(iter);
      if (!isParent || !this.cascades) continue;
      const children = childrenOf(model, iter);
      const loaded = children.filter((child) => model.loadStateOf(child) === 'ready');
      if (children.length === 0 || loaded.length < children.length) unloaded.push(iter);
      for (const child of loaded.reverse())
        if (this.#isOffered(model, child) && (shows?.(child) ?? true)) pending.push(child);
    }
    return { rows, unloaded };
  }

  /** Whether each branch below a row ends in a ticked row. */
  #areAllTicked(model: TreeModel, top: TreeIter, isTicked: RowTest): boolean {
    const pending = [top];
    for (let parent = pending.pop(); parent !== undefined; parent = pending.pop()) {
      const count = model.iterNChildren(parent);
      if (count === 0) return false;
      for (let n = 0; n < count; n++) {
        const child = model.iterNthChild(parent, n);
        if (!child || model.loadStateOf(child) !== 'ready') return false;
        if (isTicked(child) || this.#awaiting.has(child) || !this.#isOffered(model, child)) continue;
        if (!model.iterHasChild(child)) return false;
        pending.push(child);
      }
    }
    return true;
  }

  #rowsAbove(model: TreeModel): Set<TreeIter> {
    const { revision } = this.value.chosen;
    if (this.#above?.revision !== revision) {
      const iters = this.value.list.flatMap(({ iter }) => (iter && model.iterIsValid(iter) ? [iter] : []));
      this.#above = { revision, rows: this.#ancestorsOf(model, iters) };
    }
    return this.#above.rows;
  }

  #ancestorsOf(model: TreeModel, iters: readonly TreeIter[]): Set<TreeIter> {
    const ancestors = new Set<TreeIter>();
    for (const iter of model.isList ? [] : iters) {
      for (let up = model.iterParent(iter); up && !ancestors.has(up); up = model.iterParent(up)) ancestors.add(up);
    }
    return ancestors;
  }

  #isValue(iter: TreeIter): boolean {
    const { chosen } = this.value;
    const id = chosen.size > 0 ? chosen.idReader()(iter) : null;
    return id !== null && chosen.has(toEditableText(id));
  }

  #isOffered(model: TreeModel, iter: TreeIter): boolean {
    const { host, rows } = this.context;
    return isSensitiveIn(rows.area, model, iter) && !host.rowSeparatorFunc?.(model, iter);
  }
}
