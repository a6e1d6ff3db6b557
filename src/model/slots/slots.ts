import { SlotValues } from './slot-values.js';

/**
 * A small whole number that stands for a row while the row exists, and may then be given to another. Any number passes
 * for one, since slots are kept in typed arrays, but a `Token` does not.
 */
export type Slot = number & { readonly kind?: 'slot' };
/** What to remember a row by while other code runs: a slot with a stamp, so that it never comes to mean another row. */
export type Token = number & { readonly kind: 'token' };

/** Slots that follow one another, as those of a new level do. */
export interface SlotRun {
  readonly first: number;
  readonly length: number;
}

/** The token of no row. */
export const NO_TOKEN = 0 as Token;
/** The parent of the top level. */
export const ROOT = -1;
/** No row at all. */
export const NONE = -2;

// A token is `stamp * SLOT_LIMIT + slot`, which fills the 53 bits that a number holds exactly.
const SLOT_LIMIT = 2 ** 26;
const STAMP_LIMIT = 2 ** 27;

let lastStamp = 0;
const nextStamp = () => (lastStamp = (lastStamp % (STAMP_LIMIT - 1)) + 1);

/** Hands out slots, so that no row needs an object, and tells a live token from a stale or foreign one. */
export class Slots {
  #used = 0;
  readonly #free: number[] = [];
  readonly #firstStamp = nextStamp();
  readonly #laterStamps = new SlotValues();

  /** Every slot that was handed out is below this. */
  get end(): number {
    return this.#used;
  }

  take(): Slot {
    return this.#free.pop() ?? this.takeRun(1).first;
  }

  /** Hands out slots that were never used. The first run begins at 0. */
  takeRun(length: number): SlotRun {
    const first = this.#used;
    if (first + length > SLOT_LIMIT) throw new RangeError(`A model can hold up to ${SLOT_LIMIT} rows.`);
    this.#used += length;
    return { first, length };
  }

  /**
   * A run of new slots is much cheaper than a list of freed ones, so those are reused only once over half of all are
   * free.
   */
  takeMany(count: number): Int32Array | SlotRun {
    const isWasteful = count <= this.#free.length && 2 * this.#free.length > this.#used;
    return isWasteful ? Int32Array.from(this.#free.splice(this.#free.length - count)) : this.takeRun(count);
  }

  release(slot: Slot): void {
    this.renew(slot);
    this.#free.push(slot);
  }

  /** Makes a slot's token stale, for an owner that keeps the slot to use it again. */
  renew(slot: Slot): void {
    this.#laterStamps.set(slot, nextStamp());
  }

  tokenOf(slot: Slot): Token {
    return ((this.#laterStamps.get(slot) || this.#firstStamp) * SLOT_LIMIT + slot) as Token;
  }

  /** `NONE` unless the token is live and from here. */
  slotOf(token: unknown): Slot {
    if (typeof token !== 'number') return NONE;
    const slot = token & (SLOT_LIMIT - 1);
    return this.tokenOf(slot) === token ? slot : NONE;
  }
}
