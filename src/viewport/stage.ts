import { Emitter } from '../base/emitter.js';
import { mapLazily } from '../base/map-lazily.js';
import { clamp } from '../base/property.js';
import type { DomHost } from '../dom/dom-host.js';
import { focusedIn } from '../dom/dom.js';
import { awaitFonts, followFonts } from '../dom/follow-fonts.js';
import type { CellAreaSignals } from '../layout/cell-area.js';
import type { CellFlags, CellRenderer } from '../layout/cell-renderer.js';
import { overlaps, type Rectangle } from '../layout/geometry.js';
import { NO_TOKEN, NONE, ROOT, type Slot, type Token } from '../model/slots/slots.js';
import type { DropPosition } from '../model/tree-drag.js';
import type { TreeIter } from '../model/tree-model.js';
import { anyTextIn, textIn } from '../state/shown-text.js';
import { followSplice, type Splice } from '../state/splice.js';
import type { StageColumn } from '../state/view-column.js';
import type { ViewState } from '../state/view-state.js';
import { IdleSampler } from './idle-sampler.js';
import { NodePool, type ItemNode } from './node-pool.js';
import { Viewport, type ViewportContent, type ViewportElements } from './viewport.js';

/** A model with no more rows than this is measured whole before it is first drawn. */
const MEASURED_AT_ONCE = 200;

/** The rows that a stage shows, in order. */
export interface Items {
  readonly count: number;
  slotAt(index: number): Slot;
  indexOf(slot: Slot): number;
}

/** A place in a view. */
export interface Cell {
  readonly slot: Slot;
  readonly column: StageColumn;
}

export interface StageSignals {
  /** A frame begins. This is the last moment to change what it will show. */
  preparing: [];
  /** The same for a frame that only scrolls. */
  scrolling: [];
  drawn: [];
  /** A row that was asked for has been drawn in the viewport. */
  revealed: [slot: Slot];
  /** The cells may show other text, or have another size. */
  resized: [];
}

interface RevealRequest {
  token: Token;
  column: StageColumn | null;
  rowAlign: number | null;
  columnAlign: number | null;
}

let stages = 0;

/**
 * Shows a view's rows in a viewport. It follows the model, the selection and the areas, and draws what they change once
 * a frame. A subclass says where things go: in a table, or in a flow of items.
 */
export abstract class Stage<Node extends ItemNode = ItemNode> extends Emitter<StageSignals> implements ViewportContent {
  readonly viewport: Viewport;
  /** Rows that keep their nodes while out of view, by who needs that. The cursor row always does. */
  readonly pins = new Map<object, Cell>();
  items: Items;
  /** The headings that stay at the top while their rows scroll, each with its distance from there. */
  stuck: ReadonlyMap<Slot, number> = new Map();
  /** Whether the user selects cells. A selected row then has no accent behind it, and its renderers keep their colours. */
  selectsCells = false;

  protected readonly pool: NodePool<Node>;
  readonly #idPrefix = `s${++stages}-`;
  readonly #sampler = new IdleSampler(this, (isDone) => this.sampled(isDone));
  #needsSample = true;
  #columns: readonly StageColumn[] = [];
  #connection: AbortController | null = null;
  #request: RevealRequest | null = null;
  readonly #areaHandlers: ((column: StageColumn) => () => void)[] = [];
  #disconnectAreas: (() => void)[] = [];

  constructor(
    readonly state: ViewState,
    readonly host: DomHost,
    elements: ViewportElements,
    protected readonly root: ShadowRoot,
  ) {
    super();
    const { rows, selection, cursor } = state;
    this.items = rows;
    this.viewport = new Viewport(elements, this);
    this.pool = new NodePool(elements.sheet, () => this.createNode());
    rows.on('spliced', (splice) => this.spliced(splice));
    rows.watch(() => this.drawnSlots);
    rows.on('row-hidden', (slot) => this.pool.release(slot));
    rows.on('row-changed', (slot) => this.rowChanged(slot));
    selection.on('changed', () => this.viewport.requestFrame());
    cursor.on('changed', () => this.viewport.requestFrame());
    cursor.on('column-changed', () => {
      this.viewport.requestFrame();
      this.redraw(cursor.slot);
    });
    this.onArea('rows-resized', () => {
      this.viewport.heights.outdate();
      this.redraw();
    });
    this.onArea('changed', (column, affectsSize) => this.invalidate(affectsSize, column));
  }

