import { firstWhere } from '../../base/first-where.js';
import { TreePath } from '../tree-path.js';
import { SlotList, type BlockTable, type SlotSeries } from './slot-list.js';
import { NONE, ROOT } from './slots.js';

/** A tree of slots. A level exists only once it has been added, so a tree can cover just the part that is in use. */
export class SlotTree {
  readonly table: BlockTable = [];
  readonly #levels = new Map<number, SlotList>();
  #top: SlotList | undefined;
  /** The levels that began as runs, which are not in the table. Slots are handed out in order, so these are sorted. */
  readonly #runs: { first: number; parent: number }[] = [];
  /** The level of the latest look-up, which the next one mostly needs too. */
  #recent: SlotList | undefined;

  /** Whether there is no level below the top. */
  get isFlat(): boolean {
    return this.#levels.size === 0;
  }

  /** The children of a slot or of `ROOT`, if that level has been added. */
  level(parent: number): SlotList | undefined {
    return parent === ROOT ? this.#top : this.#levels.get(parent);
  }

  addLevel(parent: number, children: SlotSeries): SlotList {
    const level = new SlotList(parent, this.table);
    level.assign(children);
    if (parent !== ROOT && 'first' in children) this.#runs.push({ first: children.first, parent });
    return this.addList(level);
  }

  /** The list must have been made with this tree's `table`. */
  addList<List extends SlotList>(level: List): List {
    const { parent } = level;
    if (parent === ROOT) return (this.#top = level);
    const above = this.siblingsOf(parent);
    above.hasBranches = true;
    level.depth = above.depth + 1;
    this.#levels.set(parent, level);
    return level;
  }

  /** Removes the levels below a slot, and tells `visit` about each slot that was in them. */
  dropBelow(parent: number, visit?: (slot: number) => void): void {
    if (this.isFlat || !this.#levels.has(parent)) return;
    for (const level of [...this.levelsFrom(parent)]) {
      if (visit) level.seen().forEach((slot) => visit(slot));
      level.assign([]);
      this.#levels.delete(level.parent);
    }
  }

  /** The levels from a slot's children down, in tree order. A level may be rearranged while it is being visited. */
  *levelsFrom(parent: number): Generator<SlotList> {
    const pending = [parent];
    for (let slot = pending.pop(); slot !== undefined; slot = pending.pop()) {
      const level = this.level(slot);
      if (!level) continue;
      yield level;
      if (!level.hasBranches) continue;
      for (const child of level.seen().reverse()) if (this.#levels.has(child)) pending.push(child);
    }
  }

  /** The first index from `start` on whose slot has a level, or -1. */
  nextOpenIn(level: SlotList, start: number): number {
    if (!level.hasBranches) return -1;
    for (let index = start; index < level.length; index++) if (this.#levels.has(level.at(index))) return index;
    return -1;
  }

  has(slot: number): boolean {
    return this.#lowerLevelOf(slot) !== undefined || (this.#top?.has(slot) ?? false);
  }

  /** The level that holds a slot of this tree. */
  siblingsOf(slot: number): SlotList {
    const level = this.isFlat ? this.#top : (this.#lowerLevelOf(slot) ?? this.#top);
    if (!level) throw new Error('The tree is empty.');
    return level;
  }

  parentOf(slot: number): number {
    return this.siblingsOf(slot).parent;
  }

  indexOf(slot: number): number {
    return this.siblingsOf(slot).indexOf(slot);
  }

  pathOf(slot: number): TreePath {
    if (slot === ROOT) return TreePath.root;
    const indices: number[] = [];
    for (let step = slot; step !== ROOT; step = this.parentOf(step)) indices.push(this.indexOf(step));
    return indices.reduceRight((path, index) => path.appendIndex(index), TreePath.root);
  }

  /** `ROOT` for the empty path, and `NONE` if the path leads out of the levels that exist. */
  slotAt(path: TreePath): number {
    let slot = ROOT;
    for (const index of path.indices) {
      const level = this.level(slot);
      if (!level || index >= level.length) return NONE;
      slot = level.at(index);
    }
    return slot;
  }

  isAncestor(ancestor: number, slot: number): boolean {
    for (let step = slot; step !== ROOT;) {
      step = this.parentOf(step);
      if (step === ancestor) return true;
    }
    return false;
  }

  /** The level of a slot below the top. For a top-level slot it gives either that level or `undefined`. */
  #lowerLevelOf(slot: number): SlotList | undefined {
    const runs = this.#runs;
    if (this.table[slot] || runs.length === 0) return this.table[slot]?.list;
    if (this.#recent?.has(slot)) return this.#recent;
    const after = firstWhere(runs.length, (at) => runs[at].first > slot);
    const level = after > 0 ? this.#levels.get(runs[after - 1].parent) : undefined;
    return level?.has(slot) ? (this.#recent = level) : undefined;
  }
}
