/** A cell, by its indexes among the shown rows and the shown columns. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells. All four edges are inside it, and `left` is the start of the row in either text direction. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function blockBetween(a: Place, b: Place): Block {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

export const startOf = ({ top, left }: Block): Place => ({ row: top, column: left });
export const endOf = ({ bottom, right }: Block): Place => ({ row: bottom, column: right });
export const heightOf = ({ top, bottom }: Block): number => bottom - top + 1;
export const widthOf = ({ left, right }: Block): number => right - left + 1;

/** The number of cells. Where blocks overlap, it is too high. */
export function sizeOf(blocks: readonly Block[]): number {
  return blocks.reduce((sum, block) => sum + heightOf(block) * widthOf(block), 0);
}

export function contains({ top, bottom, left, right }: Block, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

export function isSamePlace(a: Place | null, b: Place | null): boolean {
  return a?.row === b?.row && a?.column === b?.column;
}

/** Each cell once, block by block and row by row. */
export function* placesIn(blocks: readonly Block[]): Generator<Place> {
  for (const [at, { top, bottom, left, right }] of blocks.entries()) {
    const earlier = blocks.slice(0, at);
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        if (!earlier.some((block) => contains(block, row, column))) yield { row, column };
      }
    }
  }
}

/** The whole numbers from one to another, upwards or downwards. */
export function indexesFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, offset) => first + (last < first ? -offset : offset));
}
