import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { toRecord } from '../../state/delimited-text.js';
import { recordsOf } from '../../viewport/row-records.js';

/** Writes the shown rows and columns of a tree view as CSV. */
export class CsvExport {
  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {}

  toCSV(): string {
    const { context, table } = this;
    const { rows } = context.state;
    table.syncColumns();
    context.catchUp();
    const slots = Array.from({ length: rows.count }, (_, index) => rows.slotAt(index));
    const titles = table.dataColumns.map(({ label }) => label);
    return `${[toRecord(titles, ','), ...recordsOf(context.stage, slots, ',')].join('\r\n')}\r\n`;
  }
}
