import { BoundedMap } from '../../base/bounded-map.js';
import { clamp } from '../../base/property.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { NodeSurface } from '../../dom/node-surface.js';
import type { CellArea, CellAreaContext } from '../../layout/cell-area.js';
import { contains, type Rectangle, type SizeRequest } from '../../layout/geometry.js';
import { NO_TOKEN, NONE, type Slot } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { Splice } from '../../state/splice.js';
import type { StageColumn } from '../../state/view-column.js';
import { ItemNode } from '../node-pool.js';
import { Stage, type Cell } from '../stage.js';
import { GridPlaces } from './grid-places.js';

const SEPARATOR_HEIGHT = 9;

/** How items flow. Lengths are in pixels. */
export interface Flow {
  /** The items in a line, or -1 for as many as fit. */
  readonly columns: number;
  /** The least width of an item, or -1 for the items to share the viewport's. */
  readonly itemWidth: number;
  readonly paddingX: number;
  readonly paddingY: number;
  readonly columnSpacing: number;
  readonly rowSpacing: number;
  readonly margin: number;
  /** The lines and columns that a row takes up, if not one of each. */
  readonly spanOf?: (slot: Slot) => { lines: number; columns: number };
  /** The room before and after a row's cells. */
  readonly insetsOf?: (slot: Slot) => { start: number; end: number };
  /** The least height of an item, with its padding. */
  readonly leastHeight?: number;
  /** The room that is left free above a row, in a flow of one column. */
  readonly gapAbove?: (slot: Slot) => number;
  /** Adds to what an item's element says, or overrules it. Returns further parts, each after a space. */
  readonly decorate?: (node: ItemNode) => string;
}

class FlowItem extends ItemNode {
  readonly surface: NodeSurface;

  constructor(root: ShadowRoot) {
    super(create('div', { class: 'item' }));
    this.surface = new NodeSurface(this.element, root);
  }
}

/** Shows each row as an item, in a list or a grid: the stage of popups and of the icon view. */
export class FlowStage extends Stage<FlowItem> {
  readonly hasGaps = true;

  #flow: Flow = { columns: 1, itemWidth: -1, paddingX: 0, paddingY: 0, columnSpacing: 0, rowSpacing: 0, margin: 0 };
  /** This stage's one column, which lays out the inside of every item. Its context is that of the line last loaded. */
  #inside: { area: CellArea; context: CellAreaContext } | undefined;
  /** Lines the widths of all items up. Each line of a grid has a copy, which lines their heights up as well. */
  #shared: CellAreaContext | undefined;
  readonly #lineContexts = new BoundedMap<number, CellAreaContext>(200);
  #places: GridPlaces | null = null;
  #perLine = 1;
  #itemWidth = 0;
  #widestInsets = 0;
  #drawnRevision = 0;
  #revealedToken = NO_TOKEN;
  /** The item to keep in the top line on a resize. Using the line's first item would scroll up a little with each resize. */
  #keptItem = 0;

  set flow(flow: Flow) {
    this.#flow = flow;
    this.itemsChanged();
    this.invalidate(true);
  }

