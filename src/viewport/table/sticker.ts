import type { Slot } from '../../model/slots/slots.js';

/** Keeps rows at the top while those that belong to them scroll. */
export interface Sticker {
  /** Each with its distance from the top. */
  stuckRows(): ReadonlyMap<Slot, number>;
  /** The pixels that those would cover, were this row at the top. */
  coverAbove(slot: Slot): number;
}
