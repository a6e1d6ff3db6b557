import { excerpt, ReadError } from '../read-error.js';
import type { FormatReader, StatedTypes, Steps, Table } from '../table.js';
import { TextTable, type TextRecord } from '../text/text-table.js';
import { findDelimiter, findHeader, SAMPLE_ROWS } from './layout.js';
import { RecordSplitter } from './record-splitter.js';

/** Excel's way to name the delimiter. Once Excel has saved the file again, the line is quoted or padded. */
const SEP_LINE = /^"?sep=([^\r\n" ])"?[\t;,| ]*(?=[\r\n]|$)/i;

const isFilled = ({ cells }: TextRecord) => cells.some(Boolean);

/** Reads CSV and TSV. */
export class CsvReader implements FormatReader {
  readonly #splitter: RecordSplitter;
  readonly #table: TextTable;
  readonly #headerLine: number;
  readonly #skipped: TextRecord[] = [];
  #sepLength: number;
  /** The first records, held back until there are enough to find the header among them. */
  #sample: TextRecord[] | null = [];

  constructor(stated: StatedTypes, start: string, isTsv: boolean, headerLine = 0) {
    const sepLine = SEP_LINE.exec(start);
    const delimiter = sepLine?.[1] ?? findDelimiter(start, isTsv);
    this.#headerLine = headerLine;
    this.#sepLength = sepLine?.[0].length ?? 0;
    this.#splitter = new RecordSplitter(delimiter);
    this.#table = new TextTable(stated, delimiter);
  }

  *push(text: string, isLast: boolean): Steps<void> {
    let records = this.#splitter.split(text.slice(this.#sepLength), isLast);
    this.#sepLength = 0;
    if (this.#sample) {
      records = this.#sample.concat(records);
      const first = records.findIndex((record) => isFilled(record) && (record.line ?? 0) >= this.#headerLine);
      this.#skip(records.splice(0, first < 0 ? records.length : first));
      this.#sample = records;
      if (records.length < (isLast ? 1 : SAMPLE_ROWS)) return;
      const header = this.#headerLine ? 0 : findHeader(records.slice(0, SAMPLE_ROWS).map(({ cells }) => cells));
      this.#skip(records.splice(0, header));
      const [{ line, cells }] = records;
      // No shape proves that a line is a title and not data, so the guess is always told.
      if (header) {
        const found = `Line ${line ?? ''}, ${excerpt(cells.join())}, is taken as the header`;
        console.warn(`${found}, and what is above it is skipped. To choose the line, set header-line or headerLine.`);
      }
      this.#table.setHeader(records[0]);
      records.shift();
      this.#sample = null;
    }
    yield* this.#table.add(records.filter(isFilled));
  }

  *finish(): Steps<Table> {
    if (this.#sample && this.#skipped.length > 0) throw new ReadError('The file ends before its header line.');
    const value = this.#skipped.map(({ cells }) => cells);
    return Object.defineProperty(yield* this.#table.finish(), 'skipped', { value });
  }

  #skip(records: readonly TextRecord[]): void {
    this.#skipped.push(...records.filter(isFilled));
  }
}
