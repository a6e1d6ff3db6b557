import { invalid } from '../../base/property.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { CsvOptions, SlowExportOptions } from '../../elements/tree-view/export-options.js';
import { pacer, rowFinder, ROWS_AT_A_TIME } from '../../elements/tree-view/export-pace.js';
import {
  exportedColumns,
  exportedRows,
  withRowsFetched,
  type ExportedRow,
} from '../../elements/tree-view/export-rows.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { showingsIn } from '../../layout/showing.js';
import { NONE } from '../../model/slots/slots.js';
import { toEditableText } from '../../model/value-text.js';
import { toRecord } from '../../state/delimited-text.js';
import { textIn } from '../../state/shown-text.js';

/** Writes the rows and columns of a tree view as CSV. */
export class CsvExport {
  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    table.exporters.add({
      name: 'CSV',
      extension: 'csv',
      write: async (options) =>
        new Blob(await this.#parts({ ...options, bom: true }), { type: 'text/csv;charset=utf-8' }),
    });
  }

  toCSV(options: CsvOptions = {}): string {
    const { header, lineOf } = this.#format(options);
    return header + exportedRows(this.table, options).map(lineOf).join('');
  }

  async fetchCSV(options: CsvOptions & SlowExportOptions = {}): Promise<string> {
    return (await this.#parts(options)).join('');
  }

  /** The text in parts, since a file can be longer than a string. */
  #parts(given: CsvOptions & SlowExportOptions): Promise<string[]> {
    const { table } = this;
    const { header, lineOf } = this.#format(given);
    return withRowsFetched(table, given, async (options) => {
      const [rows, find, pause] = [exportedRows(table, options), rowFinder(table), pacer(options)];
      const parts = [header];
      for (let at = 0; at < rows.length; at += ROWS_AT_A_TIME) {
        await pause(at / rows.length);
        const present = rows.slice(at, at + ROWS_AT_A_TIME).flatMap((row) => find(row) ?? []);
        parts.push(present.map(lineOf).join(''));
      }
      options.onProgress?.(1);
      return parts;
    });
  }

  #format({ delimiter = ',', raw = false, bom = false }: CsvOptions) {
    if (!/^[^"\r\n]$/.test(delimiter)) throw invalid(delimiter, 'one character as the delimiter, such as ";"');
    const columns = exportedColumns(this.table);
    this.context.catchUp();
    const readers = columns.map((column) => this.#readerOf(column, raw));
    const toLine = (fields: string[]) => `${toRecord(fields, delimiter)}\r\n`;
    return {
      header: (bom ? '\uFEFF' : '') + toLine(columns.map(({ label }) => label)),
      lineOf: (row: ExportedRow) => toLine(readers.map((read) => read(row))),
    };
  }

  /** A column that is mapped to none of the model's has only its text. */
  #readerOf({ area, viewColumn }: CellColumn, isRaw: boolean): (row: ExportedRow) => string {
    const { model, stage } = this.table;
    const name = isRaw ? showingsIn(area, model).at(0)?.name : undefined;
    if (name !== undefined) return ({ iter }) => toEditableText(model.getValue(iter, name));
    // A parent that shows may have a total in place of its own value.
    return ({ iter, slot }) =>
      slot === NONE ? textIn(area, stage.host, model, iter, true) : stage.textOf(slot, viewColumn, true);
  }
}
