import { invalid } from '../../base/property.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { CsvOptions, SlowExportOptions } from '../../elements/tree-view/export-options.js';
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
        new Blob([await this.fetchCSV({ ...options, bom: true })], { type: 'text/csv;charset=utf-8' }),
    });
  }

  async fetchCSV(options: CsvOptions & SlowExportOptions = {}): Promise<string> {
    this.context.catchUp();
    const text = await withRowsFetched(this.table, options, (fetched) => this.toCSV({ ...options, ...fetched }));
    options.onProgress?.(1);
    return text;
  }

  toCSV(options: CsvOptions = {}): string {
    const { context, table } = this;
    const { delimiter = ',', raw = false, bom = false } = options;
    if (!/^[^"\r\n]$/.test(delimiter)) throw invalid(delimiter, 'one character as the delimiter, such as ";"');
    const columns = exportedColumns(table);
    context.catchUp();
    const readers = columns.map((column) => this.#readerOf(column, raw));
    const records = exportedRows(table, options).map((row) => readers.map((read) => read(row)));
    const lines = [columns.map(({ label }) => label), ...records].map((fields) => toRecord(fields, delimiter));
    return `${bom ? '\uFEFF' : ''}${lines.join('\r\n')}\r\n`;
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
