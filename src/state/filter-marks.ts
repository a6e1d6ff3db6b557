import type { SlotList } from '../model/slots/slot-list.js';
import { SlotValues } from '../model/slots/slot-values.js';
import { ROOT, type Slot } from '../model/slots/slots.js';

/** Remembers which rows a filter hides, and so which rows each level shows. */
export class FilterMarks {
  readonly #hidden = new SlotValues(Uint8Array);
  readonly #keptByLevel = new Map<SlotList, Int32Array>();

  hides(slot: Slot): boolean {
    return this.#hidden.get(slot) === 1;
  }

  /** Marks a new row as hidden, or clears the mark of a removed one. Neither changes which rows its level shows. */
  mark(slot: Slot, isHidden: boolean): void {
    this.#hidden.set(slot, Number(isHidden));
  }

  /** The rows of a level that are not hidden, in order. */
  keptIn(level: SlotList): Int32Array {
    const kept = this.#keptByLevel.get(level) ?? level.toArray().filter((slot) => !this.hides(slot));
    this.#keptByLevel.set(level, kept);
    return kept;
  }

  /** Says that levels have other rows, or another order. */
  levelsChanged(): void {
    if (this.#keptByLevel.size > 0) this.#keptByLevel.clear();
  }

  /** Shows or hides one row of a level. Returns whether that is a change. A row that comes back goes into `returned`. */
  keep(level: SlotList, slot: Slot, isKept: boolean, returned: Slot[]): boolean {
    if (isKept !== this.hides(slot)) return false;
    this.mark(slot, !isKept);
    this.#keptByLevel.delete(level);
    if (isKept) returned.push(slot);
    return true;
  }

  /** As `keep` for a whole level, which then shows just these rows. All of its slots are below `end`. */
  keepOnly(level: SlotList, kept: Int32Array, end: number, returned: Slot[]): boolean {
    const hidden = this.#hidden.upTo(end);
    const returnedBefore = returned.length;
    // The kept rows are marked as hidden for a moment. Any row that `markAll` then finds unmarked was shown until now,
    // and is being hidden.
    const isFirstFilter = level.parent === ROOT && !hidden.includes(1);
    for (let at = 0; !isFirstFilter && at < kept.length; at++) {
      if (hidden[kept[at]]) returned.push(kept[at]);
      hidden[kept[at]] = 1;
    }
    const anyLeft = markAll(level, hidden) && (!isFirstFilter || kept.length < level.length);
    for (let at = 0; at < kept.length; at++) hidden[kept[at]] = 0;
    this.#keptByLevel.set(level, kept);
    return anyLeft || returned.length > returnedBefore;
  }
}

/** Gives every slot of a level the mark 1. Returns whether any lacked it. */
function markAll(level: SlotList, marks: Int32Array | Uint8Array): boolean {
  // For a long list the built-in loops are many times quicker than one that the engine has yet to optimise.
  if (level.isRange) {
    const anyLacked = marks.subarray(0, level.length).includes(0);
    marks.fill(1, 0, level.length);
    return anyLacked;
  }
  const lacking = level.toArray().filter((slot) => marks[slot] === 0);
  for (const slot of lacking) marks[slot] = 1;
  return lacking.length > 0;
}
