import type { CellHost } from './cell-host.js';
import type { CellFlags, CellRenderer } from './cell-renderer.js';
import type { Rectangle } from './geometry.js';

/** Where an area draws one row's cells: GTK's `snapshot` argument. */
export interface CellSurface {
  draw(renderer: CellRenderer, host: CellHost, backgroundArea: Rectangle, cellArea: Rectangle, flags: CellFlags): void;
  /** Ends the row. What was drawn for the row before and not for this one disappears. */
  finish(): void;
}
