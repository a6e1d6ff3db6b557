import { attempt } from '../../base/errors.js';
import { valueAt } from '../../model/column-store/column-data.js';
import { ColumnStore } from '../../model/column-store/column-store.js';
import { Columns, writeField, type ColumnType, type Row } from '../../model/columns.js';
import { checkLimit, checkTableSize } from '../limits.js';
import type { FormatContext } from '../read-format.js';
import { STEP, withDetails, type Steps, type Table, type TableColumn } from '../table.js';
import { uniqueNames } from '../text/column-names.js';
import { Conventions } from '../text/conventions.js';
import { addSortKeys } from '../text/meanings.js';
import { TextColumn } from '../text/text-column.js';
import { convertField } from '../typed-rows.js';
import { ColumnBuilder } from './column-builder.js';

/** The table of a Parquet or Arrow file, whose columns are filled one stretch of rows after another. */
export class PackedTable {
  readonly #context: FormatContext;
  readonly #length: number;
  readonly #names: string[];
  readonly #builders: ColumnBuilder[];
  readonly #store: ColumnStore;

  constructor(context: FormatContext, columns: readonly TableColumn[], length: number) {
    checkLimit('rows', length);
    checkLimit('columns', columns.length);
    checkLimit('cells in packed columns', length * columns.length);
    this.#context = context;
    this.#length = length;
    this.#names = uniqueNames(columns.map(({ name }) => name));
    this.#builders = columns.map(({ type }) => new ColumnBuilder(type, length));
    this.#store = ColumnStore.from(new Map(this.#names.map((name, index) => [name, this.#builders[index]])));
    this.#store.fillTo(0);
  }

  *fill(column: number, start: number, end: number, read: (row: number) => unknown): Steps<void> {
    for (let from = start; from < end; from += STEP) {
      this.#builders[column].fill(from, Math.min(end, from + STEP), read);
      yield;
    }
  }

  /** All columns have their first `rows` values. */
  reach(rows: number): void {
    const { onRows } = this.#context.options;
    this.#store.fillTo(rows);
    if (onRows) attempt(onRows, undefined, { store: this.#store, rows, totalRows: this.#length });
  }

  *finish(): Steps<Table> {
    const { stated, notices, options } = this.#context;
    const conventions = new Conventions(notices, ',', options.locale);
    const found: TableColumn[] = [];
    for (const [index, builder] of this.#builders.entries()) {
      const name = this.#names[index];
      builder.finish();
      const column = { name, type: stated.of(name, index) ?? builder.type };
      if (column.type !== builder.type) yield* this.#convert(builder, new TextColumn(name, conventions, column.type));
      const texts = column.type === 'string' ? (builder.dictionary ?? []) : [];
      yield* addSortKeys([column], rowsOf(name, texts), conventions, stated);
      found.push(column);
    }
    const columns = stated.complete(found);
    const store = this.#store;
    const known = new Columns();
    for (const { name, type, sortKey } of columns) known.add(name, type, sortKey);
    store.columns.replaceWith(known);
    store.fillTo(Infinity);

    let rows: Row[] | undefined;
    const makeRows = () => (checkTableSize(this.#length, found.length), store.toJSON());
    const table = {
      columns,
      get rows() {
        return (rows ??= makeRows());
      },
    };
    return withDetails(table, { store });
  }

  /** Gives a column its stated type. */
  *#convert(builder: ColumnBuilder, column: TextColumn): Steps<void> {
    const { name, stated } = column;
    const { type, values, dictionary } = builder;
    const all = { type, values: dictionary ?? values };
    const rows = rowsOf(
      name,
      Array.from(all.values, (_, index) => valueAt(all, index)),
    );
    if (stated !== 'object') yield* convertField(rows, column);
    builder[dictionary ? 'dictionary' : 'values'] = rows.map((row) => row[name]);
    builder.type = stated as ColumnType;
  }
}

function rowsOf(name: string, values: readonly unknown[]): Row[] {
  return values.map((value) => {
    const row: Row = {};
    writeField(row, name, value);
    return row;
  });
}
