import type { SlotRun } from './slot-list.js';
import { SlotValues } from './slot-values.js';

/** The parent of the top level. */
export const ROOT = -1;
/** No row at all. */
export const NONE = -2;

// A token is `stamp * SLOT_LIMIT + slot`, which fills the 53 bits that a number holds exactly.
const SLOT_LIMIT = 2 ** 26;
const STAMP_LIMIT = 2 ** 27;

let lastStamp = 0;
const nextStamp = () => (lastStamp = (lastStamp % (STAMP_LIMIT - 1)) + 1);

/**
 * Hands out slots: small whole numbers that stand for rows, so that no row needs an object. A slot stays with its row
 * wherever the row moves, and is reused once the row has gone. A token is a slot with a stamp that is not reused,
 * which tells a stale or foreign token from a live one.
 */
export class Slots {
  #used = 0;
  readonly #free: number[] = [];
  readonly #firstStamp = nextStamp();
  readonly #laterStamps = new SlotValues();

  /** Every slot that was handed out is below this. */
  get end(): number {
    return this.#used;
  }

  take(): number {
    return this.#free.pop() ?? this.takeRun(1).first;
  }

  /** Hands out slots that were never used. The first run begins at 0. */
  takeRun(length: number): SlotRun {
    const first = this.#used;
    if (first + length > SLOT_LIMIT) throw new RangeError(`A model can hold up to ${SLOT_LIMIT} rows.`);
    this.#used += length;
    return { first, length };
  }

  /** A run is much the cheaper, so used slots are taken only once they are as many as the others. */
  takeMany(count: number): Int32Array | SlotRun {
    const isWasteful = count <= this.#free.length && 2 * this.#free.length > this.#used;
    return isWasteful ? Int32Array.from(this.#free.splice(this.#free.length - count)) : this.takeRun(count);
  }

  release(slot: number): void {
    this.#laterStamps.set(slot, nextStamp());
    this.#free.push(slot);
  }

  tokenOf(slot: number): number {
    return (this.#laterStamps.get(slot) || this.#firstStamp) * SLOT_LIMIT + slot;
  }

  /** `NONE` unless the token is live and from here. */
  slotOf(token: unknown): number {
    if (typeof token !== 'number') return NONE;
    const slot = token & (SLOT_LIMIT - 1);
    return this.tokenOf(slot) === token ? slot : NONE;
  }
}
