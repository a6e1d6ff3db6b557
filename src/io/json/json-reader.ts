import { oneOf, quote } from '../../base/errors.js';
import type { Row } from '../../model/columns.js';
import { ReadError } from '../read-error.js';
import type { FormatReader, StatedTypes, Steps, Table } from '../table.js';
import { JsonParser } from './json-parser.js';
import { CHILDREN, isRow, tableFromValues } from './json-table.js';

/** Reads JSON and JSON Lines. */
export class JsonReader implements FormatReader {
  readonly #parser = new JsonParser();

  constructor(
    private readonly stated: StatedTypes,
    private readonly isLines: boolean,
  ) {}

  *push(text: string, isLast: boolean): Steps<void> {
    this.#parser.push(text, isLast);
    yield;
  }

  finish(): Steps<Table> {
    const { values } = this.#parser;
    // A file that is named JSON Lines is sometimes one array of rows all the same.
    const isOneList = Array.isArray(values[0]) && isRow(values[0][0]);
    const isLines = values.length > 1 || (this.isLines && !isOneList);
    return tableFromValues(isLines ? values : rowsOf(values[0]), this.stated);
  }
}

function rowsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (isRow(value)) return unwrap(value) ?? [value];
  if (value === undefined) throw new ReadError('The file is empty.');
  throw new ReadError('The JSON is a single value. Use an array of objects, one for each row.');
}

/** Finds the rows in an answer such as `{ "total": 2, "data": […] }`. An object with `children` is a tree's root. */
function unwrap(object: Row): unknown[] | undefined {
  if (Array.isArray(object[CHILDREN])) return undefined;
  const lists = Object.entries(object).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const usual = lists.filter(([name]) => /^(rows|data|items|results|records)$/.test(name));
  const found = usual.length === 1 ? usual : lists.filter(([, list]) => isRow(list[0]));
  if (found.length < 2) return found.at(0)?.[1];
  const names = oneOf(found.slice(0, 5).map(([name]) => quote(name)));
  throw new ReadError(`The rows could be those of ${names}. Keep one list, or name it "rows".`);
}
