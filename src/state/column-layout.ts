import { share } from '../layout/share.js';
import type { ColumnSettings, ViewColumn } from './view-column.js';

const FROZEN_RANK = { start: 0, none: 1, end: 2 };
/** Columns stay frozen only while they leave this many pixels to scroll the others through. */
const LEAST_ROOM = 40;

/** Puts the columns of a table side by side. All positions count from the start of the row. */
export class ColumnLayout<Settings extends ColumnSettings = ColumnSettings> {
  /** The visible columns, in the order in which they appear. */
  visible: readonly ViewColumn<Settings>[] = [];
  width = 0;
  /** The widths that frozen columns cover at each edge of the viewport. */
  frozenStart = 0;
  frozenEnd = 0;

  #all: readonly ViewColumn<Settings>[] = [];

  get all(): readonly ViewColumn<Settings>[] {
    return this.#all;
  }

  /** Also assign this when a column is shown, hidden or frozen. */
  set all(columns: readonly ViewColumn<Settings>[]) {
    this.#all = columns;
    const rank = (column: ViewColumn) => FROZEN_RANK[column.settings.frozen];
    this.visible = columns.filter((column) => column.settings.visible).sort((a, b) => rank(a) - rank(b));
  }

  /** Gives each column its width. What no column wants goes to the last. Returns whether any column changed. */
  allocate(available: number): boolean {
    const widths = this.#share(available);
    const covered = this.visible.reduce(
      (sum, { settings }, at) => (settings.frozen === 'none' ? sum : sum + widths[at]),
      0,
    );
    let anyChanged = false;
    this.width = this.frozenStart = this.frozenEnd = 0;
    this.visible.forEach((column, index) => {
      const frozen = covered + LEAST_ROOM > available ? 'none' : column.settings.frozen;
      anyChanged ||= column.x !== this.width || column.width !== widths[index] || column.frozen !== frozen;
      column.frozen = frozen;
      column.frozenAt = column.x = this.width;
      column.width = widths[index];
      this.width += column.width;
      if (column.frozen === 'start') this.frozenStart += column.width;
      if (column.frozen === 'end') this.frozenEnd += column.width;
    });
    for (const column of this.visible) {
      if (column.frozen === 'end') column.frozenAt = this.width - column.x - column.width;
    }
    return anyChanged;
  }

  /** The columns that show between two positions: those that reach into the stretch, and the frozen ones. */
  between(start: number, end: number): ViewColumn<Settings>[] {
    return this.visible.filter(({ x, width, frozen }) => frozen !== 'none' || (x + width > start && x < end));
  }

  /** Where a column appears in the row, while the viewport begins at `scrolled` and is `available` wide. */
  shownAt(column: ViewColumn, scrolled: number, available: number): number {
    if (column.frozen === 'start') return column.x + scrolled;
    if (column.frozen === 'none') return column.x;
    return Math.min(column.x, scrolled + available - column.frozenAt - column.width);
  }

  /** The column that appears at a position. A frozen one covers the others. */
  at(x: number, scrolled: number, available: number): ViewColumn<Settings> | undefined {
    const there = this.visible.filter((column) => {
      const start = this.shownAt(column, scrolled, available);
      return x >= start && x < start + column.width;
    });
    return there.find((column) => column.frozen !== 'none') ?? there.at(0);
  }

  #share(available: number): number[] {
    const columns = this.visible;
    const requests = columns.map((column) => column.request);
    let widths = share(available, requests);
    // A column that would expand past its limit stops there, and the others share again.
    for (let round = 0; round < columns.length; round++) {
      const over = columns.findIndex((column, index) => widths[index] > column.limit(widths[index]));
      if (over < 0) break;
      const limit = columns[over].limit(widths[over]);
      requests[over] = { minimum: limit, natural: limit, expand: false };
      widths = share(available, requests);
    }
    const spare = available - widths.reduce((sum, width) => sum + width, 0);
    const last = columns.length - 1;
    if (spare > 0 && last >= 0) widths[last] = columns[last].limit(widths[last] + spare);
    return widths;
  }
}