  set area(area: CellArea) {
    if (area === this.#inside?.area) return;
    this.#shared = area.createContext();
    this.columns = [(this.#inside = { area, context: this.#shared })];
    this.invalidate(true);
  }

  get places(): GridPlaces {
    const { spanOf } = this.#flow;
    const { items } = this;
    return (this.#places ??= new GridPlaces(
      items.count,
      this.#perLine,
      spanOf && ((index) => spanOf(items.slotAt(index))),
    ));
  }

  get count(): number {
    return this.places.lineCount;
  }

  get width(): number {
    return this.#widthFor(this.#itemWidth);
  }

  /** The width that the items measured so far ask for, all columns together. */
  get request(): SizeRequest {
    const around = 2 * this.#flow.paddingX + this.#widestInsets;
    const { minimumWidth = 0, naturalWidth = 0 } = this.#shared ?? {};
    return { minimum: this.#widthFor(minimumWidth + around), natural: this.#widthFor(naturalWidth + around) };
  }

  entersCellOnClick(): boolean {
    return false;
  }

  keyAt(line: number): number {
    return line;
  }

  indexOfKey(line: number): number {
    return line < this.count ? line : -1;
  }

  lineOf(index: number): number {
    return this.places.of(index).line;
  }

  neighbourOf(index: number, lines: number): number {
    return this.places.neighbourOf(index, lines);
  }

  itemsIn(start: number, end: number): [number, number] {
    return this.places.itemsIn(start, end);
  }

  // Following changes

  /** Call this when other rows are among the items. */
  itemsChanged(): void {
    this.#places = null;
    this.remeasure();
    this.redraw();
  }

  protected override remeasure(): void {
    this.#lineContexts.clear();
    super.remeasure();
  }

  protected override spliced(splice: Splice): void {
    this.#places = null;
    // The splice counts among all rows, which says nothing about a stage that shows only some.
    if (this.items === this.state.rows || splice.cause === 'reset') super.spliced(splice);
    this.itemsChanged();
  }

  protected override get topItem(): number {
    const { index } = this.viewport.anchor;
    return Math.floor(this.#keptItem / this.#perLine) === index ? this.#keptItem : index * this.#perLine;
  }

  protected override set topItem(index: number) {
    this.#keptItem = index;
    this.viewport.anchor.index = this.lineOf(index);
  }

  protected resetColumns(): void {
    this.#shared?.reset();
    this.#widestInsets = 0;
    for (const item of this.pool.nodes) item.surface.keepOnly(this.#inside?.area.cells ?? []);
  }

  protected outdateLineOf(slot: Slot): void {
    const index = this.items.indexOf(slot);
    if (index < 0) return;
    if (this.#flow.spanOf) this.itemsChanged();
    this.#lineContexts.delete(this.lineOf(index));
    this.viewport.heights.outdate(this.lineOf(index));
  }

  protected readonly samples = true;

  // Scrolling

  /** A fixed number of columns may be wider than the viewport, so every item is revealed sideways too. */
  override reveal(
    slot: Slot,
    _column?: StageColumn | null,
    rowAlign?: number | null,
    columnAlign?: number | null,
  ): void {
    this.#revealedToken = this.state.rows.tokenOf(slot);
    super.reveal(slot, this.#inside, rowAlign, columnAlign);
  }

  protected override revealColumn(_column: StageColumn, align: number | null): void {
    const { viewport } = this;
    const { x, width } = this.boundsOf(this.state.rows.slotOf(this.#revealedToken));
    if (width === 0 || this.width <= viewport.width) return;
    const atStart = this.mirror(x, width) - this.#flow.margin;
    const atEnd = atStart + width + 2 * this.#flow.margin - viewport.width;
    viewport.scrollSidewaysTo(
      Math.max(
        0,
        align === null ? Math.min(atStart, Math.max(atEnd, viewport.scrolled)) : atStart + align * (atEnd - atStart),
      ),
    );
  }

  // Measuring

  arrange(): boolean {
    const { viewport } = this;
    const { itemWidth, paddingX, columnSpacing, margin } = this.#flow;
    const room = viewport.width - 2 * margin + columnSpacing;
    let { columns } = this.#flow;
    // The first item gives an idea of the width, before a line of thousands is taken to fit.
    if (this.#shared?.minimumWidth === 0 && this.items.count > 0) this.#measureWidth(0);
    let width = Math.max(itemWidth, (this.#shared?.minimumWidth ?? 0) + 2 * paddingX, 1);
    if (columns < 1) columns = Math.max(1, Math.floor(room / (width + columnSpacing)));
    if (itemWidth < 0) width = Math.max(1, Math.floor(room / columns) - columnSpacing);
    if (width === this.#itemWidth && columns === this.#perLine) return false;

    if (columns !== this.#perLine) {
      this.#keptItem = this.topItem;
      viewport.anchor.index = Math.floor(this.#keptItem / columns);
      viewport.heights.clear();
      this.#places = null;
    }
    [this.#itemWidth, this.#perLine] = [width, columns];
    this.#lineContexts.clear();
    viewport.heights.outdate();
    for (const item of this.pool.nodes) item.isStale = true;
    return true;
  }

  measure(line: number): number {
    const { heights } = this.viewport;
    const known = heights.known(line);
    if (known !== undefined) return known;
    const { paddingY, rowSpacing, margin, leastHeight = 0, gapAbove } = this.#flow;
    const [start, end] = this.itemsIn(line, line + 1);
    const isSeparator = this.#perLine === 1 && this.state.isSeparator(this.items.slotAt(start));
    for (let index = start; index < end; index++) this.#measureWidth(index);
    this.#lineContexts.delete(line);
    const inner = isSeparator
      ? SEPARATOR_HEIGHT
      : Math.max(leastHeight, Math.max(this.host.lineHeight(), this.#measureHeights(line)) + 2 * paddingY);
    if (heights.estimate === 1 && !isSeparator) heights.estimate = inner + rowSpacing;
    const above = (line === 0 ? margin : 0) + (gapAbove?.(this.items.slotAt(start)) ?? 0);
    const height = above + inner + (line === this.count - 1 ? margin : rowSpacing);
    heights.set(line, height);
    return height;
  }

  #measureWidth(index: number): void {
    const slot = this.items.slotAt(index);
    const area = this.#apply(slot);
    const { start = 0, end = 0 } = this.#flow.insetsOf?.(slot) ?? {};
    this.#widestInsets = Math.max(this.#widestInsets, start + end);
    // An item that spans columns must not make each of them as wide as itself.
    if (this.#shared && this.places.of(index).columnSpan === 1) area?.getPreferredWidth(this.#shared, this.host);
  }

  /** Returns the height that the cells of a line's items need. */
  #measureHeights(line: number): number {
    if (!this.#inside || !this.#shared) return 0;
    const context = this.#perLine === 1 ? this.#shared : this.#inside.area.copyContext(this.#shared);
    const [start, end] = this.itemsIn(line, line + 1);
    let tallest = 0;
    for (let index = start; index < end; index++) {
      const slot = this.items.slotAt(index);
      const { width } = this.#innerOf(slot, this.#widthOf(index), 0);
      const height = this.#apply(slot)?.getPreferredHeightForWidth(context, this.host, width).natural ?? 0;
      tallest = Math.max(tallest, Math.ceil(height / this.places.of(index).lineSpan));
      if (this.#perLine > 1)
        tallest = Math.max(tallest, this.#flow.spanOf ? 0 : context.getPreferredHeightForWidth(width).natural);
    }
    this.#lineContexts.set(line, context);
    return tallest;
  }

  /** Makes a row the area's current one, unless it has no cells. */
  #apply(slot: Slot): CellArea | undefined {
    const { rows } = this.state;
    const area = this.hasCells(slot) ? this.#inside?.area : undefined;
    area?.applyAttributes(rows.model, rows.iterOf(slot));
    return area;
  }

  // Places

  #widthFor(itemWidth: number): number {
    const { columnSpacing, margin } = this.#flow;
    return this.#perLine * (itemWidth + columnSpacing) - columnSpacing + 2 * margin;
  }

  #widthOf(index: number): number {
    const { columnSpacing } = this.#flow;
    return this.places.of(index).columnSpan * (this.#itemWidth + columnSpacing) - columnSpacing;
  }

  #innerOf(slot: Slot, width: number, height: number): Rectangle {
    const { paddingX, paddingY, insetsOf } = this.#flow;
    const { start = 0, end = 0 } = insetsOf?.(slot) ?? {};
    const x = paddingX + (this.host.direction === 'rtl' ? end : start);
    return {
      x,
      y: paddingY,
      width: Math.max(1, width - 2 * paddingX - start - end),
      height: Math.max(0, height - 2 * paddingY),
    };
  }

  boundsOf(slot: Slot): Rectangle {
    const { columnSpacing, rowSpacing, margin } = this.#flow;
    const { heights } = this.viewport;
    const index = this.items.indexOf(slot);
    if (index < 0) return { x: 0, y: 0, width: 0, height: 0 };
    const { line, column, lineSpan } = this.places.of(index);
    const width = this.#widthOf(index);
    const y = heights.offsetOf(line) + (line === 0 ? margin : 0) + (this.#flow.gapAbove?.(slot) ?? 0);
    const bottom = heights.offsetOf(line + lineSpan) - (line + lineSpan === this.count ? margin : rowSpacing);
    return { x: this.mirror(margin + column * (this.#itemWidth + columnSpacing), width), y, width, height: bottom - y };
  }

  load(slot: Slot): Rectangle {
    const { width, height } = this.boundsOf(slot);
    const inner = this.#innerOf(slot, width, height);
    const line = this.lineOf(this.items.indexOf(slot));
    if (this.#perLine > 1 && !this.#lineContexts.has(line)) this.#measureHeights(line);
    const context = this.#perLine === 1 ? this.#shared : this.#lineContexts.get(line);
    if (this.#inside && context) this.#inside.context = context;
    context?.allocate(inner.width, this.#perLine === 1 || this.#flow.spanOf ? -1 : inner.height);
    this.#apply(slot);
    return inner;
  }

  cellAt(x: number, y: number): Cell | null {
    const slot = this.#slotNear(x, y);
    return this.#inside && slot !== NONE && contains(this.boundsOf(slot), x, y) ? { slot, column: this.#inside } : null;
  }

  #slotNear(x: number, y: number): Slot {
    const { columnSpacing, margin } = this.#flow;
    const column = Math.floor((this.mirror(x) - margin + columnSpacing / 2) / (this.#itemWidth + columnSpacing));
    return this.items.slotAt(this.places.at(this.viewport.heights.indexAt(y), clamp(column, 0, this.#perLine - 1)));
  }

  elementOf(slot: Slot): HTMLElement | undefined {
    return this.pool.nodeOf(slot)?.element;
  }

  dropPlaceAt(x: number, y: number): { slot: Slot; position: DropPosition } {
    const slot = y < this.viewport.heights.total ? this.#slotNear(x, y) : NONE;
    const bounds = this.boundsOf(slot);
    const fraction = (this.mirror(x) - this.mirror(bounds.x, bounds.width)) / bounds.width;
    return { slot, position: slot === NONE ? 'after' : Stage.dropPositionAt(fraction) };
  }

  dropMarkerOf(slot: Slot, position: DropPosition): Rectangle {
    const bounds = this.boundsOf(slot === NONE ? this.items.slotAt(this.items.count - 1) : slot);
    if (position.startsWith('into')) return bounds;
    const gap = this.#flow.columnSpacing / 2;
    const isOnLeft = (position === 'before') === (this.host.direction === 'ltr');
    return { ...bounds, x: Math.max(0, (isOnLeft ? bounds.x - gap : bounds.x + bounds.width + gap) - 1), width: 2 };
  }

  // Drawing

  protected createNode(): FlowItem {
    return new FlowItem(this.root);
  }

  override draw(start: number, end: number, isScrolling: boolean): void {
    const revision = (this.#inside?.area.cells.length ?? 0) > 1 ? (this.#shared?.naturalWidth ?? 0) : 0;
    if (revision !== this.#drawnRevision) for (const item of this.pool.nodes) item.isStale = true;
    this.#drawnRevision = revision;
    super.draw(start, end, isScrolling);
  }

  protected drawNode(item: FlowItem): void {
    const { selection, cursor, rows } = this.state;
    const { slot } = item;
    const bounds = this.boundsOf(slot);
    const [isSelected, isCursor] = [selection.has(slot), slot === cursor.slot];
    item.place({ ...bounds, y: clamp(this.viewport.toSheet(bounds.y), -1e4, 1e7) });
    if (!item.changed('state', `${bounds.height} ${isSelected} ${isCursor}`) && !item.isStale) return;

    const isSeparator = this.state.isSeparator(slot);
    const isLoaded = this.isLoaded(rows.iterOf(slot));
    const parts = this.partsOf(isSelected, isCursor, isSeparator, isLoaded);
    item.setAttribute('role', isSeparator ? 'none' : 'option');
    item.setAttribute('id', isCursor ? this.idOf(slot) : null);
    item.setAttribute('aria-selected', isSeparator || selection.mode === 'none' ? null : String(isSelected));
    item.setAttribute('aria-posinset', isSeparator ? null : String(item.index + 1));
    item.setAttribute('aria-setsize', isSeparator ? null : String(this.items.count));
    item.setAttribute('aria-label', isLoaded ? null : words.loading);
    item.setAttribute('part', `item${parts}${this.#flow.decorate?.(item) ?? ''}`);
    const inside = this.#inside;
    if (!inside || isSeparator || !isLoaded) {
      item.surface.finish();
      return;
    }
    const inner = this.load(slot);
    const flags = this.flagsOf(slot, inside);
    inside.area.render(inside.context, this.host, item.surface, { ...bounds, x: 0, y: 0 }, inner, flags);
  }
}
