import { quote } from '../../base/errors.js';
import { firstWhere } from '../../base/first-where.js';
import { isBatching, onceSettled, transact } from '../change-queue.js';
import { isIdentity } from '../model-change.js';
import type { RowTest } from '../row-test.js';
import { TreeModel, type TreeIter } from '../tree-model.js';
import { TreePath } from '../tree-path.js';
import type { SlotList, SlotSeries } from './slot-list.js';
import { SlotTree } from './slot-tree.js';
import { NONE, ROOT, type Slots } from './slots.js';

/**
 * Announcing a change takes time for each level above its row. So in a batch, changes below this depth are announced
 * together, as one refresh at the end.
 */
const DEEPEST_ANNOUNCED = 200;

export type CompareSlots = (a: number, b: number) => number;

/**
 * What the stores and the layers share: rows are slots in a tree whose levels load on first use, and an iter is a
 * slot's token. The methods that change the tree also announce the change, and belong inside `transact`.
 */
export abstract class SlotModel<R = unknown> extends TreeModel<R> {
  /** @internal */
  protected abstract readonly slots: Slots;
  /** @internal */
  protected readonly tree = new SlotTree();
  #refreshLater: (() => void) | undefined;

  /** @internal The slots of a level that is needed for the first time. See `SlotTree.addLevel`. */
  protected abstract loadLevel(parent: number): SlotSeries;

  /** @internal Lets go of a row that has left its level, and of everything below it. */
  protected abstract discard(slot: number): void;

  /** @internal A cheap look at a row whose children are not loaded. False means that it has none. */
  protected abstract mayHaveChildren(slot: number): boolean;

  /** @internal False while `discard` would have nothing to do. */
  protected get mustDiscard(): boolean {
    return true;
  }

  iterNChildren(parent: TreeIter | null = null): number {
    return this.#childrenIfAny(this.parentSlotOf(parent))?.length ?? 0;
  }

  iterNthChild(parent: TreeIter | null, n: number): TreeIter | null {
    const level = this.#childrenIfAny(this.parentSlotOf(parent));
    return level && Number.isInteger(n) && n >= 0 && n < level.length ? this.slots.tokenOf(level.at(n)) : null;
  }

  getPath(iter: TreeIter): TreePath {
    return this.tree.pathOf(this.slotOf(iter));
  }

  override iterParent(iter: TreeIter): TreeIter | null {
    const parent = this.tree.parentOf(this.slotOf(iter));
    return parent === ROOT ? null : this.slots.tokenOf(parent);
  }

  override iterIndex(iter: TreeIter): number {
    return this.tree.indexOf(this.slotOf(iter));
  }

  override iterIsValid(iter: TreeIter): boolean {
    return this.liveSlotOf(iter) !== NONE;
  }

  /** @internal This finds the level once, and not for each row. */
  override indexesWhere(parent: TreeIter | null, count: number, test: RowTest): number[] {
    if (!parent && test.amongTop) return test.amongTop(Math.min(count, this.iterNChildren(null)));
    const { slots } = this;
    const level = this.#childrenIfAny(this.parentSlotOf(parent));
    const indexes: number[] = [];
    for (let index = 0; level && index < count && index < level.length; index++) {
      if (test(slots.tokenOf(level.at(index)))) indexes.push(index);
    }
    return indexes;
  }

  /** @internal The slot of an iter, or `NONE`. */
  protected liveSlotOf(iter: TreeIter): number {
    return this.slots.slotOf(iter);
  }

  /** @internal */
  protected slotOf(iter: TreeIter): number {
    const slot = this.liveSlotOf(iter);
    if (slot !== NONE) return slot;
    const causes = 'its row has been removed, or it is from another model. Get one with getIter(path)';
    throw new RangeError(`${quote(iter)} is not a valid iter: ${causes}.`);
  }

  /** @internal */
  protected parentSlotOf(parent: TreeIter | null | undefined): number {
    return parent === null || parent === undefined ? ROOT : this.slotOf(parent);
  }

  /** @internal */
  protected childrenOf(parent: number): SlotList {
    return this.tree.level(parent) ?? this.tree.addLevel(parent, this.loadLevel(parent));
  }

