import { readSheet } from 'read-excel-file/universal';
import { quote } from '../../base/errors.js';
import { localTimes, timeOfDay } from '../../model/column-store/local-time.js';
import { typeOfValue, writeField, type ColumnType, type Row } from '../../model/columns.js';
import { toEditableText } from '../../model/value-text.js';
import { SAMPLE_ROWS } from '../csv/table-start.js';
import { TableTop } from '../csv/table-top.js';
import type { FormatOptions } from '../file-formats.js';
import { ReadError } from '../read-error.js';
import { readFormat, type FormatContext } from '../read-format.js';
import { STEP, withDetails, type Steps, type Table, type TableColumn } from '../table.js';
import { namesOfHeader, uniqueNames } from '../text/column-names.js';
import { Conventions } from '../text/conventions.js';
import { addSortKeys } from '../text/meanings.js';
import { NO_VALUE } from '../text/notations.js';
import { TextColumn } from '../text/text-column.js';
import { toBytes } from '../to-bytes.js';
import { convertField } from '../typed-rows.js';
import { Workbook, type Sheet } from './workbook.js';

type Cells = unknown[];

const DAY = 86_400_000;

/** Reads one sheet of an Excel workbook. A fault in the data rejects with a `ReadError`. */
export async function readXlsx(bytes: ArrayBuffer | ArrayBufferView, options: FormatOptions = {}): Promise<Table> {
  const file = toBytes(bytes);
  return readFormat(options, 'a workbook', (context) => read(file, context));
}

async function read(bytes: Uint8Array, context: FormatContext): Promise<Table> {
  const { options, notices, pacer } = context;
  const book = new Workbook(bytes);
  const sheet = book.find(options.sheet, notices);
  const archive = book.archiveOf(sheet, notices);
  await pacer.pause();
  const grid: Cells[] = await readSheet(archive, sheet.name);
  if (grid.length === 0 && options.refusesEmpty) throw new ReadError(`The sheet ${quote(sheet.name)} is empty.`);
  await pacer.run(correctDates(grid, book, sheet));
  const table = await pacer.run(tableOf(grid, context));
  return withDetails(table, { sheets: book.sheets.map(({ name }) => name), sheet: sheet.name });
}

/** A workbook's dates have no zone, and the library gives them as UTC. So it does times of day and lengths of time. */
function* correctDates(grid: readonly Cells[], book: Workbook, sheet: Sheet): Steps<void> {
  const dayZero = book.isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  // A fraction of a day can fall just short of its second.
  const timeOf = (date: Date) => date.getTime() + Number(date.getUTCMilliseconds() === 999);
  for (const [row, at] of book.durationsIn(sheet)) {
    const cell = grid.at(row)?.[at];
    if (!(cell instanceof Date)) continue;
    const length = timeOf(cell) - dayZero;
    grid[row][at] = (length < 0 ? '-' : '') + timeOfDay(Math.abs(length));
    if (row % 256 === 0) yield;
  }
  const toLocal = localTimes();
  for (const [index, cells] of grid.entries()) {
    cells.forEach((cell, at) => {
      if (!(cell instanceof Date)) return;
      const since = timeOf(cell) - dayZero;
      const isTime = since >= 0 && (since < DAY || (since < 60 * DAY && since % DAY !== 0));
      cells[at] = isTime ? timeOfDay(since) : new Date(toLocal(timeOf(cell)));
    });
    if (index % 256 === 0) yield;
  }
}

function* tableOf(grid: readonly Cells[], context: FormatContext): Steps<Table> {
  const { stated, notices, options } = context;
  const { header, body, skipped } = splitOffTop(grid, context);
  const names = uniqueNames((grid.at(0) ?? []).map((_, at) => header[at] ?? ''));
  const conventions = new Conventions(notices, ',', options.locale);
  const rows = body.map((): Row => ({}));
  const columns: TableColumn[] = [];
  for (const [at, name] of names.entries()) {
    const cells = body.map((row) => row[at]);
    if (!header[at] && cells.every((cell) => cell === null)) continue;
    const found = typeOfCells(cells);
    const type = stated.of(name, columns.length) ?? found;
    for (const [index, cell] of cells.entries()) {
      const isEmpty = cell === null || (type !== 'string' && type !== 'object' && isNoValue(cell));
      writeField(rows[index], name, isEmpty ? (type === 'string' ? '' : null) : cell);
      if (index % STEP === 0) yield;
    }
    if (type !== 'object' && type !== found) yield* convertField(rows, new TextColumn(name, conventions, type));
    columns.push({ name, type });
  }
  yield* addSortKeys(columns, rows, conventions, stated);
  return withDetails({ columns: stated.complete(columns), rows }, { skipped });
}

/** Finds the titles and the header as in a CSV file of the same cells. */
function splitOffTop(grid: readonly Cells[], context: FormatContext) {
  const isFilled = (cells: Cells) => cells.some((cell) => cell !== null);
  const first = Math.max(grid.findIndex(isFilled), context.options.headerLine ?? 0);
  const sample = grid.slice(0, first + SAMPLE_ROWS);
  // A table often begins some columns from the left, and an empty column would make each of its rows look sparse.
  const margin = Math.min(...sample.filter(isFilled).map((cells) => cells.findIndex((cell) => cell !== null)));
  const records = sample.map((cells, index) => ({ line: index + 1, cells: cells.slice(margin).map(toEditableText) }));

  let header: readonly string[] = [];
  let headerLine = 0;
  const top = new TableTop(context, (record) => {
    header = [...new Array<string>(margin).fill(''), ...namesOfHeader(record?.cells ?? null, context.stated.names)];
    headerLine = record?.line ?? 0;
  });
  const firstRow = top.take(records, true).at(0)?.line ?? headerLine + 1;
  top.finish();
  return { header, body: grid.slice(firstRow - 1).filter(isFilled), skipped: top.skipped };
}

const isNoValue = (cell: unknown) => typeof cell === 'string' && NO_VALUE.test(cell);

/** `n/a` among numbers is an empty cell. Any other mix of types keeps each value as it is. */
function typeOfCells(cells: readonly unknown[]): ColumnType {
  const types = new Set<ColumnType | null>();
  for (const cell of cells) if (cell !== null && !isNoValue(cell)) types.add(typeOfValue(cell));
  return types.size > 1 ? 'object' : ([...types].at(0) ?? 'string');
}
