import type { CellColumn } from '../../elements/column/column.js';
import { groupsOf } from '../../elements/tree-view/column-list.js';

/** Columns that move as one: a column, or those of a group. */
export type Block = readonly CellColumn[];

/** The blocks that can change places at one depth of groups. `own` holds the column that is being moved. */
export interface Level {
  readonly depth: number;
  readonly own: Block;
  readonly blocks: readonly Block[];
}

/** From the outermost level in. A column stays in its groups, and among the columns that are frozen as it is. */
export function levelsAround(column: CellColumn, shown: readonly CellColumn[]): Level[] {
  const levels: Level[] = [];
  let columns: Block = shown.includes(column) ? shown.filter(({ frozen }) => frozen === column.frozen) : [];
  while (columns.length > 1) {
    const blocks = new Map<Element, CellColumn[]>();
    const holderOf = (each: CellColumn) => groupsOf(each).at(levels.length) ?? each;
    for (const each of columns) blocks.set(holderOf(each), [...(blocks.get(holderOf(each)) ?? []), each]);
    columns = blocks.get(holderOf(column)) ?? [];
    levels.push({ depth: levels.length, own: columns, blocks: [...blocks.values()] });
  }
  return levels;
}

/** The order with a level's own block in the place of another. Hidden columns go with the group that they are in. */
export function withMoved(all: readonly CellColumn[], { own, depth }: Level, target: Block): CellColumn[] {
  const wholeOf = ([first]: Block) => {
    const group = groupsOf(first).at(depth);
    return all.filter((column) => (group ? group.contains(column) : column === first));
  };
  const [moved, passed] = [wholeOf(own), wholeOf(target)];
  const others = all.filter((column) => !moved.includes(column));
  const isForward = all.indexOf(own[0]) < all.indexOf(target[0]);
  const at = isForward ? others.indexOf(passed[passed.length - 1]) + 1 : others.indexOf(passed[0]);
  return others.toSpliced(at, 0, ...moved);
}
