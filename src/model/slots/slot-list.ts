import { firstWhere } from '../../base/first-where.js';
import { reserve } from './reserve.js';
import { ROOT, type SlotRun } from './slots.js';

/**
 * Short enough to search and splice quickly, long enough that a million rows make few blocks. A block is split again
 * once it has twice as many.
 */
const BLOCK_SIZE = 512;
/**
 * How many slots are searched one by one before building `#inverse` is considered. That table is as long as the highest
 * slot, even for a short list.
 */
const FREE_SEARCH = 500_000;
/** More slots than a screen shows. */
const NEARBY = 256;

export interface Block {
  readonly list: SlotList;
  /** A block that was cut from a run stays a run, with no entries in the table, until it is spliced. */
  slots: number[] | SlotRun;
  /** The index in the list of the block's first slot. */
  start: number;
}

/** For each slot, the block that holds it. Lists that share no slots can share one table. */
export type BlockTable = (Block | undefined)[];

export type SlotSeries = ArrayLike<number> | SlotRun;

/**
 * An ordered list of slots that goes from index to slot and back, and splices, in microseconds at a million entries. It
 * has one of three forms: a run, which costs nothing for each row; one typed array, which makes a top level cheap to
 * sort and filter; or blocks, into which it is cut when first spliced.
 */
export class SlotList {
  /** In a tree: 1 for the top level. */
  depth = 1;
  /** In a tree: whether one of the slots has, or once had, a level. Other lists need not be looked through. */
  hasBranches = false;

  #blocks: Block[] = [];
  /** The blocks that a run was cut into, by which its slots are found without the table. */
  #cutRun: { first: number; blocks: readonly Block[] } | null = null;
  #length = 0;
  /** The first slot while the list is a run, and otherwise -1. */
  #first = -1;
  #array: Int32Array | null = null;
  /** For each slot of `#array`, its index plus 1. It is made once searching has cost about as much. */
  #inverse: Int32Array | null = null;
  #searched = 0;
  // Where the latest look-ups ended. Most visit the rows in order, and so need no search.
  #lastPosition = 0;
  #lastOffset = 0;
  #lastIndex = 0;

  constructor(
    /** The slot whose children these are. */
    readonly parent: number,
    protected readonly table: BlockTable = [],
  ) {}

  get length(): number {
    return this.#length;
  }

  /** Whether each slot is its own index. */
  get isRange(): boolean {
    return this.#first === 0;
  }

  has(slot: number): boolean {
    return this.#first >= 0 || this.#array ? this.indexOf(slot) >= 0 : this.#blockOf(slot)?.list === this;
  }

