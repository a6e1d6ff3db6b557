import { forEachChunk, readAll, roomForValues, type BulkReader } from '../bulk-reader.js';
import { isEmptyValue } from '../columns.js';
import type { ModelChange, Remapping, Sources } from '../model-change.js';
import { RowFollower, type RowKeeper } from '../slots/row-follower.js';
import type { SlotList } from '../slots/slot-list.js';
import { NONE, ROOT, type Slot } from '../slots/slots.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import type { TreePath } from '../tree-path.js';
import { Homes } from './homes.js';
import type { Accumulator, MakeAccumulator } from './total-functions.js';

/** Something that has totals: all rows, a group, or a row with children. What counts in it counts in its parent too. */
export interface Tally {
  parent: Tally | null;
  /** One for each column that has a total. */
  totals: Accumulator[];
}

/** A row with children. */
interface Branch extends Tally {
  readonly slot: Slot;
  children: number;
}

export interface TotalColumn {
  readonly name: string;
  readonly make: MakeAccumulator;
}

/** Keeps the totals of a model's leaves in step with it. Its owner passes the model's changes on. */
export class LeafTotals implements RowKeeper {
  /** The tallies that have changed, each standing for its ancestors too. The owner empties this. */
  readonly touched = new Set<Tally>();

  readonly #rows: RowFollower;
  /** For each column and slot, the value that was counted. By the time a model announces a change, it has lost the old one. */
  #values: unknown[][] = [];
  /** For each slot, the tally directly above it. */
  #homes = new Homes<Tally>();
  readonly #branches = new Map<number, Branch>();
  /** While `recount` runs: the groups, each before its parent. */
  #groups: readonly Tally[] = [];
  /** While `remap` runs: for each top-level row, the slot that it had, or -1 if it is new. */
  #slotsBefore: Int32Array | null = null;
  /** While `remap` runs: whether the totals still count the rows that stay. */
  #keepsTotals = false;

  constructor(
    private readonly model: TreeModel,
    readonly columns: readonly TotalColumn[],
    private readonly all: Tally,
    private readonly collator: () => Intl.Collator,
  ) {
    this.#rows = new RowFollower(model, this);
  }

  makeTotals(): Accumulator[] {
    return this.columns.map(({ make }) => make(this.collator));
  }

