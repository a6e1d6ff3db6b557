import type { ModelChange, Sources } from '../model-change.js';
import type { RowTest } from '../row-test.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { TreePath } from '../tree-path.js';
import type { SlotList } from './slot-list.js';
import { SlotTree } from './slot-tree.js';
import { NONE, ROOT, Slots } from './slots.js';

/** A row of the mirrored model; with a `null` iter, its top. */
interface Place {
  readonly iter: TreeIter | null;
  readonly path: TreePath;
}

const UNSWEPT_KEPT = 8;
const TOP: Place = { iter: null, path: TreePath.root };

/**
 * Gives the rows of any model slots that stay with them, for the levels that its owner opens. Layers and views keep
 * what they know about rows by these slots. Only paths are relied on, so a model's iters need no identity.
 */
export class Mirror extends SlotTree {
  readonly slots = new Slots();
  /** Told about each slot whose row has left the mirror. */
  onRelease: ((slot: number) => void) | null = null;

  /** Where parents are, until the structure next changes. This spares a deep row the walk from the top. */
  readonly #places = new Map<number, Place>();
  #top: Place | null = null;
  /** The latest answer of `iterOf`. Drawing or opening a row asks for it many times over. */
  #recentSlot = NONE;
  #recentIter: TreeIter = 0;

  readonly #unswept: (() => number[])[] = [];

  /** `findTop` gives the row whose children are the top level, when that is not the model's own. */
  constructor(
    readonly model: TreeModel,
    private readonly findTop: () => Place = () => TOP,
  ) {
    super();
  }

  /** Starts to mirror the children of a slot or of `ROOT`. */
  open(parent: number): SlotList {
    const count = this.model.iterNChildren(this.#placeOf(parent).iter);
    this.#sweep();
    return this.addLevel(parent, this.slots.takeMany(count));
  }

  /** Opens every level that has rows, in one pass. Returns the slots of the parents whose children have yet to load. */
  openAll(top: SlotList): number[] {
    const { model, slots } = this;
    const unloaded: number[] = [];
    const pending = [{ level: top, parent: this.#placeOf(ROOT).iter }];
    this.#sweep();
    for (const { level, parent } of pending) {
      for (const index of model.indexesOfParents(parent, level.length)) {
        const slot = level.at(index);
        const iter = model.iterNthChild(parent, index);
        const count = model.iterNChildren(iter);
        if (count === 0) unloaded.push(slot);
        else pending.push({ level: this.level(slot) ?? this.addLevel(slot, slots.takeMany(count)), parent: iter });
      }
    }
    return unloaded;
  }

  close(parent: number): void {
    this.dropBelow(parent, this.release);
  }

  /** The model's iter for a slot. */
  iterOf(slot: number): TreeIter {
    if (slot === this.#recentSlot && slot !== NONE) return this.#recentIter;
    const level = this.siblingsOf(slot);
    this.#recentIter = this.#childOf(this.#placeOf(level.parent), level.indexOf(slot));
    this.#recentSlot = slot;
    return this.#recentIter;
  }

  /** The slots of a level whose rows pass a test. */
  slotsWhere(level: SlotList, test: RowTest): Int32Array {
    const indexes = new Int32Array(this.model.indexesWhere(this.#placeOf(level.parent).iter, level.length, test));
    return level.isRange ? indexes : indexes.map((index) => level.at(index));
  }

  /** The slots of a level whose rows have children. */
  parentsIn(level: SlotList): number[] {
    return this.model.indexesOfParents(this.#placeOf(level.parent).iter, level.length).map((index) => level.at(index));
  }

  /** The model's path for a slot. */
  override pathOf(slot: number): TreePath {
    if (slot === ROOT) return this.#placeOf(ROOT).path;
    const level = this.siblingsOf(slot);
    return this.#placeOf(level.parent).path.appendIndex(level.indexOf(slot));
  }

  /** The slot for a path of the model; `NONE` if no open level has it. */
  override slotAt(path: TreePath): number {
    const top = this.#placeOf(ROOT).path;
    if (top.depth === 0) return path.depth === 0 ? ROOT : super.slotAt(path);
    return top.equals(path) || top.isAncestor(path) ? super.slotAt(new TreePath(path.indices.slice(top.depth))) : NONE;
  }

  /** The open level that a change concerns. The owner must call this first for every change. */
  levelFor(change: ModelChange): SlotList | undefined {
    this.#recentSlot = NONE;
    if (change.type !== 'changed') {
      this.#top = null;
      if (this.#places.size > 0) this.#places.clear();
    }
    return this.level(this.slotAt(change.parent));
  }

  insert(level: SlotList, index: number): number {
    this.#sweep();
    const slot = this.slots.take();
    level.splice(index, 0, [slot]);
    return slot;
  }

  remove(level: SlotList, index: number): void {
    const slot = level.at(index);
    level.splice(index, 1);
    this.close(slot);
    this.release(slot);
  }

  move(level: SlotList, from: number, to: number): void {
    const slot = level.at(from);
    level.splice(from, 1);
    level.splice(to, 0, [slot]);
  }

  /** Rows without children that leave are not told to `onRelease` now, but before their slots are given to others. */
  remap(level: SlotList, sources: Sources): void {
    const anyNew = sources.includes(-1);
    const before = level.snapshot();
    if (anyNew) this.#sweep();
    level.assign(level.isRange && !anyNew ? sources : this.#slotsFor(level, sources));
    if (sources.length === before.length && !anyNew) return;
    this.#unswept.push(() => before.leftOut(sources));
    if (!this.isFlat || this.#unswept.length > UNSWEPT_KEPT) this.#sweep();
  }

  /** Filtering a long list drops most of its rows. Letting go of each can wait, and is often never needed. */
  #sweep(): void {
    for (let leftOut = this.#unswept.pop(); leftOut; leftOut = this.#unswept.pop()) {
      // From the last, so that what is kept by slot grows once and not many times.
      for (const slot of leftOut().reverse()) {
        this.close(slot);
        this.release(slot);
      }
    }
  }

  #slotsFor(level: SlotList, sources: Sources): Int32Array {
    const slots = new Int32Array(sources.length);
    for (let at = 0; at < slots.length; at++) slots[at] = sources[at] < 0 ? this.slots.take() : level.at(sources[at]);
    return slots;
  }

  protected readonly release = (slot: number): void => {
    this.slots.release(slot);
    this.#recentSlot = NONE;
    if (this.#places.size > 0) this.#places.delete(slot);
    this.onRelease?.(slot);
  };

  #placeOf(slot: number): Place {
    if (slot === ROOT) return (this.#top ??= this.findTop());
    const known = this.#places.get(slot);
    if (known) return known;

    const unknown: number[] = [];
    let above = slot;
    for (; above !== ROOT && !this.#places.has(above); above = this.parentOf(above)) unknown.push(above);
    let place = this.#placeOf(above);
    for (let step = unknown.pop(); step !== undefined; step = unknown.pop()) {
      const index = this.indexOf(step);
      place = { iter: this.#childOf(place, index), path: place.path.appendIndex(index) };
      this.#places.set(step, place);
    }
    return place;
  }

  #childOf(parent: Place, index: number): TreeIter {
    const iter = this.model.iterNthChild(parent.iter, index);
    if (iter) return iter;
    const path = parent.path.appendIndex(index).toString();
    throw new Error(`The model lost its row "${path}" without saying so. Call rowDeleted() after removing a row.`);
  }
}
