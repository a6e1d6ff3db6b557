import { coerce, prop } from '../base/property.js';
import { BoxLayout } from './box-layout.js';
import { CellAreaBoxContext } from './cell-area-box-context.js';
import { CellArea, type CellAllocCallback, type CellAreaContext } from './cell-area.js';
import { displayOrder } from './cell-groups.js';
import type { CellHost } from './cell-host.js';
import type { CellRenderer } from './cell-renderer.js';
import type { FocusDirection, Orientation, Rectangle, RequestMode, SizeRequest } from './geometry.js';

const ORIENTATION = prop.choice('horizontal', ['horizontal', 'vertical']);
const SPACING = prop.integer(0, { min: 0 });

/** Lays its cells out in a row or a column, and lines them up across all the rows that share a context. */
export class CellAreaBox extends CellArea {
  static override readonly cellProperties = {
    /** Whether the cell takes a share of the room that is left over. */
    expand: prop.boolean(false),
    /** Whether the cell begins at the same place in every row. */
    align: prop.boolean(false),
    /** Whether the cell has the same size in every row. */
    fixedSize: prop.boolean(true),
    /** Cells packed at the end follow those packed at the start, in reverse order. */
    packType: prop.choice('start', ['start', 'end']),
  };

  /** @internal Advances when the contexts go out of date. Each notices at its next use, so the box holds none. */
  layoutRevision = 0;

  #orientation = ORIENTATION.default;
  #spacing = SPACING.default;
  #layout: BoxLayout | undefined;
  #rightToLeft = false;
  #lastFocusCell: CellRenderer | null = null;

  constructor({ orientation, spacing }: { orientation?: Orientation; spacing?: number } = {}) {
    super();
    this.#orientation = coerce(ORIENTATION, orientation);
    this.#spacing = coerce(SPACING, spacing);
  }

  /** Whether the cells are side by side or one above another. */
  get orientation(): Orientation {
    return this.#orientation;
  }

  set orientation(given: Orientation) {
    const orientation = coerce(ORIENTATION, given);
    if (orientation === this.#orientation) return;
    this.#orientation = orientation;
    this.layoutChanged();
  }

  /** The pixels between cells. */
  get spacing(): number {
    return this.#spacing;
  }

  set spacing(given: number) {
    const spacing = coerce(SPACING, given);
    if (spacing === this.#spacing) return;
    this.#spacing = spacing;
    this.layoutChanged();
  }

  override packStart(renderer: CellRenderer, expand = false, align = false, fixedSize = true): void {
    this.add(renderer, { expand, align, fixedSize });
  }

  override packEnd(renderer: CellRenderer, expand = false, align = false, fixedSize = true): void {
    this.add(renderer, { expand, align, fixedSize, packType: 'end' });
  }

  protected override layoutChanged(): void {
    this.layoutRevision++;
    this.#layout = undefined;
    if (this.#lastFocusCell && !this.hasRenderer(this.#lastFocusCell)) this.#lastFocusCell = null;
    super.layoutChanged();
  }

  // Measuring and placing

  override get requestMode(): RequestMode {
    return this.#orientation === 'horizontal' ? 'height-for-width' : 'width-for-height';
  }

  override createContext(): CellAreaContext {
    return new CellAreaBoxContext(this);
  }

  getPreferredWidth(context: CellAreaContext, host: CellHost): SizeRequest {
    return this.#measure(context, host, 'horizontal', -1);
  }

  getPreferredHeight(context: CellAreaContext, host: CellHost): SizeRequest {
    return this.#measure(context, host, 'vertical', -1);
  }

  override getPreferredWidthForHeight(context: CellAreaContext, host: CellHost, height: number): SizeRequest {
    return this.#measure(context, host, 'horizontal', height);
  }

  override getPreferredHeightForWidth(context: CellAreaContext, host: CellHost, width: number): SizeRequest {
    return this.#measure(context, host, 'vertical', width);
  }

  foreachAlloc(
    context: CellAreaContext,
    host: CellHost,
    cellArea: Rectangle,
    backgroundArea: Rectangle,
    callback: CellAllocCallback,
  ): void {
    const revision = this.layoutRevision;
    const layout = this.#layoutFor(host);
    // The callback may measure or place again. That gets a layout of its own, as this one is in the middle of a row.
    this.#layout = undefined;
    layout.place(this.#own(context), host, cellArea, backgroundArea, callback);
    if (revision === this.layoutRevision) this.#layout = layout;
  }

  #measure(context: CellAreaContext, host: CellHost, orientation: Orientation, forSize: number): SizeRequest {
    const layout = this.#layoutFor(host);
    return orientation === this.#orientation
      ? layout.measureLength(this.#own(context), host, forSize)
      : layout.measureBreadth(this.#own(context), host, forSize);
  }

  #layoutFor(host: CellHost): BoxLayout {
    this.#rightToLeft = host.direction === 'rtl';
    return (this.#layout ??= new BoxLayout(this));
  }

  #own(context: CellAreaContext): CellAreaBoxContext {
    if (context instanceof CellAreaBoxContext && context.area === this) return context;
    throw new TypeError('The context does not belong to this area. Make one with its createContext().');
  }

  // Focus

  override get focusCell(): CellRenderer | null {
    return super.focusCell;
  }

  override set focusCell(renderer: CellRenderer | null) {
    if (renderer && this.hasRenderer(renderer)) this.#lastFocusCell = renderer;
    super.focusCell = renderer;
  }

  override focus(direction: FocusDirection): boolean {
    const horizontal = this.#orientation === 'horizontal';
    const across = (horizontal ? ['up', 'down'] : ['left', 'right']).includes(direction);
    // Moving from row to row, the focus stays with the same cell.
    if (across && (this.focusCell || this.#lastFocusCell?.visible)) {
      this.focusCell = this.focusCell ? null : this.#lastFocusCell;
      return this.focusCell !== null;
    }
    const onwards = horizontal && this.#rightToLeft ? 'left' : 'right';
    return this.stepFocus(displayOrder(this), ['tab-forward', 'down', onwards].includes(direction));
  }
}
