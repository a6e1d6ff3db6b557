import type { Row } from '../../model/columns.js';
import { checkLimit, checkTableSize, MOST_COMPACT_COLUMNS } from '../limits.js';
import { ReadError } from '../read-error.js';
import { contextFor, runToEnd, STEP, withDetails } from '../table.js';
import type { ReadContext, StatedTypes, Steps, Table, TableColumn, TableOptions } from '../table.js';
import { Cells, Records, type TextRecord } from './cells.js';
import { namesOfHeader, uniqueNames } from './column-names.js';
import { Conventions } from './conventions.js';
import { addSortKeys } from './meanings.js';
import { TextColumn, type Complain } from './text-column.js';

/** Makes a table of text that is already split into cells, with the names and types that a CSV file would get. */
export function tableFromText(
  header: readonly string[],
  records: readonly (readonly (string | undefined)[])[],
  options: TableOptions = {},
): Table {
  const trimmed = (cells: (typeof records)[number]) => ({ cells: Array.from(cells, (cell) => cell?.trim() ?? '') });
  const context = contextFor(options);
  const table = new TextTable(context, ',');
  table.setHeader(trimmed(header));
  runToEnd(table.add(Records.of(records.map(trimmed))));
  return withDetails(runToEnd(table.finish()), { notices: context.notices.publish('') });
}

/** Makes rows of records as they come. */
export class TextTable {
  readonly #stated: StatedTypes;
  readonly #conventions: Conventions;
  readonly #rows: Row[] = [];
  /** By position. There is none where a delimiter at the end of each line leaves neither a name nor a value. */
  readonly #columns = new Map<number, TextColumn>();
  #header: readonly string[] = [];
  #blank: Row = {};

  constructor({ stated, notices, options }: ReadContext, delimiter: string) {
    this.#stated = stated;
    this.#conventions = new Conventions(notices, delimiter, options.locale);
  }

  get width(): number {
    return this.#columns.size;
  }

  get length(): number {
    return this.#rows.length;
  }

  setHeader(header: TextRecord | null): void {
    this.#header = namesOfHeader(header?.cells ?? null, this.#stated.names);
    if (header) this.#addColumns(Records.of([header]));
  }

  /** A column may need its cells once more at the end. With `again` to make the records anew, they need not be kept. */
  *add(records: Records, again = () => records): Steps<void> {
    const rows = this.#rows;
    const late = this.#addColumns(records);
    checkTableSize(rows.length + records.length, this.width);
    for (const column of late) {
      for (let start = 0; start < rows.length; start += STEP) {
        const block = rows.slice(start, start + STEP);
        column.add(Cells.of(block.map(() => '')), block, this.#complain(records, 0));
        yield;
      }
    }
    // In a wide table, blocks of a few rows would cost more to keep than the rows do.
    const size = Math.max(64, Math.ceil(STEP / (this.#columns.size || 1)));
    for (let start = 0; start < records.length; start += size) {
      yield* this.#addBlock(records, start, Math.min(size, records.length - start), again);
    }
  }

  *finish(): Steps<Table> {
    for (const { proven } of this.#columns.values()) if (proven) this.#conventions.prove(proven);
    const columns: TableColumn[] = [];
    for (const [, column] of [...this.#columns].sort(([a], [b]) => a - b)) {
      columns.push({ name: column.name, type: yield* column.finish() });
    }
    yield* addSortKeys(columns, this.#rows, this.#conventions, this.#stated);
    return { columns: this.#stated.complete(columns), rows: this.#rows };
  }

  *#addBlock(records: Records, first: number, count: number, again: () => Records): Steps<void> {
    const complain = this.#complain(records, first);
    const rows = copies(this.#blank, count);
    for (const [position, column] of this.#columns) {
      const cellsOf = (source: Records) => new Cells(source, position, first, count);
      column.add(cellsOf(records), rows, complain, () => cellsOf(again()));
      if (position % 64 === 0) yield;
    }
    this.#rows.push(...rows);
  }

  /** Makes a column for each position that has text for the first time. */
  #addColumns(records: Records): TextColumn[] {
    const positions = new Set<number>();
    let width = this.#header.length;
    let firstMissing = 0;
    while (this.#columns.has(firstMissing)) firstMissing++;
    for (let record = 0; record < records.length; record++) {
      const count = records.widthOf(record);
      if (count <= firstMissing) continue;
      checkLimit('columns', count, records.lineOf(record));
      width = Math.max(width, count);
      for (let position = firstMissing; position < count; position++) {
        if (records.hasText(record, position) && !this.#columns.has(position)) positions.add(position);
      }
    }
    if (positions.size === 0) return [];
    const names = uniqueNames(Array.from({ length: width }, (_, position) => this.#header[position] ?? ''));
    const added = [...positions].map((position) => {
      const column = new TextColumn(names[position], this.#conventions, this.#stated.of(names[position], position));
      this.#columns.set(position, column);
      return column;
    });
    this.#blank = blankRow([...this.#columns.values()].map(({ name }) => name));
    return added;
  }

  #complain(records: Records, first: number): Complain {
    return (index, reason) => {
      const line = records.lineOf(first + index);
      return new ReadError(line ? reason : `Row ${this.#rows.length + index + 1}: ${reason}`, line);
    };
  }
}

function copies(row: Row, count: number): Row[] {
  const rows = new Array<Row>(count);
  for (let index = 0; index < count; index++) rows[index] = { ...row };
  return rows;
}

/** The object that each row starts as a copy of. Copying one that has all its fields is quicker than adding them. */
function blankRow(names: readonly string[]): Row {
  if (names.length > MOST_COMPACT_COLUMNS) return {}; // A hash table is filled sooner than it is copied.
  // An object from `JSON.parse` stores all its fields inline, which copies quickest. From 128 fields on it is a hash
  // table instead, six times the size.
  if (names.length < 128) return JSON.parse(`{${names.map((name) => `${JSON.stringify(name)}:null`).join()}}`) as Row;
  return Object.fromEntries(names.map((name) => [name, null]));
}
