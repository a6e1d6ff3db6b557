import type { CellGroup } from './cell-groups.js';
import type { SizeRequest } from './geometry.js';
import { totalOf } from './share.js';

/** For each group, whether a row shows it. */
type Pattern = readonly boolean[];

/** The greatest length that each group of a box has had in any row, and the combinations in which groups occur. */
export class GroupRecords {
  /** By group. Both values are -1 until the group has been visible in a measured row. */
  readonly sizes: readonly SizeRequest[];
  readonly #patterns: Pattern[];

  constructor(groupCount: number, original?: GroupRecords) {
    this.sizes = Array.from({ length: groupCount }, (_, i) => ({ minimum: -1, natural: -1, ...original?.sizes[i] }));
    this.#patterns = original ? [...original.#patterns] : [];
  }

  /** Whether every group that the row shows has a record. */
  covers(groups: readonly CellGroup[]): boolean {
    for (let i = 0; i < groups.length; i++) if (groups[i].shown && this.sizes[i].natural < 0) return false;
    return true;
  }

  /** Remembers which groups the row shows. Returns whether no earlier row showed just those. */
  addPattern(groups: readonly CellGroup[]): boolean {
    if (this.#patterns.some((shown) => groups.every((group, i) => group.shown === shown[i]))) return false;
    this.#patterns.push(groups.map((group) => group.shown));
    return true;
  }

  /**
   * Gives each group its record, and marks those that take up room in the row. A hidden group keeps its room if it is
   * the first, or if an aligned group after it would otherwise move.
   */
  fill(groups: readonly CellGroup[]): void {
    let beforeAligned = false;
    for (let i = groups.length - 1; i >= 0; i--) {
      const group = groups[i];
      group.minimum = this.sizes[i].minimum;
      group.natural = this.sizes[i].natural;
      group.present = group.shown || (group.natural > 0 && (i === 0 || beforeAligned));
      beforeAligned ||= group.shown && group.aligned;
    }
  }

  /** The most that any measured row needs. */
  lengthNeeded(groups: readonly CellGroup[], spacing: number): SizeRequest {
    const most = { minimum: 0, natural: 0 };
    for (const shown of this.#patterns) {
      const row = groups.map((group, i) => ({ ...group, shown: shown[i] }));
      this.fill(row);
      const { minimum, natural } = totalOf(row, spacing);
      most.minimum = Math.max(most.minimum, minimum);
      most.natural = Math.max(most.natural, natural);
    }
    return most;
  }
}
