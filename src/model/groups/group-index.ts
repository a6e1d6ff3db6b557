import { forEachChunk, readSome, roomForValues, type BulkReader, type CodedValues } from '../bulk-reader.js';
import type { Sources } from '../model-change.js';
import type { SlotList } from '../slots/slot-list.js';
import { ROOT, type Slots, type Slot } from '../slots/slots.js';
import type { SortKey } from '../sort/value-order.js';
import { Homes } from '../totals/homes.js';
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
  /** What stands for it while rows are put in their groups. */
  number = 0;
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
  #homes = new Homes<Group>();
  /** While `assign` runs: every group, the root first. */
  #byNumber: Group[] | null = null;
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
    return this.#homes.get(slot) ?? this.root;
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
    this.#homes.set(slot, home);
    for (let group: Group | null = home; group; group = group.parent) group.count += sign;
  }

  /**
   * Puts every row in its group, and returns those groups by the rows' indexes. Groups left empty stay until `drop`.
   * With `sources`, the rows that were there before stay in their groups, and are not read.
   */
  assign(top: SlotList, sources?: Sources): Homes<Group> {
    const byNumber = (this.#byNumber = [this.root, ...this.#bySlot.values()]);
    byNumber.forEach((group, number) => Object.assign(group, { number, count: 0, waiting: NO_ROWS }));
    const readers = this.#readers();
    const numbers = new Int32Array(top.length);
    const coded = sources ? [] : readers.map((valueAt) => valueAt.coded?.());
    if (sources) this.#assignNew(numbers, top, sources, readers);
    else if (coded.length > 0 && coded.every((each) => each !== undefined))
      this.#assignByCodes(numbers, coded, readers);
    else this.#assignByValues(numbers, byNumber, readers);
    this.#byNumber = null;

    countIn(byNumber, numbers);
    for (const group of this.groups) if (group.parent) group.parent.count += group.count;
    this.#homes = new Homes(top.isRange ? numbers : this.#bySlotOfRow(top, numbers), byNumber);
    return new Homes(numbers, byNumber);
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
  #assignByValues(numbers: Int32Array, byNumber: readonly Group[], readers: readonly BulkReader[]): void {
    const cells = roomForValues();
    forEachChunk(numbers.length, (indexes, start) => {
      readers.forEach((valueAt, depth) => {
        readSome(valueAt, indexes, cells);
        this.#descend(numbers.subarray(start, start + indexes.length), byNumber, cells, this.#keyFuncs[depth]);
      });
    });
  }

  #descend(numbers: Int32Array, byNumber: readonly Group[], cells: readonly unknown[], keyOf: KeyFunc): void {
    for (let at = 0; at < numbers.length; at++) {
      const group = byNumber[numbers[at]];
      const key = keyOf(cells[at]);
      numbers[at] = (group.subgroups.get(key) ?? this.#make(group, key, cells[at])).number;
    }
  }

  #assignNew(numbers: Int32Array, top: SlotList, sources: Sources, readers: readonly BulkReader[]): void {
    for (let index = 0; index < numbers.length; index++) {
      numbers[index] = (sources[index] < 0 ? this.#find(index, readers) : this.homeOf(top.at(index))).number;
    }
  }

  /** Looks a group up only for the first row that has its codes. No row's group is the root, so 0 means unknown. */
  #assignByCodes(numbers: Int32Array, coded: readonly CodedValues[], readers: readonly BulkReader[]): void {
    const combinations = coded.reduce((product, { values }) => product * values.length, 1);
    const known = new Int32Array(combinations <= numbers.length ? combinations : 0);
    for (let index = 0; index < numbers.length; index++) {
      let code = 0;
      for (let depth = 0; depth < coded.length; depth++)
        code = code * coded[depth].values.length + coded[depth].codes[index];
      numbers[index] =
        known.length > 0 ? (known[code] ||= this.#find(index, readers).number) : this.#find(index, readers).number;
    }
  }

  #bySlotOfRow(top: SlotList, numbers: Int32Array): Int32Array {
    const bySlot = new Int32Array(this.slots.end);
    for (let index = 0; index < numbers.length; index++) bySlot[top.at(index)] = numbers[index];
    return bySlot;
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
    if (this.#byNumber) group.number = this.#byNumber.push(group) - 1;
    parent.subgroups.set(key, group);
    this.#bySlot.set(slot, group);
    return group;
  }
}

function countIn(byNumber: readonly Group[], numbers: Int32Array): void {
  for (let index = 0; index < numbers.length; index++) byNumber[numbers[index]].count++;
}
