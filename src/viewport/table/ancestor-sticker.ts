import { NONE, type Slot } from '../../model/slots/slots.js';
import type { Sticker } from './sticker.js';
import type { TableStage } from './table-stage.js';

/** Keeps the groups and parents of the top row in view above it, down to the depth that `levels` gives. */
export class AncestorSticker implements Sticker {
  constructor(
    private readonly stage: TableStage,
    private readonly levels: () => number,
  ) {}

  stuckRows(): ReadonlyMap<Slot, number> {
    const { state, viewport } = this.stage;
    const { rows } = state;
    const { heights, anchor } = viewport;
    const stuck = new Map<Slot, number>();
    let covered = 0;
    for (let depth = 1; rows.count > 0 && depth <= this.#mostLevels; depth++) {
      const slot = this.#ancestorAt(rows.slotAt(heights.indexAt(anchor.offset + covered)), depth);
      const line = rows.indexOf(slot);
      if (slot === NONE || !rows.isExpanded(slot) || heights.offsetOf(line) >= anchor.offset + covered) break;
      if (depth > 1 && !stuck.has(rows.lineAbove(slot))) break;
      // The end of its branch pushes it out.
      const height = heights.heightOf(line);
      const top = Math.min(covered, heights.offsetOf(rows.endOf(slot)) - anchor.offset - height);
      stuck.set(slot, top);
      if (top < covered) break;
      covered += height;
    }
    return stuck;
  }

  coverAbove(slot: Slot): number {
    const { stage } = this;
    const { rows } = stage.state;
    let covered = 0;
    for (let depth = 1; slot !== NONE && depth < rows.depthOf(slot) && depth <= this.#mostLevels; depth++) {
      covered += stage.measure(rows.indexOf(this.#ancestorAt(slot, depth)));
    }
    return covered;
  }

  /** They may take up to a third of the view. */
  get #mostLevels(): number {
    const { height, heights } = this.stage.viewport;
    return Math.min(this.levels(), Math.floor(height / 3 / heights.estimate));
  }

  /** The row itself or an ancestor; `NONE` if the row is not that deep. */
  #ancestorAt(slot: Slot, depth: number): Slot {
    const { rows } = this.stage.state;
    if (slot === NONE) return NONE;
    let above = slot;
    while (above >= 0 && rows.depthOf(above) > depth) above = rows.lineAbove(above);
    return above >= 0 && rows.depthOf(above) === depth ? above : NONE;
  }
}
