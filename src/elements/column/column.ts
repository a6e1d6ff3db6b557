import { prop } from '../../base/property.js';
import { create } from '../../dom/dom.js';
import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { Size } from '../../layout/geometry.js';
import type { Slot } from '../../model/slots/slots.js';
import { COLUMN_PADDING, ViewColumn } from '../../state/view-column.js';
import type { PartFunc } from '../../state/view-state.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import { LayoutElement, rendererOf, type RendererLike } from '../layout/layout-element.js';
import { columnProperty } from '../shared/properties.js';
import { quietly } from '../shared/quiet.js';

/** The type is named by its tag, since importing the view's module would make a circle. */
type CellTreeView = HTMLElementTagNameMap['cell-tree-view'];

/** @internal What a column asks of the table that shows it. */
export interface ColumnOwner {
  readonly stage: TableStage;
  /** Has the column leave this table if it is no longer a child of the view. */
  refreshColumns(): void;
  columnChanged(column: CellColumn, property: string): void;
  clickHeader(column: CellColumn, isAdded: boolean): void;
}

/**
 * A column of a tree view. Its `title` attribute is the text of its header.
 *
 * @tag cell-column
 * @slot - Renderers packed at the start, or an area element.
 * @slot end - Renderers packed at the end.
 * @slot header - Shown in the header in place of the title.
 * @fires {CustomEvent<null>} clicked - The header was clicked. Cancel it to keep the model from being sorted.
 */
