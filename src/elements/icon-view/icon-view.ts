import { css } from '../../base/css.js';
import { prop } from '../../base/property.js';
import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { Rectangle } from '../../layout/geometry.js';
import type { ColumnRef } from '../../model/columns.js';
import type { ColumnOf, GivenRow, NameOf, ValuesOf } from '../../model/row-types.js';
import { NONE } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { RowDetail, TreeModel } from '../../model/tree-model.js';
import { TreePath, type PathLike } from '../../model/tree-path.js';
import { FlowStage } from '../../viewport/flow/flow-stage.js';
import { rendererOf, withLayout, type RendererLike } from '../layout/layout-element.js';
import { checkColumns } from '../shared/check-columns.js';
import type { ModelLike } from '../shared/model-source.js';
import { columnProperty } from '../shared/properties.js';
import { checkNumbers } from '../view/check-numbers.js';
import type { DropPlace } from '../view/feature-apis.js';
import type { ViewListener } from '../view/row-events.js';
import { ViewElement } from '../view/view-element.js';
import { ItemCells, type Shortcuts } from './item-cells.js';

const styles = css`
  .item {
    border-radius: var(--_radius);
  }
  /* An editor may be wider than its item. */
  .item:focus-within {
    z-index: 1;
  }
  @media (hover) {
    .item:hover:not([part~='selected']) {
      background: var(--_hover);
    }
  }
  [part~='cursor'] {
    outline: var(--_ring, none);
    outline-offset: -2px;
  }
`;

