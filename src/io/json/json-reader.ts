import type { FormatReader, ReadContext, Steps, Table } from '../table.js';
import { findRows } from './find-rows.js';
import { JsonParser } from './json-parser.js';
import { tableFromValues } from './json-table.js';
import { isRowList } from './values.js';

/** Reads JSON and JSON Lines. */
export class JsonReader implements FormatReader {
  readonly #parser = new JsonParser();

  constructor(
    private readonly context: ReadContext,
    private readonly isLines: boolean,
  ) {}

  *push(text: string, isLast: boolean): Steps<void> {
    this.#parser.push(text, isLast);
    yield;
  }

  finish(): Steps<Table> {
    const { context } = this;
    const { values, order } = this.#parser;
    const rowsOf = (document: unknown) => findRows(document, context, order);
    // A file that is named JSON Lines is sometimes one array of rows all the same.
    const isLines =
      values.length > 1 ||
      (this.isLines && !isRowList(values[0]) && (values.length > 0 || !context.options.refusesEmpty));
    if (!isLines) return tableFromValues(rowsOf(values[0]), context, order);
    return tableFromValues(context.options.rowsPath ? values.flatMap(rowsOf) : values, context, order);
  }
}