export class CellColumn extends LayoutElement.withProperties({
  /** Whether the column shows. */
  visible: prop.boolean(true),
  /** `grow-only` widens to fit what it has shown, `autosize` also narrows, and `fixed` keeps its first width. */
  sizing: prop.choice('grow-only', ['grow-only', 'autosize', 'fixed']),
  /** A width in pixels in place of that of the cells, or -1. */
  fixedWidth: prop.integer(-1, { min: -1 }),
  /** The least width in pixels, or -1. */
  minWidth: prop.integer(-1, { min: -1 }),
  /** The greatest width in pixels, or -1. */
  maxWidth: prop.integer(-1, { min: -1 }),
  /** Whether the column takes a share of the width that is left over. */
  expand: prop.boolean(false),
  /** Keeps the column at an edge while the others scroll. The bare attribute means `start`. */
  frozen: prop.custom<'none' | 'start' | 'end'>("'none' | 'start' | 'end'", 'none', toFrozen),
  /** The pixels between the renderers. */
  spacing: prop.integer(0, { min: 0 }),
  /** Where the title sits in the header, from 0 (start) to 1 (end). */
  alignment: prop.number(0, { min: 0, max: 1 }),
  /** An element to show in the header in place of the title. */
  widget: prop.object<Element>(),
  /** Whether the header can be clicked. One with a sort column always can. */
  clickable: prop.boolean(false),
  /** Whether the user can change the width. */
  resizable: prop.boolean(false),
  /** Whether the user can move the column. */
  reorderable: prop.boolean(false),
  /** Whether the user can hide the column, from the menu of the header. */
  hideable: prop.boolean(false),
  /** The model's column, or the id of a sort func, that a click on the header sorts by. */
  sortColumnId: columnProperty(),
  /** The model's column that holds further parts for each cell, separated by spaces. */
  cellPartColumn: columnProperty(),
  /** Gives further parts for a row's cell, separated by spaces. */
  cellPartFunc: prop.callback<PartFunc>(),
  /** Whether the header shows an arrow. With a sort column, this follows the model. */
  sortIndicator: prop.boolean(false),
  /** Which way the arrow points. */
  sortOrder: prop.choice('ascending', ['ascending', 'descending']),
}) {
  static override extraAttributes = [...LayoutElement.extraAttributes, 'title'];

  /** The view that shows this column, or `null`. */
  treeView: CellTreeView | null = null;
  /** @internal */
  owner: ColumnOwner | null = null;
  /** @internal Set if a feature has made the column for its own controls, such as the check boxes that select. */
  loadControls: ((slot: Slot) => void) | null = null;

  #viewColumn: ViewColumn<CellColumn> | undefined;
  /** The empty title keeps the browser from showing the column's own as a tooltip. */
  readonly #headerHolder: HTMLElement = create('span', { title: '' }, create('slot', { name: 'header' }));

  /** @internal */
  get viewColumn(): ViewColumn<CellColumn> {
    return (this.#viewColumn ??= new ViewColumn<CellColumn>(this));
  }

  /** @internal */
  get isControl(): boolean {
    return this.loadControls !== null;
  }

  /** @internal What to call the column where its header cannot show. */
  get label(): string {
    return this.title || ((this.widget ?? this.querySelector(':scope > [slot=header]'))?.textContent.trim() ?? '');
  }

  /** The present width in pixels. */
  get width(): number {
    quietly(() => this.treeView?.flush());
    return this.visible ? this.viewColumn.width : 0;
  }

  /** The distance in pixels from the left of the first column. */
  get xOffset(): number {
    const { width } = this;
    return this.owner?.stage.mirror(this.viewColumn.x, width) ?? 0;
  }

  /** Acts as a click on the header does. With `isAdded`, the columns that are sorted by already stay so. */
  clickHeader(isAdded = false): void {
    this.owner?.clickHeader(this, isAdded);
  }

  /** Measures the cells again, which lets the column narrow. */
  queueResize(): void {
    this.owner?.stage.invalidate(true, this.viewColumn);
  }

  /** Gives a renderer the keyboard's focus within this column. */
  focusCell(renderer: RendererLike): void {
    this.area.focusCell = rendererOf(renderer);
    this.owner?.stage.redraw();
  }

  /** Whether any renderer is visible, for the row that was last applied. */
  cellIsVisible(): boolean {
    return this.cells.some(({ visible }) => visible);
  }

  /** The size that the cells need for the row that was last applied; `null` outside a view. */
  cellGetSize(): Size | null {
    const host = this.owner?.stage.host;
    if (!host) return null;
    const context = this.area.createContext();
    const width = this.area.getPreferredWidth(context, host).minimum;
    return { width, height: this.area.getPreferredHeightForWidth(context, host, width).minimum };
  }

  /** Where a renderer is within the column, for the row that was last applied; `null` if it does not show. */
  cellGetPosition(renderer: RendererLike): { xOffset: number; width: number } | null {
    const cellArea = { x: 0, y: 0, width: Math.max(0, this.width - 2 * COLUMN_PADDING), height: 1 };
    const host = this.owner?.stage.host;
    if (!host || !this.area.hasRenderer(rendererOf(renderer))) return null;
    this.viewColumn.context.allocate(cellArea.width, -1);
    const allocation = this.area.getCellAllocation(this.viewColumn.context, host, rendererOf(renderer), cellArea);
    return allocation && { xOffset: allocation.x, width: allocation.width };
  }

  protected override changed(name: string): void {
    if (name === 'spacing' && this.area instanceof CellAreaBox) this.area.spacing = this.spacing;
    if (this.#viewColumn && name === 'fixedWidth') this.#viewColumn.userWidth = null;
    if (name === 'cellArea' || name === 'sizing') this.#viewColumn?.reset();
    this.owner?.columnChanged(this, name);
  }

  protected override readChildren(): void {
    super.readChildren();
    this.owner?.columnChanged(this, 'widget');
  }

  protected override render(): Node {
    return this.#headerHolder;
  }
}

function toFrozen(value: unknown): 'none' | 'start' | 'end' {
  if (value === 'end' || value === 'none') return value;
  if (/^(start|true|yes|1|)$/i.test(String(value))) return 'start';
  if (/^(false|no|0)$/i.test(String(value))) return 'none';
  throw new TypeError('Use "start", "end" or "none".');
}

declare global {
  interface HTMLElementEventMap {
    clicked: CustomEvent<null>;
  }
  interface HTMLElementTagNameMap {
    'cell-column': CellColumn;
  }
}
