import { invalid, prop } from '../../base/property.js';
import type { CellColumn } from '../../elements/column/column.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE } from '../../model/slots/slots.js';
import type { PathLike, TreePath } from '../../model/tree-path.js';
import { BlockEdits } from './block-edits.js';
import { BlockWriter } from './block-writer.js';
import type { Place } from './block.js';
import { CellDrag } from './cell-drag.js';
import { readText, toText } from './clipboard-formats.js';
import { followUndo } from './follow-undo.js';
import { Handles } from './handles.js';
import { followClipboard } from './range-clipboard.js';
import { KEY_ORDER, RangeKeys } from './range-keys.js';
import { RangePainter } from './range-painter.js';
import { RangePointer } from './range-pointer.js';
import { rangeStyles } from './range-selection.styles.js';
import { Ranges } from './ranges.js';
import { SheetCells } from './sheet-cells.js';
import { Summary } from './summary.js';
import { Typing } from './typing.js';
import './words.js';

/** A rectangle of selected cells. */
export interface CellRange {
  /** The first and the last row, as they are shown. */
  readonly start: TreePath;
  readonly end: TreePath;
  /** In the order in which they show. */
  readonly columns: readonly CellColumn[];
}

/** A corner of a rectangle. The column is its element, or its index among those that show. */
export interface RangeCorner {
  readonly path: PathLike;
  readonly column: CellColumn | number;
}

interface Sheet {
  readonly context: ViewContext;
  readonly table: Table;
  readonly ranges: Ranges;
  readonly edits: BlockEdits;
  readonly summary: Summary;
}

/**
 * Gives the tree view around it the cursor of a spreadsheet: rectangles of cells to type into, copy, paste and fill.
 * The view gains the parts `in-range` and `active-cell` on cells, `fill-handle`, `range-handle` and `range-summary`.
 *
 * @tag cell-range-selection
 * @fires {CustomEvent<{ ranges: CellRange[] }>} range-changed - Other cells are selected. It bubbles through the view.
 */
export class CellRangeSelection extends TableFeatureElement.withProperties({
  /** The most cells that are copied, pasted, filled or cleared at once. More are refused before any work is done. */
  maxCells: prop.integer(500_000, { min: 1 }),
  /** Whether a bar below the rows shows the count, the sum and the mean of the selected cells. */
  showSummary: prop.boolean(true),
}) {
  #sheet: Sheet | null = null;

  /** The selected rectangles, in the order of selecting. An active cell by itself counts as one. */
  get ranges(): CellRange[] {
    if (!this.#sheet) return [];
    const { context, table, ranges } = this.#use();
    const { rows } = context.state;
    return ranges.dataBlocks.flatMap(({ top, bottom, left, right }) => {
      // The heading of a group is no row of the model.
      const [first, last] = [rows.rowFrom(top, 1), rows.rowFrom(bottom, -1)];
      if (first === NONE || rows.indexOf(first) > bottom) return [];
      return { start: rows.pathOf(first), end: rows.pathOf(last), columns: table.shownColumns.slice(left, right + 1) };
    });
  }

  /** Selects the rectangle between two cells, of which the first becomes the active one. */
  selectRange(from: RangeCorner, to = from): void {
    const { context, ranges } = this.#use();
    if (!context.releaseCursor()) return;
    const [anchor, head] = [this.#placeOf(from), this.#placeOf(to)];
    ranges.reveal(anchor);
    ranges.select(anchor, head);
  }

  /** The selected cells as Ctrl+C gives them in plain text; `null` if there are none or too many. */
  getText(): string | null {
    const contents = this.#use().edits.copy();
    return contents && toText(contents);
  }

  /** Pastes cells between tabs and line breaks, as Ctrl+V does. Returns false if they were refused. */
  paste(text: string): boolean {
    if (typeof text !== 'string') throw invalid(text, 'a text');
    return this.#change((edits) => edits.paste((limit) => readText(text, limit)));
  }

  /** Empties the selected cells, as Delete does. Returns false if that was refused. */
  clear(): boolean {
    return this.#change((edits) => edits.clear());
  }

  /** Copies the first selected row to the others, as Ctrl+D does. Returns false if that was refused. */
  fillDown(): boolean {
    return this.#change((edits) => edits.fillDown());
  }

  /** @internal */
  protected override setUpTable(context: ViewContext, table: Table): void {
    const { stage } = table;
    const ranges = new Ranges(context);
    const cells = new SheetCells(stage);
    const writer = new BlockWriter(context, cells);
    const edits = new BlockEdits(context, ranges, cells, writer, () => this.maxCells);
    const drag = new CellDrag(context, stage);
    context.addStyles(rangeStyles);
    new RangeKeys(context, ranges, cells);
    new Typing(
      context,
      stage,
      ranges,
      (text) => ranges.active && writer.write('edit', [{ ...ranges.active, content: { text } }]),
    );
    new Handles(context, stage, {
      ranges,
      drag,
      pointer: new RangePointer(context, ranges, drag),
      painter: new RangePainter(context, stage, ranges),
      canFill: ({ bottom }) => stage.columns.some((_, column) => cells.isWritable(bottom, column)),
      fill: (source, target, copiesOnly) => edits.fill(source, target, copiesOnly),
    });
    followClipboard(context, edits);
    followUndo(context, ranges, cells);
    context.bindKey('Delete Backspace', () => void edits.clear(), KEY_ORDER);
    context.bindKey('Mod+d', () => void edits.fillDown(), KEY_ORDER);
    ranges.on('changed', () => this.fire('range-changed', { ranges: this.ranges }));
    this.#sheet = { context, table, ranges, edits, summary: new Summary(context, ranges, cells) };
    context.keep(() => (this.#sheet = null));
    this.changed();
  }

  protected override changed(): void {
    this.#sheet?.summary.show(this.showSummary);
  }

  #use(): Sheet {
    if (!this.#sheet) throw new Error('<cell-range-selection> must be inside a <cell-tree-view> that is in the page.');
    this.#sheet.context.catchUp();
    return this.#sheet;
  }

  #change(act: (edits: BlockEdits) => boolean): boolean {
    const { context, edits } = this.#use();
    return context.releaseCursor() && act(edits);
  }

  #placeOf({ path, column }: RangeCorner): Place {
    const { context, table } = this.#use();
    const { rows } = context.state;
    const { shownColumns, dataColumns } = table;
    const row = rows.indexOf(rows.find(path));
    const index = shownColumns.indexOf(typeof column === 'number' ? dataColumns[column] : column);
    if (row < 0) throw new RangeError(`No row shows at the path ${String(path)}.`);
    if (index < 0) throw invalid(column, `a column that shows, or an index below ${dataColumns.length}`);
    return { row, column: index };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-range-selection': CellRangeSelection;
  }
  interface HTMLElementEventMap {
    'range-changed': CustomEvent<{ ranges: CellRange[] }>;
  }
}