  /** @internal */
  protected loadAllBelow(parent: number): void {
    if (!this.#childrenIfAny(parent) || this.isList) return;
    for (const level of this.tree.levelsFrom(parent)) for (const slot of level.toArray()) this.#childrenIfAny(slot);
  }

  /** @internal */
  protected attach(level: SlotList, index: number, slot: number): void {
    level.splice(index, 0, [slot]);
    if (!this.isWatched) return;
    const path = this.tree.pathOf(level.parent).appendIndex(index);
    const iter = this.slots.tokenOf(slot);
    this.rowInserted(path, iter);
    if (this.hasRowHandlers && this.iterHasChild(iter)) this.emitLater('row-has-child-toggled', path, iter);
    if (level.length === 1) this.#announceToggle(level);
  }

  /** @internal */
  protected detach(slot: number): void {
    const level = this.tree.siblingsOf(slot);
    const index = level.indexOf(slot);
    level.splice(index, 1);
    this.discard(slot);
    if (!this.isWatched) return;
    this.rowDeleted(this.tree.pathOf(level.parent).appendIndex(index));
    if (level.length === 0) this.#announceToggle(level);
  }

  /** @internal `to` is the index that the row ends up with. */
  protected move(slot: number, to: number): void {
    const level = this.tree.siblingsOf(slot);
    const from = level.indexOf(slot);
    if (from === to) return;
    level.splice(from, 1);
    level.splice(to, 0, [slot]);
    if (this.isWatched) this.rowMoved(this.tree.pathOf(level.parent), from, to);
  }

  /** @internal Makes a level hold exactly these slots, in this order. `areAllThere` says that none is new to it. */
  protected rearrange(level: SlotList, slots: ArrayLike<number>, areAllThere = false): void {
    const oldCount = level.length;
    // While every slot equals its index, the new slots are also the old indexes that observers need. That spares the
    // first sort or filter a pass over all rows.
    const slotsAreIndexes = areAllThere && level.isRange && slots instanceof Int32Array;
    const sources = slotsAreIndexes ? slots : new Int32Array(slots.length);
    const kept = slotsAreIndexes ? slots.length : findSources(level, slots, sources);
    if (slots.length === oldCount && isIdentity(sources)) return;

    const gone = kept < oldCount && this.mustDiscard ? level.leftOut(sources) : [];
    level.assign(slots);
    for (const slot of gone) this.discard(slot);
    if (!this.isWatched) return;
    this.rowsRemapped(this.tree.pathOf(level.parent), sources, oldCount);
    if (oldCount === 0 || slots.length === 0) this.#announceToggle(level);
  }

  /** @internal */
  protected announceChange(slot: number): void {
    if (!this.isWatched) return;
    const level = this.tree.siblingsOf(slot);
    if (level.depth > DEEPEST_ANNOUNCED && isBatching() && !this.hasHandlers('row-changed')) {
      (this.#refreshLater ??= onceSettled(() => this.#refresh()))();
      return;
    }
    const parent = this.tree.pathOf(level.parent);
    const index = level.indexOf(slot);
    // This runs for each value of a stream of updates, so the row's own path is made only for a handler.
    if (this.hasHandlers('row-changed'))
      this.emitLater('row-changed', parent.appendIndex(index), this.slots.tokenOf(slot));
    this.tellObservers({ type: 'changed', parent, index });
  }

  /** @internal Where a slot belongs in a sorted level, after any that it ties with. */
  protected placeIn(level: SlotList, slot: number, compare: CompareSlots, from = 0, to = level.length): number {
    return from + firstWhere(to - from, (offset) => compare(level.at(from + offset), slot) > 0);
  }

  /** @internal Moves a row whose values changed to where it now belongs in its otherwise sorted level. */
  protected keepSorted(slot: number, compare: CompareSlots): void {
    const level = this.tree.siblingsOf(slot);
    const index = level.indexOf(slot);
    if (index > 0 && compare(level.at(index - 1), slot) > 0) {
      this.move(slot, this.placeIn(level, slot, compare, 0, index));
    } else if (index < level.length - 1 && compare(slot, level.at(index + 1)) > 0) {
      this.move(slot, this.placeIn(level, slot, compare, index + 1) - 1);
    }
  }

  #refresh(): void {
    transact(() => this.tellObservers({ type: 'refreshed', parent: TreePath.root }));
  }

  /** Spares a leaf the empty level that asking about its children would otherwise leave behind. */
  #childrenIfAny(parent: number): SlotList | undefined {
    return (
      this.tree.level(parent) ?? (parent === ROOT || this.mayHaveChildren(parent) ? this.childrenOf(parent) : undefined)
    );
  }

  #announceToggle({ parent }: SlotList): void {
    if (parent !== ROOT) this.rowHasChildToggled(this.tree.pathOf(parent), this.slots.tokenOf(parent));
  }
}

/** Fills `sources` with the index that each slot has in the level, and returns how many have one. */
function findSources(level: SlotList, slots: ArrayLike<number>, sources: Int32Array): number {
  let found = 0;
  level.prepareSearch();
  for (let index = 0; index < slots.length; index++) if ((sources[index] = level.indexOf(slots[index])) >= 0) found++;
  return found;
}
