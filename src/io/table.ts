import { invalid } from '../base/property.js';
import type { ColumnStore } from '../model/column-store/column-store.js';
import { Columns, type ColumnType, type ColumnTypes, type Row } from '../model/columns.js';
import { Notices } from './notices.js';

export interface TableColumn {
  name: string;
  type: ColumnType;
  /** In a column of text that means amounts, percentages or dates: gives what a cell sorts by. It is not enumerable. */
  readonly sortKey?: (value: unknown) => unknown;
}

export interface Table {
  columns: TableColumn[];
  rows: Row[];
  /** In CSV, TSV and workbooks, the rows above the header, as cells. It is not enumerable. */
  readonly skipped?: string[][];
  /** What was skipped or guessed, and how to settle it. It is not enumerable. */
  readonly notices?: string[];
  /** In JSON, the key under which rows hold their children. It is not enumerable. */
  readonly childrenKey?: string;
  /** In a workbook, the names of all sheets and of the one that was read. They are not enumerable. */
  readonly sheets?: string[];
  readonly sheet?: string;
  /** For Parquet and Arrow, the rows in packed columns. `rows` is made from it when first read. It is not enumerable. */
  readonly store?: ColumnStore;
}

export interface TableOptions {
  /** Types for some or all columns, by name or as a list by position. The others are inferred. */
  columns?: ColumnTypes;
  /** The language whose notation settles what `1.234` and `01/02/2024` mean, such as `de` or `en-GB`. */
  locale?: string;
  /** @internal Gets the notices in place of the console. */
  warn?: (notice: string) => void;
}

export interface FileOptions extends TableOptions {
  /** A label such as `windows-1250` or `shift_jis`. Without one, the encoding is detected. */
  encoding?: string;
  /** The line of a CSV or TSV file that names the columns, counted from 1, or 0 if none does. Else it is detected. */
  headerLine?: number | null;
  /** Where the rows are in a JSON file, as in `data.items`. Without it, they are looked for. */
  rowsPath?: string;
  /** The key under which the rows of a JSON file hold their children. The default is `children`. */
  childrenKey?: string;
  /** The sheet of a workbook, by its name or its number from 1. Without it, the first that has cells. */
  sheet?: string | number;
  /** @internal Whether to look for children under other keys too. */
  isTree?: boolean;
  /** @internal The language of the page, which hints at the encoding if there is no `locale`. */
  language?: string;
  /** @internal Whether a file without a single row or name is an error in any format. */
  refusesEmpty?: boolean;
}

/** What the parts of a reader share while they read one file. */
export interface ReadContext {
  readonly options: FileOptions;
  readonly stated: StatedTypes;
  readonly notices: Notices;
  /** In bytes, if it is known. */
  size: number | null;
}

/** Checks the options before any reading starts. */
export function contextFor(options: FileOptions): ReadContext {
  const { columns, locale, headerLine, warn } = options;
  if (locale) toLocale(locale);
  if (!Number.isInteger(headerLine ?? 0) || (headerLine ?? 0) < 0) {
    throw invalid(headerLine, 'a line number as headerLine, or 0 for no header');
  }
  return { options, stated: new StatedTypes(columns), notices: new Notices(warn), size: null };
}

export function toLocale(tag: unknown): string {
  try {
    if (tag === '' || Intl.NumberFormat.supportedLocalesOf(tag as string).length > 0) return tag as string;
  } catch {
    // A malformed tag gets the same advice as an unknown one.
  }
  throw invalid(tag, 'a locale such as "de" or "en-GB"');
}

/** Details are not enumerable, so that two files with the same table give equal results. */
export function withDetails(table: Table, details: Omit<Table, 'columns' | 'rows'>): Table {
  for (const [name, value] of Object.entries(details)) Object.defineProperty(table, name, { value });
  return table;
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
