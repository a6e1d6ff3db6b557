// Lets `loadTable` and the store elements read Excel workbooks, and lets a tree view be saved as one.
import { invalid } from '../base/property.js';
import type { SlowExportOptions } from '../elements/tree-view/export-options.js';
import type { CellTreeView } from '../elements/tree-view/tree-view.js';
import { defineFeature } from '../elements/view/features.js';
import { offerXlsx } from '../features/xlsx-export/xlsx-export.js';
import { addFileFormat } from '../io/file-formats.js';
import { readXlsx } from '../io/xlsx/read-xlsx.js';

export { readXlsx };
export type { SlowExportOptions };

addFileFormat({ name: 'xlsx', read: readXlsx });
defineFeature('xlsx', offerXlsx);

/**
 * The rows and columns of a tree view as an Excel workbook. It first fetches the rows that a server has not sent.
 * It rejects if any cannot be had, or if they are more than a sheet holds.
 */
export async function toXLSX(view: CellTreeView, options: SlowExportOptions = {}): Promise<Blob> {
  if (!('table' in (Object(view) as object))) throw invalid(view, 'a <cell-tree-view>');
  view.catchUp();
  const [exporter] = view.table.exporters.items.filter(({ extension }) => extension === 'xlsx');
  return exporter.write(options);
}
