import type { Layout } from '../model-change.js';
import { Mirror } from '../slots/mirror.js';
import type { SlotList } from '../slots/slot-list.js';
import { NONE, ROOT, type Slot } from '../slots/slots.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { SparseLines, stretchAt } from './sparse-lines.js';
import { checkListable, SparseList, type ListOwner } from './sparse-list.js';

/**
 * A view's mirror of a paged model. Only rows that have loaded or been asked for have slots, so a level of a billion
 * rows costs as much as one of a thousand. The model makes this, so other views carry none of it.
 */
export class SparseMirror extends Mirror implements ListOwner {
  readonly lines: SparseLines = new SparseLines(this);
  /** Told about a selected row as it gets its slot. */
  markedRowSeen?: (slot: Slot) => void;

  readonly #levels = new Set<SparseList>();

  /** `loadedBelow` gives the indexes of the children that have values. */
  constructor(
    model: TreeModel,
    private readonly loadedBelow: (parent: TreeIter | null) => Iterable<number>,
  ) {
    super(model);
  }

  get levels(): SparseList[] {
    for (const level of this.#levels) if (this.level(level.parent) !== level) this.#levels.delete(level);
    return [...this.#levels];
  }

  rearranged(): void {
    this.lines.outdate();
  }

  override open(parent: Slot): SlotList {
    const iter = parent === ROOT ? null : this.iterOf(parent);
    const level = this.addList(new SparseList(parent, this.table, this.model.iterNChildren(iter), this));
    for (const index of this.loadedBelow(iter)) level.at(index);
    this.#levels.add(level);
    this.rearranged();
    return level;
  }

  /** Follows a change of a level. Returns a function from a line before it to that row's line now, or -1. */
  lay(level: SlotList, layout: Layout): (line: number) => number {
    const { stretches } = this.lines;
    for (const slot of level instanceof SparseList ? level.lay(layout) : []) {
      this.close(slot);
      this.release(slot);
    }
    return (line) => {
      if (layout.isAllNew) return -1;
      const stretch = stretchAt(stretches, line);
      const old = stretch.start + line - stretch.line;
      const slot = stretch.level.peek(stretch.level === level ? layout.follow(old) : old);
      return slot === NONE ? Math.min(line, this.lines.length) : this.lines.indexOf(slot);
    };
  }

  // The selection of rows that have no slot

  get markedCount(): number {
    return this.levels.reduce((count, { marked }) => count + marked.size, 0);
  }

  markedCountBelow(parent: Slot): number {
    const level = this.level(parent);
    return level instanceof SparseList ? level.marked.size : 0;
  }

  /** Marks or unmarks the unseen rows between two lines, inclusive. Returns the slots of the other rows there. */
  mark(first: number, last: number, isMarked: boolean): Slot[] {
    const ranges = new Map<SparseList, [start: number, end: number]>();
    for (const { level, start, end, line } of this.lines.stretches) {
      const [from, to] = [Math.max(start, start + first - line), Math.min(end, start + last + 1 - line)];
      if (from < to) ranges.set(level, [ranges.get(level)?.[0] ?? from, to]);
    }
    return [...ranges].flatMap(([level, [start, end]]) => {
      level.mark(start, end, isMarked);
      return [...level.seen()].filter((slot) => level.indexOf(slot) >= start && level.indexOf(slot) < end);
    });
  }

  markTop(): void {
    for (const level of this.levels) if (level.parent === ROOT) level.mark(0, level.length, true);
  }

  unmarkAll(): void {
    for (const { marked } of this.levels) marked.replace(0, Infinity);
  }

  /** Gives the marked rows slots, or the first few of each level. */
  seeMarked(limit = Infinity): void {
    checkListable(Math.min(limit, this.markedCount));
    for (const level of this.levels) {
      for (let left = limit; left > 0 && level.marked.size > 0; left--) level.at(level.marked.all[0][0]);
    }
  }
}
