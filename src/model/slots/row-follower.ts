import { isReordering, type ModelChange } from '../model-change.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { Mirror } from './mirror.js';
import type { SlotList } from './slot-list.js';
import { NONE, ROOT, type Slot } from './slots.js';

/** Keeps something about each row of a model, by slot. */
export interface RowKeeper {
  /** Forgets all rows, and takes in the top level. The slot of each of those rows is its index. */
  restart(count: number): void;
  /** A parent comes before its children. */
  add(slot: Slot, iter: TreeIter): void;
  update(slot: Slot, iter: TreeIter): void;
  remove(slot: Slot): void;
}

/** Tells a keeper of every row that comes, goes or changes, at any depth. Its owner passes the model's changes on. */
export class RowFollower {
  mirror: Mirror;
  /** True at first, and after a change in bulk other than a sort. Nothing is followed until `restart`. */
  isBehind = true;

  constructor(
    private readonly model: TreeModel,
    private readonly keeper: RowKeeper,
  ) {
    this.mirror = new Mirror(model);
  }

  restart(): void {
    const { model } = this;
    const mirror = (this.mirror = new Mirror(model));
    const top = mirror.open(ROOT);
    mirror.onRelease = (slot) => this.keeper.remove(slot);
    this.isBehind = false;
    this.keeper.restart(top.length);
    if (model.isList) return;
    for (const slot of mirror.slotsWhere(top, (iter) => model.iterHasChild(iter))) this.#addBelow(slot);
  }

  modelChanged(change: ModelChange): void {
    const isBulk = change.type === 'remapped' && change.parent.depth === 0 && !isReordering(change);
    this.isBehind ||= change.type === 'refreshed' || isBulk;
    if (!this.isBehind) this.followRowByRow(change);
  }

  /** As `modelChanged`, also where many top-level rows come or go. */
  followRowByRow(change: ModelChange): void {
    const { mirror } = this;
    const level = mirror.levelFor(change);
    if (level) {
      this.#follow(level, change);
      return;
    }
    // Every row with children has a level here. So the parent was a leaf, and these are its first children.
    const leaf = mirror.slotAt(change.parent);
    if (leaf !== NONE) this.#addBelow(leaf);
  }

  #follow(level: SlotList, change: ModelChange): void {
    const { mirror } = this;
    switch (change.type) {
      case 'changed':
        this.keeper.update(level.at(change.index), mirror.iterOf(level.at(change.index)));
        break;
      case 'inserted':
        this.#add(mirror.insert(level, change.index));
        break;
      case 'deleted':
        mirror.remove(level, change.index);
        break;
      case 'moved':
        mirror.move(level, change.index, change.to);
        break;
      case 'remapped':
        mirror.remap(level, change.sources);
        change.sources.forEach((source, index) => {
          if (source < 0) this.#add(level.at(index));
        });
        break;
      default:
    }
  }

  #add(slot: Slot): void {
    this.keeper.add(slot, this.mirror.iterOf(slot));
    this.#addBelow(slot);
  }

  #addBelow(top: Slot): void {
    const { mirror } = this;
    const pending = [top];
    for (let parent = pending.pop(); parent !== undefined; parent = pending.pop()) {
      if (this.model.iterNChildren(mirror.iterOf(parent)) === 0) continue;
      for (const slot of mirror.open(parent).toArray()) {
        this.keeper.add(slot, mirror.iterOf(slot));
        pending.push(slot);
      }
    }
  }
}
