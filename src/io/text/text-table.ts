import type { Row } from '../../model/columns.js';
import { checkLimit } from '../limits.js';
import { ReadError } from '../read-error.js';
import { runToEnd, StatedTypes, STEP, type Steps, type Table, type TableColumn, type TableOptions } from '../table.js';
import { simplify, uniqueNames } from './column-names.js';
import { DECIMAL_COMMA, DECIMAL_POINT, type Notation } from './notations.js';
import { TextColumn, type Complain } from './text-column.js';

export interface TextRecord {
  cells: readonly string[];
  /** Absent if the text is not from a file. */
  line?: number;
}

/** Makes a table of text that is already split into cells, with the names and types that a CSV file would get. */
export function tableFromText(
  header: readonly string[],
  records: readonly (readonly (string | undefined)[])[],
  { columns }: TableOptions = {},
): Table {
  const trimmed = (cells: (typeof records)[number]) => ({ cells: cells.map((cell) => cell?.trim() ?? '') });
  const table = new TextTable(new StatedTypes(columns), ',');
  table.setHeader(trimmed(header));
  runToEnd(table.add(records.map(trimmed)));
  return runToEnd(table.finish());
}

/** Makes rows of records as they come. */
export class TextTable {
  readonly #stated: StatedTypes;
  readonly #delimiter: string;
  readonly #rows: Row[] = [];
  /** By position. There is none where a delimiter at the end of each line leaves neither a name nor a value. */
  readonly #columns = new Map<number, TextColumn>();
  #header: readonly string[] = [];
  #blank: Row = {};

  constructor(stated: StatedTypes, delimiter: string) {
    this.#stated = stated;
    this.#delimiter = delimiter;
  }

  setHeader(header: TextRecord): void {
    const lacking = this.#stated.names.filter((name) => !header.cells.includes(name));
    const spellings = new Map(lacking.map((name) => [simplify(name), name]));
    this.#header = header.cells.map((cell) => spellings.get(simplify(cell)) ?? cell);
    this.#addColumns([header]);
  }

  *add(records: readonly TextRecord[]): Steps<void> {
    const rows = this.#rows;
    const late = this.#addColumns(records);
    checkLimit('rows', rows.length + records.length);
    checkLimit('cells', (rows.length + records.length) * this.#columns.size);
    for (const column of late) {
      for (let start = 0; start < rows.length; start += STEP) {
        const block = rows.slice(start, start + STEP);
        column.add(new Array<string>(block.length).fill(''), block, this.#complain([]));
        yield;
      }
    }
    // In a wide table, blocks of a few rows would cost more to keep than the rows do.
    const size = Math.max(64, Math.ceil(STEP / (this.#columns.size || 1)));
    for (let start = 0; start < records.length; start += size) {
      yield* this.#addBlock(records.slice(start, start + size));
    }
  }

  *finish(): Steps<Table> {
    const proven = new Set([...this.#columns.values()].map((column) => column.proven));
    const columns: TableColumn[] = [];
    for (const [, column] of [...this.#columns].sort(([a], [b]) => a - b)) {
      const type = yield* column.finish((text) => this.#notationOf(text, proven, Boolean(column.stated)));
      columns.push({ name: column.name, type });
    }
    return { columns: this.#stated.complete(columns), rows: this.#rows };
  }

  *#addBlock(records: readonly TextRecord[]): Steps<void> {
    const complain = this.#complain(records);
    const rows = records.map(() => ({ ...this.#blank }));
    for (const [position, column] of this.#columns) {
      const cells = records.map((record) => record.cells[position] ?? '');
      column.add(cells, rows, complain);
      if (position % 64 === 0) yield;
    }
    this.#rows.push(...rows);
  }

  /** Makes a column for each position that has text for the first time. */
  #addColumns(records: readonly TextRecord[]): TextColumn[] {
    const positions = new Set<number>();
    let width = this.#header.length;
    for (const { cells, line } of records) {
      checkLimit('columns', cells.length, line);
      width = Math.max(width, cells.length);
      for (let position = 0; position < cells.length; position++) {
        if (cells[position] && !this.#columns.has(position)) positions.add(position);
      }
    }
    if (positions.size === 0) return [];
    const names = uniqueNames(Array.from({ length: width }, (_, position) => this.#header[position] ?? ''));
    const added = [...positions].map((position) => {
      const column = new TextColumn(names[position], this.#stated.of(names[position], position));
      this.#columns.set(position, column);
      return column;
    });
    // A copy of a finished object has its shape at once. One that comes from JSON also has room for all its fields.
    const fields = [...this.#columns.values()].map(({ name }) => `${JSON.stringify(name)}:null`);
    this.#blank = JSON.parse(`{${fields.join()}}`) as Row;
    return added;
  }

  #complain(records: readonly TextRecord[]): Complain {
    return (index, reason) => {
      const { line } = records[index];
      return new ReadError(line ? reason : `Row ${this.#rows.length + index + 1}: ${reason}`, line);
    };
  }

  /** Decides what `1,234` or `1.234` means: by the other columns, or else by the habits of the format. */
  #notationOf(text: string, proven: Set<Notation | undefined>, isStated: boolean): Notation | undefined {
    const hasPoint = proven.has(DECIMAL_POINT);
    if (hasPoint !== proven.has(DECIMAL_COMMA)) return hasPoint ? DECIMAL_POINT : DECIMAL_COMMA;
    if (isStated) return this.#delimiter === ';' ? DECIMAL_COMMA : DECIMAL_POINT;
    if (hasPoint || this.#delimiter === ';') return undefined;
    return this.#delimiter === ',' || !text.includes(',') ? DECIMAL_POINT : undefined;
  }
}
