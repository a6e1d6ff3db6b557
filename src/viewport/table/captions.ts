import type { PooledNode } from '../../dom/pooled-node.js';
import type { Slot } from '../../model/slots/slots.js';
import type { StageColumn, ViewColumn } from '../../state/view-column.js';
import type { Sticker } from './sticker.js';

/** Text that a feature shows in place of a column's renderers: in all of a heading, and in cells such as a parent's total. */
export interface Captions {
  /** Keeps the groups of the top row in view. */
  readonly sticker: Sticker;
  /** The text for a cell of one of the model's rows; `null` if its renderers draw it. Such a cell cannot be changed. */
  textOf(slot: Slot, column: StageColumn): string | null;
  /** Fills the node that covers such a cell, or a cell of a heading. */
  paint(node: PooledNode, slot: Slot, column: ViewColumn): void;
  /** For export: a heading's name, and its or a parent's total in a column, as a value and as text. A count has only the text. */
  summaryOf(slot: Slot, column: StageColumn): { name: string; total: unknown; text: string };
}
