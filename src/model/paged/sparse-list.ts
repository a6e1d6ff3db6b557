import type { Layout } from '../model-change.js';
import { arrayOf, SlotList, type Block, type BlockTable, type SlotSeries } from '../slots/slot-list.js';
import { NONE, ROOT, type Slot, type Slots } from '../slots/slots.js';
import { Spans, type Span } from './spans.js';

/** Whatever needs something for each row of a level refuses one that is longer than this. */
export const LISTED_LIMIT = 20_000_000;

export function checkListable(count: number): void {
  if (count <= LISTED_LIMIT) return;
  throw new RangeError(
    `This needs a list of all ${count} rows, and can list up to ${LISTED_LIMIT}. Narrow them first.`,
  );
}

/** Hears what happens to the lists of a tree. */
export interface ListOwner {
  readonly slots: Slots;
  /** Rows have come, gone or moved. */
  rearranged?(): void;
  /** A marked row has been given its slot. */
  markedRowSeen?(slot: Slot): void;
}

/** A level of any length, in which a row gets its slot only when it is first asked for. Until then it is "unseen". */
export class SparseList extends SlotList {
  /** The unseen rows that a view has selected. A row leaves this as it gets its slot. */
  readonly marked = new Spans();

  #length: number;
  #slots = new Map<number, Slot>();
  #indexes = new Map<Slot, number>();
  /** What the tree's table has for each slot, so that the slot's level is found. */
  readonly #block: Block = { list: this, slots: [], start: 0 };

  constructor(
    parent: Slot,
    table: BlockTable,
    length: number,
    private readonly owner: ListOwner,
  ) {
    super(parent, table);
    this.#length = length;
  }

  override get length(): number {
    return this.#length;
  }

  override has(slot: Slot): boolean {
    return this.#indexes.has(slot);
  }

  override indexOf(slot: Slot): number {
    return this.#indexes.get(slot) ?? -1;
  }

  /** `NONE` for an unseen row. */
  peek(index: number): Slot {
    return this.#slots.get(index) ?? NONE;
  }

  override at(index: number): Slot {
    let slot = this.peek(index);
    if (slot !== NONE) return slot;
    this.#put(index, (slot = this.owner.slots.take()));
    if (this.marked.take(index)) this.owner.markedRowSeen?.(slot);
    return slot;
  }

  override seen(): Int32Array {
    return Int32Array.from(this.#seenIndexes(), (index) => this.peek(index));
  }

  /** Marks or unmarks the unseen rows from `start` up to `end`. */
  mark(start: number, end: number, isMarked: boolean): void {
    const gaps: Span[] = [];
    let from = start;
    for (const index of isMarked ? this.#seenIndexes() : []) {
      if (index < start || index >= end) continue;
      gaps.push([from, index]);
      from = index + 1;
    }
    this.marked.replace(start, end, isMarked ? [...gaps, [from, end]] : []);
  }

  /** Gives the list another layout. Returns the slots that have no place in it. */
  lay(layout: Layout): Slot[] {
    const gone = this.#move(layout.count, layout.follow);
    this.marked.replace(layout.isAllNew ? 0 : layout.count, Infinity);
    for (const index of this.marked.size > 0 ? this.#slots.keys() : []) this.marked.take(index);
    return gone;
  }

  override splice(index: number, removeCount: number, inserted: ArrayLike<number> = []): void {
    const shift = inserted.length - removeCount;
    this.#move(this.#length + shift, (old) => (old < index ? old : old < index + removeCount ? -1 : old + shift));
    this.marked.replace(index, index + removeCount, [], shift);
    for (let offset = 0; offset < inserted.length; offset++) this.#put(index + offset, inserted[offset]);
  }

  override assign(slots: SlotSeries): void {
    this.splice(0, this.#length, 'first' in slots ? arrayOf(slots) : slots);
  }

  override toArray(): Int32Array {
    checkListable(this.#length);
    return new Int32Array(this.#length).map((_, index) => this.at(index));
  }

  override snapshot(): SlotList {
    const copy = new SlotList(ROOT);
    copy.assign(this.toArray());
    return copy;
  }

  override prepareSearch(): void {
    // There is nothing to prepare: a map has the index of each slot.
  }

  #put(index: number, slot: Slot): void {
    this.#slots.set(index, slot);
    this.#indexes.set(slot, index);
    this.table[slot] = this.#block;
  }

  #move(length: number, follow: (index: number) => number): Slot[] {
    const before = this.#slots;
    const gone: Slot[] = [];
    this.#slots = new Map();
    this.#indexes = new Map();
    this.#length = length;
    for (const [old, slot] of before) {
      const index = follow(old);
      if (index >= 0) this.#put(index, slot);
      else this.table[gone[gone.push(slot) - 1]] = undefined;
    }
    this.owner.rearranged?.();
    return gone;
  }

  #seenIndexes(): Float64Array {
    return Float64Array.from(this.#slots.keys()).sort();
  }
}
