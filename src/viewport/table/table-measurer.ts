import { RoughHost } from '../../layout/cell-host.js';
import type { Slot } from '../../model/slots/slots.js';
import { COLUMN_PADDING, type ViewColumn } from '../../state/view-column.js';
import { SAMPLE_SIZE } from '../idle-sampler.js';
import type { ItemNode } from '../node-pool.js';
import type { TableStage } from './table-stage.js';

const SEPARATOR_HEIGHT = 7;

/** Finds the heights of a table's rows, and widens its columns to fit them. */
export class TableMeasurer {
  #measuresWidths = false;
  /** In fixed-height mode, the height of the first row that was measured. */
  #firstHeight = 0;
  #hasEstimate = false;

  constructor(
    private readonly stage: TableStage,
    private readonly columnGrew: () => void,
  ) {}

  /** The columns that are measured. */
  get columns(): readonly ViewColumn[] {
    const { isWide, shownColumns, layout } = this.stage;
    return isWide ? shownColumns : layout.visible;
  }

  reset(): void {
    this.#firstHeight = 0;
    this.#hasEstimate = false;
  }

  columnsArranged(): void {
    this.#measuresWidths = this.columns.some((column) => column.isMeasured);
  }

  measure(line: number): number {
    const { heights } = this.stage.viewport;
    const fixed = this.#fixedHeight;
    if (fixed) heights.estimate = fixed;
    if (fixed && !this.#measuresWidths && !this.stage.roomUnder) return fixed;
    return heights.known(line) ?? this.#measureLine(line, this.columns);
  }

  /**
   * Call this for the columns that are new in view or have another width, as at every step of a sideways scroll. A row of
   * the least height can only grow, and only through one of those, so its other columns are not measured again.
   */
  remeasureFor(changed: readonly ViewColumn[], onScreen: Iterable<ItemNode>): void {
    const { state, viewport } = this.stage;
    const least = this.#fixedHeight || this.#leastHeight;
    const lines = Array.from(onScreen, ({ slot }) => state.rows.indexOf(slot));
    const lowest = lines.filter((line) => line >= 0 && viewport.heights.known(line) === least);
    viewport.heights.outdate();
    for (const line of lowest) this.#measureLine(line, changed);
  }

  /** The width that shows all of a column's cells, in the rows in view and in a sample of the others. */
  naturalWidthOf(column: ViewColumn): number {
    const { stage } = this;
    const { rows } = stage.state;
    const { anchor, end } = stage.viewport;
    const context = column.area.createContext();
    const step = Math.ceil(rows.count / SAMPLE_SIZE);
    let indent = 0;
    const measure = (slot: Slot) => {
      if (!stage.hasCells(slot)) return;
      indent = Math.max(indent, stage.apply(slot, column));
      column.area.getPreferredWidth(context, stage.host);
    };
    for (let line = anchor.index; line < end; line++) measure(rows.slotAt(line));
    for (let line = 0; line < rows.count; line += step) measure(rows.slotAt(line));
    return context.naturalWidth + indent + 2 * COLUMN_PADDING;
  }

  /** The height of every row, or 0 if they may differ or none has been measured yet. */
  get #fixedHeight(): number {
    const { isFixedHeight, rowHeight } = this.stage;
    return isFixedHeight ? rowHeight || this.#firstHeight : 0;
  }

  get #leastHeight(): number {
    const { host, rowHeight } = this.stage;
    return Math.max(rowHeight, host.lineHeight() + 2 * this.stage.rowPadding + 4);
  }

  #measureLine(line: number, columns: readonly ViewColumn[]): number {
    const { stage } = this;
    const { heights } = stage.viewport;
    const { rows } = stage.state;
    const [fixed, least] = [this.#fixedHeight, this.#leastHeight];
    const slot = rows.slotAt(line);
    if (!this.#hasEstimate && !fixed) heights.estimate = least;
    let height = heights.estimate;
    if (rows.isGroup(slot)) {
      height = fixed || least;
    } else if (stage.state.isSeparator(slot)) {
      if (!stage.isFixedHeight) height = SEPARATOR_HEIGHT;
    } else if (stage.isLoaded(rows.iterOf(slot))) {
      height = Math.max(least, this.#measureCells(slot, columns, !fixed) + 2 * this.stage.rowPadding);
      if (fixed) height = fixed;
      if (!this.#hasEstimate) heights.estimate = this.#firstHeight = height;
      this.#hasEstimate = true;
    }
    height += stage.roomUnder?.(slot) ?? 0;
    heights.set(line, height);
    return height;
  }

  /** Widens the columns to fit a row, and returns the height of its tallest cell. */
  #measureCells(slot: Slot, columns: readonly ViewColumn[], needsHeight: boolean): number {
    const { host } = this.stage;
    let height = 0;
    for (const column of columns) {
      if (!needsHeight && !column.isMeasured) continue;
      const { area, context } = column;
      const indent = this.stage.apply(slot, column);
      const revision = context.revision + column.indent;
      column.indent = Math.max(column.indent, indent);
      // A column's only renderer matters only if it is wider than the column, so below that a rough width will do.
      const enough = area.cells.length === 1 ? context.naturalWidth : 0;
      if (column.isMeasured) area.getPreferredWidth(context, new RoughHost(host, enough));
      if (context.revision + column.indent !== revision) this.columnGrew();
      const width = Math.max(1, column.width - 2 * COLUMN_PADDING - indent);
      if (needsHeight) height = Math.max(height, area.getPreferredHeightForWidth(context, host, width).natural);
    }
    return height;
  }
}
