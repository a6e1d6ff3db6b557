import { forEachChunk, readSome, roomForValues, type BulkReader, type CodedValues } from '../bulk-reader.js';
import type { Sources } from '../model-change.js';
import type { SlotList } from '../slots/slot-list.js';
import { ROOT, type Slots, type Slot } from '../slots/slots.js';
import type { SortKey } from '../sort/value-order.js';
import type { Tally } from '../totals/leaf-totals.js';
import type { Accumulator } from '../totals/total-functions.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { keyFuncOf, valueOfGroup, type GroupLevel } from './group-by.js';

type KeyFunc = (value: unknown) => SortKey | null;

const NO_ROWS = new Int32Array();

export class Group implements Tally {
  /** 0 for the group of all rows, which is no row itself. */
  readonly depth: number;
  readonly subgroups = new Map<SortKey | null, Group>();
  /** The number of rows in it, through all subgroups. */
  count = 0;
  /** In a group of the last level: its rows in order, until the model lists them. */
  waiting: Int32Array = NO_ROWS;

  constructor(
    readonly parent: Group | null,
    readonly slot: Slot,
    readonly key: SortKey | null,
    readonly value: unknown,
    public totals: Accumulator[],
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

/** Which groups there are, and which of them each top-level row of a model is in. It announces nothing. */
export class GroupIndex {
  readonly root = new Group(null, ROOT, null, null, []);

  readonly #bySlot = new Map<number, Group>();
  /** By a row's slot. The entry of a row that has gone may stay. */
  #homes: (Group | undefined)[] = [];
  readonly #keyFuncs: KeyFunc[];
  /** The slots of groups that have gone. New groups never take a removed row's slot, since a level may still list it. */
  readonly #spareSlots: number[] = [];

  constructor(
    private readonly model: TreeModel,
    private readonly levels: readonly GroupLevel[],
    private readonly slots: Slots,
    private readonly makeTotals: () => Accumulator[],
  ) {
    this.#keyFuncs = levels.map(keyFuncOf);
  }

  /** The group that a slot, or `ROOT`, stands for; `undefined` for a row. */
  groupAt(slot: Slot): Group | undefined {
    return slot === ROOT ? this.root : this.#bySlot.get(slot);
  }

  /** The group that a top-level row is in. */
  homeOf(slot: Slot): Group {
    return this.#homes[slot] ?? this.root;
  }

  /** Every group but the root, each before its parent. */
  get groups(): Group[] {
    return [...this.#bySlot.values()].reverse();
  }

  /** The group that the values of a top-level row call for. It is made if need be. */
  find(index: number): Group {
    return this.#find(index, this.#readers());
  }

  /** Whether the values of a top-level row still call for a group. */
  belongsIn(iter: TreeIter, home: Group): boolean {
    const { model } = this;
    for (let group = home; group.parent; group = group.parent) {
      const { column } = this.levels[group.depth - 1];
      const cell = model.columns.find(column) && model.getValue(iter, column);
      if (this.#keyFuncs[group.depth - 1](cell) !== group.key) return false;
    }
    return true;
  }

  /** `sign` is -1 for a row that leaves. */
  count(slot: Slot, home: Group, sign: number): void {
    this.#homes[slot] = home;
    for (let group: Group | null = home; group; group = group.parent) group.count += sign;
  }

  /**
   * Puts every row in its group, and returns those groups by the rows' indexes. Groups left empty stay until `drop`.
   * With `sources`, the rows that were there before stay in their groups, and are not read.
   */
  assign(top: SlotList, sources?: Sources): Group[] {
    for (const group of [this.root, ...this.#bySlot.values()]) [group.count, group.waiting] = [0, NO_ROWS];
    const readers = this.#readers();
    const byIndex = new Array<Group>(top.length);
    const coded = sources ? [] : readers.map((valueAt) => valueAt.coded?.());
    if (sources) this.#assignNew(byIndex.fill(this.root), top, sources, readers);
    else if (coded.length > 0 && coded.every((each) => each !== undefined))
      this.#assignByCodes(byIndex, coded, readers);
    else this.#assignByValues(byIndex.fill(this.root), readers);
    for (const group of this.groups) if (group.parent) group.parent.count += group.count;

    if (top.isRange && this.#homes.length <= top.length) this.#homes = byIndex.slice();
    else this.#noteHomes(top, byIndex);
    return byIndex;
  }

  /** Hands the rows out to their groups as `waiting`, in this order. */
  deal(rows: Int32Array): void {
    // Without levels, single rows come and go uncounted.
    if (this.levels.length === 0) {
      this.root.waiting = rows;
      return;
    }
    const dealt = new Int32Array(rows.length);
    const lowest = this.groups.filter(({ depth }) => depth === this.levels.length);
    let start = 0;
    for (const group of lowest) group.waiting = dealt.subarray(start, (start += group.count));
    // Each group's count runs down as it fills from the end, and is then restored.
    for (let at = rows.length - 1; at >= 0; at--) {
      const group = this.homeOf(rows[at]);
      group.waiting[--group.count] = rows[at];
    }
    for (const group of lowest) group.count = group.waiting.length;
  }

  /** Forgets a group that has no rows. */
  drop(group: Group): void {
    group.parent?.subgroups.delete(group.key);
    this.#bySlot.delete(group.slot);
    this.slots.renew(group.slot);
    this.#spareSlots.push(group.slot);
  }

  /** Every row starts in the root, and goes down one level for each column. */
  #assignByValues(byIndex: Group[], readers: readonly BulkReader[]): void {
    const cells = roomForValues();
    forEachChunk(byIndex.length, (indexes, start) => {
      readers.forEach((valueAt, depth) => {
        readSome(valueAt, indexes, cells);
        this.#descend(byIndex, start, indexes.length, cells, this.#keyFuncs[depth]);
      });
      countIn(byIndex, start, start + indexes.length);
    });
  }

  #descend(byIndex: Group[], start: number, length: number, cells: readonly unknown[], keyOf: KeyFunc): void {
    for (let at = 0; at < length; at++) {
      const group = byIndex[start + at];
      const key = keyOf(cells[at]);
      byIndex[start + at] = group.subgroups.get(key) ?? this.#make(group, key, cells[at]);
    }
  }

  #assignNew(byIndex: Group[], top: SlotList, sources: Sources, readers: readonly BulkReader[]): void {
    for (let index = 0; index < byIndex.length; index++) {
      (byIndex[index] = sources[index] < 0 ? this.#find(index, readers) : this.homeOf(top.at(index))).count++;
    }
  }

  /** Looks a group up only for the first row that has its codes. */
  #assignByCodes(byIndex: Group[], coded: readonly CodedValues[], readers: readonly BulkReader[]): void {
    const combinations = coded.reduce((product, { values }) => product * values.length, 1);
    const known = new Array<Group | undefined>(combinations <= byIndex.length ? combinations : 0);
    for (let index = 0; index < byIndex.length; index++) {
      let code = 0;
      for (let depth = 0; depth < coded.length; depth++)
        code = code * coded[depth].values.length + coded[depth].codes[index];
      (byIndex[index] = known.length > 0 ? (known[code] ??= this.#find(index, readers)) : this.#find(index, readers))
        .count++;
    }
  }

  #noteHomes(top: SlotList, byIndex: readonly Group[]): void {
    const homes = this.#homes;
    homes.length = Math.max(homes.length, this.slots.end);
    for (let index = 0; index < byIndex.length; index++) homes[top.at(index)] = byIndex[index];
  }

  #readers(): BulkReader[] {
    return this.levels.map(({ column }) => this.model.topValues(column));
  }

  #find(index: number, readers: readonly ((index: number) => unknown)[]): Group {
    let group = this.root;
    for (let depth = 0; depth < readers.length; depth++) {
      const cell = readers[depth](index);
      const key = this.#keyFuncs[depth](cell);
      group = group.subgroups.get(key) ?? this.#make(group, key, cell);
    }
    return group;
  }

  #make(parent: Group, key: SortKey | null, cell: unknown): Group {
    const slot = this.#spareSlots.pop() ?? this.slots.takeRun(1).first;
    const group = new Group(parent, slot, key, valueOfGroup(this.levels[parent.depth], cell, key), this.makeTotals());
    parent.subgroups.set(key, group);
    this.#bySlot.set(slot, group);
    return group;
  }
}

function countIn(groups: readonly Group[], start: number, end: number): void {
  for (let index = start; index < end; index++) groups[index].count++;
}