  /** `index` must be in range. */
  at(index: number): number {
    if (this.#first >= 0) return this.#first + index;
    if (this.#array) return this.#array[(this.#lastIndex = index)];
    const { slots, start } = this.#blocks[this.#positionOf(index)];
    return Array.isArray(slots) ? slots[index - start] : slots.first + index - start;
  }

  /** -1 if the slot is not in the list. */
  indexOf(slot: number): number {
    if (this.#first >= 0) return slot >= this.#first && slot < this.#first + this.#length ? slot - this.#first : -1;
    if (this.#array) return this.#search(this.#array, slot);
    const block = this.#blockOf(slot);
    if (block?.list !== this) return -1;
    const { slots, start } = block;
    if (!Array.isArray(slots)) return start + slot - slots.first;
    this.#lastOffset = slots[this.#lastOffset + 1] === slot ? this.#lastOffset + 1 : slots.indexOf(slot);
    return start + this.#lastOffset;
  }

  /** Makes `indexOf` fast for a whole top level in any order. */
  prepareSearch(): void {
    if (this.parent !== ROOT || this.#first >= 0) return;
    const array = this.#array ?? this.toArray();
    if (!this.#array) this.assign(array);
    this.#inverse ??= invert(array);
  }

  /** The slots whose indexes are not among `kept`. */
  leftOut(kept: ArrayLike<number>): number[] {
    const isKept = new Uint8Array(this.#length);
    for (let index = 0; index < kept.length; index++) if (kept[index] >= 0) isKept[kept[index]] = 1;
    const slots: number[] = [];
    for (let index = 0; index < isKept.length; index++) if (!isKept[index]) slots.push(this.at(index));
    return slots;
  }

  toArray(): Int32Array {
    if (this.#array) return this.#array.slice();
    const slots = new Int32Array(this.#length);
    this.copyInto(slots, 0, 0, this.#length);
    return slots;
  }

  /** The slots that exist, in order. That is all of them, unless a list makes its slots only as they are asked for. */
  seen(): Int32Array {
    return this.toArray();
  }

  /** Writes the slots from `start` up to `end` into an array. */
  copyInto(target: Int32Array, at: number, start: number, end: number): void {
    if (this.#first >= 0) countInto(target, at, this.#first + start, end - start);
    else for (let index = start; index < end; index++) target[at++] = this.at(index);
  }

  /** A copy that later changes leave alone. Unless the list has been spliced, it costs nothing. */
  snapshot(): SlotList {
    const copy = new SlotList(ROOT);
    copy.assign(this.#first >= 0 ? { first: this.#first, length: this.#length } : (this.#array ?? this.toArray()));
    return copy;
  }

  /** Replaces the whole list. It may keep the array, which must not change afterwards. */
  assign(slots: SlotSeries): void {
    for (const block of this.#blocks) {
      if (Array.isArray(block.slots)) for (const slot of block.slots) this.table[slot] = undefined;
    }
    this.#first = 'first' in slots ? slots.first : -1;
    // A tree finds a slot's level by the table, and assumes the top level if that fails. So only that one can be an
    // array.
    this.#array = this.parent === ROOT && slots instanceof Int32Array ? slots : null;
    this.#inverse = this.#cutRun = null;
    this.#searched = 0;
    this.#blocks = this.#array || 'first' in slots ? [] : this.#makeBlocks(slots);
    this.#length = slots.length;
  }

  splice(index: number, removeCount: number, inserted: ArrayLike<number> = []): void {
    if (index === 0 && removeCount === this.#length) {
      this.assign(inserted);
      return;
    }
    if (this.#first >= 0 || this.#array) {
      this.#blocks = this.#array ? this.#makeBlocks(this.#array) : this.#cutIntoRuns();
      this.#first = -1;
      this.#array = this.#inverse = null;
    }

    const first = this.#positionOf(index);
    const last = removeCount > 1 ? this.#positionOf(index + removeCount - 1) : first;
    const block = this.#blocks[first];
    const offset = index - block.start;
    const slots =
      first === last
        ? this.#slotsToSplice(block)
        : this.#blocks.slice(first, last + 1).flatMap((each) => this.#slotsToSplice(each));
    for (let removed = 0; removed < removeCount; removed++) this.table[slots[offset + removed]] = undefined;

    const newLength = slots.length - removeCount + inserted.length;
    const added = Array.from(inserted);
    if (first === last && newLength > 0 && newLength <= 2 * BLOCK_SIZE) {
      slots.splice(offset, removeCount, ...added);
      reserve(this.table, highestOf(added) + 1);
      for (const slot of added) this.table[slot] = block;
    } else {
      const replacements = this.#makeBlocks(slots.slice(0, offset).concat(added, slots.slice(offset + removeCount)));
      this.#blocks = this.#blocks.slice(0, first).concat(replacements, this.#blocks.slice(last + 1));
    }
    this.#renumber(first);
  }

  #blockOf(slot: number): Block | undefined {
    const run = this.#cutRun;
    const block = this.table[slot];
    if (block || !run || slot < run.first) return block;
    const part = run.blocks.at(Math.floor((slot - run.first) / BLOCK_SIZE));
    return part && !Array.isArray(part.slots) && slot < part.slots.first + part.slots.length ? part : undefined;
  }

  #search(array: Int32Array, slot: number): number {
    if (this.#inverse) return slot >= 0 && slot < this.#inverse.length ? this.#inverse[slot] - 1 : -1;
    // A view asks where the slots are that it has just read. Searching a million for those would stall a frame.
    if (array[this.#lastIndex] === slot) return this.#lastIndex;
    const start = Math.max(0, this.#lastIndex - NEARBY);
    const nearby = array.subarray(start, this.#lastIndex + NEARBY).indexOf(slot);
    if (nearby >= 0) return start + nearby;

    const index = array.indexOf(slot);
    this.#searched += index < 0 ? array.length : index;
    if (this.#searched > 20 * array.length + FREE_SEARCH) this.#inverse = invert(array);
    return index;
  }

  /** The position of the block that holds `index`; the last one for an index past the end. */
  #positionOf(index: number): number {
    const blocks = this.#blocks;
    const recent = blocks.at(this.#lastPosition);
    if (recent && index >= recent.start && index < recent.start + recent.slots.length) return this.#lastPosition;
    return (this.#lastPosition = Math.max(0, firstWhere(blocks.length, (at) => blocks[at].start > index) - 1));
  }

  #cutIntoRuns(): Block[] {
    const [first, length] = [this.#first, this.#length];
    const blocks: Block[] = [];
    for (let start = 0; start < length; start += BLOCK_SIZE) {
      blocks.push({ list: this, slots: { first: first + start, length: Math.min(BLOCK_SIZE, length - start) }, start });
    }
    reserve(this.table, first + length);
    this.#cutRun = { first, blocks };
    return blocks;
  }

  /** The slots of a block, as an array that can be spliced. */
  #slotsToSplice(block: Block): number[] {
    if (Array.isArray(block.slots)) return block.slots;
    const { first, length } = block.slots;
    const slots = new Array<number>(length);
    for (let offset = 0; offset < length; offset++) {
      slots[offset] = first + offset;
      this.table[first + offset] = block;
    }
    return (block.slots = slots);
  }

  #makeBlocks(slots: ArrayLike<number>): Block[] {
    const { table } = this;
    reserve(table, highestOf(slots) + 1);
    const size = Math.ceil(slots.length / Math.ceil(slots.length / BLOCK_SIZE));
    const blocks: Block[] = [];
    for (let start = 0; start < slots.length; start += size) {
      const block = { list: this, slots: new Array<number>(Math.min(size, slots.length - start)), start };
      for (let offset = 0; offset < block.slots.length; offset++) {
        const slot = slots[start + offset];
        block.slots[offset] = slot;
        table[slot] = block;
      }
      blocks.push(block);
    }
    return blocks;
  }

  #renumber(from: number): void {
    const blocks = this.#blocks;
    let start = from > 0 ? blocks[from - 1].start + blocks[from - 1].slots.length : 0;
    for (let position = from; position < blocks.length; position++) {
      blocks[position].start = start;
      start += blocks[position].slots.length;
    }
    this.#length = start;
  }
}

export function arrayOf(series: Int32Array | SlotRun): Int32Array {
  if (!('first' in series)) return series;
  const slots = new Int32Array(series.length);
  countInto(slots, 0, series.first, series.length);
  return slots;
}

function countInto(target: Int32Array, at: number, first: number, count: number): void {
  for (let index = 0; index < count; index++) target[at + index] = first + index;
}

function highestOf(slots: ArrayLike<number>): number {
  let highest = -1;
  for (let index = 0; index < slots.length; index++) if (slots[index] > highest) highest = slots[index];
  return highest;
}

function invert(slots: Int32Array): Int32Array {
  const inverse = new Int32Array(highestOf(slots) + 1);
  for (let index = 0; index < slots.length; index++) inverse[slots[index]] = index + 1;
  return inverse;
}
