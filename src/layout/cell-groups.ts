import type { CellArea } from './cell-area.js';
import type { CellRenderer } from './cell-renderer.js';
import type { Orientation } from './geometry.js';
import type { SharePart } from './share.js';

/** A box as its layout and its contexts see it. */
export interface Box extends CellArea {
  readonly orientation: Orientation;
  readonly spacing: number;
  readonly layoutRevision: number;
}

/** A cell of a box. It is `present` while it is visible, and its sizes are those of the current row. */
export interface BoxCell extends SharePart {
  readonly renderer: CellRenderer;
}

/**
 * Neighbouring cells that share one section of the box. Its sizes are those of the current row while that is measured,
 * and those of all rows while it is placed.
 */
export interface CellGroup extends SharePart {
  readonly cells: BoxCell[];
  readonly aligned: boolean;
  readonly fixedSize: boolean;
  /** Whether any of the cells is visible. A group that is not may still be present, to hold its place. */
  shown: boolean;
  /** Where its section begins. */
  start: number;
}

/** The cells packed at the start, then those packed at the end in reverse. */
export function displayOrder(box: CellArea): CellRenderer[] {
  const packedAt = (side: string) => box.cells.filter((cell) => box.cellGetProperty(cell, 'packType') === side);
  return [...packedAt('start'), ...packedAt('end').reverse()];
}

/** An aligned cell begins a group, and a cell of fixed size is a group by itself. */
export function groupCells(box: CellArea): CellGroup[] {
  const groups: CellGroup[] = [];
  for (const renderer of displayOrder(box)) {
    const has = (name: string) => box.cellGetProperty(renderer, name) === true;
    const [expand, aligned, fixedSize] = [has('expand'), has('align'), has('fixedSize')];
    let group = groups.at(-1);
    if (!group || group.fixedSize || fixedSize || aligned) {
      group = { ...emptyPart(expand), cells: [], aligned, fixedSize, shown: false, start: 0 };
      groups.push(group);
    }
    group.cells.push({ ...emptyPart(expand), renderer });
    group.expand ||= expand;
  }
  return groups;
}

function emptyPart(expand: boolean): SharePart {
  return { minimum: 0, natural: 0, expand, present: false, size: 0 };
}