  abstract readonly count: number;
  abstract readonly width: number;
  /** Whether there is room between the items to begin a rubber band in. */
  abstract readonly hasGaps: boolean;
  /** Whether a click puts the cursor in the clicked cell, and not on the whole row. */
  abstract entersCellOnClick(slot: Slot): boolean;
  abstract keyAt(line: number): number;
  abstract indexOfKey(key: number): number;
  abstract arrange(): boolean;
  abstract measure(line: number): number;

  /** The line that holds an item. */
  abstract lineOf(index: number): number;
  /** The item some lines above or below another. It may be out of range. */
  abstract neighbourOf(index: number, lines: number): number;
  /** The items that reach into the lines from `start` up to `end`. */
  abstract itemsIn(start: number, end: number): [start: number, end: number];
  /** The whole of a row's or a cell's place in the content. */
  abstract boundsOf(slot: Slot, column?: StageColumn | null): Rectangle;
  /** What is at a point of the content. */
  abstract cellAt(x: number, y: number): Cell | null;
  /** Applies a row's values to a column's renderers. Returns the rectangle that they have within the cell's element. */
  abstract load(slot: Slot, column: StageColumn): Rectangle;
  /** The element that holds a column's cells for a row, if that is drawn. */
  abstract elementOf(slot: Slot, column?: StageColumn | null): HTMLElement | undefined;

  /** Where a drop at a point of the content goes. Without a row, it goes to the end. */
  abstract dropPlaceAt(x: number, y: number): { slot: Slot; position: DropPosition };
  /** The line or the frame that shows such a place. */
  abstract dropMarkerOf(slot: Slot, position: DropPosition): Rectangle;

  protected abstract createNode(): Node;
  protected abstract drawNode(node: Node): void;
  /** Forgets the sizes of one column, or of all. */
  protected abstract resetColumns(column?: StageColumn): void;
  /** Whether it is worth measuring rows that are out of view. */
  protected abstract get samples(): boolean;

  /** `fraction` says how far through a row a drop is. The middle half makes it a child. */
  protected static dropPositionAt(fraction: number): DropPosition {
    return (['before', 'into-or-before', 'into-or-after', 'after'] as const)[clamp(Math.floor(4 * fraction), 0, 3)];
  }

  /** A distance from the start of a line as one from the left of the content, and the reverse. */
  mirror(x: number, width = 0): number {
    return this.host.direction === 'rtl' ? Math.max(this.width, this.viewport.width) - x - width : x;
  }

  // Connecting

  get columns(): readonly StageColumn[] {
    return this.#columns;
  }

  set columns(columns: readonly StageColumn[]) {
    this.#columns = columns;
    const { cursor } = this.state;
    if (cursor.focusedColumn && !columns.includes(cursor.focusedColumn)) cursor.setColumn(cursor.column, false);
    this.#watchAreas();
  }

  /** Handles a signal of the area of every column, present or future. */
  onArea<Name extends keyof CellAreaSignals>(
    name: Name,
    handler: (column: StageColumn, ...args: CellAreaSignals[Name]) => void,
  ): void {
    this.#areaHandlers.push((column) => column.area.on(name, (...args) => handler(column, ...args)));
    this.#watchAreas();
  }

