import { clamp } from '../../base/property.js';
import { Registry } from '../../base/registry.js';
import { focusedIn } from '../../dom/dom.js';
import type { PooledNode } from '../../dom/pooled-node.js';
import type { Rectangle } from '../../layout/geometry.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import { ColumnLayout } from '../../state/column-layout.js';
import type { Splice } from '../../state/splice.js';
import { COLUMN_PADDING, type ColumnSettings, type StageColumn, type ViewColumn } from '../../state/view-column.js';
import { Stage, type Cell } from '../stage.js';
import type { Captions } from './captions.js';
import type { Sticker } from './sticker.js';
import { TableMeasurer } from './table-measurer.js';
import { TablePainter } from './table-painter.js';
import { TableRow } from './table-row.js';
import { TreeIndent } from './tree-indent.js';

/** With more columns than this, only those in view are measured. */
const MANY_COLUMNS = 24;
/** The pixels beyond each side within which columns are drawn too. */
const COLUMN_OVERSCAN = 100;

/** Shows each row as a line of columns. Only the columns in view are drawn. */
export class TableStage<Settings extends ColumnSettings = ColumnSettings> extends Stage<TableRow> {
  readonly layout = new ColumnLayout<Settings>();
  readonly indent = new TreeIndent(this.state.rows);
  expanderColumn: ViewColumn | undefined;
  /** The columns that have cells. It is a new array whenever one of them has moved. */
  shownColumns: readonly ViewColumn<Settings>[] = [];
  /** The rows before the first, for `aria-rowindex`. */
  headerRows = 1;
  isFixedHeight = false;
  /** False while the rows are the items of a plain tree, without a header. */
  isGrid = true;
  /** Gives every column its cells, also those out of view. */
  showsAllColumns = false;
  /** The pixels between a row's edges and its cells. */
  rowPadding = 0;
  /** Each adds to the element of a row that is being painted, and returns further parts, each after a space. */
  readonly decorators = new Registry<(row: TableRow) => string>(() => this.redraw());
  /** The height of a row in fixed-height mode, and its least height otherwise; 0 if the page gives none. */
  rowHeight = 0;
  /** Gives the pixels to leave free under a row's cells. Call `rowChanged` when it has another answer for a row. */
  roomUnder: ((slot: Slot) => number) | null = null;
  captions: Captions | null = null;
  sticker: Sticker | null = null;
  readonly measurer: TableMeasurer = new TableMeasurer(this, () => (this.#arrangedWidth = -1));

  /** The check box that last had the focus, and still has an id. */
  #control: PooledNode | undefined;
  #autosized: readonly ViewColumn[] = [];
  /** The viewport's width and position when the columns were last arranged; -1 once they may want other widths. */
  #arrangedWidth = -1;
  #arrangedAt = 0;
  /** The widths of the columns with several renderers, summed, at the last drawing. Another sum means that cells have moved. */
  #alignment = 0;
  readonly #painter: TablePainter = new TablePainter(this);
  readonly #cellArea = { x: 0, y: 0, width: 0, height: 0 };

  get count(): number {
    return this.state.rows.count;
  }

  get width(): number {
    return this.layout.width;
  }

  /** Whether there are so many columns that only those in view are measured, and have their headers laid out. */
  get isWide(): boolean {
    return this.layout.visible.length > MANY_COLUMNS;
  }

  get drawnRows(): Iterable<TableRow> {
    return this.pool.nodes;
  }

  readonly hasGaps = false;

  /** In a tree the keyboard stays with the row, where Left and Right open and close it. A grouped list is no such tree. */
  entersCellOnClick(slot: Slot): boolean {
    const { rows } = this.state;
    const isGroupedLeaf = () => rows.has(slot) && rows.isGroup(rows.lineAbove(slot)) && !rows.hasChildren(slot);
    return this.isGrid && (!this.indent.isTree || isGroupedLeaf());
  }

  keyAt(line: number): number {
    return this.state.rows.slotAt(line);
  }

  indexOfKey(slot: Slot): number {
    return this.state.rows.indexOf(slot);
  }

  lineOf(index: number): number {
    return index;
  }

  neighbourOf(index: number, lines: number): number {
    return index + lines;
  }

  itemsIn(start: number, end: number): [number, number] {
    return [start, end];
  }

  /** Call this after changing the columns, or anything else that their widths depend on. */
  columnsChanged(): void {
    this.columns = this.layout.visible;
    this.shownColumns = [];
    this.#autosized = this.layout.visible.filter(({ settings }) => settings.sizing === 'autosize');
    this.remeasure();
    this.redraw();
    this.emit('resized');
  }

  /** Call this after changing anything that the heights of all rows depend on. */
  rowHeightsChanged(): void {
    this.viewport.heights.clear();
    this.invalidate(true);
  }

  // Following changes

  protected resetColumns(only?: StageColumn): void {
    for (const column of this.layout.all) if (column === (only ?? column)) column.reset();
    this.#arrangedWidth = -1;
    this.measurer.reset();
    for (const row of this.pool.nodes) for (const [{ area }, cell] of row.cells) cell.surface.keepOnly(area.cells);
  }

  protected outdateLineOf(slot: Slot): void {
    this.viewport.heights.outdate(slot);
  }

  override rowChanged(slot: Slot): void {
    this.#remeasureAutosized();
    super.rowChanged(slot);
  }

  protected override spliced(splice: Splice): void {
    const { rows } = this.state;
    if (splice.cause === 'reset') this.indent.isTree = false;
    else this.#remeasureAutosized();
    if (splice.cause === 'expansion') this.outdateLineOf(rows.slotAt(splice.index - 1));
    // The slot of a new row may be that of an old one, whose height is remembered.
    if (splice.inserted === 1) this.outdateLineOf(rows.slotAt(splice.index));
    else if (splice.inserted > 1 && splice.cause !== 'reorder') this.viewport.heights.outdate();
    // Levels, positions and lines depend on other rows.
    if (this.indent.isTree) this.redraw();
    super.spliced(splice);
  }

  /** An `autosize` column may shrink. It keeps its width until the rows have been measured again. */
  #remeasureAutosized(): void {
    for (const column of this.#autosized) {
      if (column.context.minimumWidth === 0) continue;
      const held = column.held ?? column.content;
      column.reset();
      column.held = held;
      this.remeasure();
      this.viewport.requestFrame();
    }
  }

  protected get samples(): boolean {
    return !this.isFixedHeight;
  }

  protected override sampled(isDone: boolean): void {
    if (isDone) this.sampleEnded();
    super.sampled(isDone);
  }

  protected override sampleEnded(): void {
    for (const column of this.#autosized) column.held = null;
    this.#arrangedWidth = -1;
  }

  // Measuring

  override prepare(): void {
    this.#arrangedWidth = -1;
    super.prepare();
  }

  arrange(): boolean {
    const { layout, measurer, viewport } = this;
    const becameTree = this.indent.probe(0) || this.indent.probe(viewport.anchor.index, viewport.end + 10);
    if (becameTree) this.invalidate(true);
    const needsWidths = viewport.width !== this.#arrangedWidth;
    if (!needsWidths && viewport.scrolled === this.#arrangedAt) return false;
    this.#arrangedWidth = viewport.width;
    this.#arrangedAt = viewport.scrolled;
    const oldWidths = new Map(measurer.columns.map((column) => [column, column.width]));
    const hasMoved = needsWidths && layout.allocate(viewport.width);
    const shown = this.#columnsToShow();
    const areOthers =
      shown.length !== this.shownColumns.length || shown.some((column, at) => column !== this.shownColumns[at]);
    if (hasMoved || areOthers) this.shownColumns = shown;
    measurer.columnsArranged();
    const isOutdated = hasMoved || (areOthers && this.isWide);
    if (isOutdated) {
      const changed = measurer.columns.filter((column) => column.width !== oldWidths.get(column));
      measurer.remeasureFor(changed, this.pool.nodes);
    }
    return isOutdated || becameTree;
  }

  /** The columns in view, and those that hold the focus or an editor. */
  #columnsToShow(): ViewColumn<Settings>[] {
    const { layout } = this;
    const { scrolled, width } = this.viewport;
    if (this.showsAllColumns) return [...layout.visible];
    const inView = layout.between(scrolled - COLUMN_OVERSCAN, scrolled + width + COLUMN_OVERSCAN);
    const kept = [this.state.cursor.focusedColumn, ...Array.from(this.pins.values(), ({ column }) => column)];
    const focused = focusedIn(this.root);
    this.pool.holderOf(focused)?.cells.forEach(({ element }, column) => element.contains(focused) && kept.push(column));
    if (!kept.some(Boolean)) return inView;
    return layout.visible.filter((column) => inView.includes(column) || kept.includes(column));
  }

  measure(line: number): number {
    return this.measurer.measure(line);
  }

  /** Applies a row's values to a column's renderers. Returns the row's indentation in that column. */
  apply(slot: Slot, column: ViewColumn): number {
    const { rows } = this.state;
    if (column.settings.loadControls) {
      column.settings.loadControls(slot);
      return 0;
    }
    const isExpander = this.indent.isTree && rows.hasChildren(slot);
    column.area.applyAttributes(rows.model, rows.iterOf(slot), isExpander, isExpander && rows.isExpanded(slot));
    return column === this.expanderColumn ? this.indent.of(slot) : 0;
  }

  override hasRenderers(slot: Slot, column: StageColumn): boolean {
    return super.hasRenderers(slot, column) && (this.captions?.textOf(slot, column) ?? null) === null;
  }

  override textOf(slot: Slot, column: StageColumn, isExport = false): string {
    return this.state.rows.isGroup(slot)
      ? ''
      : (this.captions?.textOf(slot, column) ?? super.textOf(slot, column, isExport));
  }

  // Places

  load(slot: Slot, column: ViewColumn): Rectangle {
    return { ...this.loadAt(slot, column, this.cellsHeightAt(this.state.rows.indexOf(slot))) };
  }

  /** The height of a line without the room under its cells. */
  cellsHeightAt(line: number): number {
    return Math.max(0, this.viewport.heights.heightOf(line) - (this.roomUnder?.(this.keyAt(line)) ?? 0));
  }

  /** As `load`, for a row of a known height. The rectangle is reused by the next call. */
  loadAt(slot: Slot, column: ViewColumn, height: number): Rectangle {
    const indent = this.apply(slot, column);
    const area = this.#cellArea;
    area.x = COLUMN_PADDING + (this.host.direction === 'rtl' ? 0 : indent);
    area.width = Math.max(0, column.width - 2 * COLUMN_PADDING - indent);
    // A row that is held to a small height gives up its padding before it cuts its cells.
    area.y = clamp(Math.floor((height - this.host.lineHeight() - 4) / 2), 0, this.rowPadding);
    area.height = height - 2 * area.y;
    column.context.allocate(area.width, -1);
    return area;
  }

  boundsOf(slot: Slot, column?: ViewColumn | null): Rectangle {
    const { heights, scrolled, width } = this.viewport;
    const line = this.state.rows.indexOf(slot);
    return {
      x: column ? this.mirror(this.layout.shownAt(column, scrolled, width), column.width) : 0,
      y: line < 0 ? 0 : heights.offsetOf(line),
      width: column ? column.width : Math.max(this.width, width),
      height: line < 0 ? 0 : this.cellsHeightAt(line),
    };
  }

  cellAt(x: number, y: number): (Cell & { column: ViewColumn<Settings> }) | null {
    const { heights, anchor, scrolled, width } = this.viewport;
    const column = this.layout.at(this.mirror(x), scrolled, width) ?? this.layout.visible.at(-1);
    if (!column || y < 0 || y >= heights.total) return null;
    for (const [slot, top] of this.stuck) {
      const line = this.state.rows.indexOf(slot);
      if (line >= 0 && y >= anchor.offset && y < anchor.offset + top + heights.heightOf(line)) return { slot, column };
    }
    const line = heights.indexAt(y);
    return y < heights.offsetOf(line) + this.cellsHeightAt(line) ? { slot: this.keyAt(line), column } : null;
  }

  dropPlaceAt(x: number, y: number): { slot: Slot; position: DropPosition } {
    const { rows } = this.state;
    const { heights } = this.viewport;
    const slot = y < heights.total && this.columns.length > 0 ? rows.slotAt(heights.indexAt(y)) : NONE;
    if (slot === NONE || rows.groupLevels > 0) return { slot: NONE, position: 'after' };
    const bounds = this.boundsOf(slot);
    const position = Stage.dropPositionAt((y - bounds.y) / bounds.height);
    if (position !== 'after') return { slot, position };
    // Below an open row is above its first child. Below a last child, how far in the pointer is picks the level.
    if (rows.isExpanded(slot)) return { slot: rows.slotAt(rows.indexOf(slot) + 1), position: 'before' };
    const next = rows.slotAt(rows.indexOf(slot) + 1);
    const leastDepth = next === NONE ? 1 : rows.depthOf(next);
    let row = slot;
    while (rows.depthOf(row) > leastDepth && this.mirror(x) < this.#startOf(row)) row = rows.parentOf(row);
    return { slot: row, position };
  }

  dropMarkerOf(slot: Slot, position: DropPosition): Rectangle {
    const { rows } = this.state;
    const bounds = this.boundsOf(slot);
    if (slot !== NONE && position.startsWith('into')) return bounds;
    const edge = slot === NONE ? rows.count : position === 'before' ? rows.indexOf(slot) : rows.endOf(slot);
    const start = slot === NONE || !this.indent.isTree ? 0 : this.#startOf(slot);
    const y = clamp(this.viewport.heights.offsetOf(edge) - 1, 0, Math.max(0, this.viewport.heights.total - 2));
    return { x: this.mirror(start, bounds.width - start), y, width: bounds.width - start, height: 2 };
  }

  /** Where the cells of the expander column begin in a row. */
  #startOf(slot: Slot): number {
    return (this.expanderColumn?.x ?? 0) + this.indent.of(slot);
  }

  elementOf(slot: Slot, column?: ViewColumn | null): HTMLElement | undefined {
    const row = this.pool.nodeOf(slot);
    return (column ? row?.cells.get(column) : row)?.element;
  }

  /** A screen reader learns whether a check box is ticked only if the box itself, and not its cell, has the focus. */
  override identifyCursor(): string | null {
    const { slot, focusedRenderer } = this.state.cursor;
    const column = this.shownColumns.find((each) => each === this.state.cursor.column);
    const node = column && this.pool.nodeOf(slot)?.cells.get(column)?.surface.nodeOf(focusedRenderer);
    const control = node?.element.hasAttribute('aria-checked') ? node : undefined;
    return control && column
      ? this.#nameControl(control, `${this.idOf(slot)}-${column.x}-control`)
      : super.identifyCursor();
  }

  #nameControl(control: PooledNode, id: string): string {
    if (control !== this.#control) this.#control?.setAttribute('id', null);
    (this.#control = control).setAttribute('id', id);
    return id;
  }

  protected override coverAbove(slot: Slot): number {
    return this.#sticker?.coverAbove(slot) ?? 0;
  }

  /** Groups keep their own headings in view. */
  get #sticker(): Sticker | null {
    return this.state.rows.groupLevels > 0 ? (this.captions?.sticker ?? null) : this.sticker;
  }

  protected override revealColumn(column: ViewColumn, align: number | null): void {
    const { viewport, layout } = this;
    const { x, width, frozen } = column;
    if (frozen !== 'none') return;
    const atStart = x - layout.frozenStart;
    const atEnd = x + width + layout.frozenEnd - viewport.width;
    const scrolled =
      align === null ? Math.min(atStart, Math.max(atEnd, viewport.scrolled)) : atStart + align * (atEnd - atStart);
    if (scrolled !== viewport.scrolled) viewport.scrollSidewaysTo(Math.max(0, scrolled));
  }

  // Drawing

  protected createNode(): TableRow {
    return new TableRow(this.root);
  }

  override draw(start: number, end: number, isScrolling: boolean): void {
    let alignment = 0;
    for (const column of this.shownColumns) {
      const { area, context, settings } = column;
      if (area.cells.length > 1) alignment += context.minimumWidth + context.naturalWidth;
      if (settings.sizing === 'fixed' && context.minimumWidth > 0) column.held ??= column.content;
    }
    if (alignment !== this.#alignment) for (const row of this.pool.nodes) row.isStale = true;
    this.#alignment = alignment;
    if (this.#sticker || this.stuck.size > 0) this.stuck = this.#sticker?.stuckRows() ?? new Map();
    super.draw(start, end, isScrolling);
  }

  drawNode(row: TableRow): void {
    this.#painter.paint(row);
  }
}
