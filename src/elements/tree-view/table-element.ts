import { clamp } from '../../base/property.js';
import { inset, type Rectangle } from '../../layout/geometry.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { PathLike, TreePath } from '../../model/tree-path.js';
import { COLUMN_PADDING } from '../../state/view-column.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import type { CellColumn } from '../column/column.js';
import { checkNumbers } from '../view/check-numbers.js';
import { ViewElement } from '../view/view-element.js';
import type { Table } from './table.js';

export interface Point {
  x: number;
  y: number;
}

/**
 * The geometry of a tree view, in GTK's three coordinate systems. *Widget* coordinates count from the inner corner of
 * the element, and *tree* coordinates from the corner of all its rows. *Bin window* coordinates have the x of the tree,
 * and a y that counts from the lower edge of the header.
 */
export abstract class TableElement extends ViewElement {
  /** @internal */
  abstract override readonly stage: TableStage<CellColumn>;
  /** @internal */
  abstract readonly table: Table;

  /** Turns widget coordinates into tree coordinates. */
  convertWidgetToTreeCoords(x: number, y: number): Point {
    const origin = this.convertTreeToWidgetCoords(0, 0);
    return { x: x - origin.x, y: y - origin.y };
  }

  /** Turns tree coordinates into widget coordinates. */
  convertTreeToWidgetCoords(x: number, y: number): Point {
    const visible = this.getVisibleRect();
    return { x: x - visible.x + this.scroller.clientLeft, y: y - visible.y + this.#top };
  }

  /** Turns bin window coordinates into tree coordinates. */
  convertBinWindowToTreeCoords(x: number, y: number): Point {
    return { x, y: y + this.getVisibleRect().y };
  }

  /** Turns tree coordinates into bin window coordinates. */
  convertTreeToBinWindowCoords(x: number, y: number): Point {
    return { x, y: y - this.getVisibleRect().y };
  }

  /** Turns widget coordinates into bin window coordinates. */
  convertWidgetToBinWindowCoords(x: number, y: number): Point {
    const point = this.convertWidgetToTreeCoords(x, y);
    return this.convertTreeToBinWindowCoords(point.x, point.y);
  }

  /** Turns bin window coordinates into widget coordinates. */
  convertBinWindowToWidgetCoords(x: number, y: number): Point {
    const point = this.convertBinWindowToTreeCoords(x, y);
    return this.convertTreeToWidgetCoords(point.x, point.y);
  }

  /** The part of the rows that shows, in tree coordinates. */
  getVisibleRect(): Rectangle {
    this.flush();
    const { left, anchor, width, height } = this.stage.viewport;
    return { x: left, y: anchor.offset, width, height };
  }

  /** What is at a point in bin window coordinates, with the point again from the corner of its cell; or `null`. */
  getPathAtPos(x: number, y: number): { path: TreePath; column: CellColumn; cellX: number; cellY: number } | null {
    const point = this.convertBinWindowToTreeCoords(x, y);
    const { stage } = this;
    const cell = x >= 0 && x < Math.max(stage.width, stage.viewport.width) ? stage.cellAt(x, point.y) : null;
    if (!cell || this.state.rows.isGroup(cell.slot)) return null;
    const bounds = stage.boundsOf(cell.slot, cell.column);
    return {
      path: this.state.rows.pathOf(cell.slot),
      column: cell.column.settings,
      cellX: x - bounds.x,
      cellY: point.y - bounds.y,
    };
  }

  /** Whether a point in bin window coordinates is on nothing that a renderer or an expander draws. */
  isBlankAtPos(x: number, y: number): boolean {
    const { stage } = this;
    const point = this.convertBinWindowToTreeCoords(x, y);
    const cell = this.getPathAtPos(x, y) && stage.cellAt(x, point.y);
    if (!cell) return true;
    if (stage.rendererAt(cell, point)) return !stage.isOnContent(cell, point);
    return cell.column !== stage.expanderColumn || !this.state.rows.hasChildren(cell.slot);
  }

  /** All of a cell, in bin window coordinates. Without a shown row its height is 0, and without a column its width. */
  getBackgroundArea(path: PathLike | null, column: CellColumn | null = null): Rectangle {
    const top = this.getVisibleRect().y;
    const slot = this.#slotOf(path);
    const { x, y, width, height } = this.stage.boundsOf(slot, column?.viewColumn);
    return { x, y: slot === NONE ? 0 : y - top, width: column?.visible ? width : 0, height };
  }

  /** As `getBackgroundArea`, without the padding, the indentation and the expander. */
  getCellArea(path: PathLike | null, column: CellColumn | null = null): Rectangle {
    const background = this.getBackgroundArea(path, column);
    const slot = this.#slotOf(path);
    if (slot === NONE || !column?.visible) return inset(background, column ? COLUMN_PADDING : 0, 0);
    const area = this.stage.load(slot, column.viewColumn);
    return { ...area, x: background.x + area.x, y: background.y + area.y };
  }

  /**
   * Scrolls a row, a column or a cell into view. With `useAlign` it goes to the given fractions of the way down and
   * across; otherwise the view moves as little as it can. A view that is hidden does so once it shows.
   */
  scrollToCell(
    path: PathLike | null,
    column: CellColumn | null = null,
    useAlign = false,
    rowAlign = 0,
    colAlign = 0,
  ): void {
    checkNumbers(rowAlign, colAlign);
    const align = (fraction: number) => (useAlign ? clamp(fraction, 0, 1) : null);
    this.catchUp();
    if (column) this.table.columns.check(column);
    this.stage.reveal(this.#slotOf(path), column?.viewColumn, align(rowAlign), align(colAlign));
  }

  /** Scrolls a point in tree coordinates to the top left corner. -1 leaves that direction as it is. */
  scrollToPoint(x: number, y: number): void {
    checkNumbers(x, y);
    const { stage } = this;
    const { width } = this.getVisibleRect();
    if (x !== -1) stage.viewport.scrollSidewaysTo(Math.max(0, stage.mirror(x, width)));
    if (y !== -1) stage.viewport.anchor.offset = Math.max(0, y);
    stage.viewport.anchorMoved();
  }

  /** Where a drop at a point in widget coordinates would go; `null` if there is no row. */
  getDestRowAtPos(x: number, y: number): { path: TreePath; position: DropPosition } | null {
    const point = this.convertWidgetToTreeCoords(x, y);
    const { slot, position } = this.stage.dropPlaceAt(point.x, point.y);
    return slot === NONE || y < this.#top ? null : { path: this.state.rows.pathOf(slot), position };
  }

  /** Where the rows begin: below the header, and below a toolbar. */
  get #top(): number {
    return this.scroller.offsetTop + this.stage.viewport.headerHeight;
  }

  #slotOf(path: PathLike | null): Slot {
    return path === null ? NONE : this.slotAt(path);
  }
}
