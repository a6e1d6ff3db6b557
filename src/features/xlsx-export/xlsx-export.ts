import type { SlowExportOptions } from '../../elements/tree-view/export-options.js';
import { pacer, rowFinder, ROWS_AT_A_TIME } from '../../elements/tree-view/export-pace.js';
import {
  exportedColumns,
  exportedRows,
  withRowsFetched,
  type ExportedRow,
} from '../../elements/tree-view/export-rows.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import { SheetColumn, textCell } from './sheet-cells.js';
import type { SheetRow } from './sheet-rows.js';
import { writeWorkbook } from './workbook.js';

const MOST_ROWS = 1_048_576;
/** The pixels of a character, which is a sheet's unit of width. */
const CHARACTER = 7;
const WIDEST_COLUMN = 80;
/** The share of the time that reading the rows takes. */
const READING = 0.4;

/** A row of the sheet: one of the model's that is still to be read, or a group's. */
type Line = { readonly level: number } & ({ readonly row: ExportedRow } | { readonly cells: SheetRow });

/** Writes the rows and columns of a tree view as a workbook. */
async function writeXlsx(context: ViewContext, table: Table, options: SlowExportOptions): Promise<Blob> {
  const columns = exportedColumns(table).map((column) => new SheetColumn(table, column));
  context.catchUp();
  context.flush();
  const find = rowFinder(table);
  const lines = linesOf(table, exportedRows(table, options), columns);
  if (lines.length >= MOST_ROWS) {
    throw new RangeError(
      `A sheet holds ${MOST_ROWS - 1} rows below its header, and these are ${lines.length}. Filter them, or export CSV.`,
    );
  }

  const pause = pacer(options);
  const data: SheetRow[] = [
    columns.map(({ column: { label } }) => ({ ...textCell(label, label), fontWeight: 'bold' })),
  ];
  const levels = [0];
  for (const [at, line] of lines.entries()) {
    if (at % ROWS_AT_A_TIME === 0) await pause((READING * at) / lines.length);
    const row = 'row' in line ? find(line.row) : null;
    if ('cells' in line) data.push(line.cells);
    else if (row) data.push(columns.map((column) => column.cellOf(row)));
    else continue;
    levels.push(line.level);
  }
  const sheetOptions = {
    columns: columns.map(({ column }) => ({ width: widthOf(column.viewColumn.width) })),
    stickyRowsCount: 1,
    stickyColumnsCount: columns.filter(({ column }) => column.frozen === 'start').length,
    rightToLeft: table.stage.host.direction === 'rtl',
  };
  const file = await writeWorkbook({ rows: data, levels, options: sheetOptions }, (done) =>
    pause(READING + (1 - READING) * done),
  );
  options.onProgress?.(1);
  return file;
}

/** Offers the workbook in the view's toolbar. */
export function offerXlsx(context: ViewContext): void {
  const { table } = context;
  if (!table) return;
  const write = (options: SlowExportOptions) =>
    withRowsFetched(table, options, (rest) => writeXlsx(context, table, rest));
  table.exporters.add({ name: 'Excel', extension: 'xlsx', write }, 1);
}

/** A view that has never been laid out has no widths. */
function widthOf(pixels: number): number {
  return pixels > 0 ? Math.min(WIDEST_COLUMN, Math.ceil(pixels / CHARACTER) + 1) : 16;
}

/** Puts each group's row before the first of its rows. */
function linesOf(table: Table, exported: readonly ExportedRow[], columns: readonly SheetColumn[]): Line[] {
  const { outline } = table.stage.state.rows;
  const lines: Line[] = [];
  let headings: Slot[] = [];
  for (const row of exported) {
    if (outline && row.depth === 1) {
      const before = headings;
      headings = [];
      for (let above = row.slot; above !== NONE && (above = outline.headingOf(above)) !== ROOT;)
        headings.unshift(above);
      headings.forEach((heading, level) => {
        if (heading !== before[level]) lines.push({ level, cells: headingCells(table, heading, row, columns) });
      });
    }
    lines.push({ level: headings.length + row.depth - 1, row });
  }
  return lines;
}

/** A group's name, and its totals in the formats of its first row. */
function headingCells({ stage }: Table, heading: Slot, first: ExportedRow, columns: readonly SheetColumn[]): SheetRow {
  return columns.map((sheetColumn, at) => {
    const { label, viewColumn } = sheetColumn.column;
    const name = at === 0 && stage.captions?.summaryOf(heading, viewColumn).name;
    const cell = name ? textCell(name, label) : sheetColumn.totalCell(heading, first.iter);
    return cell && { ...cell, fontWeight: 'bold' };
  });
}
