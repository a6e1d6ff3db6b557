import { Columns, type ColumnType, type ColumnTypes, type Row } from '../model/columns.js';

export interface TableColumn {
  name: string;
  type: ColumnType;
}

export interface Table {
  columns: TableColumn[];
  rows: Row[];
  /** In CSV and TSV, the rows above the header, as cells. It is not enumerable. */
  readonly skipped?: string[][];
}

export interface TableOptions {
  /** Types for some or all columns, by name or as a list by position. The others are inferred. */
  columns?: ColumnTypes;
}

export interface FileOptions extends TableOptions {
  /** A label such as `windows-1250` or `shift_jis`. Without one, the encoding is detected. */
  encoding?: string;
  /** The line of a CSV or TSV file that names the columns, counted from 1. Without one, it is detected. */
  headerLine?: number;
}

/** Long work that yields wherever it can pause. */
export type Steps<Result> = Generator<void, Result, void>;

/** How many values to handle between pauses: a millisecond's worth or so. */
export const STEP = 4096;

export function runToEnd<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Reads one format from text that arrives in pieces, which may end anywhere. */
export interface FormatReader {
  push(text: string, isLast: boolean): Steps<void>;
  finish(): Steps<Table>;
}

/** The `columns` option, checked before any reading starts. */
export class StatedTypes {
  readonly #columns: Columns;
  readonly #isByPosition: boolean;

  constructor(types?: ColumnTypes) {
    this.#columns = new Columns(types);
    this.#isByPosition = Array.isArray(types);
  }

  /** The stated names, unless they are positions. */
  get names(): string[] {
    return this.#columns.all.map(({ name }) => name).filter((name) => !/^\d+$/.test(name));
  }

  of(name: string, index: number): ColumnType | undefined {
    if (this.#isByPosition) return this.#columns.find(index)?.type;
    return this.#columns.has(name) ? this.#columns.get(name).type : undefined;
  }

  /** Adds the stated columns that the data lacks, so that a view which maps them works on an empty file too. */
  complete(found: TableColumn[]): TableColumn[] {
    const names = new Set(found.map(({ name }) => name));
    const lacking = this.#columns.all.filter(({ name, index }) => {
      return !names.has(name) && !(this.#isByPosition && index < found.length);
    });
    return [...found, ...lacking.map(({ name, type }) => ({ name, type }))];
  }
}
