import { writeField, type Row } from '../../model/columns.js';
import { checkLimit } from '../limits.js';
import { ReadError } from '../read-error.js';
import { runToEnd, StatedTypes, STEP, type Steps, type Table, type TableOptions } from '../table.js';
import { uniqueNames } from './column-names.js';
import { asText, inferColumn, isAmbiguous, readColumn, type Notation, type Reading } from './read-column.js';

/** Makes a table of text that is already split into cells, with the names and types that a CSV file would get. */
export function tableFromText(
  header: readonly string[],
  records: readonly (readonly string[])[],
  { columns }: TableOptions = {},
): Table {
  const table = new TextTable(new StatedTypes(columns), ',');
  table.setHeader(header);
  // `Array.from` also visits the holes of a record that was filled by index.
  for (const cells of records) table.add(Array.from(cells, (cell: string | undefined) => cell?.trim() ?? ''));
  return runToEnd(table.finish());
}

/** Collects text by column, since a column's type is known only when its last cell is. */
export class TextTable {
  readonly #stated: StatedTypes;
  readonly #delimiter: string;
  readonly #columns: string[][] = [];
  /** Which columns have a name or a value. The others come from a delimiter at the end of each line. */
  readonly #isUsed: boolean[] = [];
  readonly #lines: number[] = [];
  #header: readonly string[] = [];

  constructor(stated: StatedTypes, delimiter: string) {
    this.#stated = stated;
    this.#delimiter = delimiter;
  }

  setHeader(names: readonly string[], line?: number): void {
    this.#header = names;
    this.#widen(names, line);
    names.forEach((name, index) => (this.#isUsed[index] = name.trim() !== ''));
  }

  add(cells: readonly string[], line?: number): void {
    const columns = this.#columns;
    if (cells.length > columns.length) this.#widen(cells, line);
    const count = this.#lines.push(line ?? 0);
    checkLimit('rows', count, line);
    checkLimit('cells', count * columns.length, line);
    for (let index = 0; index < columns.length; index++) {
      const cell = index < cells.length ? cells[index] : '';
      columns[index].push(cell);
      if (cell) this.#isUsed[index] = true;
    }
  }

  *finish(): Steps<Table> {
    const isUsed = (_: unknown, index: number) => this.#isUsed[index];
    const names = uniqueNames(this.#columns.map((_, index) => this.#header[index] ?? '')).filter(isUsed);
    const texts = this.#columns.filter(isUsed);
    const fail = (row: number, reason: string) =>
      this.#lines[row] ? new ReadError(reason, this.#lines[row]) : new ReadError(`Row ${row + 1}: ${reason}`);

    const readings: Reading[] = [];
    for (const [index, name] of names.entries()) {
      const type = this.#stated.of(name, index);
      readings.push(yield* type ? readColumn(name, texts[index], type, fail) : inferColumn(name, texts[index]));
    }

    const proven = new Set(readings.map(({ type, proven }) => (type === 'number' ? proven : undefined)));
    const settled = readings.map((reading, index): Reading => {
      if (!isAmbiguous(reading)) return reading;
      const isStated = Boolean(this.#stated.of(names[index], index));
      const notation = reading.type === 'number' ? this.#numberNotation(texts[index], proven, isStated) : null;
      return notation === null ? asText(texts[index]) : { ...reading, values: [reading.values[notation]] };
    });

    const values = settled.map(({ values: [first, second] }) => first ?? second ?? []);
    const columns = settled.map(({ type }, index) => ({ name: names[index], type }));
    return { columns: this.#stated.complete(columns), rows: yield* toRows(names, values, this.#lines.length) };
  }

  #widen(cells: readonly string[], line?: number): void {
    const width = cells.findLastIndex(Boolean) + 1;
    checkLimit('columns', width, line);
    checkLimit('cells', width * this.#lines.length, line);
    while (this.#columns.length < width) this.#columns.push(new Array<string>(this.#lines.length).fill(''));
  }

  /** Decides what `1,234` or `1.234` means: by the other columns, or else by the habits of the format. */
  #numberNotation(cells: readonly string[], proven: Set<Notation | undefined>, isStated: boolean): Notation | null {
    if (proven.has(0) !== proven.has(1)) return proven.has(0) ? 0 : 1;
    if (this.#delimiter === ';') return isStated ? 1 : null;
    if (isStated) return 0;
    if (proven.has(1)) return null;
    return this.#delimiter === ',' || !cells.find((cell) => /[.,]/.test(cell))?.includes(',') ? 0 : null;
  }
}

function* toRows(names: readonly string[], values: readonly (readonly unknown[])[], count: number): Steps<Row[]> {
  // A copy of a finished object has its shape at once. One that comes from JSON also has room for all its fields.
  const blank = JSON.parse(JSON.stringify(Object.fromEntries(names.map((name) => [name, null])))) as Row;
  const rows: Row[] = [];
  const addUpTo = (end: number) => {
    for (let index = rows.length; index < end; index++) {
      const row = { ...blank };
      for (let column = 0; column < names.length; column++) writeField(row, names[column], values[column][index]);
      rows.push(row);
    }
  };
  while (rows.length < count) {
    addUpTo(Math.min(rows.length + Math.ceil(STEP / (names.length + 1)), count));
    yield;
  }
  return rows;
}
