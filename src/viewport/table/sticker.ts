import type { Slot } from '../../model/slots/slots.js';

/** Keeps rows at the top while those that belong to them scroll. */
export interface Sticker {
  /** The rows to keep at the top now, each with its distance from there. */
  stuckRows(): ReadonlyMap<Slot, number>;
  /** How many pixels of a row those would cover if it were scrolled to the top. */
  coverAbove(slot: Slot): number;
}
