import { firstWhere } from '../../base/first-where.js';
import { SlotList } from '../slots/slot-list.js';
import { ROOT, type Slot } from '../slots/slots.js';
import { checkListable, type SparseList } from './sparse-list.js';

/** Siblings on lines that follow one another. Each but the last of a level ends with an open row. */
export interface Stretch {
  readonly level: SparseList;
  /** The indexes in the level, of which `end` is past the last. */
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

interface Plan {
  readonly stretches: readonly Stretch[];
  readonly byLevel: ReadonlyMap<SlotList, readonly Stretch[]>;
  readonly length: number;
}

interface Levels {
  /** All open levels, in any order. */
  readonly levels: readonly SparseList[];
  siblingsOf(slot: Slot): SlotList;
}

/** The rows of open levels as one list. It is worked out from the levels, and so costs nothing for each row. */
export class SparseLines extends SlotList {
  #plan: Plan | null = null;

  constructor(private readonly tree: Levels) {
    super(ROOT);
  }

  /** Replaced, never changed in place, so a snapshot may keep it. */
  get stretches(): readonly Stretch[] {
    return this.#current.stretches;
  }

  outdate(): void {
    this.#plan = null;
  }

  override get length(): number {
    return this.#current.length;
  }

  override has(slot: Slot): boolean {
    return this.indexOf(slot) >= 0;
  }

  override at(line: number): Slot {
    const stretch = stretchAt(this.stretches, line);
    return stretch.level.at(stretch.start + line - stretch.line);
  }

  override indexOf(slot: Slot): number {
    const level = this.tree.siblingsOf(slot);
    const [index, stretches] = [level.indexOf(slot), this.#current.byLevel.get(level)];
    if (index < 0 || !stretches) return -1;
    const { line, start } = stretches[firstWhere(stretches.length, (at) => stretches[at].end > index)];
    return line + index - start;
  }

  override seen(): Int32Array {
    const slots = this.tree.levels.flatMap((level) => [...level.seen()]);
    const lines = Float64Array.from(slots, (slot) => this.indexOf(slot)).sort();
    return Int32Array.from(lines, (line) => this.at(line));
  }

  override toArray(): Int32Array {
    checkListable(this.length);
    return new Int32Array(this.length).map((_, line) => this.at(line));
  }

  override splice(): void {
    // There is nothing to splice: the lines are worked out from the levels.
  }

  get #current(): Plan {
    return (this.#plan ??= planOf(this.tree));
  }
}

export function stretchAt(stretches: readonly Stretch[], line: number): Stretch {
  return stretches[firstWhere(stretches.length, (at) => stretches[at].line > line) - 1];
}

function planOf(tree: Levels): Plan {
  const { levels } = tree;
  const branches = new Map<SlotList, { index: number; below: SparseList }[]>(levels.map((level) => [level, []]));
  for (const below of levels.filter(({ parent }) => parent !== ROOT)) {
    const above = tree.siblingsOf(below.parent);
    const index = above.indexOf(below.parent);
    // In the middle of a change a row may have gone before its level.
    if (index >= 0) branches.get(above)?.push({ index, below });
  }
  for (const list of branches.values()) list.sort((a, b) => b.index - a.index);

  const stretches: Stretch[] = [];
  const byLevel = new Map<SlotList, Stretch[]>(levels.map((level) => [level, []]));
  const pending = levels.filter(({ parent }) => parent === ROOT).map((level) => ({ level, start: 0 }));
  let length = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { level, start } = next;
    const branch = branches.get(level)?.pop();
    const stretch = { level, start, end: branch ? branch.index + 1 : level.length, line: length };
    if (branch) pending.push({ level, start: stretch.end }, { level: branch.below, start: 0 });
    if (stretch.end === start) continue;
    stretches.push(stretch);
    byLevel.get(level)?.push(stretch);
    length += stretch.end - start;
  }
  return { stretches, byLevel, length };
}
