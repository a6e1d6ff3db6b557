import { css } from '../../base/css.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { Sticker } from '../../viewport/table/sticker.js';

const styles = css`
  :where(.row[data-stuck]) {
    background: var(--_base);
    box-shadow: 0 1px var(--_border);
  }
`;

/** Keeps the ancestors of the top row in view above it, as a code editor does with the lines that enclose one. */
export class StickyAncestors implements Sticker {
  constructor(
    context: ViewContext,
    private readonly table: Table,
  ) {
    const { stage, settings } = table;
    context.on('preparing', () => {
      stage.sticker = settings.stickyAncestors ? this : null;
      if (stage.sticker) context.addStyles(styles);
    });
  }

  stuckRows(): ReadonlyMap<Slot, number> {
    const { state, viewport } = this.table.stage;
    const { rows } = state;
    const { heights, anchor } = viewport;
    const stuck = new Map<Slot, number>();
    let covered = 0;
    for (let depth = 1; rows.count > 0 && depth <= this.#mostLevels; depth++) {
      const slot = this.#ancestorAt(rows.slotAt(heights.indexAt(anchor.offset + covered)), depth);
      const line = rows.indexOf(slot);
      if (slot === NONE || !rows.isExpanded(slot) || heights.offsetOf(line) >= anchor.offset + covered) break;
      if (depth > 1 && !stuck.has(rows.parentOf(slot))) break;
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
    const { stage } = this.table;
    const { rows } = stage.state;
    let covered = 0;
    for (let depth = 1; slot !== NONE && depth < rows.depthOf(slot) && depth <= this.#mostLevels; depth++) {
      covered += stage.measure(rows.indexOf(this.#ancestorAt(slot, depth)));
    }
    return covered;
  }

  /** They may take up to a third of the view. */
  get #mostLevels(): number {
    const { height, heights } = this.table.stage.viewport;
    return Math.floor(height / 3 / heights.estimate);
  }

  /** The row itself or an ancestor; `NONE` if the row is not that deep. */
  #ancestorAt(slot: Slot, depth: number): Slot {
    const { rows } = this.table.stage.state;
    let above = slot;
    while (rows.depthOf(above) > depth) above = rows.parentOf(above);
    return rows.depthOf(above) === depth ? above : NONE;
  }
}
