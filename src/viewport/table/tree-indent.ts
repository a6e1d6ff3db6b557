import { isTree } from '../../model/is-tree.js';
import { ROOT, type Slot } from '../../model/slots/slots.js';
import type { ShownRows } from '../../state/shown-rows.js';
import { COLUMN_PADDING } from '../../state/view-column.js';

export const EXPANDER_SIZE = 18;
/** How many rows are looked at, to learn whether a model that does not say is a tree. */
const ROWS_PROBED = 30;
/**
 * The most lines that one probe looks at. Right after a jump upwards, `end` is still that of the old position, far
 * below.
 */
const MOST_PROBED = 500;
/** Lines further in than this are beyond the edge of any screen. */
const DEEPEST_LINE = 200;

/** How the expander column shows the depth of rows. */
export class TreeIndent {
  showsExpanders = true;
  levelIndentation = 0;
  showsLines = false;
  /** Whether any row was seen to have children. Only then is room left for expanders. */
  isTree = false;

  constructor(private readonly rows: ShownRows) {}

  /** Returns whether the model has just turned out to be a tree. */
  probe(start: number, end = start + ROWS_PROBED): boolean {
    const { rows } = this;
    if (this.isTree || (rows.model.isList && !rows.outline)) return false;
    const count = Math.min(end, start + MOST_PROBED, rows.count) - start;
    this.isTree = rows.outline !== null || isTree(rows.model, count, (at) => rows.iterOf(rows.slotAt(start + at)));
    return this.isTree;
  }

  /** The pixels before a row's cells, its expander included. */
  of(slot: Slot): number {
    return this.isTree ? (this.rows.depthOf(slot) - 1) * this.#step + this.#expanderSize : 0;
  }

  /** The distance of a row's expander from the start of the column; `null` if it has none. */
  expanderAt(slot: Slot): number | null {
    const hasOne = this.isTree && this.showsExpanders && this.rows.hasChildren(slot);
    return hasOne ? COLUMN_PADDING + this.of(slot) - EXPANDER_SIZE : null;
  }

  /** The lines that join a row to its parent and siblings, as a CSS background drawn from the left. */
  linesOf(slot: Slot): string | null {
    const { rows } = this;
    const depth = rows.depthOf(slot);
    if (!this.showsLines || depth === 1 || depth > DEEPEST_LINE) return null;
    const xOf = (level: number) => COLUMN_PADDING + (level - 1) * this.#step + Math.max(this.#expanderSize, 8) / 2;
    const line = (position: string, size: string) => `var(--_line-image) ${position} / ${size} no-repeat`;
    const reach = this.#step + (rows.hasChildren(slot) ? -7 : this.#expanderSize / 2 - 2);
    const lines = [line(`${xOf(depth - 1)}px 50%`, `${Math.max(0, reach)}px 1px`)];
    for (let row = slot, level = depth - 1; rows.lineAbove(row) !== ROOT; row = rows.lineAbove(row), level--) {
      const { index, count } = rows.positionOf(row);
      const continues = index < count - 1;
      if (continues || row === slot) lines.push(line(`${xOf(level)}px 0`, continues ? '1px 100%' : '1px 50%'));
    }
    return lines.join();
  }

  get #expanderSize(): number {
    return this.showsExpanders ? EXPANDER_SIZE : 0;
  }

  get #step(): number {
    return this.#expanderSize + this.levelIndentation;
  }
}
