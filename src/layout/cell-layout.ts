import type { ColumnRef } from '../model/columns.js';
import type { CellArea } from './cell-area.js';
import type { CellDataFunc } from './cell-binding.js';
import type { CellRenderer } from './cell-renderer.js';

/** For each property of a renderer, the column that it follows. */
export type CellAttributes = Readonly<Record<string, ColumnRef>>;

/** Anything that renderers can be packed into: an area, a column, a combo box. */
export interface CellLayout {
  readonly area: CellArea;
  readonly cells: readonly CellRenderer[];
  packStart(renderer: CellRenderer, expand?: boolean): void;
  packEnd(renderer: CellRenderer, expand?: boolean): void;
  reorder(renderer: CellRenderer, position: number): void;
  clear(): void;
  addAttribute(renderer: CellRenderer, attribute: string, column: ColumnRef): void;
  /** Replaces all the attributes of a renderer. */
  setAttributes(renderer: CellRenderer, attributes: CellAttributes): void;
  clearAttributes(renderer: CellRenderer): void;
  setCellDataFunc(renderer: CellRenderer, func: CellDataFunc | null): void;
}