  /** Counts everything anew. `homes` has the group of each top-level row, and `groups` each group before its parent. */
  recount(homes: Homes<Tally>, groups: readonly Tally[]): void {
    [this.#homes, this.#groups] = [homes, groups];
    this.#rows.restart();
    this.touched.clear();
  }

  /** Follows the coming and going of many top-level rows, as under a new filter. Only those that come are read. */
  remap(change: Remapping, homes: Homes<Tally>, groups: readonly Tally[]): void {
    const { sources } = change;
    if (this.hasBranches) {
      this.#rows.followRowByRow(change);
      sources.forEach((source, index) => source < 0 && this.regroup(index, homes.get(index) ?? this.all));
      this.touched.clear();
      return;
    }
    const top = this.#rows.mirror.level(ROOT) as SlotList;
    const staying = countStaying(sources);
    // Adding up the remembered values of a few rows is quicker than taking many out.
    this.#keepsTotals = top.length + sources.length - 2 * staying <= staying;
    if (this.#keepsTotals) for (const slot of top.leftOut(sources)) this.#count(slot, -1);
    this.#slotsBefore = sources.map((source) => (source < 0 ? -1 : top.at(source)));
    this.recount(homes, groups);
    [this.#slotsBefore, this.#keepsTotals] = [null, false];
  }

  /** A new top-level row is in no group until `regroup` puts it in one. A change in bulk needs `remap` or `recount`. */
  follow(change: ModelChange): void {
    this.#rows.modelChanged(change);
  }

  /** Moves a top-level row, with its descendants, to another tally. */
  regroup(index: number, home: Tally): void {
    const { mirror } = this.#rows;
    const top = mirror.level(ROOT)?.at(index) ?? NONE;
    const branch = this.#branches.get(top);
    const below = () => Array.from(mirror.levelsFrom(top), (level) => [...level.toArray()]).flat();
    const leaves = branch ? below().filter((slot) => !this.#branches.has(slot)) : [top];
    for (const leaf of leaves) this.#count(leaf, -1);
    this.#homes.set(top, home);
    if (branch) branch.parent = home;
    for (const leaf of leaves) this.#count(leaf, 1);
  }

  get hasBranches(): boolean {
    return this.#branches.size > 0;
  }

  /** `undefined` for a leaf. */
  branchAt(path: TreePath): Tally | undefined {
    return this.#branches.get(this.#rows.mirror.slotAt(path));
  }

  /** `null` unless the tally is that of a row which still has children. */
  pathOf(tally: Tally): TreePath | null {
    const { slot } = tally as Branch;
    return this.#branches.get(slot) === tally ? this.#rows.mirror.pathOf(slot) : null;
  }

  // For the follower

  restart(count: number): void {
    this.#branches.clear();
    const before = this.#slotsBefore;
    this.#values = this.columns.map(({ name }, column) => {
      const valueAt = this.model.topValues(name);
      return before ? carryOver(this.#values[column], before, valueAt) : readAll(valueAt, count);
    });
    if (this.#keepsTotals) before?.forEach((old, slot) => old < 0 && this.#count(slot, 1));
    else this.#addUp();
    this.#groups = [];
  }

  add(slot: Slot, iter: TreeIter): void {
    const parent = this.#rows.mirror.parentOf(slot);
    this.#homes.set(slot, parent === ROOT ? this.all : this.#gainChild(parent));
    this.columns.forEach(({ name }, column) => (this.#values[column][slot] = this.#read(iter, name)));
    this.#count(slot, 1);
  }

  update(slot: Slot, iter: TreeIter): void {
    const isLeaf = !this.#branches.has(slot);
    for (let column = 0; column < this.columns.length; column++) {
      const [before, after] = [this.#values[column][slot], this.#read(iter, this.columns[column].name)];
      if (before === after) continue;
      this.#values[column][slot] = after;
      if (!isLeaf) continue;
      this.#countValue(slot, column, before, -1);
      this.#countValue(slot, column, after, 1);
    }
  }

  remove(slot: Slot): void {
    const home = this.#homes.get(slot) as Branch;
    if (!this.#branches.delete(slot)) this.#count(slot, -1);
    this.#homes.set(slot, undefined);
    this.touched.add(home);
    if (this.#branches.get(home.slot) !== home || --home.children > 0) return;
    this.#branches.delete(home.slot);
    this.#count(home.slot, 1);
  }

  /** Counts each top-level row in its own tally, and then each group in its parent. */
  #addUp(): void {
    for (const tally of [...this.#groups, this.all]) tally.totals = this.makeTotals();
    this.#values.forEach((values, column) => {
      forEachChunk(values.length, ({ length }, start) =>
        countColumn(values, this.#homes, column, start, start + length),
      );
    });
    for (const { parent, totals } of this.#groups) totals.forEach((total, at) => parent?.totals[at].addAll(total));
  }

  /** A leaf that becomes a parent stops counting itself. */
  #gainChild(slot: Slot): Branch {
    let branch = this.#branches.get(slot);
    if (!branch) {
      this.#count(slot, -1);
      branch = { slot, children: 0, parent: this.#homes.get(slot) ?? null, totals: this.makeTotals() };
      this.#branches.set(slot, branch);
    }
    branch.children++;
    return branch;
  }

  #read(iter: TreeIter, name: string): unknown {
    return this.model.columns.find(name) && this.model.getValue(iter, name);
  }

  #count(slot: Slot, sign: number): void {
    this.#values.forEach((values, column) => this.#countValue(slot, column, values[slot], sign));
  }

  #countValue(slot: Slot, column: number, value: unknown, sign: number): void {
    const home = this.#homes.get(slot);
    if (!home || isEmptyValue(value)) return;
    for (let tally: Tally | null = home; tally; tally = tally.parent) tally.totals[column].add(value, sign);
    this.touched.add(home);
  }
}

function countStaying(sources: Sources): number {
  let count = 0;
  for (let index = 0; index < sources.length; index++) if (sources[index] >= 0) count++;
  return count;
}

function carryOver(known: readonly unknown[], slotsBefore: Int32Array, valueAt: BulkReader): unknown[] {
  const values = roomForValues(slotsBefore.length);
  for (let index = 0; index < values.length; index++) {
    values[index] = slotsBefore[index] < 0 ? valueAt(index) : known[slotsBefore[index]];
  }
  return values;
}

function countColumn(
  values: readonly unknown[],
  homes: Homes<Tally>,
  column: number,
  start: number,
  end: number,
): void {
  for (let index = start; index < end; index++) {
    const value = values[index];
    if (typeof value === 'number' ? !Number.isNaN(value) : !isEmptyValue(value))
      homes.get(index)?.totals[column].add(value, 1);
  }
}
