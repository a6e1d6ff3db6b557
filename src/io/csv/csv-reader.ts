import type { FormatReader, StatedTypes, Steps, Table } from '../table.js';
import { TextTable, type TextRecord } from '../text/text-table.js';
import { findDelimiter, findHeader, SAMPLE_ROWS } from './layout.js';
import { RecordSplitter } from './record-splitter.js';

/** Excel's way to name the delimiter. Once Excel has saved the file again, the line is quoted or padded. */
const SEP_LINE = /^"?sep=([^\r\n" ])"?[\t;,| ]*(?=[\r\n]|$)/i;

/** Reads CSV and TSV. */
export class CsvReader implements FormatReader {
  readonly #splitter: RecordSplitter;
  readonly #table: TextTable;
  #skip: number;
  /** The first records, held back until there are enough to find the header among them. */
  #sample: TextRecord[] | null = [];

  constructor(stated: StatedTypes, start: string, isTsv: boolean) {
    const sepLine = SEP_LINE.exec(start);
    const delimiter = sepLine?.[1] ?? findDelimiter(start, isTsv);
    this.#skip = sepLine?.[0].length ?? 0;
    this.#splitter = new RecordSplitter(delimiter);
    this.#table = new TextTable(stated, delimiter);
  }

  *push(text: string, isLast: boolean): Steps<void> {
    let records = this.#splitter.split(text.slice(this.#skip), isLast);
    this.#skip = 0;
    if (this.#sample) {
      records = this.#sample.concat(records);
      const first = records.findIndex(({ cells }) => cells.some(Boolean));
      records = this.#sample = first < 0 ? [] : records.slice(first);
      if (records.length < (isLast ? 1 : SAMPLE_ROWS)) return;
      const header = findHeader(records.slice(0, SAMPLE_ROWS).map(({ cells }) => cells));
      this.#table.setHeader(records[header]);
      records = records.slice(header + 1);
      this.#sample = null;
    }
    yield* this.#table.add(records.filter(({ cells }) => cells.some(Boolean)));
  }

  finish(): Steps<Table> {
    return this.#table.finish();
  }
}
