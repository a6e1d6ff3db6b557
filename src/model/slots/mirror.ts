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

const MOST_UNRELEASED = 8;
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

  /** For each remapping whose dropped slots are not released yet, the function that lists them. */
  readonly #unreleased: (() => number[])[] = [];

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
    this.#releaseDropped();
    return this.addLevel(parent, this.slots.takeMany(count));
  }

  /** Opens every level that has rows, in one pass. Returns the slots of the parents whose children have yet to load. */
  openAll(top: SlotList): number[] {
    const { model, slots } = this;
    const unloaded: number[] = [];
    const pending = [{ level: top, parent: this.#placeOf(ROOT).iter }];
    this.#releaseDropped();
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
    this.#releaseDropped();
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

  /** Rearranges a level. In a flat list, `onRelease` may hear of dropped rows later, but before their slots are reused. */
  remap(level: SlotList, sources: Sources): void {
    const anyNew = sources.includes(-1);
    const before = level.snapshot();
    if (anyNew) this.#releaseDropped();
    level.assign(level.isRange && !anyNew ? sources : this.#slotsFor(level, sources));
    if (sources.length === before.length && !anyNew) return;
    this.#unreleased.push(() => before.leftOut(sources));
    if (!this.isFlat || this.#unreleased.length > MOST_UNRELEASED) this.#releaseDropped();
  }

  /** Releases the slots that remappings have dropped. That is put off, since a filter drops most rows of a long list. */
  #releaseDropped(): void {
    for (let leftOut = this.#unreleased.pop(); leftOut; leftOut = this.#unreleased.pop()) {
      // The highest slot goes first, so that arrays indexed by slot grow only once.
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
