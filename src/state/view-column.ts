import { clamp } from '../base/property.js';
import type { CellArea, CellAreaContext } from '../layout/cell-area.js';
import type { SizeRequest } from '../layout/geometry.js';
import type { ShareItem } from '../layout/share.js';
import type { Slot } from '../model/slots/slots.js';

/** The pixels between a column's edges and its cells. */
export const COLUMN_PADDING = 4;
const NARROWEST = 24;

/** A cell area, with the context that lines its cells up across rows. A picker's list and an icon view have just one. */
export interface StageColumn {
  readonly area: CellArea;
  readonly context: CellAreaContext;
  /** True if the column holds a feature's controls and no data. A press there selects nothing. */
  readonly isControl?: boolean;
}

/** What the page says about a column. */
export interface ColumnSettings {
  readonly title: string;
  readonly cellArea: CellArea;
  readonly visible: boolean;
  /** Prepares the renderers of a control column for a row or a heading. */
  readonly loadControls: ((slot: Slot) => void) | null;
  readonly sizing: 'grow-only' | 'autosize' | 'fixed';
  readonly fixedWidth: number;
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly expand: boolean;
  readonly frozen: 'none' | 'start' | 'end';
}

/** What a view knows about one of its columns. */
export class ViewColumn<Settings extends ColumnSettings = ColumnSettings> implements StageColumn {
  area: CellArea;
  context: CellAreaContext;
  /** From the start of the row, which is its right edge in right-to-left text. */
  x = 0;
  width = 0;
  /** The setting, or `none` while the frozen columns would leave no room for the others. */
  frozen: ColumnSettings['frozen'] = 'none';
  /** For a frozen column, its distance from the edge that it stays at. */
  frozenAt = 0;
  /** Gives the width that the header needs. It is a function so that a column of a given width never measures its title. */
  measureHeader = (): number => 0;
  /** The width that captions, such as totals, need. */
  captionWidth = 0;
  /** The deepest indentation of any measured row. */
  indent = 0;
  /** The width that the user dragged the column to. */
  userWidth: number | null = null;
  /** Stands in for `content`: in an `autosize` column until it has been measured again, and in a `fixed` one for good. */
  held: SizeRequest | null = null;

  constructor(readonly settings: Settings) {
    this.area = settings.cellArea;
    this.context = this.area.createContext();
  }

  get isControl(): boolean {
    return this.settings.loadControls !== null;
  }

  /** Whether rows need measuring: for the column's width, or to line up several cells. */
  get isMeasured(): boolean {
    return this.area.cells.length > 1 || (this.#givenWidth < 0 && !(this.held && this.settings.sizing === 'fixed'));
  }

  /** Forgets what was measured, and takes up a new area if the settings have one. */
  reset(): void {
    if (this.area !== this.settings.cellArea) {
      this.area = this.settings.cellArea;
      this.context = this.area.createContext();
    }
    this.context.reset();
    this.indent = 0;
    this.held = null;
  }

  /** The width that the measured cells ask for, with their padding and indentation. */
  get content(): SizeRequest {
    const around = 2 * COLUMN_PADDING + this.indent;
    return { minimum: this.context.minimumWidth + around, natural: this.context.naturalWidth + around };
  }

  get request(): ShareItem {
    const given = this.#givenWidth;
    const expand = this.settings.expand && this.userWidth === null;
    if (given >= 0) return { minimum: this.limit(given), natural: this.limit(given), expand };
    let { minimum, natural } = this.held ?? this.content;
    if (this.settings.sizing === 'autosize') {
      minimum = Math.max(minimum, this.content.minimum);
      natural = Math.max(natural, this.content.natural);
    }
    const withHeader = (width: number) => this.limit(Math.max(width, this.measureHeader(), this.captionWidth));
    return { minimum: withHeader(minimum), natural: withHeader(natural), expand };
  }

  /** Gives the column a width as the user does, or with `null` takes that back. */
  resize(width: number | null): void {
    this.userWidth = width;
    if (width !== null) this.userWidth = this.limit(Math.max(width, 1));
  }

  /** The nearest width that the settings allow. */
  limit(width: number): number {
    const { minWidth, maxWidth } = this.settings;
    const least = minWidth < 0 && this.userWidth !== null ? NARROWEST : Math.max(1, minWidth);
    return clamp(Math.round(width), least, maxWidth < 0 ? Infinity : maxWidth);
  }

  get #givenWidth(): number {
    return this.userWidth ?? this.settings.fixedWidth;
  }
}