  connect(...watched: Element[]): void {
    this.#connection ??= new AbortController();
    followFonts(this.host, () => this.hostChanged(), this.#connection.signal);
    this.#watchAreas();
    this.viewport.connect(...watched);
    this.invalidate(true);
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = null;
    this.#watchAreas();
    this.viewport.disconnect();
    this.#sampler.stop();
    this.state.rows.model.showRows(this, []);
  }

  /** An area may outlive the view, so it holds the view's handlers only while that is in the page. */
  #watchAreas(): void {
    for (const disconnect of this.#disconnectAreas) disconnect();
    const columns = this.#connection ? this.#columns : [];
    this.#disconnectAreas = columns.flatMap((column) => this.#areaHandlers.map((connect) => connect(column)));
  }

  // Following changes

  /** Says that every row may look different, in one column or in all. */
  invalidate(affectsSize: boolean, column?: StageColumn): void {
    if (affectsSize) {
      this.resetColumns(column);
      this.remeasure();
      this.emit('resized');
    }
    this.redraw();
  }

  /** Draws the cells of one row again, or of all. */
  redraw(slot = ROOT): void {
    const node = this.pool.nodeOf(slot);
    if (node) node.isStale = true;
    else if (slot === ROOT) for (const each of this.pool.nodes) each.isStale = true;
    else return;
    this.viewport.requestFrame(!node);
  }

  protected remeasure(): void {
    this.viewport.heights.outdate();
    this.#needsSample = true;
  }

  protected rowChanged(slot: Slot): void {
    if (slot === ROOT) this.remeasure();
    else this.outdateLineOf(slot);
    this.redraw(slot);
  }

  protected abstract outdateLineOf(slot: Slot): void;

  protected spliced(splice: Splice): void {
    const { anchor, heights } = this.viewport;
    if (splice.cause === 'reset') {
      for (const { slot } of this.pool.nodes) this.pool.release(slot);
      heights.clear();
      this.invalidate(true);
    }
    // At the very top, the view stays there and shows what arrives.
    if (anchor.index > 0 || anchor.inset > 0) {
      const index =
        splice.cause === 'reset' ? -1 : followSplice(splice, this.topItem, (slot) => this.items.indexOf(slot));
      if (index < 0) anchor.inset = 0;
      this.topItem = Math.max(0, index);
    }
    heights.linesMoved();
    this.#needsSample ||= splice.inserted > 0 && splice.cause !== 'reorder';
    this.viewport.requestFrame();
  }

  /** The item that stays at the top of the view when others are inserted or removed. */
  protected get topItem(): number {
    return this.viewport.anchor.index;
  }

  protected set topItem(index: number) {
    this.viewport.anchor.index = index;
  }

  protected sampled(isDone: boolean): void {
    if (isDone) this.viewport.heights.reestimate();
    this.viewport.requestFrame();
  }

  // Scrolling

  /** Brings a row into view in the next frame that has a size. An alignment of `null` moves as little as it can. */
  reveal(
    slot: Slot,
    column: StageColumn | null = null,
    rowAlign: number | null = null,
    columnAlign: number | null = null,
  ): void {
    this.state.rows.outline?.uncover(slot);
    this.#request = { token: this.state.rows.tokenOf(slot), column, rowAlign, columnAlign };
    this.viewport.requestFrame();
  }

  /** Keeps a row that is in view where it is on screen, whatever comes or goes above it before the next frame. */
  holdInView(slot: Slot): void {
    const { anchor, height } = this.viewport;
    const bounds = this.boundsOf(slot);
    const top = bounds.y - anchor.offset;
    const isInView = slot !== NONE && top + bounds.height > 0 && top < height;
    if (isInView) this.reveal(slot, null, clamp(top / Math.max(1, height - bounds.height), 0, 1));
  }

  scrollToTop(): void {
    this.#request = null;
    this.viewport.anchor.offset = 0;
    this.viewport.anchorMoved();
  }

  applyRequests(): void {
    if (this.#needsSample) this.#startSample();
    if (!this.#request) return;
    const { viewport } = this;
    const { token, column, rowAlign, columnAlign } = this.#request;
    const index = this.items.indexOf(this.state.rows.slotOf(token));
    if (index >= 0) {
      viewport.anchor.settle(viewport.height);
      viewport.anchor.reveal(this.lineOf(index), rowAlign, viewport.height);
      const cover = this.coverAbove(this.items.slotAt(index));
      if (cover > 0)
        viewport.anchor.inset -= Math.max(0, cover - viewport.heights.offsetOf(index) + viewport.anchor.offset);
      viewport.anchorMoved();
    }
    if (column) this.revealColumn(column, columnAlign);
  }

  /** How many pixels of a row the pinned headings would cover if it were scrolled to the top. */
  protected coverAbove(_slot: Slot): number {
    return 0;
  }

  protected revealColumn(_column: StageColumn, _align: number | null): void {
    // Only a table scrolls sideways to a column.
  }

  #startSample(): void {
    this.#needsSample = false;
    const samples = this.samples && this.state.rows.model.measurableRows > 0;
    if (samples && this.count > MEASURED_AT_ONCE) {
      this.#sampler.restart();
      return;
    }
    this.#sampler.stop();
    for (let line = 0; samples && line < this.count; line++) this.measure(line);
    this.sampleEnded();
  }

  protected sampleEnded(): void {
    // Only a table waits for this.
  }

  // Drawing

  willScroll(): void {
    this.emit('scrolling');
  }

  prepare(): void {
    if (this.host.refresh()) this.hostChanged();
    this.viewport.isRightToLeft = this.host.direction === 'rtl';
    this.emit('preparing');
  }

  /** The font, the direction or the language is different. */
  hostChanged(): void {
    this.state.rows.model.suggestLocale(this.host.locale);
    this.invalidate(true);
  }

  draw(startLine: number, endLine: number, isScrolling: boolean): void {
    const { items, pool } = this;
    const { rows, cursor } = this.state;
    const [start, end] = this.itemsIn(startLine, endLine);
    const slots: Slot[] = [];
    for (let index = start; index < end; index++) slots.push(items.slotAt(index));

    const focused = focusedIn(this.root);
    const focusHolder = pool.holderOf(focused);
    const { sheet, scroller } = this.viewport.elements;
    if (!focusHolder && sheet.contains(focused)) scroller.focus({ preventScroll: true });
    const pinned = [cursor.slot, focusHolder?.slot ?? NONE, ...Array.from(this.pins.values(), ({ slot }) => slot)];
    pool.assign([...slots, ...this.stuck.keys(), ...pinned.filter((slot) => items.indexOf(slot) >= 0)]);

    const cursorNode = pool.nodeOf(cursor.slot);
    for (const node of pool.nodes) {
      node.index = items.indexOf(node.slot);
      this.drawNode(node);
      node.isStale = false;
    }
    // Moving an element costs more than filling it, so while the user scrolls the order waits.
    if (!isScrolling) pool.putInOrder(focusHolder ?? (cursorNode?.isMisplaced ? undefined : cursorNode));
    if (!isScrolling) awaitFonts(this.host);
    const revealed = rows.slotOf(this.#request?.token ?? NO_TOKEN);
    this.#request = null;
    rows.model.showRows(
      this,
      mapLazily(rows.outline ? [] : slots, (slot) => rows.iterOf(slot)),
    );
    this.emit('drawn');
    if (revealed !== NONE) this.emit('revealed', revealed);
  }

  /** The rows that have nodes. */
  get drawnSlots(): Slot[] {
    return Array.from(this.pool.nodes, ({ slot }) => slot);
  }

  /** The rows that are in the DOM. */
  get nodes(): Iterable<Node> {
    return this.pool.nodes;
  }

  /** The parts that tell a row's state, each after a space. */
  partsOf(isSelected: boolean, isCursor: boolean, isSeparator: boolean, isLoaded: boolean): string {
    const kind = isSeparator ? ' separator' : isLoaded ? '' : ' placeholder';
    return (isSelected ? ' selected' : '') + (isCursor ? ' cursor' : '') + kind;
  }

  /** The id that the element of the cursor has. It differs from row to row, so that screen readers notice a move. */
  idOf(slot: Slot): string {
    return this.#idPrefix + String(this.state.rows.tokenOf(slot));
  }

  /** The id for `aria-activedescendant`. */
  identifyCursor(): string | null {
    const { slot, focusedColumn } = this.state.cursor;
    return this.elementOf(slot, focusedColumn)?.id || null;
  }

  /** Whether a row has its values, and so has cells to draw. */
  isLoaded(iter: TreeIter): boolean {
    return this.state.rows.model.loadStateOf(iter) === 'ready';
  }

  /** The renderer at a point of the content, and that point relative to the cell. The row stays applied to the renderers. */
  rendererAt({ slot, column }: Cell, point: { x: number; y: number }) {
    const bounds = this.boundsOf(slot, column);
    const [x, y] = [point.x - bounds.x, point.y - bounds.y];
    if (!this.hasRenderers(slot, column)) return null;
    const cellArea = this.load(slot, column);
    // The padding above and below belongs to the cells.
    const insideY = clamp(y, cellArea.y, cellArea.y + cellArea.height - 1);
    const hit = column.area.getCellAtPosition(column.context, this.host, cellArea, x, insideY);
    return hit && { ...hit, cellArea, x, y: insideY };
  }

  /** Whether a point of the content is on something that a renderer draws, and not on the room beside that. */
  isOnContent(cell: Cell, point: { x: number; y: number }): boolean {
    const hit = this.rendererAt(cell, point);
    const content = hit?.renderer.getAlignedArea(this.host, [], hit.allocation);
    return Boolean(hit && content && hit.x >= content.x && hit.x < content.x + content.width);
  }

  /** Where a renderer is within its cell. The row stays applied to the renderers. */
  allocationOf({ slot, column }: Cell, renderer: CellRenderer): Rectangle {
    const cellArea = this.load(slot, column);
    return column.area.getCellAllocation(column.context, this.host, renderer, cellArea) ?? cellArea;
  }

  /** The rows that an area of the content touches. */
  slotsIn(area: Rectangle): Slot[] {
    const { heights } = this.viewport;
    if (area.y >= heights.total) return [];
    const [start, end] = this.itemsIn(heights.indexAt(area.y), heights.indexAt(area.y + area.height) + 1);
    const slots = Array.from({ length: end - start }, (_, offset) => this.items.slotAt(start + offset));
    return this.hasGaps ? slots.filter((slot) => overlaps(this.boundsOf(slot), area)) : slots;
  }

  /** The cells of a row that can be toggled or edited, in the order in which they show. */
  activatableIn(slot: Slot, column: StageColumn): CellRenderer[] {
    const found: CellRenderer[] = [];
    if (!this.hasRenderers(slot, column)) return found;
    const cellArea = this.load(slot, column);
    column.area.foreachAlloc(
      column.context,
      this.host,
      { ...cellArea, width: 1e5, height: 1e5 },
      cellArea,
      (renderer) => {
        if (renderer.isActivatable() && renderer.sensitive) found.push(renderer);
      },
    );
    return found;
  }

  /** False for a separator, a placeholder and a group. */
  hasCells(slot: Slot): boolean {
    const { rows } = this.state;
    return !rows.isGroup(slot) && !this.state.isSeparator(slot) && this.isLoaded(rows.iterOf(slot));
  }

  /** Whether a cell is drawn by its column's renderers. */
  hasRenderers(slot: Slot, _column: StageColumn): boolean {
    return this.hasCells(slot);
  }

  flagsOf(slot: Slot, column: StageColumn): CellFlags {
    const { selection, cursor } = this.state;
    const isFocused = slot === cursor.slot && column === cursor.focusedColumn;
    return FLAGS[Number(!this.selectsCells && selection.has(slot)) + 2 * Number(isFocused)];
  }

  /** Whether a text that a row shows passes a test. */
  anyText(iter: TreeIter, test: (text: string) => boolean): boolean {
    const { model } = this.state.rows;
    return this.#columns.some(({ area, isControl }) => !isControl && anyTextIn(area, this.host, model, iter, test));
  }

  /** What a row shows in one column, as text. */
  textOf(slot: Slot, { area }: StageColumn, isExport = false): string {
    return textIn(area, this.host, this.state.rows.model, this.state.rows.iterOf(slot), isExport);
  }
}

/** Made once, so that drawing a cell allocates none. */
const FLAGS: readonly CellFlags[] = [[], ['selected'], ['focused'], ['selected', 'focused']];
