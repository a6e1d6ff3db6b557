import type { Slot } from '../model/slots/slots.js';
import type { Splice } from './splice.js';

/** How many of some rows are selected. */
export type Share = 'none' | 'some' | 'all';

/** Rows in some order. `indexOf` gives -1 for a row that is not among them. */
export interface OrderedRows {
  readonly count: number;
  slotAt(index: number): Slot;
  indexOf(slot: Slot): number;
  /** The index after the last row below one. */
  endOf(slot: Slot): number;
}

/**
 * Puts a view's top-level rows under headings, such as those of groups. A heading has a slot and a line, but is no row
 * of the model: it has no iter or path. A row under a closed heading has no line, but is still shown in every other
 * sense, so it stays selected.
 */
export interface Outline extends OrderedRows {
  /** How many headings are above each row. */
  readonly levels: number;
  isHeading(slot: Slot): boolean;
  /** The heading directly above a heading or a top-level row, or `ROOT`. */
  headingOf(slot: Slot): Slot;
  depthOf(heading: Slot): number;
  /** For a heading or a top-level row. */
  positionOf(slot: Slot): { index: number; count: number };
  /** The model's rows under a heading, open or closed. */
  rowsUnder(heading: Slot): Slot[];
  /** Takes rows in the model's order, and gives them in the order of the headings. */
  arrange(slots: Slot[]): Slot[];
  /** For each heading that has any of these rows, whether it has others too. */
  sharesOf(slots: readonly Slot[]): Map<Slot, Share>;

  isOpen(heading: Slot): boolean;
  /** Opens or closes a heading and, with `isDeep`, those below it. `ROOT` stands for all. Returns whether any changed. */
  setOpen(heading: Slot, isOpen: boolean, isDeep: boolean): boolean;
  /** Opens the headings above a row. */
  uncover(slot: Slot): void;

  /** The rows have changed in the model's order. The outline tells the view what that means for its lines. */
  follow(splice: Splice): void;
}
