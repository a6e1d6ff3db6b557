import type { Layout, Remapping } from '../model-change.js';
import type { TreePath } from '../tree-path.js';
import { checkListable } from './sparse-list.js';

/** `count` rows, none of which was there before. */
export function allNew(count: number): Layout {
  return { count, isAllNew: true, follow: () => -1 };
}

/** `moves` has the new index, or -1, for some old ones. The other rows stay, unless their place is taken or gone. */
export function withMoves(count: number, moves: ReadonlyMap<number, number>): Layout {
  const taken = new Set(moves.values());
  return {
    count,
    isAllNew: false,
    follow: (index) => moves.get(index) ?? (index < count && !taken.has(index) ? index : -1),
  };
}

/** The change that a layout makes. Its `sources` cost time for each row, so they are made only if they are read. */
export function toRemapping(parent: TreePath, oldCount: number, layout: Layout): Remapping {
  let sources: Int32Array | undefined;
  function findSources(): Int32Array {
    checkListable(Math.max(oldCount, layout.count));
    const found = new Int32Array(layout.count).fill(-1);
    for (let old = 0; old < oldCount && !layout.isAllNew; old++) {
      const index = layout.follow(old);
      if (index >= 0) found[index] = old;
    }
    return found;
  }
  return {
    type: 'remapped',
    parent,
    oldCount,
    layout,
    get sources() {
      return (sources ??= findSources());
    },
  };
}
