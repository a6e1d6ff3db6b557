// Rows whose values have types already, as in JSON, a workbook or a Parquet file.
import { typeOfValue, type Row } from '../model/columns.js';
import { toEditableText } from '../model/value-text.js';
import { ReadError } from './read-error.js';
import { STEP, type Steps } from './table.js';
import { Cells } from './text/cells.js';
import type { TextColumn } from './text/text-column.js';

/** Gives a field the column's stated type. It goes by way of text, so that `"12"` and `"2024-03-09"` read as in CSV. */
export function* convertField(all: readonly Row[], column: TextColumn): Steps<void> {
  const { name, stated: type } = column;
  // A value that has the type stays as it is: `1.234` must not be taken for a grouped number.
  const needsIt = (row: Row) => Object.hasOwn(row, name) && (typeOfValue(row[name]) ?? type) !== type;
  for (let start = 0; start < all.length; start += STEP) {
    const rows = all.slice(start, start + STEP).filter(needsIt);
    const cells = Cells.of(rows.map((row) => toText(row[name])));
    column.add(cells, rows, (index, reason) => new ReadError(`Row ${all.indexOf(rows[index], start) + 1}: ${reason}`));
    yield;
  }
  yield* column.finish();
}

function toText(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Date) return toEditableText(value);
  try {
    return JSON.stringify(value);
  } catch {
    throw new ReadError('A value is nested too deeply to be read as text.');
  }
}