/**
 * Shows the top level of a model as a grid of items, which flows to fit its width. Its coordinates count from the inner
 * corner of the element.
 *
 * @tag cell-icon-view
 * @slot - The renderers of an item, or an area element.
 * @slot end - Renderers packed at the end.
 * @slot model - A store element to show.
 * @slot empty - Shown while the model has no rows.
 * @slot loading - Shown while the rows are loading.
 * @slot error - Shown if they could not be loaded.
 * @fires {CustomEvent<RowDetail>} item-activated - An item was double-clicked, or Enter was pressed on it.
 * @fires {CustomEvent<null>} activate-cursor-item - Enter is about to act on the cursor item. Cancelable.
 * @fires {CustomEvent<null>} select-cursor-item - Space is about to select the cursor item. Cancelable.
 * @fires {CustomEvent<null>} toggle-cursor-item - Ctrl+Space is about to select or unselect the cursor item. Cancelable.
 * @csspart item - An item. It may also be `selected`, `cursor` or `placeholder`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars -- The interface below uses `R`, and only narrows what the class has.
export class CellIconView<R = unknown> extends withLayout(ViewElement).withProperties({
  /** The model's column that holds each item's text. */
  textColumn: columnProperty(),
  /** The model's column that holds each item's text as Pango markup. It comes before `textColumn`. */
  markupColumn: columnProperty(),
  /** The model's column that holds each item's picture. */
  pixbufColumn: columnProperty(),
  /** Whether an item's cells are one above another or side by side. */
  itemOrientation: prop.choice('vertical', ['vertical', 'horizontal']),
  /** The items in a line, or -1 for as many as fit. */
  columns: prop.integer(-1, { min: -1 }),
  /** The width of an item in pixels, or -1 for what its cells need. */
  itemWidth: prop.integer(-1, { min: -1 }),
  /** The pixels between an item's edges and its cells. */
  itemPadding: prop.integer(6, { min: 0 }),
  /** The pixels between an item's cells. */
  spacing: prop.integer(0, { min: 0 }),
  /** The pixels between lines of items. */
  rowSpacing: prop.integer(6, { min: 0 }),
  /** The pixels between the items of a line. */
  columnSpacing: prop.integer(6, { min: 0 }),
  /** The pixels around all the items. */
  margin: prop.integer(6, { min: 0 }),
}) {
  static override sheets = [...ViewElement.sheets, styles];

  /** @internal */
  readonly stage: FlowStage = new FlowStage(
    this.state,
    this.host,
    { scroller: this.scroller, sheet: this.sheet },
    this.root,
  );
  /** @internal */
  readonly eventNames = {
    activated: 'item-activated',
    activateCursor: 'activate-cursor-item',
    selectCursor: 'select-cursor-item',
    toggleCursor: 'toggle-cursor-item',
  };

  readonly #cells = new ItemCells();
  #isOutdated = true;

  constructor() {
    super();
    this.setUp();
    this.stage.on('drawn', () => this.container.setAttribute('role', this.stage.count > 0 ? 'listbox' : 'group'));
  }

  // Selection

  /** Selects an item. */
  selectPath(path: PathLike): void {
    this.state.selection.select(this.slotAt(path));
  }

  /** Unselects an item. */
  unselectPath(path: PathLike): void {
    this.state.selection.unselect(this.slotAt(path));
  }

  /** Whether an item is selected. */
  pathIsSelected(path: PathLike): boolean {
    return this.state.selection.has(this.slotAt(path));
  }

  /** Selects all items, in the selection mode `multiple`. */
  selectAll(): void {
    this.catchUp();
    this.state.selection.selectAll();
  }

  /** Unselects all items, except in the selection mode `browse`. */
  unselectAll(): void {
    if (this.selectionMode !== 'browse') this.selection.unselectAll();
  }

  /** The paths of the selected items, in order. */
  getSelectedItems(): TreePath[] {
    return this.selection.getSelectedRows();
  }

  /** Calls `func` for each selected item. */
  selectedForeach(func: (view: this, path: TreePath) => void): void {
    this.selection.selectedForeach((_, path) => func(this, path));
  }

  // Cursor

  /** The item that the keyboard acts on, and the renderer within it. Either may be `null`. */
  getCursor(): { path: TreePath | null; cell: CellRenderer | null } {
    this.catchUp();
    const { rows, cursor } = this.state;
    return cursor.slot === NONE
      ? { path: null, cell: null }
      : { path: rows.pathOf(cursor.slot), cell: this.area.focusCell };
  }

  /** Puts the cursor on an item and scrolls to it, leaving the selection as it is. It can also begin to edit. */
  setCursor(path: PathLike, cell: RendererLike | null = null, startEditing = false): void {
    const slot = this.slotAt(path);
    this.placeCursor(slot, this.stage.columns[0], cell && rendererOf(cell), startEditing, false);
  }

  /** Fires `item-activated` for an item. */
  activateItem(path: PathLike): void {
    this.core.activate(this.slotAt(path), null);
  }

  // Geometry

  /** Scrolls an item into view. With `useAlign` it goes to the given fractions of the way down and across. */
  scrollToPath(path: PathLike, useAlign = false, rowAlign = 0, colAlign = 0): void {
    checkNumbers(rowAlign, colAlign);
    this.stage.reveal(this.slotAt(path), null, useAlign ? rowAlign : null, useAlign ? colAlign : null);
  }

  /** The item at a point, or `null`. */
  getPathAtPos(x: number, y: number): TreePath | null {
    return this.getItemAtPos(x, y)?.path ?? null;
  }

  /** The item at a point, and the renderer there if there is one; or `null`. */
  getItemAtPos(x: number, y: number): { path: TreePath; cell: CellRenderer | null } | null {
    const point = this.#toContent(x, y);
    const hit = this.stage.cellAt(point.x, point.y);
    return hit && { path: this.state.rows.pathOf(hit.slot), cell: this.stage.rendererAt(hit, point)?.renderer ?? null };
  }

  /** The place of an item, or of one of its renderers; `null` if there is none. */
  getCellRect(path: PathLike, cell: RendererLike | null = null): Rectangle | null {
    const origin = this.#toContent(0, 0);
    const { stage } = this;
    const slot = this.slotAt(path);
    if (slot === NONE) return null;
    const bounds = stage.boundsOf(slot);
    const inner = stage.load(slot);
    const area = cell
      ? this.area.getCellAllocation(stage.columns[0].context, this.host, rendererOf(cell), inner)
      : { ...bounds, x: 0, y: 0 };
    return area && { ...area, x: bounds.x + area.x - origin.x, y: bounds.y + area.y - origin.y };
  }

  /** The line that an item is in, from 0; -1 if there is no such item. */
  getItemRow(path: PathLike): number {
    return this.#placeOf(path)?.line ?? -1;
  }

  /** An item's place within its line, from 0; -1 if there is no such item. */
  getItemColumn(path: PathLike): number {
    return this.#placeOf(path)?.column ?? -1;
  }

  // Dragging

  /** Undoes `enableModelDragSource`, and `reorderable`. */
  unsetModelDragSource(): void {
    this.features.get('drag', 'unsetModelDragSource()').disable('source');
  }

  /** Undoes `enableModelDragDest`, and `reorderable`. */
  unsetModelDragDest(): void {
    this.features.get('drag', 'unsetModelDragDest()').disable('dest');
  }

  /** Where a drop at a point would go; `null` if there is no item. */
  getDestItemAtPos(x: number, y: number): { path: TreePath; position: DropPosition } | null {
    const point = this.#toContent(x, y);
    const { slot, position } = this.stage.dropPlaceAt(point.x, point.y);
    return slot === NONE ? null : { path: this.state.rows.pathOf(slot), position };
  }

  /** The place that is marked for a drop, or `null`. */
  getDragDestItem(): DropPlace | null {
    return this.features.get('drag', 'getDragDestItem()').marked;
  }

  /** Marks a place for a drop, or none for `null`. */
  setDragDestItem(path: PathLike | null, position: DropPosition = 'before'): void {
    this.features.get('drag', 'setDragDestItem()').marked =
      path === null ? null : { path: TreePath.from(path), position };
  }

  /** An element that stands for an item while it is dragged; `null` if there is no such item. */
  createDragIcon(path: PathLike): HTMLElement | null {
    const slot = this.slotAt(path);
    return slot === NONE ? null : this.features.get('drag', 'createDragIcon()').createIcon([slot]);
  }

  // For the base classes

  /** @internal */
  override createArea(): CellArea {
    return new CellAreaBox({ orientation: 'vertical' });
  }

  /** @internal */
  override syncChildren(): void {
    super.syncChildren();
    const hasOtherColumns = this.#cells.setColumns(this.#usableShortcuts());
    if (!this.#isOutdated && !hasOtherColumns) return;
    this.#isOutdated = false;
    const { area, stage, itemPadding, columns, columnSpacing, rowSpacing, margin } = this;
    if (area instanceof CellAreaBox && this.ownsArea)
      Object.assign(area, { orientation: this.itemOrientation, spacing: this.spacing });
    this.#cells.sync(area, this);
    stage.area = area;
    const itemWidth = Math.max(0, this.itemWidth);
    stage.flow = {
      columns,
      itemWidth,
      paddingX: itemPadding,
      paddingY: itemPadding,
      columnSpacing,
      rowSpacing,
      margin,
    };
  }

  protected override changed(name: string): void {
    // Every property that an icon view adds to those of a view affects the layout.
    this.#isOutdated ||= !(name in ViewElement.specs) && !ViewElement.extraAttributes.includes(name);
    super.changed(name);
  }

  /** A column that the model lacks is reported here, as the renderer that would report it is not the page's. */
  #usableShortcuts(): Shortcuts {
    const model = this.source.value;
    const { textColumn, markupColumn, pixbufColumn } = this;
    const usable = (column: ColumnRef) => (model?.nColumns && !model.columns.find(column) ? -1 : column);
    checkColumns(this, model, { textColumn, markupColumn, pixbufColumn });
    return { text: usable(textColumn), markup: usable(markupColumn), pixbuf: usable(pixbufColumn) };
  }

  #toContent(x: number, y: number): { x: number; y: number } {
    this.flush();
    const { left, anchor } = this.stage.viewport;
    return { x: x + left - this.scroller.clientLeft, y: y + anchor.offset };
  }

  #placeOf(path: PathLike): { line: number; column: number } | null {
    this.flush();
    const index = this.state.rows.indexOf(this.slotAt(path));
    return index < 0 ? null : this.stage.places.of(index);
  }
}

/** What the type of a row, as in `CellIconView<Order>`, makes more exact. */
export interface CellIconView<R = unknown> {
  get model(): TreeModel<R> | null;
  set model(model: ModelLike<R>);
  get rows(): readonly GivenRow<R>[] | null;
  set rows(rows: readonly GivenRow<R>[] | null);
  rowKey: NameOf<R> | null;
  searchColumn: ColumnOf<R>;
  insertRow(path?: PathLike | null, values?: ValuesOf<R>): TreePath | null;
  addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: ViewListener<this, R, Name>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: ViewListener<this, R, Name>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-icon-view': CellIconView;
  }
  interface HTMLElementEventMap {
    'activate-cursor-item': CustomEvent<{ startEditing: boolean }>;
    'select-cursor-item': CustomEvent<{ startEditing: boolean }>;
    'toggle-cursor-item': CustomEvent<{ startEditing: boolean }>;
    'item-activated': CustomEvent<RowDetail>;
  }
}
