import { TreePath } from './tree-path.js';

/** For each row of a level, the index that it had before, or -1 if it is new. Observers may keep it, but not change it. */
export type Sources = Int32Array;

/** A remapping as a function, for a level that is too long to list in `Sources`. */
export interface Layout {
  readonly count: number;
  readonly isAllNew: boolean;
  /** The new index for an old one, or -1. */
  readonly follow: (index: number) => number;
}

export interface Remapping {
  readonly type: 'remapped';
  readonly parent: TreePath;
  readonly sources: Sources;
  readonly oldCount: number;
  /** If there is one, `sources` is made only when it is read, and a very long level has none to give. */
  readonly layout?: Layout;
}

/**
 * A change as layers, references and views hear of it. `remapped` rearranges a whole level at once, where the public
 * signals need one emission for each row. `refreshed` says that any value may be different.
 */
export type ModelChange =
  | { readonly type: 'inserted' | 'deleted' | 'changed'; readonly parent: TreePath; readonly index: number }
  | { readonly type: 'moved'; readonly parent: TreePath; readonly index: number; readonly to: number }
  | Remapping
  | { readonly type: 'refreshed'; readonly parent: TreePath };

export interface ModelObserver {
  modelChanged(change: ModelChange): void;
}

/** Where the row that was at `path` is after a change; `null` if the change removed it. */
export function followPath(path: TreePath, change: ModelChange): TreePath | null {
  if (change.type === 'changed' || change.type === 'refreshed' || !change.parent.isAncestor(path)) return path;
  const { depth } = change.parent;
  const before = path.indices[depth];
  const after = followIndex(before, change);
  if (after < 0) return null;
  return after === before ? path : new TreePath(path.indices.with(depth, after));
}

function followIndex(index: number, change: ModelChange): number {
  switch (change.type) {
    case 'inserted':
      return index >= change.index ? index + 1 : index;
    case 'deleted':
      return index === change.index ? -1 : index - Number(index > change.index);
    case 'moved': {
      const without = index - Number(index > change.index);
      return index === change.index ? change.to : without + Number(without >= change.to);
    }
    case 'remapped':
      return change.layout?.follow(index) ?? change.sources.indexOf(index);
    default:
      return index;
  }
}

/** The `newOrder` of a level of `count` rows in which one row moved. */
export function orderAfterMove(count: number, from: number, to: number): number[] {
  const order = Array.from({ length: count }, (_, index) => index);
  order.splice(to, 0, ...order.splice(from, 1));
  return order;
}

/** A remapping as the steps of the public signals: deletions from the end, one reordering, insertions from the start. */
export function stepsOfRemap(sources: Sources, oldCount: number) {
  const kept = Array.from(sources).filter((source) => source >= 0);
  const keptIndex = new Int32Array(oldCount).fill(-1);
  for (const source of kept) keptIndex[source] = 0;

  const deleted: number[] = [];
  for (let old = 0; old < oldCount; old++) {
    if (keptIndex[old] < 0) deleted.push(old);
    else keptIndex[old] = old - deleted.length;
  }
  const newOrder = kept.map((source) => keptIndex[source]);
  return {
    deleted: deleted.reverse(),
    newOrder: isIdentity(newOrder) ? null : newOrder,
    inserted: Array.from(sources, (source, index) => (source < 0 ? index : -1)).filter((index) => index >= 0),
  };
}

/** Whether a change only puts the rows of a level in another order, as a sort does. */
export function isReordering(change: ModelChange): boolean {
  if (change.type !== 'remapped' || change.layout) return false;
  return change.sources.length === change.oldCount && !change.sources.includes(-1);
}

export function isIdentity(order: ArrayLike<number>): boolean {
  for (let index = 0; index < order.length; index++) if (order[index] !== index) return false;
  return true;
}

export function checkPermutation(order: ArrayLike<number>, count: number): void {
  const valid = Array.from(order).filter((index) => Number.isInteger(index) && index >= 0 && index < count);
  if (order.length === count && new Set(valid).size === count) return;
  throw new RangeError(`The new order must hold each index from 0 to ${count - 1} once.`);
}
